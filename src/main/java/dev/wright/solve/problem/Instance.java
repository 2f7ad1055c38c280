package dev.wright.solve.problem;

import dev.wright.formulation.BuildBounds;
import dev.wright.formulation.ExperienceStock;
import dev.wright.formulation.Innovations;
import dev.wright.formulation.PlantSeries;
import dev.wright.formulation.RegionModel;
import dev.wright.formulation.WholeMilp;
import dev.wright.input.model.Case;
import dev.wright.input.model.Horizon;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;

/** A case over a horizon, ready to solve. It owns the regions' native LPs. */
public final class Instance implements AutoCloseable {
  private static final int SMALL_COLUMNS = 6000;
  private static final int TINY_COLUMNS = 1000;

  public final Case input;
  public final Horizon horizon;
  public final List<ExperienceStock> stocks;

  /** The whole problem, with one learning cost for each stock. */
  public final Subproblem world;

  private final int columns;

  public Instance(Case input, Workers workers, BooleanSupplier stop) {
    this(input, Horizon.of(input.settings()), r -> new PlantSeries(0, 0), workers, stop);
  }

  /** {@code builtGw} gives each region's builds before the horizon's first open period. */
  public Instance(
      Case input,
      Horizon horizon,
      IntFunction<PlantSeries> builtGw,
      Workers workers,
      BooleanSupplier stop) {
    this.input = input;
    this.horizon = horizon;
    stocks = ExperienceStock.of(input);
    List<RegionLp> regions =
        workers.map(
            input.regions().size(),
            r -> {
              RegionModel model =
                  new RegionModel(input, input.regions().get(r), horizon, builtGw.apply(r));
              return new RegionLp(model, new BuildBounds(input.settings(), model));
            });
    double[] whole = new double[horizon.periods()];
    Arrays.fill(whole, 1);
    List<LearningCost> learningCosts =
        stocks.stream()
            .map(
                t ->
                    new LearningCost(
                        t.members(),
                        List.of(
                            new LearningCost.Part(
                                t.steps(), t.weights(horizon, input.regions()), whole, 1))))
            .toList();
    columns = regions.stream().mapToInt(r -> r.model.programme().columns().size()).sum();
    // Handing a tiny LP to another thread takes longer than solving it.
    Workers crew = columns < TINY_COLUMNS ? new Workers(1) : workers;
    world =
        new Subproblem(regions, learningCosts, Innovations.costMillion(input, horizon), crew, stop);
  }

  /** Whether LPs are so cheap here that the search and the bound take many more of them. */
  public boolean isSmall() {
    return columns() < SMALL_COLUMNS;
  }

  public int columns() {
    return columns;
  }

  public WholeMilp milp(ExperienceBounds ranges) {
    List<RegionModel> models = world.regions().stream().map(region -> region.model).toList();
    return new WholeMilp(models, stocks, world.constant(), ranges.least, ranges.most);
  }

  @Override
  public void close() {
    world.regions().forEach(region -> region.simplex.close());
  }
}
