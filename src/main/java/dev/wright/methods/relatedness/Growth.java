package dev.wright.methods.relatedness;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Both industries' capacity in any year: history, and then a path to a scenario's milestones. */
final class Growth {
  private final String name;
  private final List<Capacity> points;
  private final double lastObservedYear;
  private final DoubleUnaryOperator emerging;
  private final DoubleUnaryOperator mature;

  Growth(String name, List<Capacity> history, List<Capacity> milestones, boolean logistic) {
    this.name = name;
    points = Stream.concat(history.stream(), milestones.stream()).toList();
    lastObservedYear = history.get(history.size() - 1).year();
    List<Capacity> fitted = points.subList(history.size() - 1, points.size());
    emerging = path(fitted, Capacity::emergingMw, logistic);
    mature = path(fitted, Capacity::matureMw, logistic);
  }

  String name() {
    return name;
  }

  double lastMilestoneYear() {
    return points.get(points.size() - 1).year();
  }

  Capacity at(double year) {
    return year < lastObservedYear
        ? observed(year)
        : new Capacity(year, emerging.applyAsDouble(year), mature.applyAsDouble(year));
  }

  /** The history as it was, even in its last year, which a logistic path does not pass through. */
  Capacity observed(double year) {
    return new Capacity(
        year, between(year, Capacity::emergingMw), between(year, Capacity::matureMw));
  }

  private DoubleUnaryOperator path(
      List<Capacity> fitted, ToDoubleFunction<Capacity> industry, boolean logistic) {
    double[] mw = fitted.stream().mapToDouble(industry).toArray();
    if (!logistic || mw[0] == mw[mw.length - 1]) {
      return year -> between(year, industry);
    }
    return new Logistic(fitted.stream().mapToDouble(Capacity::year).toArray(), mw)::mw;
  }

  // A constant growth rate between consecutive points; the last one continues.
  private double between(double year, ToDoubleFunction<Capacity> industry) {
    int next = 1;
    while (next < points.size() - 1 && points.get(next).year() < year) {
      next++;
    }
    Capacity from = points.get(next - 1);
    Capacity to = points.get(next);
    double share = (year - from.year()) / (to.year() - from.year());
    double first = industry.applyAsDouble(from);
    double last = industry.applyAsDouble(to);
    return share == 1 || first == last ? last : first * Math.pow(last / first, share);
  }
}
