package dev.wright.methods.relatedness;

import java.util.function.DoubleUnaryOperator;

/** Finds the least value of a smooth function of one variable, which may have several dips. */
final class Minimum {
  private static final double DIFFERENCE = 1e-5;

  private Minimum() {}

  /**
   * Scans a grid, then bisects on the slope around its best point. The slope places a minimum to
   * about ten figures, where comparing values gives only seven.
   */
  static double of(DoubleUnaryOperator function, double from, double to, int steps) {
    double step = (to - from) / steps;
    double best = from;
    double least = Double.POSITIVE_INFINITY;
    for (int at = 0; at <= steps; at++) {
      double value = function.applyAsDouble(from + at * step);
      if (value < least) {
        least = value;
        best = from + at * step;
      }
    }
    double low = Math.max(from, best - step);
    double high = Math.min(to, best + step);
    while (high - low > 1e-12) {
      double middle = (low + high) / 2;
      if (function.applyAsDouble(middle + DIFFERENCE)
          < function.applyAsDouble(middle - DIFFERENCE)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return function.applyAsDouble(low) < least ? low : best;
  }
}
