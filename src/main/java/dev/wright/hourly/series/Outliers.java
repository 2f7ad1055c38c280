package dev.wright.hourly.series;

import dev.wright.hourly.series.CommonClock.Reading;
import dev.wright.table.Numbers;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds values that are more likely a meter's fault, or a code for "missing", than weather. */
final class Outliers {
  private static final String ADVICE = "Leave the cell blank if the value is wrong or missing.";

  private Outliers() {}

  /**
   * Refuses values far below zero, and warns of spikes and of load that vanishes.
   *
   * @param hours NaN where the files have no value
   * @param sources the highest reading of each hour that has one
   */
  static void check(
      RawSeries series,
      Collection<Reading> readings,
      double[] hours,
      Reading[] sources,
      SeriesAccount account) {
    double[] sorted = Arrays.stream(hours).filter(value -> value > 0).sorted().toArray();
    if (sorted.length == 0) {
      throw series.fault("is never above zero in that year", "Choose another year or column.");
    }
    double high = sorted[sorted.length * 99 / 100];
    for (Reading reading : readings) {
      // A plant's own use at night is small.
      if (reading.value() < -0.05 * sorted[sorted.length - 1]
          && SeriesName.kindOf(series.name.series()).isPresent()) {
        throw series.fault(reading.place(), "is far below zero", ADVICE);
      } else if (reading.value() < 0) {
        account.note(series, "Values below zero are taken as zero");
      }
    }
    int times = series.isLoad() ? 2 : 3;
    warn(
        series,
        sources,
        hour -> hours[hour] > times * high,
        "over " + times + " times its 99th percentile",
        account);
    if (series.isLoad()) {
      warn(
          series,
          sources,
          hour -> hours[hour] < sorted[sorted.length / 2] / 10,
          "under a tenth of its median",
          account);
    }
  }

  private static void warn(
      RawSeries series, Reading[] sources, IntPredicate odd, String how, SeriesAccount account) {
    int[] hours = IntStream.range(0, sources.length).filter(odd).toArray();
    if (hours.length > 0) {
      Reading first = sources[hours[0]];
      String more =
          hours.length == 1
              ? ""
              : ", here and in "
                  + (hours.length - 1)
                  + (hours.length == 2 ? " more hour" : " more hours");
      account.warn(
          series
              .problem(
                  first.place(),
                  "is " + Numbers.text(first.value()) + ", " + how + more,
                  "It is used as given. " + ADVICE)
              .toString());
    }
  }
}
