package dev.wright.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as a reader wants them in a sentence, the same under any locale. */
public final class NumberWords {
  /** Gaps below this are the solvers' rounding. */
  public static final double NO_GAP = 1e-8;

  private NumberWords() {}

  /** Three significant digits, or the whole number if it is longer: 0.0123, 45.6, 12,346. */
  public static String plain(double value) {
    return significant(value, 3);
  }

  /** The same with four, as the cost methods' published figures have: 0.06658, 25.32, 180,000. */
  public static String precise(double value) {
    double size = Math.abs(value);
    return Double.isFinite(size) && (size >= 1e15 || (size > 0 && size < 1e-9))
        ? String.format(Locale.ROOT, "%.3e", value)
        : significant(value, 4);
  }

  private static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "n/a";
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal rounded =
        Math.abs(value) >= Math.pow(10, digits - 1)
            ? exact.setScale(0, RoundingMode.HALF_UP)
            : exact.round(new MathContext(digits)).stripTrailingZeros();
    return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
  }

  /** A fraction as a percentage to two decimals at most: 18.23%. */
  public static String precisePercent(double fraction) {
    return Double.isFinite(fraction) ? precise(Math.rint(fraction * 1e4) / 100) + "%" : "n/a";
  }

  /** A relative change with its sign, to one decimal at most: +71.7%. */
  public static String change(double fraction) {
    return (fraction > 0 ? "+" : "") + precisePercent(Math.rint(fraction * 1e3) / 1e3);
  }

  /** A large sum in words: 673.9 billion. */
  public static String amount(double value) {
    double size = Math.abs(value);
    return size >= 1e12
        ? precise(value / 1e12) + " trillion"
        : size >= 1e9
            ? precise(value / 1e9) + " billion"
            : size >= 1e6 ? precise(value / 1e6) + " million" : precise(value);
  }

  public static String years(double years) {
    return precise(years) + (years == 1 ? " year" : " years");
  }

  /** A number as it would be typed in a file: 2030, 0.1823. */
  public static String typed(double value) {
    return Double.isFinite(value)
        ? Numbers.text(Numbers.rounded(value, 12))
        : String.valueOf(value);
  }

  /** A fraction as a percentage: 0.1823 is 18.2%. */
  public static String percent(double fraction) {
    return Double.isFinite(fraction) ? plain(100 * fraction) + "%" : "n/a";
  }

  /** A proved gap as a percentage, rounded up so that it stays true: 4.41%, 0.0032%, 0%. */
  public static String gap(double fraction) {
    if (!Double.isFinite(fraction)) {
      return "n/a";
    }
    if (fraction < NO_GAP) {
      return "0%";
    }
    BigDecimal percent = new BigDecimal(100 * fraction, new MathContext(9));
    BigDecimal rounded =
        fraction < 1e-3
            ? percent.round(new MathContext(2, RoundingMode.UP))
            : percent.setScale(2, RoundingMode.UP);
    return rounded.stripTrailingZeros().toPlainString() + "%";
  }

  /** The date of a present value. Every year's costs fall at its end, and so does the first's. */
  public static String discounted(int firstYear) {
    return "discounted to the end of " + firstYear;
  }

  /** An amount given in millions: "45.6 billion USD". */
  public static String money(double million, String currency) {
    double size = Math.abs(million);
    String amount =
        size >= 999_500
            ? plain(million / 1e6) + " trillion"
            : size >= 999.5 ? plain(million / 1e3) + " billion" : plain(million) + " million";
    return amount + " " + currency;
  }
}
