package dev.wright.tools.validation;

import static dev.wright.tools.validation.ValidationPage.difference;
import static dev.wright.tools.validation.ValidationPage.figure;
import static dev.wright.tools.validation.ValidationPage.percent;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.csv.CSVRecord;

/** 2021-2025 as foreseen from 2020, beside what happened. It has no pass mark. */
final class ForecastFrom2020 {
  private static final List<String> YEARS = List.of("2021", "2022", "2023", "2024", "2025");

  private ForecastFrom2020() {}

  static void compare(WorldRuns runs, ValidationPage findings) {
    var forecasters = new LinkedHashMap<String, SolvedRun>();
    forecasters.put("Planner", runs.variant("view-from-2020", "forecast-2020"));
    forecasters.put("Market", runs.variant("view-from-2020+market", "forecast-2020"));
    var table = findings.table("forecast", "World", YEARS);
    measures()
        .forEach(
            (name, measure) -> {
              CsvRows published = CsvRows.reference("forecast").where("measure", name);
              CSVRecord real = published.where("who", "Real").rows().get(0);
              table.row("**" + name + "**, real", cells(real));
              forecasters.forEach(
                  (who, run) ->
                      table.row(who, beside(year -> measure.applyAsDouble(run, year), real)));
              for (var outlook : published.where(row -> !row.get("who").equals("Real")).rows()) {
                table.row(outlook.get("who"), beside(year -> value(outlook, year), real));
              }
            });
    var limits =
        findings.table(
            "forecast-limits",
            "Built in 2021-2025",
            "On the build rate",
            "Regions that build none");
    forecasters.forEach(
        (who, run) -> {
          limits.row(who + ", PV", causes(run, "pv"));
          limits.row(who + ", wind", causes(run, "wind"));
        });
  }

  private static List<String> causes(SolvedRun run, String group) {
    double limited =
        run.table("limited")
            .where("rule", "build_rate")
            .where("technology", run.group(group))
            .sum("new_gw");
    CsvRows built = run.table("capacity").where("technology", run.group(group));
    List<String> idle =
        built.distinct("region").stream()
            .filter(region -> built.where("region", region).sum("new_gw") < 0.01)
            .toList();
    return List.of(percent(limited / built.sum("new_gw")), String.join(", ", idle));
  }

  private static Map<String, ToDoubleBiFunction<SolvedRun, Integer>> measures() {
    var measures = new LinkedHashMap<String, ToDoubleBiFunction<SolvedRun, Integer>>();
    measures.put("PV, GW", (run, year) -> run.capacityGw(year, run.group("pv")));
    measures.put("Wind, GW", (run, year) -> run.capacityGw(year, run.group("wind")));
    measures.put(
        "Batteries, GW added since 2020", (run, year) -> run.builtGw("battery", 2021, year));
    measures.put("Large PV, USD/kW", (run, year) -> run.meanCapex(year, "pv_large"));
    measures.put("Onshore wind, USD/kW", (run, year) -> run.meanCapex(year, run.group("onshore")));
    measures.put("Batteries, USD/kWh", ForecastFrom2020::fourHourBattery);
    return measures;
  }

  /** The price is the same everywhere, and linear in hours: c(4) = c(2) + (c(8) - c(2)) / 3. */
  private static double fourHourBattery(SolvedRun run, int year) {
    double two = run.cost("capex_per_kw", "NAM", "battery_2h", year);
    double eight = run.cost("capex_per_kw", "NAM", "battery_8h", year);
    return (two + (eight - two) / 3) / 4;
  }

  private static List<String> cells(CSVRecord row) {
    return YEARS.stream()
        .map(year -> row.get(year).isEmpty() ? "" : figure(CsvRows.number(row, year)))
        .toList();
  }

  /** Blank where there is no figure. The last year that has a statistic also gives the miss. */
  static List<String> beside(IntToDoubleFunction forecast, CSVRecord real) {
    List<String> known = YEARS.stream().filter(year -> !real.get(year).isEmpty()).toList();
    var cells = new ArrayList<String>();
    for (String year : YEARS) {
      double value = forecast.applyAsDouble(Integer.parseInt(year));
      if (Double.isNaN(value)) {
        cells.add("");
      } else if (year.equals(known.get(known.size() - 1))) {
        cells.add(figure(value) + " (" + difference(value, CsvRows.number(real, year)) + ")");
      } else {
        cells.add(figure(value));
      }
    }
    return cells;
  }

  private static double value(CSVRecord row, int year) {
    String cell = row.get(Integer.toString(year));
    return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
  }
}
