package dev.wright.input.model;

import dev.wright.economics.LearningCurve;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * A learning curve in GW and currency per kW, with the technologies on it.
 *
 * @param localStarts for a local curve, the regions that have their own start, by region id
 * @param steps given only together with {@code maxGw}
 * @param breakpointsGw rising; empty if not given
 * @param components in the order of {@code components.csv}; empty for a curve nothing uses
 */
public record Curve(
    String id,
    boolean local,
    LearningCurve smooth,
    Map<String, LearningCurve> localStarts,
    OptionalDouble maxGw,
    OptionalInt steps,
    List<Double> breakpointsGw,
    List<Component> components,
    List<Innovation> innovations) {

  /** A technology pays {@code weight} x the price, and adds {@code weight} x its builds. */
  public record Component(Technology technology, double weight) {}

  /**
   * A step change: from {@code year} the price falls by {@code reduction}, linearly over the
   * transition. The programme's cost is spent evenly over the {@code programmeYears} before {@code
   * year}, or in that year if there are none.
   */
  public record Innovation(
      int year,
      double reduction,
      double transitionYears,
      double programmeCostMillion,
      int programmeYears) {}
}
