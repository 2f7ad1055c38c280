package dev.wright.input.check;

import dev.wright.input.model.Technology;
import dev.wright.input.read.CaseTable;
import dev.wright.input.read.CaseTables;
import dev.wright.table.Place;
import dev.wright.table.Problems;
import dev.wright.table.Table;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The names of a case. */
public record Definitions(
    Ids regions, Ids technologies, Ids slices, Ids fuels, Ids curves, Areas areas) {
  private static final Set<CaseTable> MAY_NAME_GROUPS =
      Set.of(
          CaseTable.LIMITS,
          CaseTable.BUDGETS,
          CaseTable.FINANCE,
          CaseTable.SUBSIDIES,
          CaseTable.ADJUSTMENT);

  /** Collects the names, and reports every use of one that is not defined. */
  static Definitions read(CaseTables tables, Problems problems) {
    for (CaseTable table : List.of(CaseTable.REGIONS, CaseTable.TECHNOLOGIES, CaseTable.SLICES)) {
      if (tables.isWhole(table) && tables.rows(table).isEmpty()) {
        problems.error(
            Place.of(table.file()).problem("the table has no rows", "A case needs at least one."));
      }
    }
    Definitions names = of(tables, problems);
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

  static Definitions of(CaseTables tables, Problems problems) {
    Ids regions = Ids.definedBy(tables.get(CaseTable.REGIONS), problems);
    return new Definitions(
        regions,
        Ids.definedBy(tables.get(CaseTable.TECHNOLOGIES), problems),
        Ids.definedBy(tables.get(CaseTable.SLICES), problems),
        Ids.definedBy(tables.get(CaseTable.FUELS), problems),
        Ids.definedBy(tables.get(CaseTable.CURVES), problems),
        new Areas(regions, problems));
  }

  private void check(CaseTable kind, Table table, String column, Problems problems) {
    switch (column) {
      case "region" ->
          (MAY_NAME_GROUPS.contains(kind) ? areas.names() : regions)
              .check(table, column, true, problems);
      case "from", "to" -> regions.check(table, column, false, problems);
      case "slice" -> slices.check(table, column, true, problems);
      case "fuel", "makes" -> fuels.check(table, column, false, problems);
      case "curve" -> curves.check(table, column, false, problems);
      case "technology" -> {
        // Groups of technologies are not known yet, so these tables' readers check their own.
        if (!MAY_NAME_GROUPS.contains(kind)) {
          technologies.check(table, column, false, problems);
        }
      }
      default -> {}
    }
  }

  /** The technologies, their groups and {@code all}. */
  Ids subjects(List<Technology> all) {
    return technologies.and(
        "technology or group",
        Stream.concat(
                Stream.of(LimitReader.ALL), all.stream().flatMap(one -> one.groups().stream()))
            .toList());
  }
}
