package dev.wright.solve;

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

  Vertex(double[][] charges, Simplex simplex, RegionLp region) {
    this.charges = charges;
    values = simplex.values();
    duals = simplex.duals();
    basis = simplex.basis();
    fixedPriceCost = region.model.programme().objectiveAt(values);
    builds = region.model.builds(values);
  }
}
