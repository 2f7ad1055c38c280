package dev.wright.report;

import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.results.ResultTable;
import dev.wright.results.ResultTables;
import dev.wright.results.Totals;
import dev.wright.results.WrittenResult;
import dev.wright.table.InputException;
import dev.wright.table.Json;
import dev.wright.table.JsonValue;
import dev.wright.table.Names;
import dev.wright.table.Problems;
import dev.wright.table.Range;
import dev.wright.table.Row;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The folder that a run wrote. Each table is read when it is first asked for. */
final class StoredResult {
  static final String ALL_REGIONS = "All regions";
  private static final String WORLD = "World";

  private final Path folder;
  private final Summary summary;
  private final Catalogue catalogue;
  private final Conversion conversion;
  private final ResultTables tables;
  private final Totals totals;
  private @Nullable Map<String, InputFile> inputFiles;
  private @Nullable List<CapitalRates> capitalRates;
  private Catalogue.@Nullable Region region;
  private double discountRate = Double.NaN;

  /** Empty until the case has been given or looked for. Converted copies share it. */
  private final List<Optional<Case>> solvedCase;

  /** Opens a result, or throws an {@link InputException} that says why the folder is not one. */
  StoredResult(Path folder) {
    this(folder, ResultTables.open(folder));
  }

  /** A result that has just been written, which spares reading its tables and its case again. */
  StoredResult(WrittenResult written) {
    this(
        written.folder(),
        written
            .tables()
            .mapped(
                (table, rows) ->
                    ResultTables.isTooLarge(written.folder(), table) ? List.of() : rows));
    solvedCase.add(Optional.of(written.input()));
    inputFiles = InputFile.all(written.inputs());
  }

  private StoredResult(Path folder, ResultTables tables) {
    this.folder = folder;
    this.summary = Summary.read(folder.resolve("summary.json"));
    this.catalogue = Catalogue.read(inputs());
    this.conversion = Conversion.of(summary.currency(), null);
    this.tables = tables;
    this.totals = new Totals(tables);
    this.solvedCase = new ArrayList<>();
  }

  private StoredResult(StoredResult stored, Conversion conversion) {
    this.folder = stored.folder;
    this.summary = stored.summary.in(conversion);
    this.catalogue = stored.catalogue;
    this.conversion = conversion;
    this.solvedCase = stored.solvedCase;
    this.inputFiles = stored.inputFiles;
    this.tables = stored.tables.mapped(conversion::of);
    this.totals = new Totals(tables);
  }

  private StoredResult(StoredResult whole, RegionalPart part) {
    this.folder = whole.folder;
    this.summary = part.summary();
    this.catalogue = whole.catalogue;
    this.conversion = whole.conversion;
    this.solvedCase = whole.solvedCase;
    this.inputFiles = whole.inputFiles();
    this.tables = whole.tables.mapped((table, rows) -> part.rows(table));
    this.totals = new Totals(tables);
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

  ResultTables tables() {
    return tables;
  }

  Totals totals() {
    return totals;
  }

  boolean has(ResultTable table) {
    return tables.has(table);
  }

  List<Row> rows(ResultTable table) {
    return tables.rows(table);
  }

  boolean tooLarge(ResultTable table) {
    return ResultTables.isTooLarge(folder, table);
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

  /** The case as it was solved; empty if its stored inputs have since been edited. */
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

  /**
   * What a page calls all the regions together, which are the world only in a case of that name.
   */
  String whole() {
    if (catalogue.regions().size() == 1) {
      return catalogue.regions().get(0).name();
    }
    return Names.fold(summary.name()).contains(Names.fold(WORLD)) ? WORLD : ALL_REGIONS;
  }

  /** The areas that a region's row counts towards, in tables that have world totals. */
  List<String> areas(String region) {
    if (!region.equals(WORLD)) {
      return List.of(WORLD, region);
    }
    return catalogue.regions().size() == 1 ? List.of(WORLD) : List.of(WORLD, WORLD + " (region)");
  }

  /** The totals of each area: the world first, and then each region. */
  Map<String, Totals> totalsByArea() {
    Map<String, Totals> areas = new LinkedHashMap<>();
    for (String id :
        Totals.group(rows(ResultTable.GENERATION), row -> row.text("region")).keySet()) {
      areas(id)
          .forEach(
              area ->
                  areas.computeIfAbsent(
                      area, name -> name.equals(WORLD) ? totals : Totals.in(id, tables)));
    }
    return areas;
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
