package dev.wright.tools.validation;

import static dev.wright.tools.validation.ValidationPage.difference;
import static dev.wright.tools.validation.ValidationPage.figure;
import static dev.wright.tools.validation.ValidationPage.percent;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** Five years of building as foreseen, beside what happened and no change. It has no pass mark. */
final class TrackRecord {
  private static final int YEARS = 5;
  private static final int YEARS_OF_PACE = 3;
  private static final List<String> GROUPS = List.of("pv", "wind");

  /** New GW by region. */
  private record Building(
      Map<String, Double> real, Map<String, Double> wright, Map<String, Double> noChange) {
    List<Map<String, Double>> columns() {
      return List.of(real, wright, noChange);
    }
  }

  private TrackRecord() {}

  static void compare(WorldRuns runs, ValidationPage findings) {
    for (int from : List.of(2015, 2020)) {
      SolvedRun run = runs.of("forecast-" + from);
      List<Building> groups = GROUPS.stream().map(group -> building(run, group, from)).toList();
      var table =
          findings.table(
              "forecast-" + from,
              "GW built in %d-%d".formatted(from + 1, from + YEARS),
              "PV, real",
              "Wright",
              "No change",
              "Wind, real",
              "Wright",
              "No change");
      for (String region : groups.get(0).real.keySet()) {
        table.row(
            region, cells(groups, (group, column) -> figure(column.getOrDefault(region, 0.0))));
      }
      table.row("**World**", cells(groups, (group, column) -> figure(sum(column))));
      table.row(
          "**In the wrong region**",
          cells(
              groups,
              (group, column) ->
                  column.equals(group.real) ? "" : percent(misplaced(column, group.real))));
    }
    totals(runs.of("forecast-2020"), findings);
  }

  /** The sum of the regions' misses, over all that was really built. */
  static double misplaced(Map<String, Double> forecast, Map<String, Double> real) {
    return real.entrySet().stream()
            .mapToDouble(
                region -> Math.abs(forecast.getOrDefault(region.getKey(), 0.0) - region.getValue()))
            .sum()
        / sum(real);
  }

  private static void totals(SolvedRun run, ValidationPage findings) {
    var table =
        findings.table("forecast-totals", "GW in 2025", "Real", "Wright", "IEA STEPS", "IEA SDS");
    for (String group : GROUPS) {
      double real = CsvRows.reference("capacity-history").where("group", group).sum("2025");
      CsvRows iea = CsvRows.reference("iea-capacity").where("group", group);
      Stream<String> forecasts =
          Stream.of(
                  run.capacityGw(2025, run.group(group)),
                  iea.where("scenario", "STEPS").value("gw"),
                  iea.where("scenario", "SDS").value("gw"))
              .map(gw -> figure(gw) + " (" + difference(gw, real) + ")");
      table.row("`" + group + "`", Stream.concat(Stream.of(figure(real)), forecasts).toList());
    }
  }

  private static Building building(SolvedRun run, String group, int from) {
    var building = new Building(new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
    for (var row : CsvRows.reference("capacity-history").where("group", group).rows()) {
      String region = row.get("region");
      IntToDoubleFunction gw = year -> CsvRows.number(row, Integer.toString(year));
      building.real.put(region, gw.applyAsDouble(from + YEARS) - gw.applyAsDouble(from));
      building.wright.put(
          region,
          run.table("capacity")
              .where("region", region)
              .where("technology", run.group(group))
              .sum("new_gw"));
      building.noChange.put(
          region,
          (gw.applyAsDouble(from) - gw.applyAsDouble(from - YEARS_OF_PACE))
              * YEARS
              / YEARS_OF_PACE);
    }
    return building;
  }

  private static List<String> cells(
      List<Building> groups, BiFunction<Building, Map<String, Double>, String> cell) {
    return groups.stream()
        .flatMap(group -> group.columns().stream().map(column -> cell.apply(group, column)))
        .toList();
  }

  private static double sum(Map<String, Double> byRegion) {
    return byRegion.values().stream().mapToDouble(Double::doubleValue).sum();
  }
}
