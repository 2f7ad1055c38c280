package dev.wright.solve.problem;

import dev.wright.formulation.PlantSeries;
import dev.wright.formulation.StockSeries;
import dev.wright.lp.Simplex;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A concave programme: regional LPs plus the costs of some learning. The whole world is one
 * subproblem, and for the bound each region is another.
 *
 * @param constant the cost that no decision changes
 */
public record Subproblem(
    List<RegionLp> regions,
    List<LearningCost> learningCosts,
    double constant,
    Workers workers,
    BooleanSupplier stop) {

  public int periods() {
    return regions.get(0).model.horizon().periods();
  }

  /** The same subproblem, for the LPs that must be finished even after a stop. */
  public Subproblem unstoppable() {
    return new Subproblem(regions, learningCosts, constant, workers, () -> false);
  }

  /** A figure for each learning cost and period. */
  public StockSeries each(ToDoubleBiFunction<Integer, Integer> figure) {
    return new StockSeries(learningCosts.size(), periods(), figure);
  }

  /** y of each learning cost, from each region's builds. */
  public StockSeries paths(IntFunction<PlantSeries> builds) {
    List<double[]> paths = learningCosts.stream().map(learning -> learning.path(builds)).toList();
    return each((a, p) -> paths.get(a)[p]);
  }

  public StockSeries tangents(StockSeries paths) {
    return each((a, p) -> learningCosts.get(a).tangent(p, paths.at(a, p)));
  }

  /**
   * The optimum when each learning cost is replaced by these slopes; the regions are then apart.
   */
  public Candidate solve(StockSeries slopes, @Nullable Candidate near) {
    List<PlantSeries> charges = charges(slopes);
    return candidate(
        workers.map(
            regions.size(),
            r ->
                regions
                    .get(r)
                    .solve(charges.get(r), near == null ? null : near.vertices.get(r), stop)));
  }

  /** The same from bare bases, which take a tenth of a plan's memory to keep. */
  public Candidate solveFrom(StockSeries slopes, List<Simplex.Basis> starts) {
    List<PlantSeries> charges = charges(slopes);
    return candidate(
        workers.map(
            regions.size(), r -> regions.get(r).solveFrom(charges.get(r), starts.get(r), stop)));
  }

  public List<PlantSeries> charges(StockSeries slopes) {
    List<PlantSeries> charges = regions.stream().map(RegionLp::blankCharges).toList();
    for (int a = 0; a < slopes.size(); a++) {
      learningCosts.get(a).charge(slopes.of(a), charges::get);
    }
    return charges;
  }

  /** The better of the two plans, with each region taken from the other where that is cheaper. */
  public Candidate crossover(Candidate one, Candidate other) {
    Candidate best = one.cost <= other.cost ? one : other;
    Candidate donor = one.cost <= other.cost ? other : one;
    for (int r = 0; r < regions.size() && regions.size() > 1; r++) {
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
    return new Candidate(this, new ArrayList<>(vertices));
  }
}
