package dev.wright.sweep.design;

import dev.wright.sweep.outcome.Measure;
import dev.wright.sweep.outcome.Outcome;
import dev.wright.table.NumberWords;
import java.util.List;

/**
 * A share of generation that a technology or group reaches, or not.
 *
 * @param inThatYear whether only the period that holds the year counts, and not also earlier ones
 */
public record ShareTarget(String technology, double share, int year, boolean inThatYear) {
  public static final String IN_YEAR = "in_year";

  /** Lets a share that a limit holds exactly at the target count as reaching it. */
  private static final double ROUNDING = 1e-7;

  /** A share to reach in any period up to a year. */
  public ShareTarget(String technology, double share, int year) {
    this(technology, share, year, false);
  }

  /** The share in the period that holds the year. */
  public double finalShareIn(Outcome outcome) {
    return new ShareTarget(technology, share, year, true).shareIn(outcome);
  }

  /** The highest share in the periods that count. */
  public double shareIn(Outcome outcome) {
    List<Integer> periods = outcome.years().stream().filter(period -> period <= year).toList();
    return periods.stream()
        .skip(inThatYear ? Math.max(0, periods.size() - 1) : 0)
        .mapToDouble(period -> outcome.value(technology, Measure.SHARE, period))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  public boolean reachedIn(Outcome outcome) {
    return isMetBy(shareIn(outcome));
  }

  public boolean isMetBy(double reached) {
    return reached >= share * (1 - ROUNDING);
  }

  /** The name of {@link #shareIn} in tables. */
  public String column() {
    return technology + (inThatYear ? "_share_in_" : "_share_by_") + year;
  }

  /** Such as "1% of generation by 2050". */
  public String goal() {
    return NumberWords.percent(share) + " of generation " + (inThatYear ? "in " : "by ") + year;
  }

  /** What {@link #shareIn} is, for a subject with this name. */
  public String title(String subject) {
    return inThatYear
        ? "Share of " + subject + " in " + year
        : "Highest share of " + subject + " up to " + year;
  }
}
