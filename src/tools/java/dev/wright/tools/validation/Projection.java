package dev.wright.tools.validation;

import static dev.wright.tools.validation.ValidationPage.difference;
import static dev.wright.tools.validation.ValidationPage.figure;
import static dev.wright.tools.validation.ValidationPage.percent;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Whether the plans are results, and how far they rest on the adjustment costs. */
final class Projection {
  private static final double MAX_ON_LIMITS = 0.2;
  private static final double MAX_FALL = 0.35;
  private static final double LEAST_GW = 5;
  private static final double MAX_EMISSIONS_STEP = 0.03;

  private Projection() {}

  static void compare(WorldRuns runs, ValidationPage findings) {
    var table = table(findings);
    for (String scenario : List.of(WorldRuns.BASE, WorldRuns.PLEDGES, WorldRuns.CURRENT)) {
      check(scenario, runs.of(scenario), table, findings);
    }
    emissions(runs.of(WorldRuns.CURRENT), findings);
    sensitivity(runs, findings);
  }

  static ValidationPage.Table table(ValidationPage findings) {
    return findings.table(
        "building",
        "2027-2050",
        "GW built",
        "On a limit or a step",
        "On a hard limit",
        "On a soft one",
        "Largest fall in a year",
        "Mt CO2, 2050",
        "Gas, TWh in 2050");
  }

  /** Only the base must have little on its limits, and reach net zero. */
  static void check(
      String scenario, SolvedRun run, ValidationPage.Table table, ValidationPage findings) {
    boolean other = !scenario.equals(WorldRuns.BASE);
    String label = WorldRuns.label(scenario);
    double built = run.table("capacity").years(2027, 2050).sum("new_gw");
    CsvRows limited = run.table("limited").years(2027, 2050);
    double all = limited.sum("new_gw") / built;
    double hard = limited.where("kind", "hard").sum("new_gw") / built;
    double steps = limited.where("rule", "build_level", "grid").sum("new_gw") / built;
    double fall = largestFall(run);
    table.row(
        label,
        figure(built),
        findings.check(other || all < MAX_ON_LIMITS, percent(all), "Building on a limit"),
        percent(hard),
        percent(all - hard - steps),
        findings.check(fall <= MAX_FALL, percent(fall), label + ", fall in building"),
        findings.check(
            other || run.emissionsMt(2050) <= 0, figure(run.emissionsMt(2050)), "Net zero"),
        figure(run.generationTwh(2050, run.group("gas_fired"))));
  }

  /** In a region's PV, wind or batteries, from a year in which it builds more than a few GW. */
  static double largestFall(SolvedRun run) {
    double largest = 0;
    for (String group : List.of("pv", "wind", "battery")) {
      CsvRows built = run.table("capacity").where("technology", run.group(group));
      for (int year = 2027; year <= 2050; year++) {
        Map<String, Double> now = built.year(year).sumBy(row -> row.get("region"), "new_gw");
        for (var before :
            built.year(year - 1).sumBy(row -> row.get("region"), "new_gw").entrySet()) {
          if (before.getValue() > LEAST_GW) {
            largest =
                Math.max(largest, 1 - now.getOrDefault(before.getKey(), 0.0) / before.getValue());
          }
        }
      }
    }
    return largest;
  }

  private static void emissions(SolvedRun run, ValidationPage findings) {
    List<Integer> years = IntStream.rangeClosed(2026, 2030).boxed().toList();
    findings
        .table("emissions", "Mt CO2", years.stream().map(String::valueOf).toList())
        .row(
            WorldRuns.label(WorldRuns.CURRENT),
            years.stream()
                .map(
                    year -> {
                      double now = run.emissionsMt(year);
                      double before = run.emissionsMt(year - 1);
                      return findings.check(
                          Math.abs(now / before - 1) <= MAX_EMISSIONS_STEP,
                          figure(now) + " (" + difference(now, before) + ")",
                          "Emissions in " + year);
                    })
                .toList());
  }

  private static void sensitivity(WorldRuns runs, ValidationPage findings) {
    var table =
        findings.table(
            "sensitivity",
            "Five-year periods",
            "Solar, 2030",
            "Solar, 2050",
            "Wind, 2050",
            "Nuclear, 2050",
            "Mt CO2, 2030",
            "Mt CO2, 2050",
            "Large PV, USD/kW in 2050");
    for (String outlook : List.of(WorldRuns.BASE, WorldRuns.CURRENT)) {
      String quick = outlook.isEmpty() ? "quick" : outlook + "+quick";
      table.row(WorldRuns.label(outlook), headlines(runs.of(quick)));
      table.row("Adjustment costs halved", headlines(runs.variant(quick, "adjustment-halved")));
      table.row("Adjustment costs doubled", headlines(runs.variant(quick, "adjustment-doubled")));
      table.row("PV a tenth cheaper", headlines(runs.variant(quick, "cheaper-pv")));
    }
  }

  private static List<String> headlines(SolvedRun run) {
    BiFunction<String, Integer, String> share =
        (family, year) ->
            percent(run.mix(year).getOrDefault(family, 0.0) / run.generationTwh(year));
    return List.of(
        share.apply("Solar", 2030),
        share.apply("Solar", 2050),
        share.apply("Wind", 2050),
        share.apply("Nuclear", 2050),
        figure(run.emissionsMt(2030)),
        figure(run.emissionsMt(2050)),
        figure(run.meanCapex(2050, "pv_large")));
  }
}
