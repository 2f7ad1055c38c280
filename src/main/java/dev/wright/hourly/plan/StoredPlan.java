package dev.wright.hourly.plan;

import dev.wright.files.ResultFormat;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.table.Column;
import dev.wright.table.CsvFile;
import dev.wright.table.InputException;
import dev.wright.table.Place;
import dev.wright.table.Range;
import dev.wright.table.Row;
import dev.wright.table.Schema;
import dev.wright.table.Table;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A result's case and figures. A table or column that its version did not write reads as absent.
 */
public final class StoredPlan {
  private final Path folder;
  private final CaseFiles files;
  private final Case input;
  private final Map<String, Map<List<String>, Row>> tables = new HashMap<>();

  /** A result table: the columns that tell a year's rows apart, and the figures that are used. */
  public enum Source {
    CAPACITY("capacity", "region technology", "capacity_gw"),
    GENERATION("generation", "region technology", "generation_twh"),
    STORAGE("storage", "region technology", "discharge_twh"),
    FUEL_MAKING("fuel_making", "region technology", "electricity_twh"),
    CURTAILMENT("curtailment", "region technology", "available_twh"),
    BALANCE("balance", "region", "unserved_twh price_per_mwh"),
    EMISSIONS("emissions", "region", "emissions_mt implied_carbon_price_per_t"),
    PRICES("prices", "region slice", "price_per_mwh"),
    DISPATCH("dispatch", "region technology slice", "output_gw charge_gw"),
    LINKS("links", "from to", "capacity_gw"),
    TRADE("trade", "from to", "sent_twh"),
    BINDING("binding", "rule region technology label", "shadow_price");

    private final String file;
    private final String keys;
    private final String figures;

    Source(String name, String keys, String figures) {
      this.file = name + ".csv";
      this.keys = keys;
      this.figures = figures;
    }
  }

  private StoredPlan(Path folder) {
    this.folder = folder;
    files = CaseFiles.read(folder.resolve("inputs"), "");
    input = files.check();
  }

  /** Opens a result, or throws an {@link InputException} that says why the folder is not one. */
  public static StoredPlan open(Path folder) {
    ResultFormat.check(folder);
    for (String needed : List.of("summary.json", "inputs", "capacity.csv", "generation.csv")) {
      if (!Files.exists(folder.resolve(needed))) {
        throw new InputException(
            Place.of(folder.toString())
                .problem(
                    Files.exists(folder) ? "not a result: it has no " + needed : "no such folder",
                    "Name a folder that `wright run` wrote."));
      }
    }
    return new StoredPlan(folder);
  }

  public Path folder() {
    return folder;
  }

  public CaseFiles files() {
    return files;
  }

  public Case input() {
    return input;
  }

  /** The years that the result's tables hold. */
  public List<Integer> years() {
    return input.settings().years().stream()
        .filter(y -> y <= input.settings().reportUntil())
        .toList();
  }

  /** Refuses a year that the result's tables do not hold. */
  public void require(int year) {
    if (!years().contains(year)) {
      throw new InputException(
          Place.of(folder.toString())
              .problem(
                  "the result has no plan for " + year,
                  "Choose from: "
                      + years().stream().map(String::valueOf).collect(Collectors.joining(", "))
                      + "."));
    }
  }

  public double capacityGw(int year, String region, String technology) {
    return Math.max(0, amount(Source.CAPACITY, "capacity_gw", year, region, technology));
  }

  /** A figure that is zero where the result has none. */
  public double amount(Source source, String column, int year, String... keys) {
    double figure = figure(source, column, year, keys);
    return Double.isNaN(figure) ? 0 : figure;
  }

  /** A figure, or NaN where the result has none. */
  public double figure(Source source, String column, int year, String... keys) {
    List<String> key = new ArrayList<>(List.of(keys));
    key.add(String.valueOf(year));
    Row row = rows(source).get(key);
    return row == null ? Double.NaN : row.number(column, Double.NaN);
  }

  private synchronized Map<List<String>, Row> rows(Source source) {
    return tables.computeIfAbsent(source.file, file -> read(source));
  }

  private Map<List<String>, Row> read(Source source) {
    Path path = folder.resolve(source.file);
    // Only the tables by slice can outgrow the reader, and they give nothing but market values.
    boolean tooLarge =
        source.keys.contains("slice") && path.toFile().length() > CsvFile.MAX_ROWS * 30L;
    if (!Files.exists(path) || tooLarge) {
      return Map.of();
    }
    List<String> keys = List.of(source.keys.split(" ", -1));
    List<Column> columns = new ArrayList<>();
    keys.forEach(
        key ->
            columns.add(key.equals(keys.get(0)) ? Column.name(key) : Column.name(key).optional()));
    columns.add(Column.year("year").optional());
    for (String figure : source.figures.split(" ", -1)) {
      columns.add(Column.number(figure, Range.ANY).optional());
    }
    Map<List<String>, Row> rows = new HashMap<>();
    for (Row row : Table.read(path, Schema.of(columns).ignoringOtherColumns()).rows()) {
      List<String> key = new ArrayList<>(keys.stream().map(row::text).toList());
      key.add(row.text("year"));
      rows.put(key, row);
    }
    return rows;
  }
}
