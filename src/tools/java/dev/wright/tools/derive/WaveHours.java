package dev.wright.tools.derive;

import dev.wright.hourly.series.Hours;
import dev.wright.table.InputException;
import dev.wright.table.Row;
import java.time.Month;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.hipparchus.special.Erf;

/**
 * A year of wave output that goes with a region's wind. No record of waves is of the same year as
 * the wind, so each month takes a site's own hours, at that month's mean, in the order of
 *
 * <pre>r x the score of the wind, smoothed and lagged + sqrt(1 - r^2) x the score of the site</pre>
 *
 * where a score is a rank in the month, as a normal deviate (a Gaussian copula).
 *
 * @param correlation r
 * @param smoothingHours the sea remembers the mean wind of so many hours
 * @param lagHours and of none later than this long ago
 */
record WaveHours(double correlation, int smoothingHours, int lagHours) {
  static WaveHours assumed(Evidence evidence) {
    return new WaveHours(
        evidence.number("wave_wind_correlation"),
        (int) evidence.number("wave_smoothing_hours"),
        (int) evidence.number("wave_lag_hours"));
  }

  /** For a row of {@code wave_sites.csv}. */
  double[] of(Evidence evidence, Row sites, double[] wind) {
    return of(
        output(evidence.published("wave/monthly"), sites.text("seasons_like"), "month", 12),
        output(evidence.published("wave/hourly"), sites.text("hours_like"), "hour", Hours.A_YEAR),
        wind);
  }

  double[] of(double[] monthly, double[] site, double[] wind) {
    double[] sea = new double[Hours.A_YEAR];
    for (int hour = 0; hour < sea.length; hour++) {
      for (int back = lagHours; back < lagHours + smoothingHours; back++) {
        sea[hour] += wind[Math.floorMod(hour - back, sea.length)];
      }
    }
    double[] wave = new double[Hours.A_YEAR];
    for (Month month : Month.values()) {
      int from = (month.firstDayOfYear(false) - 1) * Hours.A_DAY;
      int to = from + month.length(false) * Hours.A_DAY;
      double[] own = Arrays.copyOfRange(site, from, to);
      double[] blend = Hours.times(correlation, scores(Arrays.copyOfRange(sea, from, to)));
      Hours.add(blend, Math.sqrt(1 - correlation * correlation), scores(own));
      double scale = monthly[month.getValue() - 1] / Hours.mean(own);
      Arrays.sort(own);
      int[] order = lowestFirst(blend);
      for (int rank = 0; rank < own.length; rank++) {
        wave[from + order[rank]] = scale * own[rank];
      }
    }
    return wave;
  }

  private static double[] output(Facts table, String site, String time, int count) {
    Facts own = table.where("site", site);
    if (own.rows().size() != count) {
      throw new InputException(
          own.origin() + ": " + count + " rows are needed, and there are " + own.rows().size());
    }
    return own.rows().stream()
        .sorted(Comparator.comparingDouble(row -> Facts.number(row, time)))
        .mapToDouble(row -> Facts.number(row, "rm3_cf"))
        .toArray();
  }

  private static double[] scores(double[] values) {
    int[] order = lowestFirst(values);
    double[] scores = new double[values.length];
    for (int rank = 0; rank < order.length; rank++) {
      scores[order[rank]] = Math.sqrt(2) * Erf.erfInv((2.0 * rank + 1) / order.length - 1);
    }
    return scores;
  }

  private static int[] lowestFirst(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> values[i]))
        .mapToInt(i -> i)
        .toArray();
  }
}
