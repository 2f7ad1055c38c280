package dev.wright.tools.validation;

import static dev.wright.tools.validation.ValidationPage.figure;
import static dev.wright.tools.validation.ValidationPage.percent;

import dev.wright.country.Atlas;
import dev.wright.country.Country;
import dev.wright.files.Bundle;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Region;
import dev.wright.table.Names;
import dev.wright.threads.Workers;
import dev.wright.tools.derive.CountryHours;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Every country's case, beside its statistics, its region and its own hours. */
final class EveryCountry {
  private static final List<String> SOURCES =
      List.of("coal", "gas", "nuclear", "hydro", "wind", "solar");
  private static final int LEAST_COUNTRIES = 190;
  private static final double MOST_SHARE_MISS = 0.05;
  private static final double LEAST_DEMAND_MATCHED = 0.9;
  private static final double MOST_HOURS_MISS = 0.02;
  private static final double LEAST_HOURS_MATCHED = 0.9;
  private static final double MOST_SUM_MISS = 0.03;

  private final List<CountryRun> runs;
  private final CsvRows observed;

  private EveryCountry(List<CountryRun> runs, CsvRows observed) {
    this.runs = runs;
    this.observed = observed;
  }

  /** Without the folder of sources, the table of hours stays as it is. */
  static void compare(WorldRuns world, Optional<Path> sources, ValidationPage findings) {
    Atlas atlas = Atlas.bundled();
    Optional<CountryHours> hours = sources.map(CountryHours::new);
    List<CountryRun> runs;
    try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
      runs =
          workers.map(
              atlas.all().size(),
              c -> {
                Country country = atlas.all().get(c);
                System.out.println("Solving " + country.name());
                return CountryRun.of(
                    atlas,
                    country,
                    Path.of("target/validation/countries", country.code()),
                    hours
                        .filter(all -> all.areOwn(country.code()))
                        .map(all -> all.series(country.code())));
              });
    }
    EveryCountry all = new EveryCountry(runs, CsvRows.reference("country-generation"));
    all.summary(findings);
    all.misses(findings);
    if (hours.isPresent()) {
      all.hours(findings);
    }
    all.sums(world.of(WorldRuns.BASE), findings);
  }

  /** The source whose share of the first year's generation is furthest from the observed. */
  static Map.Entry<String, Double> worstShare(CountryRun run, CsvRows observed) {
    CsvRows own = observed.where("country", run.country().code());
    return SOURCES.stream()
        .map(
            source ->
                Map.entry(
                    source,
                    run.share(CountryRun.FIRST, source)
                        - own.value(source + "_twh") / own.value("total_twh")))
        .max(Comparator.comparingDouble(miss -> Math.abs(miss.getValue())))
        .orElseThrow();
  }

  private boolean matches(CountryRun run) {
    return Math.abs(worstShare(run, observed).getValue()) <= MOST_SHARE_MISS;
  }

  private double demandShare(Predicate<CountryRun> test) {
    return runs.stream().filter(test).mapToDouble(run -> run.country().demandTwh()).sum()
        / runs.stream().mapToDouble(run -> run.country().demandTwh()).sum();
  }

  private void summary(ValidationPage findings) {
    runs.stream()
        .filter(run -> !run.passes())
        .forEach(
            run ->
                System.out.println(
                    run.country().name()
                        + ": "
                        + run.unservedTwh()
                        + " TWh unserved. "
                        + run.problems()));
    long passing = runs.stream().filter(CountryRun::passes).count();
    var table =
        findings.table(
            "countries", "Of " + runs.size() + " countries", "Countries", "Share of world demand");
    table.row(
        "No warning under any outlook, and no unserved energy",
        findings.check(passing >= LEAST_COUNTRIES, "" + passing, "Countries that solve"),
        percent(demandShare(CountryRun::passes)));
    double matched = demandShare(this::matches);
    table.row(
        "Every source within 5 points of its observed share",
        "" + runs.stream().filter(this::matches).count(),
        findings.check(
            matched >= LEAST_DEMAND_MATCHED,
            percent(matched),
            "Countries that match their statistics"));
  }

  private void misses(ValidationPage findings) {
    var table =
        findings.table(
            "country-misses",
            "Country",
            "Demand, TWh",
            "Worst source",
            "Points above its observed share");
    runs.stream()
        .filter(run -> !matches(run))
        .sorted(Comparator.comparingDouble(run -> -run.country().demandTwh()))
        .forEach(
            run -> {
              Map.Entry<String, Double> worst = worstShare(run, observed);
              table.row(
                  run.country().name(),
                  figure(run.country().demandTwh()),
                  worst.getKey(),
                  points(worst.getValue()));
            });
  }

  private void hours(ValidationPage findings) {
    List<CountryRun> tried = runs.stream().filter(run -> run.hoursMiss().isPresent()).toList();
    List<CountryRun> missed =
        tried.stream()
            .filter(run -> Math.abs(run.hoursMiss().orElseThrow()) > MOST_HOURS_MISS)
            .toList();
    int within = tried.size() - missed.size();
    findings
        .table(
            "country-hours",
            "Countries with their own hours",
            "Within 2% of demand",
            "The others, in points of demand")
        .row(
            "" + tried.size(),
            findings.check(
                within >= LEAST_HOURS_MATCHED * tried.size(),
                "" + within,
                "Countries whose slices hold"),
            missed.stream()
                .map(run -> run.country().name() + " " + points(run.hoursMiss().orElseThrow()))
                .collect(Collectors.joining(", ")));
  }

  private void sums(SolvedRun world, ValidationPage findings) {
    List<String> columns = new ArrayList<>(List.of("Demand, TWh"));
    List.of("Coal", "Gas and oil", "Nuclear", "Hydro", "Wind", "Solar")
        .forEach(name -> columns.add(name + ", GW"));
    var today = findings.table("country-sums", "2025, countries / region", columns);
    var later =
        findings.table(
            "country-plans",
            "TWh in 2050, countries / region",
            SOURCES.stream().map(Names::inWords).toList());
    for (Region whole : CaseFiles.read(Bundle.worldCase(), "").check().regions()) {
      String region = whole.id();
      List<CountryRun> own =
          runs.stream().filter(run -> run.country().region().equals(region)).toList();
      double demand = whole.demandTwh().at(CountryRun.FIRST);
      Map<String, Double> fleet = CountryRun.fleet(whole);
      Map<String, Double> plan =
          bySource(
              world.table("generation").where("region", region).year(CountryRun.LAST),
              "generation_twh");
      double allGw = fleet.values().stream().mapToDouble(Double::doubleValue).sum();
      List<String> cells = new ArrayList<>();
      cells.add(
          sum(
              own.stream().mapToDouble(run -> run.country().demandTwh()).sum(),
              demand,
              demand,
              region + ", demand",
              findings));
      for (String source : SOURCES) {
        ToDoubleFunction<Map<String, Double>> gw =
            all ->
                all.getOrDefault(source, 0.0)
                    + (source.equals("gas") ? all.getOrDefault("oil", 0.0) : 0);
        cells.add(
            sum(
                own.stream().map(CountryRun::fleetGw).mapToDouble(gw).sum(),
                gw.applyAsDouble(fleet),
                allGw,
                region + ", " + source,
                findings));
      }
      today.row(region, cells);
      later.row(
          region,
          SOURCES.stream()
              .map(
                  source ->
                      figure(
                              own.stream()
                                  .mapToDouble(run -> run.twh(CountryRun.LAST, source))
                                  .sum())
                          + " / "
                          + figure(plan.getOrDefault(source, 0.0)))
              .toList());
    }
  }

  private static String sum(
      double countries, double region, double whole, String what, ValidationPage findings) {
    return findings.check(
        Math.abs(countries - region) <= MOST_SUM_MISS * whole,
        figure(countries) + " / " + figure(region),
        "The sum of " + what);
  }

  private static Map<String, Double> bySource(CsvRows rows, String column) {
    return rows.sumBy(row -> CountryRun.source(row.get("technology")), column);
  }

  private static String points(double share) {
    return String.format(Locale.ROOT, "%+.1f", 100 * share);
  }
}
