package dev.wright.input.model;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Values by rising year: linear between their years and flat outside. */
public record TimeSeries(List<Point> points) {
  public static final TimeSeries ZERO = new TimeSeries(List.of());

  /**
   * One input row.
   *
   * @param origin where it was typed, such as {@code regions/demand.csv line 4}
   */
  public record Point(int year, double value, String origin) {}

  public boolean isEmpty() {
    return points.isEmpty();
  }

  public TimeSeries map(DoubleUnaryOperator change) {
    return new TimeSeries(
        points.stream()
            .map(one -> new Point(one.year, change.applyAsDouble(one.value), one.origin))
            .toList());
  }

  public double at(int year) {
    int next = firstFrom(year);
    if (next == 0 || next == points.size() || points.get(next).year() == year) {
      return points.isEmpty() ? 0 : points.get(Math.min(next, points.size() - 1)).value();
    }
    Point before = points.get(next - 1);
    Point after = points.get(next);
    double along = (double) (year - before.year()) / (after.year() - before.year());
    return before.value() + along * (after.value() - before.value());
  }

  /** The rows that decide the value in a year: two, one, or none for an empty series. */
  public List<Point> around(int year) {
    int next = firstFrom(year);
    if (next == points.size()) {
      return points.isEmpty() ? points : points.subList(next - 1, next);
    }
    return points.subList(points.get(next).year() == year || next == 0 ? next : next - 1, next + 1);
  }

  /** Where the rows that decide a year's value were typed. */
  public List<String> origins(int year) {
    return around(year).stream().map(Point::origin).toList();
  }

  /** The place of the first point in or after a year; their number if there is none. */
  private int firstFrom(int year) {
    int place = 0;
    while (place < points.size() && points.get(place).year() < year) {
      place++;
    }
    return place;
  }
}
