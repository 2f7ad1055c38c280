package dev.wright.solve.problem;

import dev.wright.formulation.PlantSeries;
import dev.wright.formulation.StockSeries;
import dev.wright.lp.Simplex;
import dev.wright.lp.Terms;
import dev.wright.threads.Workers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A concave programme: zones' LPs plus the costs of some learning. The whole world is one
 * subproblem, and for the bound each zone is another.
 *
 * @param constant the cost that no decision changes
 */
public record Subproblem(
    List<ZoneLp> zones,
    List<LearningCost> learningCosts,
    double constant,
    Workers workers,
    BooleanSupplier stop) {

  public int periods() {
    return zones.get(0).model.horizon().periods();
  }

  /** The same subproblem, for LPs that go on for a while after a stop. */
  public Subproblem until(BooleanSupplier later) {
    return new Subproblem(zones, learningCosts, constant, workers, later);
  }

  /** A figure for each learning cost and period. */
  public StockSeries each(ToDoubleBiFunction<Integer, Integer> figure) {
    return new StockSeries(learningCosts.size(), periods(), figure);
  }

  /** y of each learning cost, from each zone's builds. */
  public StockSeries paths(IntFunction<PlantSeries> builds) {
    List<double[]> paths = learningCosts.stream().map(learning -> learning.path(builds)).toList();
    return each((a, p) -> paths.get(a)[p]);
  }

  public StockSeries tangents(StockSeries paths) {
    return each((a, p) -> learningCosts.get(a).tangent(p, paths.at(a, p)));
  }

  /** The optimum when each learning cost is replaced by these slopes; the zones are then apart. */
  public Candidate solve(StockSeries slopes, @Nullable Candidate near) {
    List<PlantSeries> charges = charges(slopes);
    return candidate(
        inEachZone(
            r ->
                zones
                    .get(r)
                    .solve(charges.get(r), near == null ? null : near.vertices.get(r), stop)));
  }

  /** The same from bare bases. */
  public Candidate solveFrom(StockSeries slopes, List<Simplex.Basis> starts) {
    List<PlantSeries> charges = charges(slopes);
    return candidate(inEachZone(r -> zones.get(r).solveFrom(charges.get(r), starts.get(r), stop)));
  }

  /** The same as {@link #solve}, but each decomposed zone may miss it by a share of its cost. */
  public Candidate estimate(StockSeries slopes, Candidate near, double tolerance) {
    List<PlantSeries> charges = charges(slopes);
    return candidate(
        inEachZone(
            r -> zones.get(r).estimate(charges.get(r), near.vertices.get(r), tolerance, stop)));
  }

  /** The same for a small step, which is exact in the zones that have no cuts yet. */
  public Candidate refine(StockSeries slopes, Candidate near, double tolerance) {
    List<PlantSeries> charges = charges(slopes);
    return candidate(
        inEachZone(
            r -> zones.get(r).refine(charges.get(r), near.vertices.get(r), tolerance, stop)));
  }

  /** An estimate with no plan to improve on, and with the rebates of an underestimator. */
  public Candidate estimateFrom(
      StockSeries slopes, Underestimator under, List<LpStart> starts, double tolerance) {
    List<Terms> rebates = under.offCosts();
    List<PlantSeries> charges = charges(slopes);
    return candidate(
        inEachZone(
            r ->
                zones
                    .get(r)
                    .estimateFrom(charges.get(r), rebates.get(r), starts.get(r), tolerance, stop)));
  }

  public List<PlantSeries> charges(StockSeries slopes) {
    List<PlantSeries> charges = zones.stream().map(ZoneLp::blankCharges).toList();
    for (int a = 0; a < slopes.size(); a++) {
      learningCosts.get(a).charge(slopes.of(a), charges::get);
    }
    return charges;
  }

  /** The better of the two plans, with each zone taken from the other where that is cheaper. */
  public Candidate crossover(Candidate one, Candidate other) {
    Candidate best = one.cost <= other.cost ? one : other;
    Candidate donor = one.cost <= other.cost ? other : one;
    for (int r = 0; r < zones.size() && zones.size() > 1; r++) {
      List<Vertex> vertices = new ArrayList<>(best.vertices);
      vertices.set(r, donor.vertices.get(r));
      Candidate mixed = candidate(vertices);
      if (mixed.cost < best.cost) {
        best = mixed;
      }
    }
    return best;
  }

  public Candidate candidate(List<Vertex> vertices) {
    return new Candidate(this, new ArrayList<>(vertices), 0);
  }

  /** Another subproblem's plan of the same zones, at the costs of this one. */
  public Candidate adopt(Candidate plan) {
    return candidate(
        IntStream.range(0, zones.size())
            .mapToObj(z -> zones.get(z).point(plan.vertices.get(z).values, plan.vertices.get(z)))
            .toList());
  }

  /**
   * Runs a task for each zone, the largest LP first so that no thread is left with it at the end.
   */
  public <T> List<T> inEachZone(IntFunction<T> task) {
    List<Integer> order =
        IntStream.range(0, zones.size())
            .boxed()
            .sorted(Comparator.comparingInt(z -> -zones.get(z).programme.columns().size()))
            .toList();
    List<T> results = workers.map(order.size(), i -> task.apply(order.get(i)));
    return IntStream.range(0, zones.size()).mapToObj(z -> results.get(order.indexOf(z))).toList();
  }
}
