package dev.wright.solve;

import dev.wright.formulation.Reach;
import dev.wright.formulation.RegionModel;
import dev.wright.lp.Programme;
import dev.wright.lp.Simplex;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One region's warm LP. Between solves only the charges on its builds change. */
final class RegionLp {
  final RegionModel model;
  final Reach reach;
  final Simplex simplex;

  RegionLp(RegionModel model, Reach reach) {
    this.model = model;
    this.reach = reach;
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
    Simplex.Status status = simplex.solve(costs(charges), near == null ? null : near.basis, stop);
    if (status != Simplex.Status.OPTIMAL) {
      throw new Halt(status);
    }
    return new Vertex(charges, simplex, this);
  }

  /** The cheapest way to run these builds, by plant and period, which must be feasible. */
  Vertex operate(double[][] builds) {
    Programme fixed = new Programme();
    fixed.include(model.programme());
    for (int plant = 0; plant < builds.length; plant++) {
      for (int period = 0; period < builds[plant].length; period++) {
        double gw = builds[plant][period];
        // The builds met their rules only to the solver's tolerance.
        double play = 1e-9 * gw;
        fixed.restrict(model.buildColumn(plant, period), gw - play, gw + play);
      }
    }
    try (Simplex once = Simplex.of(fixed)) {
      Simplex.Status status = once.solve(fixed.costs(), null, () -> false);
      if (status != Simplex.Status.OPTIMAL) {
        throw new IllegalStateException("The builds in " + model.region().id() + " are " + status);
      }
      return new Vertex(blankCharges(), once, this);
    }
  }

  double[] costs(double[][] charges) {
    double[] costs = model.programme().costs();
    for (int plant = 0; plant < charges.length; plant++) {
      for (int period = 0; period < charges[plant].length; period++) {
        costs[model.buildColumn(plant, period)] += charges[plant][period];
      }
    }
    return costs;
  }
}
