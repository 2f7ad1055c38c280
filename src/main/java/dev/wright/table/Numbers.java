package dev.wright.table;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers the same way under every locale and Java version. */
public final class Numbers {
  private Numbers() {}

  /** The shortest text that reads back as exactly this number; empty if it is not finite. */
  public static String text(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    BigDecimal decimal = new BigDecimal(NumberOutput.toString(value, true)).stripTrailingZeros();
    double size = Math.abs(value);
    return size >= 1e-9 && size < 1e18 ? decimal.toPlainString() : decimal.toString();
  }

  /** The number to so many significant digits. */
  public static double rounded(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
        : value;
  }

  /** Six significant digits, for a message. */
  public static String brief(double value) {
    return Double.isFinite(value) ? text(rounded(value, 6)) : String.valueOf(value);
  }
}
