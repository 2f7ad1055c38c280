package dev.wright.report;

import dev.wright.table.InputException;
import dev.wright.table.Json;
import dev.wright.table.JsonValue;
import dev.wright.table.Place;
import dev.wright.table.Problems;
import dev.wright.table.Range;
import dev.wright.table.Row;
import dev.wright.table.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The folder that a run wrote. Each table is read when it is first asked for. */
final class StoredResult {
  private static final String WORLD = "World";

  /** Keeps a table within what the reader, a sheet and a browser can hold. */
  static final int MAX_SLICE_MEGABYTES = 14;

  private final Path folder;
  private final Summary summary;
  private final Catalogue catalogue;
  private final Map<ResultTable, List<Row>> tables = new ConcurrentHashMap<>(64);

  /** Opens a result, or throws an {@link InputException} that says why the folder is not one. */
  StoredResult(Path folder) {
    if (!Files.isRegularFile(folder.resolve("summary.json"))) {
      String cause =
          Files.isDirectory(folder)
              ? "not a result: it has no summary.json"
              : Files.exists(folder) ? "not a folder" : "no such folder";
      throw new InputException(
          Place.of(folder.toString()).problem(cause, "Name a folder that `wright run` wrote."));
    }
    this.folder = folder;
    this.summary = Summary.read(folder.resolve("summary.json"));
    this.catalogue = Catalogue.read(inputs());
  }

  Path folder() {
    return folder;
  }

  Path inputs() {
    return folder.resolve("inputs");
  }

  Summary summary() {
    return summary;
  }

  Catalogue catalogue() {
    return catalogue;
  }

  /** A required table counts as there, so that reading it says if it is not. */
  boolean has(ResultTable table) {
    return !table.isOptional() || Files.exists(file(table));
  }

  /** Those of a table's columns that this result has, in its order; none if it has no table. */
  List<String> columns(ResultTable table) {
    if (!has(table)) {
      return List.of();
    }
    if (!tooLarge(table)) {
      rows(table); // A missing or damaged file gets the reader's message.
    }
    return InputFile.header(file(table)).stream().filter(table.header()::contains).toList();
  }

  /** The rows of a table; none if it is absent or {@link #tooLarge}. */
  List<Row> rows(ResultTable table) {
    return tables.computeIfAbsent(
        table, t -> !has(t) || tooLarge(t) ? List.of() : Table.read(file(t), t.schema()).rows());
  }

  /** Only the tables by time slice can grow so, and no total is taken from them. */
  boolean tooLarge(ResultTable table) {
    try {
      return table.header().contains("slice")
          && Files.size(file(table)) > MAX_SLICE_MEGABYTES * 1_000_000L;
    } catch (IOException e) {
      return false; // Reading it will say what is wrong.
    }
  }

  private Path file(ResultTable table) {
    return folder.resolve(table.title() + ".csv");
  }

  Map<String, InputFile> inputFiles() {
    return InputFile.all(inputs());
  }

  JsonValue settings() {
    return Json.read(inputs().resolve("model/model.json"));
  }

  double discountRate() {
    Problems problems = new Problems();
    double rate = settings().get("discount_rate").number(Range.ANY, problems);
    problems.throwIfAny();
    return rate;
  }

  /** The areas that a region's row counts towards, in tables that have world totals. */
  List<String> areas(String region) {
    if (!region.equals(WORLD)) {
      return List.of(WORLD, region);
    }
    return catalogue.regions().size() == 1 ? List.of(WORLD) : List.of(WORLD, WORLD + " (region)");
  }

  Map<String, List<Row>> generationByArea() {
    Map<String, List<Row>> areas = new LinkedHashMap<>();
    for (Row row : rows(ResultTable.GENERATION)) {
      for (String area : areas(row.text("region"))) {
        areas.computeIfAbsent(area, name -> new ArrayList<>()).add(row);
      }
    }
    return areas;
  }

  /** The sum of a column over the rows of one year. */
  double total(ResultTable table, String column, int year) {
    return rows(table).stream()
        .filter(row -> row.integer("year") == year)
        .mapToDouble(row -> row.number(column, 0))
        .sum();
  }

  /** A column as a page takes it: for each key, its cells and then a value for each year. */
  List<List<Object>> byYear(ResultTable table, String column, String... keys) {
    return along(
        rows(table), summary.years(), row -> row.integer("year"), row -> row.number(column), keys);
  }

  /** For each key, its cells and then a value for each place; null where there is no row. */
  static <T> List<List<Object>> along(
      List<Row> rows,
      List<T> places,
      Function<Row, T> placeOf,
      ToDoubleFunction<Row> valueOf,
      String... keys) {
    Map<T, Integer> indexes = new LinkedHashMap<>();
    places.forEach(place -> indexes.put(place, indexes.size()));
    Map<List<Object>, Double[]> lines = new LinkedHashMap<>();
    for (Row row : rows) {
      Integer index = indexes.get(placeOf.apply(row));
      if (index != null) {
        List<Object> key = new ArrayList<>(keys.length);
        for (String column : keys) {
          key.add(Objects.requireNonNullElse(row.value(column), ""));
        }
        Double[] line = lines.computeIfAbsent(key, k -> new Double[places.size()]);
        double value = valueOf.applyAsDouble(row);
        line[index] = line[index] == null ? value : line[index] + value;
      }
    }
    List<List<Object>> result = new ArrayList<>();
    lines.forEach(
        (key, values) -> {
          List<Object> line = new ArrayList<>(key);
          line.add(Arrays.asList(values));
          result.add(line);
        });
    return result;
  }
}
