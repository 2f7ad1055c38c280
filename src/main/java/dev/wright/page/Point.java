package dev.wright.page;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A value {@code y}, a range from {@code low} to {@code high}, or both, at {@code x}. What is
 * absent is NaN. A label, if not empty, is written beside the point or bar.
 */
public record Point(double x, double y, double low, double high, String label) {
  public static Point of(double x, double y) {
    return new Point(x, y, Double.NaN, Double.NaN, "");
  }

  /** For a band or a floating bar. */
  public static Point range(double x, double low, double high) {
    return new Point(x, Double.NaN, low, high, "");
  }

  /** For a dot or a bar with whiskers. */
  public static Point withRange(double x, double y, double low, double high) {
    return new Point(x, y, low, high, "");
  }

  public static List<Point> zip(double[] x, double[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException(x.length + " positions for " + y.length + " values");
    }
    return IntStream.range(0, x.length).mapToObj(i -> of(x[i], y[i])).toList();
  }

  /** One value for each category, in order. */
  public static List<Point> each(double... y) {
    return IntStream.range(0, y.length).mapToObj(i -> of(i, y[i])).toList();
  }

  public Point labelled(String text) {
    return new Point(x, y, low, high, text);
  }
}
