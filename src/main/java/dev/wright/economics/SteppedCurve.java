package dev.wright.economics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * A learning curve cut into steps, each at the mean of the smooth price over it. The last price
 * continues past the last breakpoint, so the cumulative cost is concave and defined everywhere.
 */
public final class SteppedCurve {
  /** How far a chosen step's price may be from the smooth price anywhere on the step. */
  public static final double TOLERANCE = 0.05;

  private final LearningCurve smooth;
  private final double[] edges;
  private final double[] prices;
  private final double[] spent;

  private SteppedCurve(LearningCurve smooth, List<Double> breakpoints) {
    this(smooth, edges(smooth.start(), breakpoints), (from, to) -> mean(smooth, from, to));
  }

  private SteppedCurve(LearningCurve smooth, double[] edges, DoubleBinaryOperator price) {
    this.smooth = smooth;
    this.edges = edges;
    prices = new double[edges.length - 1];
    spent = new double[prices.length];
    prices[0] = price.applyAsDouble(edges[0], edges[1]);
    for (int step = 1; step < prices.length; step++) {
      // The minimum keeps rounding from making a flat stretch rise.
      prices[step] = Math.min(prices[step - 1], price.applyAsDouble(edges[step], edges[step + 1]));
      spent[step] = spent[step - 1] + prices[step - 1] * (edges[step] - edges[step - 1]);
    }
  }

  /** Cuts at rising breakpoints; those not above the start are passed over. */
  public static SteppedCurve at(LearningCurve smooth, List<Double> breakpoints) {
    return new SteppedCurve(smooth, breakpoints);
  }

  /** Cuts into steps of equal capacity ratio that end at {@code max}. */
  public static SteppedCurve equalRatio(LearningCurve smooth, int steps, double max) {
    List<Double> breakpoints = new ArrayList<>();
    for (int step = 1; step < steps; step++) {
      breakpoints.add(smooth.start() * Math.pow(max / smooth.start(), (double) step / steps));
    }
    breakpoints.add(max);
    return new SteppedCurve(smooth, breakpoints);
  }

  /** Cuts up to {@code max} so that the price stays within {@link #TOLERANCE} of the smooth one. */
  public static SteppedCurve withinTolerance(LearningCurve smooth, double max) {
    List<Double> breakpoints = new ArrayList<>();
    double from = smooth.start();
    while (from < max) {
      // A step's mean lies between its end prices, so a fall of the tolerance keeps it within it.
      double next = smooth.price(from) / (1 + TOLERANCE);
      double to = smooth.experienceAt(Math.max(next, smooth.floor()));
      from = to > from * (1 + 1e-9) ? Math.min(to, max) : max;
      breakpoints.add(from);
    }
    return new SteppedCurve(smooth, breakpoints);
  }

  /** The same steps, each priced as if this much more experience stood behind it. */
  public SteppedCurve shifted(double outside) {
    return outside == 0
        ? this
        : new SteppedCurve(smooth, edges, (from, to) -> mean(smooth, from + outside, to + outside));
  }

  /** The same steps at weight x these prices - otherWeight x the other's, which must not rise. */
  public SteppedCurve difference(double weight, SteppedCurve other, double otherWeight) {
    return new SteppedCurve(
        smooth,
        edges,
        (from, to) -> Math.max(0, weight * price(from) - otherWeight * other.price(from)));
  }

  public LearningCurve smooth() {
    return smooth;
  }

  public int steps() {
    return prices.length;
  }

  public double start() {
    return edges[0];
  }

  /** The experience at which a step begins. */
  public double from(int step) {
    return edges[step];
  }

  /** The breakpoint that ends a step. The last step's price continues past its own. */
  public double to(int step) {
    return edges[step + 1];
  }

  public double priceOf(int step) {
    return prices[step];
  }

  /** The step on which the next unit is bought. */
  public int stepAt(double experience) {
    int found = Arrays.binarySearch(edges, 0, prices.length, experience);
    return Math.max(0, found >= 0 ? found : -found - 2);
  }

  public double price(double experience) {
    return prices[stepAt(experience)];
  }

  /** The area under the steps from the start to this experience. */
  public double cumulativeCost(double experience) {
    int step = stepAt(experience);
    return spent[step] + prices[step] * (experience - edges[step]);
  }

  /** Whether the steps end below this experience while the smooth price would still fall. */
  public boolean isExhaustedAt(double experience) {
    double end = edges[prices.length];
    return experience > end * (1 + 1e-9)
        && smooth.price(experience) < prices[prices.length - 1] * (1 - 1e-9);
  }

  private static double[] edges(double start, List<Double> breakpoints) {
    List<Double> kept = new ArrayList<>(List.of(start));
    for (double breakpoint : breakpoints) {
      if (breakpoint > kept.get(kept.size() - 1) * (1 + 1e-12)) {
        kept.add(breakpoint);
      }
    }
    // A curve that starts past its last breakpoint has one step, of no width.
    if (kept.size() == 1) {
      kept.add(start);
    }
    return kept.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static double mean(LearningCurve smooth, double from, double to) {
    return to > from ? smooth.meanPrice(from, to) : smooth.price(from);
  }
}
