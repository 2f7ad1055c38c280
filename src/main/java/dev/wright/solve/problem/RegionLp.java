package dev.wright.solve.problem;

import dev.wright.formulation.BuildBounds;
import dev.wright.formulation.PlantSeries;
import dev.wright.formulation.RegionModel;
import dev.wright.lp.Simplex;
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
  PlantSeries blankCharges() {
    return new PlantSeries(model.region().plants().size(), model.horizon().periods());
  }

  /** Solves from a nearby vertex if there is one, and halts if there is no optimum. */
  Vertex solve(PlantSeries charges, @Nullable Vertex near, BooleanSupplier stop) {
    if (near != null && charges.sameAs(near.charges)) {
      return near;
    }
    return solveFrom(charges, near == null ? null : near.basis, stop);
  }

  Vertex solveFrom(PlantSeries charges, Simplex.@Nullable Basis start, BooleanSupplier stop) {
    Simplex.Status status = simplex.solve(costs(charges), start, stop);
    if (status != Simplex.Status.OPTIMAL) {
      throw new NoOptimumException(status);
    }
    return new Vertex(model, charges, simplex.values(), simplex.duals(), simplex.basis());
  }

  public double[] costs(PlantSeries charges) {
    double[] costs = model.programme().costs();
    for (int plant = 0; plant < charges.size(); plant++) {
      for (int period = 0; period < charges.periods(); period++) {
        costs[model.buildColumn(plant, period)] += charges.at(plant, period);
      }
    }
    return costs;
  }
}
