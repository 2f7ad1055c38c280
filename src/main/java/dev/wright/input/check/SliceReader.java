package dev.wright.input.check;

import dev.wright.economics.Finance;
import dev.wright.input.model.Slice;
import dev.wright.input.read.CaseTable;
import dev.wright.input.read.CaseTables;
import dev.wright.table.Names;
import dev.wright.table.Problems;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the parts of the year and their cycles of storage. */
final class SliceReader {
  private SliceReader() {}

  static List<Slice> read(CaseTables tables, Definitions names, Problems problems) {
    List<Slice> slices = new ArrayList<>();
    Map<String, String> days = new HashMap<>();
    Map<String, Row> cycles = new HashMap<>();
    for (Row row : names.slices().rows()) {
      if (row.has("cycle_hours")) {
        Row first = cycles.computeIfAbsent(Names.fold(row.text("day")), day -> row);
        if (Double.compare(first.number("cycle_hours"), row.number("cycle_hours")) != 0) {
          problems.error(
              row.problem(
                  "cycle_hours",
                  "the same day lasts " + first.text("cycle_hours") + " hours in " + first.place(),
                  "Give all slices of a day one length."));
        }
      }
    }
    for (Row row : names.slices().rows()) {
      String folded = Names.fold(row.text("day"));
      String day = days.computeIfAbsent(folded, key -> row.text("day"));
      slices.add(
          new Slice(
              row.text("slice"),
              day,
              row.number("hours"),
              cycles.getOrDefault(folded, row).number("cycle_hours", 24)));
    }
    if (tables.isWhole(CaseTable.SLICES) && slices.size() == tables.rows(CaseTable.SLICES).size()) {
      SumCheck.check(
          names.slices().rows(),
          "hours",
          "the hours",
          Finance.HOURS_PER_YEAR,
          SumCheck.HOURS_TOLERANCE,
          problems);
    }
    return List.copyOf(slices);
  }
}
