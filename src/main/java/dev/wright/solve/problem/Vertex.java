package dev.wright.solve.problem;

import dev.wright.formulation.PlantSeries;
import dev.wright.lp.Simplex;
import org.jspecify.annotations.Nullable;

/** A feasible plan of one zone: mostly its LP's optimum at some prices, else a mix of those. */
public final class Vertex {
  public final double[] values;
  public final double[] duals;
  public final Simplex.Basis basis;

  /** Every cost but the capital that learns. */
  public final double fixedPriceCost;

  public final PlantSeries builds;

  private final ZoneLp lp;

  /** What each build was charged for learning; null if this is not known to be an optimum. */
  private final @Nullable PlantSeries charges;

  Vertex(
      ZoneLp lp,
      @Nullable PlantSeries charges,
      double[] values,
      double[] duals,
      Simplex.Basis basis) {
    this.lp = lp;
    this.charges = charges;
    this.values = values;
    this.duals = duals;
    this.basis = basis;
    fixedPriceCost = lp.costOf(values);
    builds = lp.model.builds(values);
  }

  boolean isOptimumOf(ZoneLp other, PlantSeries otherCharges) {
    return lp == other && charges != null && charges.sameAs(otherCharges);
  }
}
