package dev.wright.sweep.design;

import dev.wright.table.Numbers;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One thing that a sweep varies.
 *
 * @param points how many evenly spaced values a grid or a scan takes from a range
 * @param whole whether values are rounded to whole numbers
 */
public record Factor(String name, Change change, Distribution spread, int points, boolean whole) {
  /** Enough for any input, and few enough that a user can type a run's values in again. */
  private static final int DIGITS = 8;

  /** The values that a grid or a scan tries. */
  public List<Double> levels() {
    if (spread instanceof Distribution.Listed listed) {
      return listed.values();
    }
    return IntStream.range(0, points)
        .mapToObj(i -> tidy(spread.quantile(i / (points - 1.0))))
        .distinct()
        .toList();
  }

  public double tidy(double value) {
    if (spread instanceof Distribution.Listed) {
      return value;
    }
    return whole ? Math.rint(value) : Numbers.rounded(value, DIGITS);
  }
}
