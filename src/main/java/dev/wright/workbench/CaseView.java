package dev.wright.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wright.input.CaseFiles;
import dev.wright.input.lever.LeverCase;
import dev.wright.input.lever.LeverKind;
import dev.wright.input.lever.LeverOption;
import dev.wright.input.read.CaseTable;
import dev.wright.table.Column;
import dev.wright.table.Row;
import dev.wright.table.Table;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A case as the page needs it.
 *
 * @param tables by file: the filled cells of each row
 */
record CaseView(Outline outline, Map<String, List<Map<String, Object>>> tables) {

  /**
   * What the page's lists offer.
   *
   * @param years the first year of each period
   * @param generators the ids of the technologies that neither store nor make anything
   */
  record Outline(
      JsonNode settings,
      List<Integer> years,
      List<LeverOption> areas,
      List<LeverOption> subjects,
      List<String> generators) {
    static Outline of(CaseFiles files) {
      LeverCase now = files.forLever();
      List<String> generators =
          files.table(CaseTable.TECHNOLOGIES).rows().stream()
              .filter(row -> row.number("storage_hours", 0) == 0 && !row.has("makes"))
              .map(row -> row.text("technology"))
              .toList();
      return new Outline(files.settings(), now.years(), now.areas(), now.subjects(), generators);
    }
  }

  /** The schema, from which the page builds its forms and grids. */
  record Forms(List<TableForm> tables, List<LeverMenuItem> levers) {}

  record LeverMenuItem(String id, String group, String title, String help) {}

  record TableForm(String file, String meaning, List<String> key, List<ColumnForm> columns) {}

  record ColumnForm(
      String name,
      Column.Type type,
      boolean needed,
      List<String> choices,
      String unit,
      String blank,
      String meaning,
      String range) {}

  static CaseView of(CaseFiles files) {
    Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();
    for (CaseTable name : CaseTable.values()) {
      Table table = files.table(name);
      List<String> columns = table.schema().names();
      tables.put(name.file(), table.rows().stream().map(row -> cells(row, columns)).toList());
    }
    return new CaseView(Outline.of(files), tables);
  }

  static Forms forms() {
    return new Forms(
        Arrays.stream(CaseTable.values())
            .map(
                t ->
                    new TableForm(
                        t.file(), t.meaning(), t.schema().key(), forms(t.schema().columns())))
            .toList(),
        Arrays.stream(LeverKind.values())
            .map(kind -> new LeverMenuItem(kind.id(), kind.group(), kind.title(), kind.help()))
            .toList());
  }

  private static List<ColumnForm> forms(List<Column> columns) {
    return columns.stream()
        .map(
            c ->
                new ColumnForm(
                    c.name(),
                    c.type(),
                    c.needed(),
                    c.choices(),
                    c.unit(),
                    c.blank(),
                    c.meaning(),
                    c.isNumber() ? c.range().toString() : ""))
        .toList();
  }

  private static Map<String, Object> cells(Row row, List<String> columns) {
    Map<String, Object> cells = new LinkedHashMap<>();
    for (String column : columns) {
      if (row.has(column)) {
        cells.put(column, row.value(column) instanceof Double number ? number : row.text(column));
      }
    }
    return cells;
  }
}
