package dev.wright.solve.problem;

/**
 * What one LP optimum proves: every feasible plan has fixed-price cost + slopes . y >= value. It
 * holds for good, whatever ranges it was found under.
 */
public final class Cut {
  /** By learning cost and period. */
  final double[][] slopes;

  public final double value;

  public Cut(double[][] slopes, Candidate optimum) {
    this.slopes = slopes;
    double sum = optimum.fixedPriceCost;
    for (int a = 0; a < slopes.length; a++) {
      for (int p = 0; p < slopes[a].length; p++) {
        sum += slopes[a][p] * optimum.paths[a][p];
      }
    }
    value = sum;
  }
}
