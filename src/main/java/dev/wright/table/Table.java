package dev.wright.table;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The rows of one table, in file order.
 *
 * @param file its name in messages
 * @param whole false if an error kept some or all rows from being read
 */
public record Table(String file, Schema schema, List<Row> rows, boolean whole) {
  public Table {
    rows = List.copyOf(rows);
  }

  /**
   * Reads a CSV file or a workbook.
   *
   * @throws InputException with all its errors
   */
  public static Table read(Path path, Schema schema) {
    Problems problems = new Problems();
    Table table = read(path, path.toString(), schema, problems);
    problems.throwIfAny();
    return table;
  }

  /** Reads a file that messages call {@code file}, and keeps what it can of a faulty one. */
  public static Table read(Path path, String file, Schema schema, Problems problems) {
    return RawTable.read(path, file, "", schema, problems).toTable(List.of(), problems);
  }

  /** Reads a JSON list of objects, one a row. */
  public static Table of(JsonValue rows, Schema schema, Problems problems) {
    return JsonRows.read(rows, schema, problems);
  }

  /** Reads JSON rows, or the file that a JSON string names relative to {@code folder}. */
  public static Table of(JsonValue rowsOrFile, Path folder, Schema schema, Problems problems) {
    return of(rowsOrFile, folder, rowsOrFile.path().replaceFirst(".*\\.", ""), schema, problems);
  }

  /** The same, and of a workbook's sheets it takes {@code sheet} if there is one of that name. */
  public static Table of(
      JsonValue rowsOrFile, Path folder, String sheet, Schema schema, Problems problems) {
    if (!rowsOrFile.node().isTextual()) {
      return of(rowsOrFile, schema, problems);
    }
    return rowsOrFile
        .file(folder, problems)
        .map(
            path -> {
              String shown = shownName(rowsOrFile);
              if (!WorkbookFile.isNamedAsOne(path)) {
                warnOfWorkbook(path, shown, problems);
              }
              return RawTable.read(path, shown, sheet, schema, problems)
                  .toTable(List.of(), problems);
            })
        .orElseGet(() -> new Table(rowsOrFile.node().asText(), schema, List.of(), false));
  }

  private static void warnOfWorkbook(Path path, String shown, Problems problems) {
    String stem = String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", "");
    for (String ending : List.of(".xlsx", ".xlsm", ".xls", ".ods")) {
      if (Files.exists(path.resolveSibling(stem + ending))) {
        problems.warn(
            Place.of(shown)
                .problem(
                    "this is read, and not " + stem + ending + " beside it",
                    WorkbookFile.isNamedAsOne(Path.of(ending))
                        ? "To read the workbook, name it in place of this file. Otherwise move it away."
                        : "Save any changes to that as CSV under this name, or move it away."));
      }
    }
  }

  // A relative name is shown from where the JSON file's own name starts.
  private static String shownName(JsonValue name) {
    String typed = name.node().asText();
    String json = name.place().file();
    int folderEnd = Math.max(json.lastIndexOf('/'), json.lastIndexOf('\\')) + 1;
    return typed.matches("(?s)([A-Za-z]:)?[/\\\\].*")
        ? typed
        : json.substring(0, folderEnd) + typed;
  }

  /** The columns that are needed, or that some row fills. */
  public List<String> filledColumns() {
    return schema.columns().stream()
        .filter(column -> column.needed() || rows.stream().anyMatch(row -> row.has(column.name())))
        .map(Column::name)
        .toList();
  }

  public Table withRows(List<Row> newRows) {
    return new Table(file, schema, newRows, whole);
  }

  /** Reports each row that has the key of an earlier one. */
  public void checkKeys(Problems problems) {
    if (schema.key().isEmpty()) {
      return;
    }
    Map<List<Object>, Row> seen = new HashMap<>();
    for (Row row : rows) {
      List<Object> key = row.key();
      Row first = seen.putIfAbsent(key, row);
      if (first != null && !key.contains(Double.NaN) && hasKey(row)) {
        List<String> filled = schema.key().stream().filter(row::has).toList();
        Place place =
            filled.stream()
                .map(row::place)
                .filter(p -> !p.equals(row.place()))
                .findFirst()
                .orElse(row.place());
        problems.error(
            new Problem(
                place,
                (filled.size() == 1 ? "column " : "columns ") + String.join(" + ", filled),
                filled.stream().map(row::text).collect(Collectors.joining(", ")),
                "duplicate of " + first.origin(),
                "Keep one of the two rows."));
      }
    }
  }

  private boolean hasKey(Row row) {
    return schema.key().stream().allMatch(name -> row.has(name) || !schema.column(name).needed());
  }
}
