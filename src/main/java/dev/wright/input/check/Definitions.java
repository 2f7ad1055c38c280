package dev.wright.input.check;

import dev.wright.input.read.CaseTable;
import dev.wright.input.read.CaseTables;
import dev.wright.table.Place;
import dev.wright.table.Problems;
import dev.wright.table.Table;
import java.util.List;

/** The names of a case. */
record Definitions(Ids regions, Ids technologies, Ids slices, Ids fuels, Ids curves) {

  /** Collects the names, and reports every use of one that is not defined. */
  static Definitions read(CaseTables tables, Problems problems) {
    for (CaseTable table : List.of(CaseTable.REGIONS, CaseTable.TECHNOLOGIES, CaseTable.SLICES)) {
      if (tables.isWhole(table) && tables.rows(table).isEmpty()) {
        problems.error(
            Place.of(table.file()).problem("the table has no rows", "A case needs at least one."));
      }
    }
    Definitions names =
        new Definitions(
            Ids.definedBy(tables.get(CaseTable.REGIONS), problems),
            Ids.definedBy(tables.get(CaseTable.TECHNOLOGIES), problems),
            Ids.definedBy(tables.get(CaseTable.SLICES), problems),
            Ids.definedBy(tables.get(CaseTable.FUELS), problems),
            Ids.definedBy(tables.get(CaseTable.CURVES), problems));
    for (CaseTable kind : CaseTable.values()) {
      Table table = tables.get(kind);
      for (String column : table.schema().names()) {
        if (!table.schema().key().equals(List.of(column))) {
          names.check(kind, table, column, problems);
        }
      }
    }
    return names;
  }

  private void check(CaseTable kind, Table table, String column, Problems problems) {
    switch (column) {
      case "region" -> regions.check(table, column, true, problems);
      case "slice" -> slices.check(table, column, true, problems);
      case "fuel" -> fuels.check(table, column, false, problems);
      case "curve" -> curves.check(table, column, false, problems);
      case "technology" -> {
        // A limit may also name a group, so LimitReader checks its own.
        if (kind != CaseTable.LIMITS) {
          technologies.check(table, column, false, problems);
        }
      }
      default -> {}
    }
  }
}
