package dev.wright.hourly.series;

import dev.wright.hourly.series.RawSeries.Reading;
import dev.wright.hourly.series.Timestamps.Stamp;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** Puts series on the same 8,760 hours, without summer time, a leap day or gaps. */
final class CommonClock {
  private static final int LONGEST_INTERPOLATED = 3;
  private static final int LONGEST_GAP = 14 * Hours.A_DAY;
  private static final double MOST_MISSING = 0.1;
  private static final int LEAP_DAY = 60;

  private final ClockOptions options;
  private final BiConsumer<RawSeries, String> notes;

  /** Of the clock: the zone's standard time, or else that of the first series with offsets. */
  private final Optional<ZoneOffset> offset;

  CommonClock(List<RawSeries> all, ClockOptions options, BiConsumer<RawSeries, String> notes) {
    this.options = options;
    this.notes = notes;
    offset =
        options
            .zone()
            .map(
                zone ->
                    zone.getRules()
                        .getStandardOffset(
                            all.get(0).readings().get(0).stamp().local().toInstant(ZoneOffset.UTC)))
            .or(() -> all.stream().flatMap(series -> standardOffset(series).stream()).findFirst());
  }

  private static Optional<ZoneOffset> standardOffset(RawSeries series) {
    return series.readings().stream()
        .map(reading -> reading.stamp().offset())
        .filter(Objects::nonNull)
        .min(Comparator.comparingInt(ZoneOffset::getTotalSeconds));
  }

  double[] hours(RawSeries series) {
    NavigableMap<LocalDateTime, Double> values = onClock(series, ofOneYear(series));
    int step = stepMinutes(values);
    if (step > 60 * Hours.A_DAY / 4) {
      throw series.fault(
          0, "has a value only every " + step / 60 + " hours", "It needs one at least every 6.");
    }
    if (step != 60) {
      notes.accept(
          series,
          step < 60
              ? "Steps of " + step + " minutes are averaged to hours"
              : "Each value is held for its " + step / 60 + " hours");
    }
    double[] sums = new double[Hours.A_YEAR];
    int[] counts = new int[Hours.A_YEAR];
    LocalDateTime end = values.firstKey().plusYears(1);
    values.forEach(
        (start, value) -> {
          for (int held = 0; held < Math.max(1, step / 60); held++) {
            LocalDateTime time = start.plusHours(held);
            boolean leap = time.toLocalDate().isLeapYear();
            if (leap && time.getDayOfYear() == LEAP_DAY) {
              notes.accept(series, "29 February is left out");
            } else if (time.isBefore(end)) {
              int day = time.getDayOfYear() - (leap && time.getDayOfYear() > LEAP_DAY ? 2 : 1);
              sums[day * Hours.A_DAY + time.getHour()] += value;
              counts[day * Hours.A_DAY + time.getHour()]++;
            }
          }
        });
    Arrays.setAll(sums, hour -> counts[hour] == 0 ? Double.NaN : sums[hour] / counts[hour]);
    fillGaps(series, sums);
    return sums;
  }

  /** Any twelve months will do, such as April to March. */
  private List<Reading> ofOneYear(RawSeries series) {
    List<LocalDateTime> times = series.readings().stream().map(r -> r.stamp().local()).toList();
    LocalDateTime first = times.stream().min(Comparator.naturalOrder()).orElseThrow();
    IntSummaryStatistics years =
        times.stream().mapToInt(LocalDateTime::getYear).summaryStatistics();
    if (times.stream().allMatch(time -> time.isBefore(first.plusYears(1).plusDays(2)))) {
      int wanted = options.weatherYear().orElse(first.getYear());
      if (!series.numbered() && (wanted < years.getMin() || wanted > years.getMax())) {
        notes.accept(series, "There is no " + wanted + ", so " + first.getYear() + " is used");
      }
      return series.readings();
    }
    int wanted = options.weatherYear().orElse(0);
    List<Reading> chosen =
        series.readings().stream().filter(r -> r.stamp().local().getYear() == wanted).toList();
    if (chosen.isEmpty()) {
      throw series.fault(
          0,
          "runs from " + years.getMin() + " to " + years.getMax(),
          "Choose one of those years with --weather-year.");
    }
    return chosen;
  }

