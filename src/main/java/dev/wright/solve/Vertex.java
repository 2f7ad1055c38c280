package dev.wright.solve;

import dev.wright.formulation.RegionModel;
import dev.wright.lp.Simplex;

/** An optimum of one region's LP at some prices: always a feasible plan for that region. */
final class Vertex {
  /** What each build was charged for learning, by plant and period. */
  final double[][] charges;

  final double[] values;
  final double[] duals;
  final Simplex.Basis basis;

  /** Every cost but the capital that learns. */
  final double fixedPriceCost;

  /** By plant and period. */
  final double[][] builds;

  Vertex(
      RegionModel model, double[][] charges, double[] values, double[] duals, Simplex.Basis basis) {
    this.charges = charges;
    this.values = values;
    this.duals = duals;
    this.basis = basis;
    fixedPriceCost = model.programme().objectiveAt(values);
    builds = model.builds(values);
  }
}
