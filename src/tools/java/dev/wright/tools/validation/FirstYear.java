package dev.wright.tools.validation;

import static dev.wright.tools.validation.ValidationPage.difference;
import static dev.wright.tools.validation.ValidationPage.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The first year's generation and capital costs beside the statistics of 2025. */
final class FirstYear {
  private static final int YEAR = 2025;
  private static final List<String> SOURCES =
      List.of("Coal", "Gas", "Nuclear", "Hydro", "Wind", "Solar");
  private static final double WORLD_TOLERANCE = 0.03;
  private static final double SHARE_TOLERANCE = 0.05;
  private static final double COST_TOLERANCE = 0.15;

  /** By the US GDP deflator. */
  static final double USD2020_PER_USD2025 = 105.362 / 128.9698;

  private FirstYear() {}

  static void compare(SolvedRun run, ValidationPage findings) {
    CsvRows ember = CsvRows.reference("generation-2025");
    world(run, ember, findings);
    regions(run, ember, findings);
    costs(run, findings);
  }

  private static void world(SolvedRun run, CsvRows ember, ValidationPage findings) {
    var table = findings.table("first-year", "2025, TWh", "Wright", "Ember", "Difference");
    for (String source : SOURCES) {
      double ours = run.mix(YEAR).getOrDefault(source, 0.0);
      double real = ember.sum(source);
      table.row(
          source,
          figure(ours),
          figure(real),
          findings.check(
              Math.abs(ours / real - 1) <= WORLD_TOLERANCE,
              difference(ours, real),
              source + " in 2025"));
    }
  }

  private static void regions(SolvedRun run, CsvRows ember, ValidationPage findings) {
    var table = findings.table("regional-shares", "Points above Ember's share", SOURCES);
    for (var row : ember.rows()) {
      String region = row.get("region");
      CsvRows generation = run.table("generation").year(YEAR).where("region", region);
      var twh = generation.sumBy(run::family, "generation_twh");
      var cells = new ArrayList<String>();
      for (String source : SOURCES) {
        double gap =
            twh.getOrDefault(source, 0.0) / generation.sum("generation_twh")
                - CsvRows.number(row, source) / CsvRows.number(row, "total");
        cells.add(
            findings.check(
                Math.abs(gap) <= SHARE_TOLERANCE,
                String.format(Locale.ROOT, "%+.1f", 100 * gap),
                source + "'s share in " + region));
      }
      table.row(region, cells);
    }
  }

  /** Means over what was built: per kW, or for a store per kWh. */
  private static void costs(SolvedRun run, ValidationPage findings) {
    var table = findings.table("first-costs", "2025", "Wright", "IRENA", "Difference");
    for (var observed : CsvRows.reference("costs-2025").rows()) {
      double spend = 0;
      double size = 0;
      for (var build :
          run.table("capacity")
              .year(YEAR)
              .where("technology", observed.get("technologies").split(" ", -1))
              .rows()) {
        String technology = build.get("technology");
        String hours =
            run.table("inputs/data/technologies")
                .where("technology", technology)
                .rows()
                .get(0)
                .get("storage_hours");
        double gw = CsvRows.number(build, "new_gw");
        spend += gw * run.cost("capex_per_kw", build.get("region"), technology, YEAR);
        size += gw * (hours.isEmpty() ? 1 : Double.parseDouble(hours));
      }
      double ours = spend / size;
      double real = CsvRows.number(observed, "usd2025") * USD2020_PER_USD2025;
      table.row(
          observed.get("name"),
          figure(ours),
          figure(real),
          findings.check(
              Math.abs(ours / real - 1) <= COST_TOLERANCE,
              difference(ours, real),
              observed.get("name") + " in 2025"));
    }
  }
}
