package dev.wright.tools.validation;

import dev.wright.Result;
import dev.wright.Wright;
import dev.wright.country.Atlas;
import dev.wright.country.Country;
import dev.wright.country.CountryCase;
import dev.wright.files.Trees;
import dev.wright.hourly.Stress;
import dev.wright.hourly.plan.PlanYear;
import dev.wright.hourly.plan.RegionStress;
import dev.wright.hourly.plan.StoredPlan;
import dev.wright.hourly.plan.StressFindings;
import dev.wright.hourly.series.HourlySeries;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.solve.NoPlanException;
import dev.wright.table.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * What one country's case came to.
 *
 * @param problems its warnings under each outlook, or why it has no plan
 * @param twh generation by year and source
 * @param fleetGw capacity in the first year, by source
 * @param hoursMiss unabated fossil generation of 2050 in its own hours less that in its slices, as
 *     a share of demand
 */
record CountryRun(
    Country country,
    List<String> problems,
    double unservedTwh,
    Map<Integer, Map<String, Double>> twh,
    Map<String, Double> fleetGw,
    OptionalDouble hoursMiss) {
  static final int FIRST = 2025;
  static final int LAST = 2050;
  private static final String SOLVER = "src/tools/data/validation/no-restarts.json";

  /** Makes the case in a folder, checks each outlook, and solves the base. */
  static CountryRun of(Atlas atlas, Country country, Path folder, Optional<HourlySeries> hours) {
    List<String> problems = new ArrayList<>();
    try {
      Trees.delete(folder);
      CountryCase.of(atlas, List.of(country)).writeTo(folder);
      for (String outlook : List.of(WorldRuns.BASE, WorldRuns.PLEDGES, WorldRuns.CURRENT)) {
        problems.addAll(CaseFiles.read(folder, outlook).check().warnings());
      }
      Result result = Wright.open(folder).solver(SOLVER).threads(1).solve();
      return new CountryRun(
          country,
          problems,
          result.table("balance").stream().mapToDouble(row -> row.number("unserved_twh")).sum(),
          Map.of(
              FIRST,
              bySource(result, "generation", "generation_twh", FIRST),
              LAST,
              bySource(result, "generation", "generation_twh", LAST)),
          fleet(CaseFiles.read(folder, "").check().regions().get(0)),
          hours.stream()
              .mapToDouble(series -> miss(result.write(folder.resolve("results/base")), series))
              .findAny());
    } catch (InputException | NoPlanException failed) {
      problems.add(String.valueOf(failed.getMessage()));
      return new CountryRun(country, problems, 0, Map.of(), Map.of(), OptionalDouble.empty());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean passes() {
    return problems.isEmpty() && unservedTwh < 1e-9 * country.demandTwh();
  }

  double twh(int year, String source) {
    return twh.getOrDefault(year, Map.of()).getOrDefault(source, 0.0);
  }

  double share(int year, String source) {
    return twh(year, source)
        / twh.getOrDefault(year, Map.of()).values().stream().mapToDouble(Double::doubleValue).sum();
  }

  /** Such as coal, solar or other. A plant with capture counts under its fuel. */
  static String source(String technology) {
    String first = technology.split("_", -1)[0];
    return switch (first) {
      case "coal", "gas", "nuclear", "hydro", "wind", "oil" -> first;
      case "pv", "csp" -> "solar";
      default -> "other";
    };
  }

  /**
   * What stood at the end of the first year, without any plant that a plan adds for its reserve.
   */
  static Map<String, Double> fleet(Region region) {
    Map<String, Double> gw = new HashMap<>();
    for (Plant plant : region.plants()) {
      double given =
          region.limits().stream()
              .filter(
                  limit ->
                      limit.label().equals("history")
                          && limit.minimum()
                          && limit.covers(plant.technology()))
              .mapToDouble(limit -> limit.value().at(FIRST))
              .findAny()
              .orElseGet(() -> plant.existingGw().at(FIRST));
      gw.merge(source(plant.technology().id()), given, Double::sum);
    }
    return gw;
  }

  private static Map<String, Double> bySource(
      Result result, String table, String column, int year) {
    return result.table(table).stream()
        .filter(row -> row.number("year") == year)
        .collect(
            Collectors.groupingBy(
                row -> source(row.text("technology")),
                Collectors.summingDouble(row -> row.number(column))));
  }

  private static double miss(Path result, HourlySeries series) {
    StressFindings found =
        Stress.run(new PlanYear(StoredPlan.open(result), LAST), series, false, done -> {});
    return found.total(RegionStress::fossilTwh).difference() / found.demandTwh();
  }
}
