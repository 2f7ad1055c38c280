package dev.wright.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.TimeSeries;
import dev.wright.solve.SolveOptions;
import dev.wright.solve.Solver;
import dev.wright.solve.SolverConfig;
import dev.wright.table.Json;
import dev.wright.table.Problems;
import dev.wright.table.Row;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The break-even against the solver, on seeded variants of the cases that use every lever. */
class BreakEvenTest {
  private static final SolverConfig LP =
      new SolverConfig("lp", 0, Double.POSITIVE_INFINITY, 1, 0, 0, Optional.empty());
  private static final double TOO_DEAR = 1e6;
  private static final double NOTHING_GW = 1e-6;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void aCostJustUnderItIsBuiltAndOneJustOverIsNot(int seed) {
    Case base = variant(seed, false);
    Random random = new Random(seed);
    for (String technology :
        List.of(
            "wave", "pv", "offshore", "gas_ccs", "battery", "electrolyser", "hydrogen_turbine")) {
      List<Region> places =
          base.regions().stream()
              .filter(
                  r -> r.plants().stream().anyMatch(p -> p.technology().id().equals(technology)))
              .toList();
      String region = places.get(random.nextInt(places.size())).id();
      int year = base.settings().years().get(1 + random.nextInt(3));
      Results without = solve(costing(base, region, technology, any -> TOO_DEAR));
      double entry = entry(without, List.of(region, technology, year));
      for (int side : new int[] {-1, 1}) {
        double cost = entry + side * (1 + 0.005 * Math.abs(entry));
        Results with = solve(costing(base, region, technology, y -> y == year ? cost : TOO_DEAR));
        assertThat(cell(with, "capacity", List.of(region, technology, year), "new_gw") > NOTHING_GW)
            .as("%s is built in %s in %d at %.0f", technology, region, year, cost)
            .isEqualTo(side < 0);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void whatIsBuiltJustBreaksEvenAndNothingWouldDoBetter(int seed) {
    boolean penalty = seed > 3;
    Results results = solve(variant(seed, penalty));
    int built = 0;
    for (Row row : results.tables().rows(ResultTable.CAPACITY)) {
      List<Object> key = List.of(row.text("region"), row.text("technology"), row.integer("year"));
      double surplus = entry(results, key) - cell(results, "value", key, "capex_per_kw");
      // The penalty on a period's only build has no shadow price until that is built.
      if (!penalty) {
        assertThat(surplus).as("%s", key).isLessThan(0.1);
      }
      if (row.number("new_gw") > NOTHING_GW) {
        assertThat(surplus).as("%s", key).isCloseTo(0, within(0.1));
        built++;
      }
    }
    assertThat(built).isGreaterThan(10);
  }

  /** With no learning and no build rate, which the break-even leaves out. */
  private static Case variant(int seed, boolean penalty) {
    Random random = new Random(31L * seed);
    List<String> patches = new ArrayList<>();
    for (String table :
        List.of(
            "data/components.csv",
            "data/curves.csv",
            "data/outside_experience.csv",
            "data/reference_prices.csv",
            "regions/curves.csv")) {
      patches.add("{'table': '%s', 'remove': true}".formatted(table));
    }
    patches.add(
        "{'table': 'regions/demand.csv', 'scale': {'demand_twh': %s}}"
            .formatted(0.9 + 0.3 * random.nextDouble()));
    // Hydrogen can be bought, so that no electrolyser must be built whatever it costs.
    patches.add(
        "{'table': 'regions/fuel_prices.csv', 'add': [{'region': '*', 'fuel': 'hydrogen', 'year': 2020, 'price_per_mwh': 150}]}");
    // Some variants have adjustment costs, and capacity credit from the slices.
    boolean adjusted = seed % 3 == 0;
    if (adjusted) {
      patches.add(
          "{'table': 'adjustment', 'add': [{'region': '*', 'technology': '*', 'growth_premium': 2, 'doubling_share': 0.1, 'seed_share': 0.01, 'base_per_kw': 500}]}");
    }
    String json =
        "{'settings': {'build_rate': null%s}, 'patches': %s}"
            .formatted(
                (penalty ? "" : ", 'penalty': null")
                    + (adjusted ? ", 'capacity_credit': 'slices'" : ""),
                patches);
    Case input =
        CaseFiles.read(Path.of("src/test/resources/levers/all-levers-" + (1 + seed % 2)), "")
            .patched(
                Json.parse(json.replace('\'', '"'), "test", new Problems()).orElseThrow(),
                Path.of("."))
            .check();
    for (Region region : input.regions()) {
      for (Plant plant : region.plants()) {
        double more = 200 + 1000 * random.nextDouble();
        input =
            costing(
                input, region.id(), plant.technology().id(), y -> plant.capexPerKw().at(y) + more);
      }
    }
    return input;
  }

  private static Case costing(Case c, String region, String technology, IntToDoubleFunction cost) {
    TimeSeries path =
        new TimeSeries(
            c.settings().years().stream()
                .map(year -> new TimeSeries.Point(year, cost.applyAsDouble(year), ""))
                .toList());
    List<Region> regions = new ArrayList<>();
    for (Region r : c.regions()) {
      List<Plant> plants = new ArrayList<>(r.plants());
      plants.replaceAll(
          p ->
              r.id().equals(region) && p.technology().id().equals(technology)
                  ? new Plant(
                      p.technology(),
                      p.availability(),
                      path,
                      p.existingGw(),
                      p.fuelPricePerMwh(),
                      p.subsidies(),
                      p.adjustment())
                  : p);
      regions.add(
          new Region(
              r.id(),
              r.name(),
              r.hours(),
              r.demandTwh(),
              r.demandShare(),
              r.netImportsTwh(),
              r.reserveMargin(),
              r.carbonPricePerT(),
              r.costOfCapital(),
              plants,
              r.fuels(),
              r.limits()));
    }
    return new Case(
        c.settings(),
        c.slices(),
        c.technologies(),
        c.curves(),
        regions,
        c.sharedLimits(),
        c.budgets(),
        c.links(),
        c.warnings());
  }

  private static Results solve(Case input) {
    return new Results(Solver.solve(input, SolveOptions.of(LP)));
  }

  /** The cost at which an investor is indifferent. */
  private static double entry(Results results, List<Object> key) {
    return cell(results, "value", key, "break_even_per_kw")
        + cell(results, "value", key, "subsidy_per_kw")
        + cell(results, "value", key, "limits_per_kw");
  }

  private static double cell(Results results, String name, List<Object> key, String column) {
    double figure =
        results
            .tables()
            .figure(
                ResultTable.valueOf(name.toUpperCase(Locale.ROOT)),
                column,
                (int) key.get(2),
                (String) key.get(0),
                (String) key.get(1));
    assertThat(figure).as("%s of %s", column, key).isNotNaN();
    return figure;
  }
}
