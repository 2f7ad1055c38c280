package dev.wright.methods.relatedness;

import java.util.Arrays;

/**
 * One industry's capacity as ln N = U / (1 + exp(-k (ln year - I))), by least squares on ln N.
 *
 * <p>As written the fit is ill-conditioned. So ln year is rescaled to t in 0..1, which makes the
 * shape 1 / (1 + exp(c - k t)), U is solved linearly, and c is searched for each k.
 */
final class Logistic {
  private final double firstYear;
  private final double span;
  private final double[] times;
  private final double[] logs;
  private final double steepness;
  private final double offset;
  private final double ceiling;

  Logistic(double[] years, double[] mw) {
    firstYear = years[0];
    span = Math.log(years[years.length - 1] / firstYear);
    times = Arrays.stream(years).map(this::time).toArray();
    logs = Arrays.stream(mw).map(Math::log).toArray();
    steepness = Minimum.of(k -> squaredError(k, bestOffset(k)), 0, 30, 150);
    offset = bestOffset(steepness);
    ceiling = bestCeiling(shapes(steepness, offset));
  }

  double mw(double year) {
    return Math.exp(ceiling * shape(steepness, offset, time(year)));
  }

  private double time(double year) {
    return Math.log(year / firstYear) / span;
  }

  private double bestOffset(double k) {
    return Minimum.of(c -> squaredError(k, c), -30, 30, 60);
  }

  private double squaredError(double k, double c) {
    double[] shapes = shapes(k, c);
    double u = bestCeiling(shapes);
    double sum = 0;
    for (int at = 0; at < logs.length; at++) {
      double error = u * shapes[at] - logs[at];
      sum += error * error;
    }
    return sum;
  }

  // U = sum(shape x ln N) / sum(shape^2)
  private double bestCeiling(double[] shapes) {
    double cross = 0;
    double square = 0;
    for (int at = 0; at < logs.length; at++) {
      cross += shapes[at] * logs[at];
      square += shapes[at] * shapes[at];
    }
    return cross / square;
  }

  private double[] shapes(double k, double c) {
    double[] shapes = new double[times.length];
    for (int at = 0; at < shapes.length; at++) {
      shapes[at] = shape(k, c, times[at]);
    }
    return shapes;
  }

  private static double shape(double k, double c, double time) {
    return 1 / (1 + Math.exp(c - k * time));
  }
}
