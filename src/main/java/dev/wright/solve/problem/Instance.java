package dev.wright.solve.problem;

import dev.wright.formulation.BuildBounds;
import dev.wright.formulation.Innovations;
import dev.wright.formulation.LimitRow;
import dev.wright.formulation.Past;
import dev.wright.formulation.WorldModel;
import dev.wright.formulation.ZoneModel;
import dev.wright.input.model.Case;
import dev.wright.input.model.Horizon;
import dev.wright.threads.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** A case over a horizon, ready to solve. It owns the zones' native LPs. */
public final class Instance implements AutoCloseable {
  private static final int SMALL_COLUMNS = 6000;
  private static final int LARGE_COLUMNS = 100_000;
  private static final int TINY_COLUMNS = 1000;

  /** A smaller LP is as quick in the simplex alone. */
  private static final int DECOMPOSED_ROWS = 5000;

  public final WorldModel model;

  /**
   * The whole problem but for the limits that span zones, with one learning cost for each stock.
   */
  public final Subproblem world;

  /** With {@code joined}, regions under a shared limit are one LP, so no limit spans zones. */
  public static Instance of(
      Case input,
      Horizon horizon,
      Past past,
      boolean joined,
      Workers workers,
      BooleanSupplier stop) {
    return of(new WorldModel(input, horizon, past, joined, workers::map), workers, stop);
  }

  public static Instance of(WorldModel model, Workers workers, BooleanSupplier stop) {
    return of(model, DECOMPOSED_ROWS, workers, stop);
  }

  /** The LPs of at least {@code decomposedRows} are decomposed. */
  public static Instance of(
      WorldModel model, int decomposedRows, Workers workers, BooleanSupplier stop) {
    Case input = model.input;
    Horizon horizon = model.horizon;
    List<ZoneLp> zones =
        workers.map(
            model.zones.size(),
            z -> {
              ZoneModel zone = model.zones.get(z);
              return new ZoneLp(zone, new BuildBounds(input, zone), decomposedRows);
            });
    List<LearningCost> costs =
        model.stocks.stream()
            .map(
                stock ->
                    new LearningCost(
                        model.members(stock),
                        List.of(new LearningCost.Part(stock.costs(input, horizon)))))
            .toList();
    // Handing a tiny LP to another thread takes longer than solving it.
    Workers crew = columns(model) < TINY_COLUMNS ? new Workers(1) : workers;
    return new Instance(
        model, new Subproblem(zones, costs, Innovations.costMillion(input, horizon), crew, stop));
  }

  /** The whole horizon, with nothing decided. */
  public static Instance of(Case input, boolean joined, Workers workers, BooleanSupplier stop) {
    return of(input, Horizon.of(input.settings()), new Past(), joined, workers, stop);
  }

  private Instance(WorldModel model, Subproblem world) {
    this.model = model;
    this.world = world;
  }

  /** Whether LPs are so cheap here that the search and the bound take many more of them. */
  public boolean isSmall() {
    return columns() < SMALL_COLUMNS;
  }

  /** Whether one round of LPs takes so long that a config may choose to spare some. */
  public boolean isLarge() {
    return columns() >= LARGE_COLUMNS;
  }

  public int columns() {
    return columns(model);
  }

  /** Whether some limit spans zones, so that an optimum of {@link #world} may be no plan. */
  public boolean isCoupled() {
    return !model.coupling.isEmpty();
  }

  /** The plan of these vertices, with what it pays for missing limits that span zones. */
  public Candidate plan(List<Vertex> vertices) {
    double excess = 0;
    for (LimitRow limit : model.coupling) {
      if (Double.isFinite(limit.excessCost())) {
        excess += limit.excessCost() * Math.max(0, missed(limit, vertices));
      }
    }
    return new Candidate(world, List.copyOf(vertices), excess);
  }

  /** By how much the zones' parts miss a limit that spans them; negative if they have room. */
  public double missed(LimitRow limit, List<Vertex> vertices) {
    double sum = 0;
    for (int z = 0; z < vertices.size(); z++) {
      double[] values = vertices.get(z).values;
      sum += model.zones.get(z).partColumn(limit).stream().mapToDouble(part -> values[part]).sum();
    }
    return limit.sign() * (sum - limit.bound());
  }

  /**
   * The Lagrangian relaxation: each limit that spans zones is dropped, and what it is missed by is
   * charged at its multiplier. For multipliers from 0 to the excess costs, no plan costs less than
   * the optimum of this. It shares this instance's LPs, and is not to be closed.
   */
  public Instance relaxed(double[] multipliers) {
    return priced(multipliers, 1);
  }

  /** The same with the zones' own costs times a weight. At 0 it only seeks to meet the limits. */
  public Instance priced(double[] multipliers, double weight) {
    double constant = weight * world.constant();
    List<double[]> costs =
        world.zones().stream()
            .map(zone -> Arrays.stream(zone.programme.costs()).map(cost -> weight * cost).toArray())
            .toList();
    for (int k = 0; k < multipliers.length; k++) {
      LimitRow limit = model.coupling.get(k);
      double price = limit.sign() * multipliers[k];
      constant -= price * limit.bound();
      for (int z = 0; z < costs.size(); z++) {
        double[] own = costs.get(z);
        model.zones.get(z).partColumn(limit).ifPresent(part -> own[part] = price);
      }
    }
    return with(
        IntStream.range(0, costs.size())
            .mapToObj(z -> world.zones().get(z).withCosts(costs.get(z)))
            .toList(),
        constant);
  }

  /** A new instance, to be closed too, in which a period stands as in this plan. */
  public Instance deciding(int period, Candidate plan) {
    return with(
        world.inEachZone(z -> world.zones().get(z).deciding(period, plan.vertices.get(z).values)),
        world.constant());
  }

  /** In place of an instance that has solved nothing yet, where much is already decided. */
  public Instance reduced() {
    return with(world.zones().stream().map(ZoneLp::reduced).toList(), world.constant());
  }

  /** A new instance, to be closed too, in which no plant has more than this capacity. */
  public Instance capped(double gw) {
    return with(world.inEachZone(z -> world.zones().get(z).capped(gw)), world.constant());
  }

  @Override
  public void close() {
    world.zones().forEach(zone -> zone.solver.close());
  }

  private Instance with(List<ZoneLp> zones, double constant) {
    return new Instance(
        model,
        new Subproblem(zones, world.learningCosts(), constant, world.workers(), world.stop()));
  }

  private static int columns(WorldModel model) {
    return model.zones.stream().mapToInt(zone -> zone.programme().columns().size()).sum();
  }
}
