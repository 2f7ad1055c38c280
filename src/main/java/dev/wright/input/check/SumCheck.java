package dev.wright.input.check;

import dev.wright.table.Numbers;
import dev.wright.table.Problem;
import dev.wright.table.Problems;
import dev.wright.table.Row;
import java.math.BigDecimal;
import java.util.List;

/** Checks that parts add up to their whole, as closely as the digits typed allow. */
final class SumCheck {
  /** The share of the whole by which rounded hours may miss it. */
  static final double HOURS_TOLERANCE = 0.001;

  /** The same for shares of demand. */
  static final double SHARES_TOLERANCE = 0.005;

  private static final double UNREMARKABLE = 1e-4;

  private SumCheck() {}

  /** {@code what} completes "... sum to", and {@code parts} may name a row more than once. */
  static void check(
      List<Row> parts,
      String column,
      String what,
      double whole,
      double tolerance,
      Problems problems) {
    double sum = parts.stream().mapToDouble(row -> row.number(column)).sum();
    double miss = Math.abs(sum - whole);
    if (parts.isEmpty() || Double.isNaN(sum) || miss <= UNREMARKABLE * whole) {
      return;
    }
    String cause = what + " sum to " + Numbers.brief(sum) + ", not " + Numbers.text(whole);
    // A patched row is the likeliest culprit.
    Row at =
        parts.stream()
            .filter(row -> !row.place(column).equals(row.place()))
            .findFirst()
            .orElse(parts.get(0));
    boolean rounded = miss <= Math.min(tolerance * whole, rounding(parts, column)) * (1 + 1e-9);
    Problem problem =
        new Problem(
            at.place(column),
            at.problem(column, "", "").field(),
            "",
            cause,
            rounded
                ? "They are used as given; more digits would close the gap."
                : advice(sum, whole));
    if (rounded) {
      problems.warn(problem);
    } else {
      problems.error(problem);
    }
  }

  // Hours are often given as shares or per cent of the year, or for one day, week or year of days.
  private static String advice(double sum, double whole) {
    for (double other : new double[] {1, 24, 100, 168, 365}) {
      if (whole > other && Math.abs(sum / other - 1) < 0.02) {
        return "They are hours a year: multiply each by " + Numbers.brief(whole / other) + ".";
      }
    }
    return (sum < whole ? "Add " : "Take off ") + Numbers.brief(Math.abs(sum - whole)) + " in all.";
  }

  // Whole numbers are exact, unless they are equal parts of something that does not divide.
  private static double rounding(List<Row> parts, String column) {
    int decimals =
        parts.stream().mapToInt(row -> new BigDecimal(row.text(column)).scale()).max().orElse(0);
    boolean equal = parts.stream().map(row -> row.text(column)).distinct().count() == 1;
    return decimals > 0 || (equal && parts.size() > 1)
        ? parts.size() * 0.5 * Math.pow(10, -decimals)
        : 0;
  }
}
