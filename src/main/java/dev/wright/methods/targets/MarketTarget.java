package dev.wright.methods.targets;

import dev.wright.economics.Finance;
import dev.wright.files.ResultFormat;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.model.Region;
import dev.wright.input.model.Technology;
import dev.wright.methods.study.Money;
import dev.wright.methods.study.ResultJson;
import dev.wright.methods.study.StudyFile;
import dev.wright.results.ResultTable;
import dev.wright.results.ResultTables;
import dev.wright.table.Names;
import dev.wright.table.Range;
import dev.wright.table.Row;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A target taken from a run: what a technology's output is worth there, and the terms on which the
 * run finances it. Amounts are in {@code money}.
 *
 * @param valuePerMwh over the life of that year's build
 */
record MarketTarget(
    String technology,
    String region,
    int year,
    double valuePerMwh,
    double breakEvenPerKw,
    double capacityFactor,
    double discountRate,
    double lifetimeYears,
    Money money) {

  static final String KEY = "target_from";

  static MarketTarget read(StudyFile file) {
    StudyFile from = file.object(KEY, "result", "technology", "region", "year", "exchange_rate");
    Optional<Path> found = from.get("result").file(file.folder(), file.problems());
    found.ifPresent(ResultFormat::check);
    if (found.isPresent() && !Files.isRegularFile(found.get().resolve(ResultTable.VALUE.file()))) {
      from.error(
          "result",
          "this folder has no value.csv",
          "Name a folder that `wright run` wrote, or a market study's folder plan. Run an older"
              + " result again.");
    }
    file.check();
    Path folder = found.orElseThrow();
    Row row = row(from, ResultTables.open(folder).rows(ResultTable.VALUE));
    Case input = CaseFiles.read(folder.resolve("inputs"), "").check();
    Optional<Technology> technology =
        input.technologies().stream().filter(t -> t.id().equals(row.text("technology"))).findAny();
    Optional<Region> region =
        input.regions().stream().filter(r -> r.id().equals(row.text("region"))).findAny();
    if (technology.isEmpty() || region.isEmpty()) {
      from.error("result", "its value.csv does not match its inputs", "Run the case again.");
    } else if (!technology.get().isGenerator()) {
      from.error("technology", "it generates nothing, so it has no LCOE to aim for", "");
    } else if (row.number("lifetime_value_per_mwh", 0) <= 0
        || row.number("capacity_factor", 0) <= 0) {
      from.error(
          "technology",
          "it would earn nothing in %s in %d".formatted(row.text("region"), row.integer("year")),
          "Choose another region or year.");
    }
    double rate = from.number("exchange_rate", StudyFile.AMOUNT, 1);
    file.check();
    int year = row.integer("year");
    return new MarketTarget(
        row.text("technology"),
        row.text("region"),
        year,
        row.number("lifetime_value_per_mwh") / rate,
        row.number("break_even_per_kw", Double.NaN) / rate,
        row.number("capacity_factor"),
        region
            .orElseThrow()
            .costOfCapital(technology.orElseThrow(), year, input.settings().discountRate()),
        technology.orElseThrow().lifetimeYears(),
        from.has("exchange_rate") ? file.money() : new Money(input.settings().currency()));
  }

  /** m = value x 8.76 cf / break-even - CRF: the share at which the budget is the break-even. */
  double opexFraction() {
    double perKwYear = valuePerMwh * Finance.HOURS_PER_YEAR / 1000 * capacityFactor;
    double share =
        perKwYear / breakEvenPerKw - Finance.capitalRecoveryFactor(discountRate, lifetimeYears);
    // The table's rounding can take a plant with no running costs just below 0.
    return breakEvenPerKw > 0 && share > -1e-6 ? Math.max(0, share) : Double.NaN;
  }

  String sentence() {
    return "The target is the market value of %s built in %s in %d. With the run's own running costs it breaks even there at %s."
        .formatted(technology, region, year, money.per(breakEvenPerKw, "kW"));
  }

  ResultJson json() {
    return new ResultJson()
        .with("technology", technology)
        .with("region", region)
        .with("year", year)
        .with("value_per_mwh", valuePerMwh)
        .with("break_even_per_kw", breakEvenPerKw);
  }

  /** With no year the last, and with no region the one where it may cost most. */
  private static Row row(StudyFile from, List<Row> all) {
    List<Row> rows = narrowed(from, "technology", from.text("technology", "wave"), all);
    if (from.has("region")) {
      rows = narrowed(from, "region", from.text("region", ""), rows);
    }
    List<Integer> years =
        rows.stream().map(row -> row.integer("year")).distinct().sorted().toList();
    int year = from.get("year").integer(Range.YEAR, years.get(years.size() - 1), from.problems());
    from.check();
    if (!years.contains(year)) {
      from.error("year", "no period of the result starts in it", "Choose one of " + years + ".");
    }
    from.check();
    return rows.stream()
        .filter(row -> row.integer("year") == year)
        .max(Comparator.comparingDouble(r -> r.number("break_even_per_kw", -Double.MAX_VALUE)))
        .orElseThrow();
  }

  private static List<Row> narrowed(StudyFile from, String key, String typed, List<Row> rows) {
    from.check();
    List<Row> kept =
        rows.stream().filter(row -> Names.fold(row.text(key)).equals(Names.fold(typed))).toList();
    if (kept.isEmpty()) {
      from.error(
          key,
          "the result has no value for " + Names.quoted(typed),
          Names.suggest(typed, rows.stream().map(row -> row.text(key)).distinct().toList()));
    }
    from.check();
    return kept;
  }
}
