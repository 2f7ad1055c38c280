package dev.wright.report;

import dev.wright.files.Bundle;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.results.OutputTable;
import dev.wright.results.WrittenResult;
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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The folder that a run wrote. Each table is read when it is first asked for. */
final class StoredResult {
  /** The versions in which a case has this one's optimum. 1.0.0 had another build rate. */
  private static final List<String> SAME_RULES = List.of("1.1.0", "1.2.0", Bundle.VERSION);

  private static final String WORLD = "World";

  /** Keeps a table within what the reader, a sheet and a browser can hold. */
  static final int MAX_SLICE_MEGABYTES = 14;

  private final Path folder;
  private final Summary summary;
  private final Catalogue catalogue;
  private final Conversion conversion;
  private final Function<ResultTable, List<Row>> reader;
  private final Map<ResultTable, List<Row>> tables = new ConcurrentHashMap<>(64);
  private final Map<String, OutputTable> atHand = new HashMap<>();
  private @Nullable Map<String, InputFile> inputFiles;
  private @Nullable List<CapitalRates> capitalRates;
  private Catalogue.@Nullable Region region;
  private double discountRate = Double.NaN;

  /** Empty until the case has been given or looked for. Converted copies share it. */
  private final List<Optional<Case>> solvedCase;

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
    this.conversion = Conversion.of(summary.currency(), null);
    this.reader = this::read;
    this.solvedCase = new ArrayList<>();
  }

  /** A result that has just been written, which spares reading its tables and its case again. */
  StoredResult(WrittenResult written) {
    this(written.folder());
    solvedCase.add(Optional.of(written.input()));
    written.tables().forEach(table -> atHand.put(table.name(), table));
    inputFiles = InputFile.all(written.inputs());
  }

  private StoredResult(StoredResult stored, Conversion conversion) {
    this.folder = stored.folder;
    this.summary = stored.summary.in(conversion);
    this.catalogue = stored.catalogue;
    this.conversion = conversion;
    this.solvedCase = stored.solvedCase;
    this.inputFiles = stored.inputFiles;
    this.reader = table -> converted(table, stored.rows(table));
  }

  private StoredResult(StoredResult whole, RegionalPart part) {
    this.folder = whole.folder;
    this.summary = part.summary();
    this.catalogue = whole.catalogue;
    this.conversion = whole.conversion;
    this.solvedCase = whole.solvedCase;
    this.inputFiles = whole.inputFiles();
    this.reader = part::rows;
    this.region = part.region();
    this.capitalRates =
        whole.capitalRates().stream()
            .filter(rates -> rates.region().equals(part.region().id()))
            .toList();
  }

  /** One region's part of this result. */
  StoredResult within(Catalogue.Region one) {
    return new StoredResult(this, new RegionalPart(this, one));
  }

  /** Empty for a whole result. */
  Optional<Catalogue.Region> region() {
    return Optional.ofNullable(region);
  }

  /** This result with the money of its summary and tables converted. Its inputs stay as typed. */
  StoredResult in(Conversion wanted) {
    return wanted.converts() ? new StoredResult(this, wanted) : this;
  }

  Conversion conversion() {
    return conversion;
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
    return tables.computeIfAbsent(table, reader);
  }

  private List<Row> read(ResultTable table) {
    if (!has(table) || tooLarge(table)) {
      return List.of();
    }
    OutputTable known = atHand.get(table.title());
    return known == null
        ? Table.read(file(table), table.schema()).rows()
        : Table.ofWritten(file(table).toString(), table.schema(), known.header(), known.written())
            .rows();
  }

  private List<Row> converted(ResultTable table, List<Row> rows) {
    List<String> money = table.header().stream().filter(Conversion::isMoney).toList();
    List<Row> converted = new ArrayList<>();
    for (Row row : rows) {
      Row shown = row;
      for (String column : money) {
        if (row.has(column)) {
          shown = shown.with(column, conversion.factor() * row.number(column), row.place());
        }
      }
      if (table == ResultTable.BINDING) {
        String unit = row.text("unit").replace(conversion.from(), conversion.to());
        shown = shown.with("unit", unit, row.place());
      }
      converted.add(shown);
    }
    return converted;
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
    if (inputFiles == null) {
      inputFiles = InputFile.all(inputs());
    }
    return inputFiles;
  }

  /** The rows of an input table such as regions/links.csv, as text; none if there is no file. */
  List<Row> inputRows(String file) {
    return inputFiles().getOrDefault(file, InputFile.NONE).rows();
  }

  /** Those of its rows that fill a column, which the table may lack. */
  List<Row> inputRows(String file, String column) {
    InputFile table = inputFiles().getOrDefault(file, InputFile.NONE);
    return table.header().contains(column)
        ? table.rows().stream().filter(row -> row.has(column)).toList()
        : List.of();
  }

  List<CapitalRates> capitalRates() {
    if (capitalRates == null) {
      capitalRates = CapitalRates.of(this);
    }
    return capitalRates;
  }

  /** The case as it was solved; empty unless this version's rules solved these very inputs. */
  Optional<Case> solvedCase() {
    if (solvedCase.isEmpty()) {
      solvedCase.add(readCase());
    }
    return solvedCase.get(0);
  }

  /** The same, if it is at hand. */
  Optional<Case> knownCase() {
    return solvedCase.stream().flatMap(Optional::stream).findFirst();
  }

  private Optional<Case> readCase() {
    if (!SAME_RULES.contains(summary.text("product_version"))) {
      return Optional.empty();
    }
    try {
      CaseFiles files = CaseFiles.read(inputs(), "");
      return files.hash().equals(summary.text("input_hash"))
          ? Optional.of(files.check())
          : Optional.empty();
    } catch (InputException edited) {
      return Optional.empty();
    }
  }

  JsonValue settings() {
    return Json.read(inputs().resolve("model/model.json"));
  }

  double discountRate() {
    if (Double.isNaN(discountRate)) {
      Problems problems = new Problems();
      double rate = settings().get("discount_rate").number(Range.ANY, problems);
      problems.throwIfAny();
      discountRate = rate;
    }
    return discountRate;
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
