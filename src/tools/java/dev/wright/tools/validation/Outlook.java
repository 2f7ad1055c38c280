package dev.wright.tools.validation;

import static dev.wright.tools.validation.ValidationPage.figure;
import static dev.wright.tools.validation.ValidationPage.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;

/** Projections beside other people's: GenCost's capital costs and the IEA's mix. */
final class Outlook {
  private static final List<Integer> YEARS = List.of(2021, 2030, 2040, 2050);
  private static final List<String> CATEGORIES =
      List.of("Coal", "Gas", "Oil", "Nuclear", "Hydro", "Other renewables");
  private static final List<Map.Entry<String, String>> PAIRS =
      List.of(
          Map.entry("current-policies-2020", "STEPS"),
          Map.entry("announced-pledges-2020", "APS"),
          Map.entry("edition-2020", "NZE"));

  private Outlook() {}

  static void compare(WorldRuns runs, ValidationPage findings) {
    capitalCosts(runs.of("edition-2020"), findings);
    mix(runs, findings);
    scenarios(runs, findings);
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
                + figure(aud * WaveStudy.USD_PER_AUD));
      }
      table.row("`" + technology + "`", cells);
    }
  }

  private static void mix(WorldRuns runs, ValidationPage findings) {
    var columns = new ArrayList<>(CATEGORIES);
    columns.add("TWh");
    var table = findings.table("iea", "2050", columns);
    for (var pair : PAIRS) {
      SolvedRun run = runs.of(pair.getKey());
      mixRow(
          table,
          WorldRuns.label(pair.getKey()),
          run.table("generation").year(2050).sumBy(row -> category(run, row), "generation_twh"));
      mixRow(
          table,
          "IEA " + pair.getValue(),
          CsvRows.reference("iea-2050")
              .where("scenario", pair.getValue())
              .sumBy(row -> row.get("category"), "generation_twh"));
    }
  }

  /** The IEA counts a plant with capture under its fuel. */
  private static String category(SolvedRun run, CSVRecord row) {
    String family = run.family(row);
    if (family.equals("Fossil with CCS")) {
      return row.get("technology").startsWith("gas") ? "Gas" : "Coal";
    }
    return CATEGORIES.contains(family) ? family : "Other renewables";
  }

  private static void mixRow(ValidationPage.Table table, String label, Map<String, Double> twh) {
    double total = twh.values().stream().mapToDouble(Double::doubleValue).sum();
    var cells =
        CATEGORIES.stream()
            .map(category -> percent(twh.getOrDefault(category, 0.0) / total))
            .collect(Collectors.toCollection(ArrayList::new));
    cells.add(figure(total));
    table.row(label, cells);
  }

  private static void scenarios(WorldRuns runs, ValidationPage findings) {
    var table =
        findings.table(
            "scenarios",
            "Scenario",
            "Solar, 2050",
            "Wind, 2050",
            "Fossil without CCS, 2050",
            "Mt CO2, 2030",
            "Mt CO2, 2050",
            "Mean USD/MWh, 2050");
    for (String scenario : ShippedScenarios.shipped()) {
      SolvedRun run = runs.of(scenario);
      if (run.years().contains(2050)) {
        table.row(
            WorldRuns.label(scenario),
            share(run, "Solar"),
            share(run, "Wind"),
            share(run, "Coal", "Gas", "Oil"),
            figure(run.emissionsMt(2030)),
            figure(run.emissionsMt(2050)),
            figure(meanPrice(run.table("balance").year(2050))));
      }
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
