package dev.wright.tools.validation;

import static dev.wright.tools.validation.ValidationPage.difference;
import static dev.wright.tools.validation.ValidationPage.figure;

import org.apache.commons.csv.CSVRecord;

/** PV and wind from 2006, built as they really were and built freely, beside their history. */
final class Hindcast {
  private static final double TOLERANCE = 0.25;
  private static final String[] LARGE_PV = {"pv_large"};
  private static final String[] PV = {"pv_large", "pv_rooftop"};
  private static final String[] ONSHORE = {"wind_onshore", "wind_onshore_moderate"};
  private static final String[] WIND = {"wind_onshore", "wind_onshore_moderate", "wind_offshore"};

  private Hindcast() {}

  static void compare(WorldRuns runs, ValidationPage findings) {
    SolvedRun forced = runs.of("hindcast");
    SolvedRun free = runs.of("hindcast-free");
    SolvedRun unfitted = runs.variant("hindcast", "forward-rates");
    var costs =
        findings.table(
            "hindcast-forced",
            "USD/kW",
            "Large PV, real",
            "Wright",
            "With the forward rates",
            "Onshore wind, real",
            "Wright");
    var built =
        findings.table(
            "hindcast-free",
            "Year",
            "PV GW, real",
            "Forced",
            "Free",
            "Free, USD/kW",
            "Wind GW, real",
            "Forced",
            "Free",
            "Free, USD/kW");
    for (var row : CsvRows.reference("pv-wind-history").rows()) {
      int year = (int) CsvRows.number(row, "year");
      boolean pvKnown = !row.get("pv_cost_per_kw").isEmpty();
      double pv = forced.meanCapex(year, LARGE_PV);
      double forward = unfitted.meanCapex(year, LARGE_PV);
      costs.row(
          row.get("year"),
          pvKnown ? figure(CsvRows.number(row, "pv_cost_per_kw")) : "",
          pvKnown ? checked(pv, row, "pv_cost_per_kw", findings) : figure(pv),
          pvKnown ? beside(forward, CsvRows.number(row, "pv_cost_per_kw")) : figure(forward),
          figure(CsvRows.number(row, "onshore_cost_per_kw")),
          checked(forced.meanCapex(year, ONSHORE), row, "onshore_cost_per_kw", findings));
      if (year % 2 == 0) {
        built.row(
            row.get("year"),
            figure(CsvRows.number(row, "pv_gw")),
            figure(forced.capacityGw(year, PV)),
            figure(free.capacityGw(year, PV)),
            freeCost(free, year, LARGE_PV),
            figure(CsvRows.number(row, "wind_gw")),
            figure(forced.capacityGw(year, WIND)),
            figure(free.capacityGw(year, WIND)),
            freeCost(free, year, ONSHORE));
      }
    }
  }

  private static String freeCost(SolvedRun run, int year, String... technologies) {
    return figure(run.meanCapex(year, technologies));
  }

  private static String beside(double ours, double real) {
    return figure(ours) + " (" + difference(ours, real) + ")";
  }

  private static String checked(
      double ours, CSVRecord row, String column, ValidationPage findings) {
    double real = CsvRows.number(row, column);
    return findings.check(
        Math.abs(ours / real - 1) <= TOLERANCE,
        beside(ours, real),
        "Hindcast " + column + " in " + row.get("year"));
  }
}
