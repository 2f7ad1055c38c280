package dev.wright.solve;

/**
 * What one LP optimum proves: every feasible plan has fixed-price cost + slopes . y >= value. It
 * holds for good, whatever ranges it was found under.
 */
final class Cut {
  /** By axis and period. */
  final double[][] slopes;

  final double value;

  Cut(double[][] slopes, Candidate optimum) {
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
