package dev.wright.methods.futurecost;

/** The skewed distribution around a most likely value, with relative standard deviation s. */
record SkewedDistribution(double mode, double std) {
  private static final double Z_80 = 1.2815516;

  /** median = mode x M, M = (1 + sqrt(1 + 4 s^2)) / 2. */
  double median() {
    return mode * skew();
  }

  /** mean = mode x M^1.5. */
  double mean() {
    return mode * Math.pow(skew(), 1.5);
  }

  /** The value so many standard deviations from the median: median x exp(z s). */
  double at(double z) {
    return median() * StrictMath.exp(z * std);
  }

  /** The lower end of the 80% range. */
  double lower() {
    return at(-Z_80);
  }

  double upper() {
    return at(Z_80);
  }

  private double skew() {
    return (1 + Math.sqrt(1 + 4 * std * std)) / 2;
  }
}
