package dev.wright.table;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;

/** Writes numbers the same way under every locale and Java version. */
public final class Numbers {
  private static final int MOST_QUICK_DIGITS = 13;

  /** The powers of ten that a double holds exactly. */
  private static final double[] POWERS =
      DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

  private Numbers() {}

  /** The shortest text that reads back as exactly this number; empty if it is not finite. */
  public static String text(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    if (value == (int) value) {
      return Integer.toString((int) value);
    }
    String shortest = NumberOutput.toString(value, true);
    if (shortest.indexOf('E') < 0) {
      return shortest;
    }
    BigDecimal decimal = new BigDecimal(shortest).stripTrailingZeros();
    double size = Math.abs(value);
    return size >= 1e-9 && size < 1e18 ? decimal.toPlainString() : decimal.toString();
  }

  /** The number to so many significant digits. */
  public static double rounded(double value, int digits) {
    if (value == 0 || !Double.isFinite(value)) {
      return value + 0.0;
    }
    int shift = digits - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
    if (digits > 0 && digits <= MOST_QUICK_DIGITS && shift >= 0 && shift < POWERS.length) {
      // Clear of a tie, the product's own rounding changes nothing, and the quotient is exact.
      double scaled = value * POWERS[shift];
      if (Math.abs(scaled - Math.rint(scaled)) < 0.49) {
        return Math.rint(scaled) / POWERS[shift];
      }
    }
    return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
  }

  /** Six significant digits, for a message. */
  public static String brief(double value) {
    return Double.isFinite(value) ? text(rounded(value, 6)) : String.valueOf(value);
  }
}
