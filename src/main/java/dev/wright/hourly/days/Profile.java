package dev.wright.hourly.days;

import dev.wright.hourly.series.Hours;
import java.util.Arrays;

/**
 * A region's load, or one plant's availability, as a share of its own highest hour.
 *
 * @param region its place in the set of regions that share their hours
 * @param series profiles of one series in one region are corrected alike
 */
@SuppressWarnings("ArrayRecordComponent")
record Profile(int region, String series, double peak, double mean, double[] shares) {
  static Profile of(int region, String series, double[] values) {
    double peak = Arrays.stream(values).max().orElseThrow();
    double[] shares = Hours.times(peak > 0 ? 1 / peak : 0, values);
    return new Profile(region, series, peak, Hours.mean(shares), shares);
  }
}
