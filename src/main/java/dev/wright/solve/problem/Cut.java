package dev.wright.solve.problem;

import dev.wright.formulation.StockSeries;

/**
 * What one LP optimum proves: every feasible plan has fixed-price cost + slopes . y >= value. It
 * holds for good, whatever ranges it was found under.
 */
public final class Cut {
  /** By learning cost and period. */
  final StockSeries slopes;

  public final double value;

  public double value() {
    return value;
  }

  public Cut(StockSeries slopes, Candidate optimum) {
    this.slopes = slopes;
    double sum = optimum.fixedPriceCost;
    for (int a = 0; a < slopes.size(); a++) {
      for (int p = 0; p < slopes.periods(); p++) {
        sum += slopes.at(a, p) * optimum.paths.at(a, p);
      }
    }
    value = sum;
  }
}
