package dev.wright.solve;

import dev.wright.lp.Simplex;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A concave programme: regional LPs plus the costs along some axes. The whole world is one block,
 * and for the bound each region is another.
 *
 * @param constant the cost that no decision changes
 */
record Block(
    List<RegionLp> regions,
    List<Axis> axes,
    double constant,
    Workers workers,
    BooleanSupplier stop) {

  int periods() {
    return regions.get(0).model.horizon().periods();
  }

  /** The same block, for the LPs that must be finished even after a stop. */
  Block unstoppable() {
    return new Block(regions, axes, constant, workers, () -> false);
  }

  /** A figure for each axis and period. */
  double[][] each(ToDoubleBiFunction<Integer, Integer> figure) {
    double[][] figures = new double[axes.size()][periods()];
    for (int a = 0; a < figures.length; a++) {
      for (int p = 0; p < figures[a].length; p++) {
        figures[a][p] = figure.applyAsDouble(a, p);
      }
    }
    return figures;
  }

  double[][] tangents(double[][] paths) {
    return each((a, p) -> axes.get(a).tangent(p, paths[a][p]));
  }

  /** The optimum when each axis's cost is replaced by these slopes; the regions are then apart. */
  Candidate solve(double[][] slopes, @Nullable Candidate near) {
    List<double[][]> charges = charges(slopes);
    return candidate(
        workers.map(
            regions.size(),
            r ->
                regions
                    .get(r)
                    .solve(charges.get(r), near == null ? null : near.vertices.get(r), stop)));
  }

  /** The same from bare bases, which take a tenth of a plan's memory to keep. */
  Candidate solveFrom(double[][] slopes, List<Simplex.Basis> starts) {
    List<double[][]> charges = charges(slopes);
    return candidate(
        workers.map(
            regions.size(), r -> regions.get(r).solveFrom(charges.get(r), starts.get(r), stop)));
  }

  List<double[][]> charges(double[][] slopes) {
    List<double[][]> charges = regions.stream().map(RegionLp::blankCharges).toList();
    for (int a = 0; a < slopes.length; a++) {
      axes.get(a).charge(slopes[a], charges::get);
    }
    return charges;
  }

  /** The better of the two plans, with each region taken from the other where that is cheaper. */
  Candidate crossover(Candidate one, Candidate other) {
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

  Candidate candidate(List<Vertex> vertices) {
    return new Candidate(this, new ArrayList<>(vertices));
  }
}
