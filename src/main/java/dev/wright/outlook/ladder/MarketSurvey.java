package dev.wright.outlook.ladder;

import dev.wright.country.IslandGrids;
import dev.wright.economics.Finance;
import dev.wright.input.model.Case;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.Technology;
import dev.wright.results.ResultTable;
import dev.wright.results.ResultTables;
import dev.wright.results.Results;
import dev.wright.results.Totals;
import dev.wright.solve.Solution;
import dev.wright.solve.SolveOptions;
import dev.wright.solve.Solver;
import dev.wright.solve.SolverConfig;
import dev.wright.solve.start.WarmStart;
import dev.wright.table.NumberWords;
import dev.wright.table.Row;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Finds what each market would pay. The first solve gives each its break-even, and each later one
 * offers every market a share of its own.
 */
public final class MarketSurvey {
  private final Offer offer;
  private final SolverConfig config;
  private final Consumer<String> log;
  private List<WarmStart> start;

  /** All the markets, as one thing to store. */
  public record Found(List<Market> markets) {}

  private MarketSurvey(
      Offer offer, SolverConfig config, List<WarmStart> start, Consumer<String> log) {
    this.offer = offer;
    this.config = config;
    this.start = start;
    this.log = log;
  }

  /** {@code scratch} is a folder that may be filled and deleted. */
  public static Found of(
      Newcomer newcomer,
      SolverConfig config,
      List<WarmStart> start,
      Path scratch,
      Consumer<String> log)
      throws IOException {
    Case world = Offer.atPricesOf(newcomer.plan(), newcomer.input());
    Optional<IslandGrids> islands =
        IslandGrids.of(world, scratch).filter(all -> newcomer.canBeBuiltIn(all.input()));
    MarketSurvey survey =
        new MarketSurvey(new Offer(newcomer.ids(), newcomer.year()), config, start, log);
    List<Market> regions =
        survey.markets(
            "regions",
            islands.map(all -> all.restOf(world)).orElse(world),
            newcomer,
            Optional.empty());
    survey.start = List.of();
    List<Market> grids =
        islands
            .map(all -> survey.markets("islands", all.input(), newcomer, islands))
            .orElse(List.of());
    List<Market> all = new ArrayList<>(grids);
    for (Market region : regions) {
      all.add(
          region.less(
              grids.stream()
                  .filter(one -> one.host().equals(region.id()))
                  .mapToDouble(one -> Collections.max(one.gw()))
                  .sum()));
    }
    return new Found(all);
  }

  private List<Market> markets(
      String kind, Case given, Newcomer newcomer, Optional<IslandGrids> islands) {
    log.accept("The break-even in each of the " + kind + ".");
    Case input = newcomer.inPlaceIn(given);
    Map<String, List<Row>> values = values(input);
    ToDoubleFunction<String> top = region -> breakEven(values, region, offer.year());
    List<ResultTables> levels = new ArrayList<>();
    for (double level : Market.LEVELS) {
      log.accept("What they would build at " + NumberWords.percent(level) + " of it.");
      levels.add(
          solve(
              input,
              region ->
                  top.applyAsDouble(region) > 0
                      ? level * top.applyAsDouble(region)
                      : Offer.PROHIBITIVE));
    }
    List<Map<String, List<Row>>> doubted = new ArrayList<>();
    for (IslandGrids grids : islands.stream().toList()) {
      log.accept("Their break-evens with more and less of waves and of land.");
      for (IslandGrids.Doubt doubt : IslandGrids.Doubt.values()) {
        // A basis from other yields and limits can leave the solver at a point just infeasible.
        start = List.of();
        doubted.add(values(newcomer.inPlaceIn(grids.at(doubt))));
      }
    }
    List<Market> markets = new ArrayList<>();
    for (int r = 0; r < input.regions().size(); r++) {
      Region region = input.regions().get(r);
      int place = r;
      Optional<IslandGrids.Market> island = islands.map(all -> all.markets().get(place));
      double scale = island.map(IslandGrids.Market::scale).orElse(1.0);
      best(values, region.id(), offer.year())
          .flatMap(
              row ->
                  tiers(region)
                      .filter(plant -> plant.technology().id().equals(row.text("technology")))
                      .findAny())
          .ifPresent(
              plant -> {
                Technology tier = plant.technology();
                double rate =
                    region.costOfCapital(tier, offer.year(), input.settings().discountRate());
                markets.add(
                    new Market(
                        region.id(),
                        region.name(),
                        island.map(IslandGrids.Market::host).orElse(region.id()),
                        tier.id(),
                        plant.meanAvailability(region),
                        rate,
                        Finance.annualCharge(
                            rate, tier.lifetimeYears(), tier.constructionYears(), 0),
                        newcomer.localPerKw(given.regions().get(place)),
                        input.settings().reportedYears().stream()
                            .map(year -> breakEven(values, region.id(), year))
                            .toList(),
                        built(levels, region, one -> scale),
                        built(levels, region, one -> scale * region.twh(one.availability()::get)),
                        doubted.stream()
                            .map(other -> breakEven(other, region.id(), offer.year()))
                            .toList()));
              });
    }
    return markets;
  }

  /** The rows of the table of values for the technology's tiers, by region, when none is bought. */
  private Map<String, List<Row>> values(Case input) {
    return Totals.group(
        solve(input, any -> Offer.PROHIBITIVE).rows(ResultTable.VALUE).stream()
            .filter(row -> offer.members().contains(row.text("technology")))
            .toList(),
        row -> row.text("region"));
  }

  private ResultTables solve(Case input, ToDoubleFunction<String> price) {
    Solution solution = Solver.solve(offer.in(input, price), SolveOptions.of(config).from(start));
    start = List.of(solution.warmStart());
    return new Results(solution).tables();
  }

  /** A lower price never sells less, whatever the solver's rounding. */
  private List<Double> built(
      List<ResultTables> levels, Region region, ToDoubleFunction<Plant> weight) {
    List<Double> amounts = new ArrayList<>();
    double most = 0;
    for (ResultTables plan : levels) {
      most =
          Math.max(
              most,
              tiers(region)
                  .mapToDouble(
                      plant ->
                          weight.applyAsDouble(plant)
                              * plan.amount(
                                  ResultTable.CAPACITY,
                                  "new_gw",
                                  offer.year(),
                                  region.id(),
                                  plant.technology().id()))
                  .sum());
      amounts.add(most);
    }
    return amounts;
  }

  private Stream<Plant> tiers(Region region) {
    return region.plants().stream()
        .filter(plant -> offer.members().contains(plant.technology().id()));
  }

  private static Optional<Row> best(Map<String, List<Row>> values, String region, int year) {
    return values.getOrDefault(region, List.of()).stream()
        .filter(row -> row.integer("year") == year && row.has("break_even_per_kw"))
        .max(
            Comparator.comparing((Row row) -> !row.has("rule"))
                .thenComparingDouble(MarketSurvey::worth));
  }

  private static double breakEven(Map<String, List<Row>> values, String region, int year) {
    return best(values, region, year).map(MarketSurvey::worth).orElse(0.0);
  }

  /** The price below which it is built also has what the case's limits pay or charge it. */
  static double worth(Row value) {
    return value.number("break_even_per_kw") + value.number("limits_per_kw", 0);
  }
}
