package dev.wright.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as typed, under both conventions. A reading that the text does not allow is NaN.
 *
 * @param withPoint its value if the decimal mark is a point
 * @param withComma its value if the decimal mark is a comma
 * @param grouped whether it surely has thousands separators
 */
record NumberText(double withPoint, double withComma, boolean grouped) {
  private static final int LONGEST = 400;
  private static final NumberText NONE = new NumberText(Double.NaN, Double.NaN, false);
  private static final Pattern PARTS =
      Pattern.compile("([+-]?) ?([0-9.,](?:[0-9.,' ]*[0-9.,])?)(?:[eE]([+-]?[0-9]{1,4}))? ?(%?)");
  private static final Pattern POINT = digits(",", "\\.");
  private static final Pattern COMMA = digits(".", ",");

  static NumberText of(String typed) {
    NumberText plain = plain(typed);
    return plain != null ? plain : ofAnyForm(typed);
  }

  // Nearly every number is -?digits(.digits)?, which needs no regular expression.
  private static @Nullable NumberText plain(String typed) {
    int start = typed.startsWith("-") ? 1 : 0;
    int point = -1;
    long digits = 0;
    if (typed.length() == start || typed.length() > LONGEST) {
      return null;
    }
    for (int i = start; i < typed.length(); i++) {
      char next = typed.charAt(i);
      if (next >= '0' && next <= '9') {
        digits = digits * 10 + (next - '0');
      } else if (next == '.' && point < 0 && i > start) {
        point = i;
      } else {
        return null;
      }
    }
    int decimals = point < 0 ? 0 : typed.length() - point - 1;
    // Up to 15 digits, both sides of the division are exact, so the quotient is rounded once.
    double value =
        typed.length() <= 15
            ? (start == 1 ? -digits : digits) / Math.pow(10, decimals)
            : Double.parseDouble(typed) + 0.0;
    boolean mayBeGrouped = decimals == 3 && point - start <= 3 && typed.charAt(start) != '0';
    double grouped = start == 1 ? -(double) digits : (double) digits;
    return new NumberText(value, point < 0 ? value : (mayBeGrouped ? grouped : Double.NaN), false);
  }

  static NumberText ofAnyForm(String typed) {
    if (typed.length() > LONGEST) {
      return NONE;
    }
    Matcher parts = PARTS.matcher(Names.tidy(typed).replace('−', '-').replace('’', '\''));
    if (!parts.matches()) {
      return NONE;
    }
    String digits = parts.group(2);
    int exponent = parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3));
    // Moving the exponent makes 18.23% the very same double as 0.1823.
    String tail = "e" + (parts.group(4).isEmpty() ? exponent : exponent - 2);
    boolean scientific = parts.group(3) != null;
    boolean point = POINT.matcher(digits).matches() && !(scientific && digits.contains(","));
    boolean comma = COMMA.matcher(digits).matches() && !(scientific && digits.contains("."));
    return new NumberText(
        point ? value(parts.group(1), digits, '.', tail) : Double.NaN,
        comma ? value(parts.group(1), digits, ',', tail) : Double.NaN,
        point != comma && digits.contains(point ? "," : "."));
  }

  boolean isNumber() {
    return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
  }

  boolean isAmbiguous() {
    return !Double.isNaN(withPoint) && !Double.isNaN(withComma) && withPoint != withComma;
  }

  /** The value of a number that is not ambiguous. */
  double value() {
    return Double.isNaN(withPoint) ? withComma : withPoint;
  }

  /** The decimal mark that this text proves. */
  DecimalMark mark() {
    if (Double.isNaN(withPoint) == Double.isNaN(withComma)) {
      return DecimalMark.UNKNOWN;
    }
    return Double.isNaN(withComma) ? DecimalMark.POINT : DecimalMark.COMMA;
  }

  // Groups are of three digits, or of two before the last as in India.
  private static Pattern digits(String separator, String mark) {
    String grouped = "[1-9]\\d{0,2}([%s' ])(?:(?:\\d{3}\\1)*|(?:\\d{2}\\1)+)\\d{3}";
    return Pattern.compile(
        "(?:\\d+|" + grouped.formatted(separator) + ")(?:" + mark + "\\d*)?|" + mark + "\\d+");
  }

  private static double value(String sign, String digits, char mark, String exponent) {
    StringBuilder plain = new StringBuilder(sign);
    for (int i = 0; i < digits.length(); i++) {
      char next = digits.charAt(i);
      if (next == mark || Character.isDigit(next)) {
        plain.append(next == mark ? '.' : next);
      }
    }
    // Adding zero turns -0 into 0.
    return Double.parseDouble(plain.append(exponent).toString()) + 0.0;
  }
}
