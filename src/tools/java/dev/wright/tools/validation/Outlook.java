package dev.wright.tools.validation;

import static dev.wright.tools.validation.ValidationPage.figure;
import static dev.wright.tools.validation.ValidationPage.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.csv.CSVRecord;

/** Projections beside other people's: GenCost's capital costs and the IEA's mix. */
final class Outlook {
  private static final List<Integer> YEARS = List.of(2025, 2030, 2040, 2050);
  private static final List<String> SOURCES =
      List.of("Coal", "Gas", "Nuclear", "Hydro", "Wind", "Solar");

  /** At the mean exchange rate of 2025. */
  static final double USD2020_PER_AUD2025 = FirstYear.USD2020_PER_USD2025 / 1.5513;

  private Outlook() {}

  static void compare(WorldRuns runs, ValidationPage findings) {
    capitalCosts(runs.of(WorldRuns.BASE), findings);
    mix(
        runs,
        List.of(
            Map.entry(WorldRuns.CURRENT, List.of("CPS", "STEPS")),
            Map.entry(WorldRuns.BASE, List.of("NZE"))),
        findings);
  }

  private static void capitalCosts(SolvedRun run, ValidationPage findings) {
    var table =
        findings.table("gencost", "Wright / GenCost", YEARS.stream().map(String::valueOf).toList());
    CsvRows gencost = CsvRows.reference("gencost");
    for (String technology : gencost.distinct("technology")) {
      var cells = new ArrayList<String>();
      for (int year : YEARS) {
        double aud = gencost.where("technology", technology).year(year).value("capex_aud_per_kw");
        cells.add(
            figure(run.cost("capex_per_kw", "AUS", technology, year))
                + " / "
                + figure(aud * USD2020_PER_AUD2025));
      }
      table.row("`" + technology + "`", cells);
    }
  }

  private static void mix(
      WorldRuns runs, List<Map.Entry<String, List<String>>> pairs, ValidationPage findings) {
    var columns = new ArrayList<>(SOURCES);
    columns.add("TWh");
    var table = findings.table("iea", "Share of generation", columns);
    for (int year : List.of(2035, 2050)) {
      for (var pair : pairs) {
        SolvedRun run = runs.of(pair.getKey());
        var twh =
            run.table("generation").year(year).sumBy(row -> source(run, row), "generation_twh");
        double total = run.generationTwh(year);
        table.row(
            "**" + year + ", " + WorldRuns.label(pair.getKey()) + "**",
            mixCells(source -> twh.getOrDefault(source, 0.0) / total, total));
        for (String scenario : pair.getValue()) {
          CsvRows iea = CsvRows.reference("iea-mix").year(year).where("scenario", scenario);
          table.row("IEA " + scenario, mixCells(iea::value, iea.value("total_twh")));
        }
      }
    }
  }

  /** A plant with capture counts under its fuel. */
  private static String source(SolvedRun run, CSVRecord row) {
    String family = run.family(row);
    if (family.equals("Fossil with CCS")) {
      return row.get("technology").startsWith("gas") ? "Gas" : "Coal";
    }
    return family;
  }

  private static List<String> mixCells(ToDoubleFunction<String> share, double totalTwh) {
    var cells = new ArrayList<String>();
    SOURCES.forEach(source -> cells.add(percent(share.applyAsDouble(source))));
    cells.add(figure(totalTwh));
    return cells;
  }

  static void scenarios(WorldRuns runs, ValidationPage findings) {
    var table =
        findings.table(
            "scenarios",
            "Scenario",
            "Solar, 2050",
            "Wind, 2050",
            "Fossil without CCS, 2050",
            "Wave GW, 2050",
            "Mt CO2, 2030",
            "Mt CO2, 2050",
            "Energy price, 2050, USD/MWh");
    var scenarios = new ArrayList<>(List.of(""));
    scenarios.addAll(ShippedScenarios.ofTodaysWorld());
    for (String scenario : scenarios) {
      SolvedRun run = runs.of(scenario);
      table.row(
          WorldRuns.label(scenario),
          share(run, "Solar"),
          share(run, "Wind"),
          share(run, "Coal", "Gas", "Oil"),
          figure(run.capacityGw(2050, run.group("wave_energy"))),
          figure(run.emissionsMt(2030)),
          figure(run.emissionsMt(2050)),
          figure(meanPrice(run.table("balance").year(2050))));
    }
  }

  private static String share(SolvedRun run, String... families) {
    Map<String, Double> mix = run.mix(2050);
    double twh = List.of(families).stream().mapToDouble(f -> mix.getOrDefault(f, 0.0)).sum();
    return percent(twh / run.generationTwh(2050));
  }

  private static double meanPrice(CsvRows balance) {
    return balance.rows().stream()
            .mapToDouble(
                row -> CsvRows.number(row, "price_per_mwh") * CsvRows.number(row, "demand_twh"))
            .sum()
        / balance.sum("demand_twh");
  }
}
