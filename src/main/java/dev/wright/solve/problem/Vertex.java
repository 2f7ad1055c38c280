package dev.wright.solve.problem;

import dev.wright.formulation.PlantSeries;
import dev.wright.formulation.RegionModel;
import dev.wright.lp.Simplex;

/** An optimum of one region's LP at some prices: always a feasible plan for that region. */
public final class Vertex {
  /** What each build was charged for learning, by plant and period. */
  public final PlantSeries charges;

  public final double[] values;
  public final double[] duals;
  public final Simplex.Basis basis;

  /** Every cost but the capital that learns. */
  final double fixedPriceCost;

  /** By plant and period. */
  public final PlantSeries builds;

  public Vertex(
      RegionModel model,
      PlantSeries charges,
      double[] values,
      double[] duals,
      Simplex.Basis basis) {
    this.charges = charges;
    this.values = values;
    this.duals = duals;
    this.basis = basis;
    fixedPriceCost = model.programme().objectiveAt(values);
    builds = model.builds(values);
  }
}