  private NavigableMap<LocalDateTime, Double> onClock(RawSeries series, List<Reading> readings) {
    NavigableMap<LocalDateTime, Double> values = new TreeMap<>();
    List<Reading> repeated = new ArrayList<>();
    for (Reading reading : readings) {
      LocalDateTime time = onClock(series, reading.stamp(), values);
      if (values.putIfAbsent(time, reading.value()) != null) {
        // Only the hour in which the clocks go back may come twice.
        repeated.add(reading);
        Duration apart = Duration.between(repeated.get(0).stamp().local(), reading.stamp().local());
        if (apart.abs().toHours() > 0 || series.numbered() || time.getHour() > 3) {
          throw series.fault(
              repeated.get(0).line(),
              "has a second value for the same time",
              "If the file holds several places, name them in a column headed region.");
        }
      }
    }
    if (!repeated.isEmpty()) {
      notes.accept(
          series,
          "One hour comes twice, as when summer time ends, and its first value is kept. Name the"
              + " zone with --time-zone to take summer time out");
    }
    if (readings.get(0).stamp().offset() != null) {
      notes.accept(series, "Times are put on the clock of UTC" + clock());
    } else if (offset.isPresent() && (series.numbered() || options.zone().isEmpty())) {
      notes.accept(
          series,
          "Times have no zone, and are taken to be UTC"
              + clock()
              + ". If they are not, use --time-zone or --shift");
    }
    return values;
  }

  private String clock() {
    return offset.orElseThrow().getId().replace("Z", "");
  }

  private LocalDateTime onClock(RawSeries series, Stamp stamp, Map<LocalDateTime, Double> taken) {
    if (stamp.offset() != null) {
      return standard(stamp.local().atZone(stamp.offset()));
    }
    if (series.numbered() || options.zone().isEmpty()) {
      return stamp.local();
    }
    ZonedDateTime zoned = stamp.local().atZone(options.zone().get());
    if (!zoned.toLocalDateTime().equals(stamp.local())) {
      throw series.fault(
          0,
          "has the time " + stamp.local() + ", which " + options.zone().get() + " skips",
          "If the file ignores summer time, give --time-zone as an offset, such as +01:00.");
    }
    return standard(taken.containsKey(standard(zoned)) ? zoned.withLaterOffsetAtOverlap() : zoned);
  }

  private LocalDateTime standard(ZonedDateTime time) {
    return time.withZoneSameInstant(offset.orElseThrow()).toLocalDateTime();
  }

  /** The median time from one value to the next. */
  private static int stepMinutes(NavigableMap<LocalDateTime, Double> values) {
    long[] minutes =
        values.keySet().stream().mapToLong(t -> t.toEpochSecond(ZoneOffset.UTC) / 60).toArray();
    long[] steps = new long[minutes.length - 1];
    Arrays.setAll(steps, i -> minutes[i + 1] - minutes[i]);
    Arrays.sort(steps);
    return steps.length == 0 ? 60 : (int) steps[steps.length / 2];
  }

  /** A short gap is bridged by a line, and a longer one repeats the day before. */
  private void fillGaps(RawSeries series, double[] values) {
    int year = values.length;
    long missing = Arrays.stream(values).filter(Double::isNaN).count();
    if (missing > MOST_MISSING * year) {
      throw series.fault(
          0,
          "has values for only " + (year - missing) + " of a year's " + year + " hours",
          "It needs nine tenths of them. Steps longer than an hour need timestamps.");
    }
    double[] given = values.clone();
    int longest = 0;
    for (int start = 0; start < year; start++) {
      double before = given[Math.floorMod(start - 1, year)];
      if (Double.isNaN(given[start]) && !Double.isNaN(before)) {
        int length = 1;
        while (Double.isNaN(given[(start + length) % year])) {
          length++;
        }
        if (length > LONGEST_GAP) {
          throw series.fault(
              0,
              "has no values for " + length + " hours from " + Hours.name(start),
              "Fill the gap, or use another year: more than 14 days are not made up.");
        }
        longest = Math.max(longest, length);
        double after = given[(start + length) % year];
        for (int i = 0; i < length; i++) {
          values[(start + i) % year] =
              length <= LONGEST_INTERPOLATED
                  ? before + (after - before) * (i + 1) / (length + 1)
                  : dayBefore(given, start + i);
        }
      }
    }
    if (missing > 0) {
      notes.accept(
          series, "Missing hours are filled: " + missing + ", at most " + longest + " in a row");
    }
  }

  private static double dayBefore(double[] given, int hour) {
    for (int days = 1; days < Hours.DAYS; days++) {
      double value = given[Math.floorMod(hour - days * Hours.A_DAY, given.length)];
      if (!Double.isNaN(value)) {
        return value;
      }
    }
    return Arrays.stream(given).filter(Double::isFinite).average().orElseThrow();
  }
}
