package dev.wright.sweep;

import dev.wright.page.Numbers;

/**
 * A share of generation that a technology or group reaches, or not, in some period up to a year.
 */
record Target(String technology, double share, int year) {
  /** Lets a share that a limit holds exactly at the target count as reaching it. */
  private static final double ROUNDING = 1e-7;

  /** The highest share up to the year. */
  double shareIn(Outcome outcome) {
    return outcome.years().stream()
        .filter(period -> period <= year)
        .mapToDouble(period -> outcome.value(technology, Measure.SHARE, period))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  boolean reachedIn(Outcome outcome) {
    return shareIn(outcome) >= share * (1 - ROUNDING);
  }

  /** The name of {@link #shareIn} in tables. */
  String column() {
    return technology + "_share_by_" + year;
  }

  /** Such as "1% of generation by 2050". */
  String goal() {
    return Numbers.percent(share) + " of generation by " + year;
  }
}
