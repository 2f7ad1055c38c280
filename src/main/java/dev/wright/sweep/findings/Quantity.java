package dev.wright.sweep.findings;

import dev.wright.page.Axis;
import dev.wright.table.NumberWords;
import dev.wright.table.Numbers;

/**
 * An input of a sweep as a reader meets it.
 *
 * @param unit empty if it has none
 * @param isFraction whether its values are fractions that are shown in {@link #PERCENT}
 */
record Quantity(String name, String unit, boolean isFraction) {
  static final String PERCENT = "%";
  static final String FACTOR = "× the scenario's";

  private static final int FEWEST_DIGITS = 3;
  private static final int MOST_DIGITS = 12;

  Quantity(String name, String unit) {
    this(name, unit, unit.equals(PERCENT));
  }

  String heading() {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  /** A value in the unit of the {@link #heading}. */
  double shown(double value) {
    return isFraction ? Numbers.rounded(100 * value, MOST_DIGITS) : value;
  }

  Axis axis(boolean log) {
    if (isFraction) {
      return log ? Axis.log(name + " (fraction)") : Axis.percent(name);
    }
    return log ? Axis.log(heading()) : Axis.linear(heading());
  }

  /** A value and its unit, with just the digits that tell it from another. */
  String text(double value, double other) {
    String number = number(value, other);
    return switch (unit) {
      case "" -> number;
      case PERCENT -> number + PERCENT;
      case FACTOR -> "×" + number;
      default -> number + (unit.startsWith(PERCENT) ? "" : " ") + unit;
    };
  }

  private String number(double value, double other) {
    double exact = shown(value);
    double slack = Math.min(0.5, Math.abs(exact - shown(other)) / 20);
    int digits = FEWEST_DIGITS;
    while (digits < MOST_DIGITS && Math.abs(Numbers.rounded(exact, digits) - exact) > slack) {
      digits++;
    }
    double rounded = Numbers.rounded(exact, digits);
    // With no unit it may be a year, which takes no thousands separator.
    boolean grouped = !unit.isEmpty() && Math.abs(rounded) >= 100 && rounded == Math.rint(rounded);
    return grouped ? NumberWords.plain(rounded) : Numbers.text(rounded);
  }
}
