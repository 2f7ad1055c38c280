package dev.wright.input.model;

import java.util.List;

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

  public double at(int year) {
    List<Point> near = around(year);
    if (near.size() < 2) {
      return near.isEmpty() ? 0 : near.get(0).value();
    }
    Point before = near.get(0);
    Point after = near.get(1);
    double along = (double) (year - before.year()) / (after.year() - before.year());
    return before.value() + along * (after.value() - before.value());
  }

  /** The rows that decide the value in a year: two, one, or none for an empty series. */
  public List<Point> around(int year) {
    for (int i = 0; i < points.size(); i++) {
      int at = points.get(i).year();
      if (at >= year) {
        return points.subList(at == year || i == 0 ? i : i - 1, i + 1);
      }
    }
    return points.isEmpty() ? points : points.subList(points.size() - 1, points.size());
  }

  /** Where the rows that decide a year's value were typed. */
  public List<String> origins(int year) {
    return around(year).stream().map(Point::origin).toList();
  }
}
