package dev.wright.page;

/** A labelled reference line or point. The axes stretch to show it. */
public record Mark(double x, double y, String label) {
  /** A line across the chart at a value, such as a rival's cost. */
  public static Mark atY(double y, String label) {
    return new Mark(Double.NaN, y, label);
  }

  /** A line across the chart at a position, such as a year. */
  public static Mark atX(double x, String label) {
    return new Mark(x, Double.NaN, label);
  }

  /** A ringed point, such as the base case. */
  public static Mark at(double x, double y, String label) {
    return new Mark(x, y, label);
  }
}
