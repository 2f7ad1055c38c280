package dev.wright.input.model;

import dev.wright.economics.LearningCurve;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;

/**
 * A learning curve in GW and currency per kW, with the technologies on it.
 *
 * @param localStarts for a local curve, the regions that have their own start, by region id
 * @param steps given only together with {@code maxGw}
 * @param breakpointsGw rising; empty if not given
 * @param components in the order of {@code components.csv}; empty for a curve nothing uses
 * @param outsideGw experience gained outside the model
 * @param referencePricePerKw on which builds pay for dearer finance; no points if not given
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
    List<Innovation> innovations,
    TimeSeries outsideGw,
    TimeSeries referencePricePerKw) {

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

  /** The technology whose F(p) weights the curve's spend. */
  public Technology payer() {
    return components.get(0).technology();
  }

  /** How much of the curve one kW of a technology takes; 0 if it is not on it. */
  public double weightOf(Technology technology) {
    double weight = 0;
    for (Component part : components) {
      weight += part.technology().id().equals(technology.id()) ? part.weight() : 0;
    }
    return weight;
  }

  /** The share of the price that is left in a year, after step-change innovations. */
  public double priceFactor(int year) {
    double factor = 1;
    for (Innovation step : innovations) {
      double since = year - step.year();
      double adopted =
          since >= step.transitionYears() ? 1 : since <= 0 ? 0 : since / step.transitionYears();
      factor *= 1 - step.reduction() * adopted;
    }
    return factor;
  }

  Curve withTechnologies(UnaryOperator<Technology> swap) {
    List<Component> parts =
        components.stream()
            .map(one -> new Component(swap.apply(one.technology()), one.weight()))
            .toList();
    return new Curve(
        id,
        local,
        smooth,
        localStarts,
        maxGw,
        steps,
        breakpointsGw,
        parts,
        innovations,
        outsideGw,
        referencePricePerKw);
  }

  /** With its smooth curve, and each region's own, changed alike. */
  Curve withShape(UnaryOperator<LearningCurve> change, List<Innovation> stepChanges) {
    Map<String, LearningCurve> starts = new HashMap<>(localStarts);
    starts.replaceAll((region, own) -> change.apply(own));
    return new Curve(
        id,
        local,
        change.apply(smooth),
        starts,
        maxGw,
        steps,
        breakpointsGw,
        components,
        stepChanges,
        outsideGw,
        referencePricePerKw);
  }

  public Curve withReferencePrice(TimeSeries perKw) {
    return new Curve(
        id,
        local,
        smooth,
        localStarts,
        maxGw,
        steps,
        breakpointsGw,
        components,
        innovations,
        outsideGw,
        perKw);
  }
}
