package dev.wright.solve;

import dev.wright.formulation.Horizon;
import dev.wright.formulation.Innovations;
import dev.wright.formulation.Learning;
import dev.wright.formulation.Reach;
import dev.wright.formulation.RegionModel;
import dev.wright.formulation.Track;
import dev.wright.input.Case;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;

/** A case over a horizon, ready to solve. It owns the regions' native LPs. */
final class Market implements AutoCloseable {
  private static final int SMALL_COLUMNS = 6000;
  private static final int TINY_COLUMNS = 1000;

  final Case input;
  final Horizon horizon;
  final List<Track> tracks;

  /** The whole problem, with one axis for each track. */
  final Block world;

  private final int columns;

  Market(Case input, Workers workers, BooleanSupplier stop) {
    this(input, Horizon.of(input.settings()), r -> new double[0][], workers, stop);
  }

  /** {@code builtGw} gives each region's builds before the horizon's first open period. */
  Market(
      Case input,
      Horizon horizon,
      IntFunction<double[][]> builtGw,
      Workers workers,
      BooleanSupplier stop) {
    this.input = input;
    this.horizon = horizon;
    tracks = Track.of(input);
    List<RegionLp> regions =
        workers.map(
            input.regions().size(),
            r -> {
              RegionModel model =
                  new RegionModel(input, input.regions().get(r), horizon, builtGw.apply(r));
              return new RegionLp(model, new Reach(input.settings(), model));
            });
    double[] whole = new double[horizon.periods()];
    Arrays.fill(whole, 1);
    List<Axis> axes =
        tracks.stream()
            .map(
                t ->
                    new Axis(
                        t.members(),
                        List.of(new Axis.Part(t.steps(), t.weights(horizon), whole, 1))))
            .toList();
    columns = regions.stream().mapToInt(r -> r.model.programme().columns().size()).sum();
    // Handing a tiny LP to another thread takes longer than solving it.
    Workers crew = columns < TINY_COLUMNS ? new Workers(1) : workers;
    world = new Block(regions, axes, Innovations.costMillion(input, horizon), crew, stop);
  }

  /** Whether LPs are so cheap here that the search and the bound take many more of them. */
  boolean isSmall() {
    return columns() < SMALL_COLUMNS;
  }

  int columns() {
    return columns;
  }

  Learning milp(Ranges ranges) {
    List<RegionModel> models = world.regions().stream().map(region -> region.model).toList();
    return new Learning(models, tracks, world.constant(), ranges.least, ranges.most);
  }

  @Override
  public void close() {
    world.regions().forEach(region -> region.simplex.close());
  }
}
