package dev.wright.page;

import dev.wright.table.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as a reader wants them in a sentence, the same under any locale. */
public final class NumberWords {
  /** Gaps below this are the solvers' rounding. */
  public static final double NO_GAP = 1e-8;

  private NumberWords() {}

  /** Three significant digits, or the whole number if it is longer: 0.0123, 45.6, 12,346. */
  public static String plain(double value) {
    return Numbers.plain(value);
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
