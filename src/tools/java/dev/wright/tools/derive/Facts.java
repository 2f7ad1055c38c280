package dev.wright.tools.derive;

import dev.wright.country.TextTable;
import dev.wright.table.Column;
import dev.wright.table.InputException;
import dev.wright.table.Place;
import dev.wright.table.Row;
import dev.wright.table.Schema;
import dev.wright.table.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** Rows of a published table or of a table of assumptions, with filters and sums. */
record Facts(String origin, List<Row> rows, Map<List<Object>, Facts> found) {
  /** Each filter's result is kept, as a large table is asked for the same country many times. */
  Facts(String origin, List<Row> rows) {
    this(origin, rows, new ConcurrentHashMap<>());
  }

  /** Reads every column of a file as text. */
  static Facts read(Path file) {
    try (var lines = Files.lines(file)) {
      List<Column> columns =
          Arrays.stream(lines.findFirst().orElse("").split(",", -1))
              .map(name -> Column.text(name).optional())
              .toList();
      return new Facts(file.toString(), Table.read(file, Schema.of(columns)).rows());
    } catch (IOException e) {
      throw new InputException(
          file + " cannot be read. docs/evidence/world-data.md lists the files needed.");
    }
  }

  /** A table that was worked out, to be read like a published one. */
  static Facts of(String origin, TextTable table) {
    Schema schema =
        Schema.of(table.header().stream().map(name -> Column.text(name).optional()).toList());
    return new Facts(
        origin,
        table.lines().stream()
            .map(
                line -> {
                  Map<String, Object> cells = new HashMap<>(line.cells());
                  cells.values().removeIf(""::equals);
                  return Row.of(schema, Place.of(origin), cells);
                })
            .toList());
  }

  TextTable text() {
    return TextTable.of(rows.stream().map(Facts::line).toList());
  }

  /** Its columns alone. */
  TextTable columns() {
    return new TextTable(
        rows.stream().flatMap(row -> row.values().keySet().stream()).distinct().toList(),
        List.of());
  }

  static TextTable.Line line(Row row) {
    Map<String, String> cells = new LinkedHashMap<>();
    row.values().keySet().forEach(column -> cells.put(column, row.text(column)));
    return new TextTable.Line(cells);
  }

  static double number(Row row, String column) {
    try {
      return Double.parseDouble(row.text(column));
    } catch (NumberFormatException e) {
      throw new InputException(row.problem(column, "a number is needed", ""));
    }
  }

  static int year(Row row, String column) {
    return (int) number(row, column);
  }

  /** The items of a cell that has {@code |} between them. */
  static List<String> list(Row row, String column) {
    return row.has(column) ? List.of(row.text(column).split("\\|", -1)) : List.of();
  }

  /** The rows whose column holds the value, or any of a list of values. */
  Facts where(String column, Object value) {
    List<?> wanted = value instanceof List<?> list ? list : List.of(value);
    List<String> texts = wanted.stream().map(Object::toString).toList();
    return found.computeIfAbsent(
        List.of(column, texts),
        key ->
            new Facts(
                origin + ", " + column + " " + value,
                rows.stream().filter(row -> texts.contains(row.text(column))).toList()));
  }

  Facts where(Predicate<Row> test) {
    return new Facts(origin, rows.stream().filter(test).toList());
  }

  Row only() {
    if (rows.size() != 1) {
      throw new InputException(origin + ": one row is needed, and there are " + rows.size());
    }
    return rows.get(0);
  }

  double value(String column) {
    return number(only(), column);
  }

  /** Blanks and absent rows count as 0, as the statistics leave out what a region lacks. */
  double sum(String column) {
    return rows.stream()
        .filter(row -> row.has(column))
        .mapToDouble(row -> number(row, column))
        .sum();
  }

  /** 0 if no row has a figure. */
  double max(String column) {
    return rows.stream()
        .filter(row -> row.has(column))
        .mapToDouble(row -> number(row, column))
        .max()
        .orElse(0);
  }

  double mean(String column) {
    return rows.stream()
        .mapToDouble(row -> number(row, column))
        .average()
        .orElseThrow(() -> new InputException(origin + ": there is no such row"));
  }

  List<String> distinct(String column) {
    return rows.stream().map(row -> row.text(column)).distinct().toList();
  }
}
