package dev.wright.methods.relatedness;

import dev.wright.economics.LearningCurve;
import java.util.List;

/**
 * The exponent that best explains a history, with the curve pinned to its first point.
 *
 * @param r2 NaN when the observed cost never changes
 * @param standardError of the learning rate, to first order; NaN with only two points
 */
record Fit(
    RelatedCurve curve,
    double b,
    double rmse,
    double r2,
    double mad,
    double mape,
    double standardError) {

  private static final double LOWEST_B = -1;
  private static final double HIGHEST_B = 3;

  /** Least squares on the cost itself, not its logarithm. */
  static Fit of(List<Observation> history, double relatedness) {
    RelatedCurve curve = new RelatedCurve(history.get(0), relatedness);
    double b = Minimum.of(trial -> squaredError(curve, trial, history), LOWEST_B, HIGHEST_B, 80);
    int n = history.size();
    double mean = history.stream().mapToDouble(Observation::cost).sum() / n;
    double total = 0;
    double absolute = 0;
    double relative = 0;
    double information = 0;
    for (Observation seen : history) {
      IndustryCapacity at = seen.capacity();
      double error = Math.abs(curve.cost(b, at) - seen.cost());
      total += Math.pow(seen.cost() - mean, 2);
      absolute += error;
      relative += error / seen.cost();
      information += Math.pow((curve.cost(b + 1e-5, at) - curve.cost(b - 1e-5, at)) / 2e-5, 2);
    }
    double sse = squaredError(curve, b, history);
    // The pinned point and b each take a degree of freedom; d(rate)/db = ln 2 x 2^-b.
    double errorOfB = n > 2 ? Math.sqrt(sse / (n - 2) / information) : Double.NaN;
    return new Fit(
        curve,
        b,
        Math.sqrt(sse / n),
        total > 1e-24 * mean * mean ? 1 - sse / total : Double.NaN,
        absolute / n,
        relative / n,
        errorOfB * Math.log(2) * Math.pow(2, -b));
  }

  double rate() {
    return LearningCurve.rateOf(b);
  }

  double cost(IndustryCapacity at) {
    return curve.cost(b, at);
  }

  /** Whether the best exponent lies outside the range that is searched. */
  boolean isAtLimit() {
    return b < LOWEST_B + 1e-6 || b > HIGHEST_B - 1e-6;
  }

  private static double squaredError(RelatedCurve curve, double b, List<Observation> history) {
    double sum = 0;
    for (Observation seen : history) {
      double error = curve.cost(b, seen.capacity()) - seen.cost();
      sum += error * error;
    }
    return sum;
  }
}
