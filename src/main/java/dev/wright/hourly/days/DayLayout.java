package dev.wright.hourly.days;

import dev.wright.hourly.series.Hours;
import java.util.Arrays;

/**
 * Slices in order of day, each day with the same number of steps.
 *
 * @param hours of each slice in a year
 * @param duration of each slice within its day
 */
@SuppressWarnings("ArrayRecordComponent")
record DayLayout(int steps, double[] hours, double[] duration) {
  /** With hours in proportion to these weights. */
  static DayLayout of(int steps, double[] weights) {
    double[] hours = Hours.times(Hours.A_YEAR / Hours.sum(weights), weights);
    double[] duration = new double[hours.length];
    for (int first = 0; first < hours.length; first += steps) {
      double day = Hours.sum(Arrays.copyOfRange(hours, first, first + steps));
      for (int s = first; s < first + steps; s++) {
        duration[s] = Hours.A_DAY * hours[s] / day;
      }
    }
    return new DayLayout(steps, hours, duration);
  }
}
