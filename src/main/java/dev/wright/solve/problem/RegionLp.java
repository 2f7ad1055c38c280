package dev.wright.solve.problem;

import dev.wright.formulation.BuildBounds;
import dev.wright.formulation.RegionModel;
import dev.wright.lp.Simplex;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One region's warm LP. Between solves only the charges on its builds change. */
public final class RegionLp {
  public final RegionModel model;
  final BuildBounds buildBounds;
  public final Simplex simplex;

  RegionLp(RegionModel model, BuildBounds buildBounds) {
    this.model = model;
    this.buildBounds = buildBounds;
    simplex = Simplex.of(model.programme());
  }

  /** No charges yet, by plant and period. */
  double[][] blankCharges() {
    return new double[model.region().plants().size()][model.horizon().periods()];
  }

  /** Solves from a nearby vertex if there is one, and halts if there is no optimum. */
  Vertex solve(double[][] charges, @Nullable Vertex near, BooleanSupplier stop) {
    if (near != null && Arrays.deepEquals(charges, near.charges)) {
      return near;
    }
    return solveFrom(charges, near == null ? null : near.basis, stop);
  }

  Vertex solveFrom(double[][] charges, Simplex.@Nullable Basis start, BooleanSupplier stop) {
    Simplex.Status status = simplex.solve(costs(charges), start, stop);
    if (status != Simplex.Status.OPTIMAL) {
      throw new NoOptimumException(status);
    }
    return new Vertex(model, charges, simplex.values(), simplex.duals(), simplex.basis());
  }

  public double[] costs(double[][] charges) {
    double[] costs = model.programme().costs();
    for (int plant = 0; plant < charges.length; plant++) {
      for (int period = 0; period < charges[plant].length; period++) {
        costs[model.buildColumn(plant, period)] += charges[plant][period];
      }
    }
    return costs;
  }
}
