package dev.wright.methods.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;

/** Numbers as a sentence gives them, the same under any locale. */
public final class Figures {
  private static final List<String> SCALES = List.of("million", "billion", "trillion");

  private Figures() {}

  /** Four significant figures, with every whole digit kept: 0.06658, 25.32, 180,000. */
  public static String number(double value) {
    double size = Math.abs(value);
    if (!Double.isFinite(value)) {
      return "undefined";
    }
    if (size >= 1e15 || (size > 0 && size < 1e-9)) {
      return String.format(Locale.ROOT, "%.3e", value);
    }
    BigDecimal rounded =
        size >= 1000
            ? BigDecimal.valueOf(Math.round(value))
            : BigDecimal.valueOf(value).round(new MathContext(4));
    return new DecimalFormat("#,##0.#############", DecimalFormatSymbols.getInstance(Locale.ROOT))
        .format(rounded);
  }

  /** A fraction as a percentage to two decimals at most: 18.23%. */
  public static String percent(double fraction) {
    return Double.isFinite(fraction) ? number(Math.rint(fraction * 1e4) / 100) + "%" : "undefined";
  }

  /** A relative change with its sign, to one decimal at most: +71.7%. */
  public static String change(double fraction) {
    return (fraction > 0 ? "+" : "") + percent(Math.rint(fraction * 1e3) / 1e3);
  }

  /** A large sum in words: 673.9 billion. */
  public static String amount(double value) {
    for (int scale = SCALES.size() - 1; scale >= 0; scale--) {
      double unit = Math.pow(1000, scale + 2);
      if (Math.abs(value) >= unit) {
        return number(value / unit) + " " + SCALES.get(scale);
      }
    }
    return number(value);
  }

  public static String years(double years) {
    return number(years) + (years == 1 ? " year" : " years");
  }

  /** A number as it would be typed in a study file: 2030, 0.1823. */
  public static String plain(double value) {
    return Double.isFinite(value) && Math.abs(value) < 1e15
        ? BigDecimal.valueOf(value).round(new MathContext(12)).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
