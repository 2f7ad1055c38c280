package dev.wright.methods.relatedness;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Both industries' capacity in any year: history, and then a path to a scenario's milestones. */
final class Growth {
  private final String name;
  private final List<IndustryCapacity> points;
  private final double lastObservedYear;
  private final DoubleUnaryOperator emerging;
  private final DoubleUnaryOperator mature;

  Growth(
      String name,
      List<IndustryCapacity> history,
      List<IndustryCapacity> milestones,
      boolean logistic) {
    this.name = name;
    points = Stream.concat(history.stream(), milestones.stream()).toList();
    lastObservedYear = history.get(history.size() - 1).year();
    List<IndustryCapacity> fitted = points.subList(history.size() - 1, points.size());
    emerging = path(fitted, IndustryCapacity::emergingMw, logistic);
    mature = path(fitted, IndustryCapacity::matureMw, logistic);
  }

  String name() {
    return name;
  }

  double lastMilestoneYear() {
    return points.get(points.size() - 1).year();
  }

  IndustryCapacity at(double year) {
    return year < lastObservedYear
        ? observed(year)
        : new IndustryCapacity(year, emerging.applyAsDouble(year), mature.applyAsDouble(year));
  }

  /** The history as it was, even in its last year, which a logistic path does not pass through. */
  IndustryCapacity observed(double year) {
    return new IndustryCapacity(
        year,
        between(year, IndustryCapacity::emergingMw),
        between(year, IndustryCapacity::matureMw));
  }

  private DoubleUnaryOperator path(
      List<IndustryCapacity> fitted,
      ToDoubleFunction<IndustryCapacity> industry,
      boolean logistic) {
    double[] mw = fitted.stream().mapToDouble(industry).toArray();
    if (!logistic || mw[0] == mw[mw.length - 1]) {
      return year -> between(year, industry);
    }
    return new Logistic(fitted.stream().mapToDouble(IndustryCapacity::year).toArray(), mw)::mw;
  }

  // A constant growth rate between consecutive points; the last one continues.
  private double between(double year, ToDoubleFunction<IndustryCapacity> industry) {
    int next = 1;
    while (next < points.size() - 1 && points.get(next).year() < year) {
      next++;
    }
    IndustryCapacity from = points.get(next - 1);
    IndustryCapacity to = points.get(next);
    double share = (year - from.year()) / (to.year() - from.year());
    double first = industry.applyAsDouble(from);
    double last = industry.applyAsDouble(to);
    return share == 1 || first == last ? last : first * Math.pow(last / first, share);
  }
}
