package dev.wright.economics;

/**
 * A smooth experience curve with an optional second stage and floor, in any units.
 *
 * <pre>price(X) = max(floor, startPrice x (X / start)^-b), b = -log2(1 - rate)</pre>
 *
 * @param transition the experience from which {@code laterRate} applies; infinite for one stage
 */
public record LearningCurve(
    double start,
    double startPrice,
    double rate,
    double transition,
    double laterRate,
    double floor) {

  public LearningCurve {
    // A curve that starts past its transition is in its second stage from the start.
    transition = Math.max(transition, start);
  }

  /** A curve of one stage with no floor. */
  public static LearningCurve of(double start, double startPrice, double rate) {
    return new LearningCurve(start, startPrice, rate, Double.POSITIVE_INFINITY, rate, 0);
  }

  public LearningCurve withSecondStage(double from, double secondRate) {
    return new LearningCurve(start, startPrice, rate, from, secondRate, floor);
  }

  public LearningCurve withFloor(double lowestPrice) {
    return new LearningCurve(start, startPrice, rate, transition, laterRate, lowestPrice);
  }

  /** b = -log2(1 - rate). */
  public static double exponent(double rate) {
    return -Math.log1p(-rate) / Math.log(2);
  }

  /** rate = 1 - 2^-b. */
  public static double rateOf(double exponent) {
    return -Math.expm1(-exponent * Math.log(2));
  }

  public double price(double experience) {
    return Math.max(floor, unfloored(experience));
  }

  /** The least experience at which the price is at most the target; infinite if it never is. */
  public double experienceAt(double targetPrice) {
    if (targetPrice >= price(start)) {
      return start;
    }
    if (targetPrice < floor || targetPrice <= 0) {
      return Double.POSITIVE_INFINITY;
    }
    if (Double.isFinite(transition) && targetPrice < unfloored(transition)) {
      return reach(transition, unfloored(transition), laterRate, targetPrice);
    }
    return reach(start, startPrice, rate, targetPrice);
  }

  /** The mean price between two amounts of experience, for rates that are not negative. */
  public double meanPrice(double from, double to) {
    double floorFrom = Math.min(to, Math.max(from, experienceAt(floor)));
    double laterFrom = Math.min(floorFrom, Math.max(from, transition));
    double area =
        area(from, laterFrom, rate)
            + area(laterFrom, floorFrom, laterRate)
            + floor * (to - floorFrom);
    return area / (to - from);
  }

  private double unfloored(double experience) {
    double first = startPrice * Math.pow(Math.min(experience, transition) / start, -exponent(rate));
    return experience <= transition
        ? first
        : first * Math.pow(experience / transition, -exponent(laterRate));
  }

  private static double reach(double from, double fromPrice, double rate, double targetPrice) {
    return rate <= 0
        ? Double.POSITIVE_INFINITY
        : from * Math.pow(fromPrice / targetPrice, 1 / exponent(rate));
  }

  // The integral of p (X/a)^-b from a to z is p a ((z/a)^(1-b) - 1) / (1-b), or p a ln(z/a) at b =
  // 1.
  private double area(double from, double to, double stageRate) {
    if (to <= from) {
      return 0;
    }
    double power = 1 - exponent(stageRate);
    double logRatio = Math.log1p((to - from) / from);
    return unfloored(from) * from * (power == 0 ? logRatio : Math.expm1(power * logRatio) / power);
  }
}
