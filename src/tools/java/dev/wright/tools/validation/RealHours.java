package dev.wright.tools.validation;

import static dev.wright.tools.validation.ValidationPage.figure;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;

/** Yearly plans run through 8,760 hours by {@code wright stress}, beside their slices. */
final class RealHours {
  private static final double WORLD_TOLERANCE = 0.005;
  private static final double REGION_TOLERANCE = 0.02;
  private static final double MAX_UNSERVED = 1e-4;

  private record Fleet(String scenario, int year) {}

  private RealHours() {}

  static void compare(WorldRuns runs, List<Path> hourly, ValidationPage findings) {
    List<Fleet> aimedAt =
        List.of(
            new Fleet(WorldRuns.BASE, 2035),
            new Fleet(WorldRuns.BASE, 2050),
            new Fleet(WorldRuns.CURRENT, 2035),
            new Fleet(WorldRuns.CURRENT, 2050));
    List<Fleet> heldOut =
        List.of(
            new Fleet(WorldRuns.BASE, 2040),
            new Fleet(WorldRuns.CURRENT, 2040),
            new Fleet(WorldRuns.PLEDGES, 2035),
            new Fleet(WorldRuns.PLEDGES, 2050));
    table("hours", stress(runs, hourly, aimedAt), findings);
    table("hours-held-out", stress(runs, hourly, heldOut), findings);
  }

  private static Map<String, CsvRows> stress(
      WorldRuns runs, List<Path> hourly, List<Fleet> fleets) {
    var columns = new LinkedHashMap<String, CsvRows>();
    for (Fleet fleet : fleets) {
      columns.put(
          WorldRuns.label(fleet.scenario()) + ", " + fleet.year(),
          runs.stress(fleet.scenario(), fleet.year(), hourly));
    }
    return columns;
  }

  /** Each column is the regions.csv of one stress test. */
  static void table(String marker, Map<String, CsvRows> columns, ValidationPage findings) {
    var table =
        findings.table(marker, "% of demand, slices / hours", List.copyOf(columns.keySet()));
    table.row(
        "**Unabated fossil, world**",
        each(columns, (name, world) -> fossil(world, WORLD_TOLERANCE, name, findings)));
    for (String region : columns.values().iterator().next().distinct("region")) {
      table.row(
          region,
          each(
              columns,
              (name, world) ->
                  fossil(
                      world.where("region", region),
                      REGION_TOLERANCE,
                      name + ", " + region,
                      findings)));
    }
    table.row(
        "**Unserved in the hours, world**",
        each(columns, (name, world) -> unserved(world, "", name, findings)));
    table.row("Worst region", each(columns, (name, world) -> worstUnserved(world, name, findings)));
    table.row("**Curtailed, world**", each(columns, (name, world) -> pair(world, "curtailment")));
    table.row(
        "**Mt CO2, world**",
        each(
            columns,
            (name, world) ->
                figure(world.sum("slices_emissions_mt"))
                    + " / "
                    + figure(world.sum("hours_emissions_mt"))));
  }

  private static List<String> each(
      Map<String, CsvRows> columns, BiFunction<String, CsvRows, String> cell) {
    return columns.entrySet().stream()
        .map(column -> cell.apply(column.getKey(), column.getValue()))
        .toList();
  }

  private static String fossil(
      CsvRows regions, double tolerance, String name, ValidationPage findings) {
    double miss =
        share(regions, "hours_unabated_fossil") - share(regions, "slices_unabated_fossil");
    return findings.check(
        Math.abs(miss) <= tolerance,
        pair(regions, "unabated_fossil"),
        "Fossil generation in the hours, " + name);
  }

  private static String worstUnserved(CsvRows world, String name, ValidationPage findings) {
    CsvRows worst = world;
    String place = "";
    for (String region : world.distinct("region")) {
      CsvRows one = world.where("region", region);
      if (share(one, "hours_unserved") > share(worst, "hours_unserved")) {
        worst = one;
        place = region + " ";
      }
    }
    return unserved(worst, place, name + ", worst region", findings);
  }

  private static String unserved(
      CsvRows regions, String place, String name, ValidationPage findings) {
    double share = share(regions, "hours_unserved");
    return findings.check(
        share < MAX_UNSERVED,
        String.format(Locale.ROOT, "%s%.4f", place, 100 * share),
        "Unserved energy in the hours, " + name);
  }

  private static String pair(CsvRows regions, String quantity) {
    return String.format(
        Locale.ROOT,
        "%.2f / %.2f",
        100 * share(regions, "slices_" + quantity),
        100 * share(regions, "hours_" + quantity));
  }

  private static double share(CsvRows regions, String column) {
    return regions.sum(column + "_twh") / regions.sum("demand_twh");
  }
}
