package dev.wright.tools.validation;

import static dev.wright.tools.validation.ValidationPage.figure;
import static dev.wright.tools.validation.ValidationPage.percent;
import static java.util.Objects.requireNonNull;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.csv.CSVRecord;

/** What must hold in any run of the world, whatever the scenario. */
final class Sanity {
  // The crash and the spike in fuel prices are causes for a swing.
  private static final Set<Integer> SHOCK_YEARS = Set.of(2019, 2020, 2022);

  private static final double MAX_MEAN_PRICE = 400;
  private static final double MAX_SLICE_PRICE = 2000;
  private static final double MIN_SLICE_PRICE = -200;
  private static final double MAX_SHARE_SWING = 0.05;
  private static final double MAX_BUILD_SWING = 0.25;
  private static final double MAX_HORIZON_SHIFT = 0.02;

  private Sanity() {}

  static ValidationPage.Table table(ValidationPage findings) {
    return findings.table(
        "sanity",
        "Scenario",
        "Unserved TWh",
        "Yearly prices",
        "Slice prices",
        "Curves past their steps",
        "Late building",
        "Swing in share",
        "Swing in building");
  }

  static void check(
      String name, SolvedRun run, ValidationPage.Table table, ValidationPage findings) {
    double unserved = run.table("balance").sum("unserved_twh");
    var means = prices(run.table("balance"));
    var slices = prices(run.table("prices"));
    long overrun = curvesPastTheirSteps(run);
    double late = lateBuilding(run);
    // A swing is between single years, so longer periods have none to check.
    boolean yearly =
        run.years().stream().anyMatch(y -> run.years().containsAll(List.of(y - 1, y + 1)));
    double share = shareSwing(run);
    double build = buildSwing(run);
    table.row(
        name,
        findings.check(unserved < 1e-3, figure(unserved), name + ", unserved energy"),
        findings.check(
            means.getMin() > 0 && means.getMax() <= MAX_MEAN_PRICE,
            range(means),
            name + ", yearly prices"),
        findings.check(
            slices.getMin() >= MIN_SLICE_PRICE && slices.getMax() <= MAX_SLICE_PRICE,
            range(slices),
            name + ", slice prices"),
        findings.check(overrun == 0, Long.toString(overrun), name + ", curves past their steps"),
        run.years().contains(2050)
            ? findings.check(late >= 0.5 && late <= 2, figure(late), name + ", late building")
            : "",
        yearly
            ? findings.check(share <= MAX_SHARE_SWING, percent(share), name + ", swing in share")
            : "",
        yearly
            ? findings.check(build <= MAX_BUILD_SWING, percent(build), name + ", swing in building")
            : "");
  }

  /** Moving the horizon must leave the reported mix alone. */
  static void horizon(WorldRuns runs, ValidationPage findings) {
    var table = findings.table("horizon", "Scenario", "Largest change in a family's share");
    for (String scenario : List.of("quick", "hindcast-free")) {
      SolvedRun usual = runs.of(scenario);
      SolvedRun longer = runs.variant(scenario, scenario + "-to-2150");
      double shift = 0;
      for (int year : usual.years()) {
        var other = longer.mix(year);
        double total = usual.generationTwh(year);
        for (var family : usual.mix(year).entrySet()) {
          shift =
              Math.max(
                  shift,
                  Math.abs(family.getValue() - requireNonNull(other.get(family.getKey()))) / total);
        }
      }
      table.row(
          WorldRuns.label(scenario),
          findings.check(shift <= MAX_HORIZON_SHIFT, percent(shift), scenario + ", horizon"));
    }
  }

  private static DoubleSummaryStatistics prices(CsvRows table) {
    return table.rows().stream()
        .mapToDouble(row -> CsvRows.number(row, "price_per_mwh"))
        .summaryStatistics();
  }

  private static String range(DoubleSummaryStatistics prices) {
    return figure(prices.getMin()) + " to " + figure(prices.getMax());
  }

  private static long curvesPastTheirSteps(SolvedRun run) {
    Function<CSVRecord, String> curve = row -> row.get("curve") + " " + row.get("region");
    var ends = new HashMap<String, Double>();
    for (var step : run.table("steps").rows()) {
      ends.merge(curve.apply(step), CsvRows.number(step, "to_gw"), Math::max);
    }
    return run.table("learning").rows().stream()
        .filter(
            row ->
                CsvRows.number(row, "experience_gw")
                    > requireNonNull(ends.get(curve.apply(row))) * (1 + 1e-6))
        .map(curve)
        .distinct()
        .count();
  }

  /** The world's building in the last five reported years, over that of the five before. */
  private static double lateBuilding(SolvedRun run) {
    int last = run.years().get(run.years().size() - 1);
    CsvRows capacity = run.table("capacity");
    return capacity.years(last - 4, last).sum("new_gw")
        / capacity.years(last - 9, last - 5).sum("new_gw");
  }

  /** The largest one-year spike or dip in a family's share of a region's generation. */
  private static double shareSwing(SolvedRun run) {
    return largestSwing(
        run,
        year ->
            run.table("generation")
                .year(year)
                .sumBy(row -> row.get("region") + " " + run.family(row), "share"),
        year -> 1.0);
  }

  /** The same in a family's building over the world, as a share of an average year's building. */
  private static double buildSwing(SolvedRun run) {
    CsvRows capacity = run.table("capacity");
    return largestSwing(
        run,
        year -> capacity.year(year).sumBy(run::family, "new_gw"),
        year -> capacity.years(year - 1, year + 1).sum("new_gw") / 3);
  }

  private static double largestSwing(
      SolvedRun run,
      Function<Integer, Map<String, Double>> values,
      Function<Integer, Double> scale) {
    List<Integer> years = run.years();
    var byYear = new HashMap<Integer, Map<String, Double>>();
    years.forEach(year -> byYear.put(year, values.apply(year)));
    double largest = 0;
    for (int year : years) {
      if (!SHOCK_YEARS.contains(year) && years.contains(year - 1) && years.contains(year + 1)) {
        for (var now : requireNonNull(byYear.get(year)).entrySet()) {
          double before = requireNonNull(requireNonNull(byYear.get(year - 1)).get(now.getKey()));
          double after = requireNonNull(requireNonNull(byYear.get(year + 1)).get(now.getKey()));
          largest = Math.max(largest, swing(before, now.getValue(), after) / scale.apply(year));
        }
      }
    }
    return largest;
  }

  /** How far a value lies outside the range of its neighbours. */
  static double swing(double before, double now, double after) {
    return Math.max(0, Math.max(now - Math.max(before, after), Math.min(before, after) - now));
  }
}
