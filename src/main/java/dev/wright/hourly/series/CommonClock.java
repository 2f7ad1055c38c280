package dev.wright.hourly.series;

import dev.wright.hourly.series.RawSeries.Part;
import dev.wright.hourly.series.Timestamps.Form;
import dev.wright.table.InputException;
import dev.wright.table.Names;
import dev.wright.table.Place;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts series on the same 8,760 hours, without summer time, a leap day or gaps. */
final class CommonClock {
  private static final int LONGEST_INTERPOLATED = 3;
  private static final int LONGEST_GAP = 14 * Hours.A_DAY;
  private static final double MOST_MISSING = 0.1;
  private static final int LEAP_DAY = 60;

  private final ClockOptions options;
  private final SeriesAccount account;

  /** Of the clock: the zone's standard time, or else that of the first series with a zone. */
  private final Optional<ZoneOffset> offset;

  /** A value and where it stands. */
  record Reading(Part part, int row, LocalDateTime time, @Nullable ZoneId zone, double value) {
    Form form() {
      return part.times().form();
    }

    Place place() {
      return part.place().atLine(part.lines()[row]);
    }
  }

  /** The ways to read local times around the changes of summer time, of which one at most fits. */
  private enum Convention {
    /** An hour that ends is named after the one that began, so 02:00 comes twice in America. */
    AS_SAID,
    /** Times that may be starts are ends, and those said to be ends are what the clock showed. */
    OTHER_END,
    /** The file says CET, and means it all year. */
    NO_SUMMER_TIME
  }

  CommonClock(List<RawSeries> all, ClockOptions options, SeriesAccount account) {
    this.options = options;
    this.account = account;
    offset =
        all.stream()
            .flatMap(series -> series.parts.stream())
            .map(Part::times)
            .filter(times -> options.zone().isPresent() || times.rows().get(0).zone() != null)
            .findFirst()
            .flatMap(
                times ->
                    times.rows().stream()
                        .limit(options.zone().isPresent() ? 1 : Long.MAX_VALUE)
                        .flatMap(
                            stamp ->
                                options
                                    .zone()
                                    .or(() -> Optional.ofNullable(stamp.zone()))
                                    .map(zone -> standard(zone, stamp.local()))
                                    .stream())
                        .min(Comparator.comparingInt(ZoneOffset::getTotalSeconds)));
  }

  private static ZoneOffset standard(ZoneId zone, LocalDateTime time) {
    return zone instanceof ZoneOffset fixed
        ? fixed
        : zone.getRules().getStandardOffset(time.toInstant(ZoneOffset.UTC));
  }

  double[] hours(RawSeries series) {
    List<Reading> all = readings(series);
    int step = stepMinutes(all);
    if (step > 60 * Hours.A_DAY / 4 && all.get(0).form() != Form.SNAPSHOT) {
      throw series.fault(
          "has a value only every " + step / 60 + " hours", "It needs one at least every 6.");
    }
    // A step of up to an hour lies in the hour of its last minute.
    int back = step > 60 ? step : 1;
    NavigableMap<LocalDateTime, Reading> values =
        onClock(series, ofOneYear(series, all, back), back);
    if (step < 60) {
      account.note(series, "Steps of " + step + " minutes are averaged to hours");
    }
    double[] sums = new double[Hours.A_YEAR];
    int[] counts = new int[Hours.A_YEAR];
    Reading[] highest = new Reading[Hours.A_YEAR];
    LocalDateTime end = values.firstKey().plusYears(1);
    values.forEach(
        (start, reading) -> {
          long hours = reading.form() == Form.SNAPSHOT ? untilNext(reading, step) : step / 60;
          if (hours > 1) {
            account.note(
                series,
                "Each value is held for its "
                    + (reading.form() == Form.SNAPSHOT ? "snapshot's" : step / 60)
                    + " hours");
          }
          for (int held = 0; held < Math.max(1, hours); held++) {
            LocalDateTime time = start.plusHours(held);
            boolean leap = time.toLocalDate().isLeapYear();
            if (leap && time.getDayOfYear() == LEAP_DAY) {
              account.note(series, "29 February is left out");
            } else if (time.isBefore(end)) {
              int day = time.getDayOfYear() - (leap && time.getDayOfYear() > LEAP_DAY ? 2 : 1);
              int hour = day * Hours.A_DAY + time.getHour();
              highest[hour] =
                  counts[hour] == 0 || reading.value > highest[hour].value
                      ? reading
                      : highest[hour];
              sums[hour] += reading.value;
              counts[hour]++;
            }
          }
        });
    Arrays.setAll(sums, hour -> counts[hour] == 0 ? Double.NaN : sums[hour] / counts[hour]);
    double[] given = sums.clone();
    fillGaps(series, sums);
    Outliers.check(series, values.values(), given, highest, account);
    Arrays.setAll(sums, hour -> Math.max(0, sums[hour]));
    return sums;
  }

  private List<Reading> readings(RawSeries series) {
    List<Reading> readings = new ArrayList<>();
    for (Part part : series.parts) {
      if (part.fault() != null) {
        throw part.fault();
      }
      int[] periods = part.times().periods();
      List<Integer> distinct = Arrays.stream(periods).distinct().boxed().toList();
      int wanted = options.weatherYear().orElse(0);
      if (distinct.size() > 1 && !distinct.contains(wanted)) {
        throw series.fault(
            "has the periods " + Names.list(distinct.stream().map(String::valueOf).toList()),
            "Choose one of them with --weather-year.");
      }
      for (int i = 0; i < part.rows().length; i++) {
        int row = part.rows()[i];
        Stamp stamp = part.times().rows().get(row);
        if (!Double.isNaN(part.values()[i]) && (distinct.size() < 2 || periods[row] == wanted)) {
          readings.add(
              new Reading(
                  part,
                  row,
                  stamp.local().plusMinutes(part.minutes()),
                  stamp.zone(),
                  part.values()[i]));
        }
      }
    }
    if (readings.isEmpty()) {
      throw series.fault("has no values for that period", "");
    }
    return readings;
  }

  /** The median time from one value to the next. */
  private static int stepMinutes(List<Reading> readings) {
    long[] minutes =
        readings.stream()
            .mapToLong(r -> r.time.toEpochSecond(ZoneOffset.UTC) / 60)
            .sorted()
            .toArray();
    long[] steps =
        IntStream.range(1, minutes.length)
            .mapToLong(i -> minutes[i] - minutes[i - 1])
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    return steps.length == 0 ? 60 : (int) Math.min(Integer.MAX_VALUE, steps[steps.length / 2]);
  }

  /** PyPSA may cut a year into snapshots of unequal length. One of over a week is a gap. */
  private static long untilNext(Reading reading, int step) {
    List<Stamp> rows = reading.part.times().rows();
    long hours =
        reading.row + 1 < rows.size()
            ? Duration.between(reading.time, rows.get(reading.row + 1).local()).toHours()
            : -1;
    return hours < 0 || hours > 7 * Hours.A_DAY ? Math.min(step / 60, Hours.A_DAY) : hours;
  }

  /** Any twelve months will do, such as April to March. */
  private List<Reading> ofOneYear(RawSeries series, List<Reading> all, int back) {
    List<LocalDateTime> times =
        all.stream().map(r -> r.form() == Form.END ? r.time.minusMinutes(back) : r.time).toList();
    LocalDateTime first = Collections.min(times);
    LocalDateTime last = Collections.max(times);
    int wanted = options.weatherYear().orElse(0);
    if (last.isBefore(first.plusYears(1).plusDays(2))) {
      int[] periods = all.get(0).part.times().periods();
      if (periods.length > 0 && periods[all.get(0).row] == wanted) {
        account.note(series, "The period " + wanted + " is used");
      } else if (wanted != 0
          && all.get(0).form() != Form.NUMBER
          && (wanted < first.getYear() || wanted > last.getYear())) {
        account.note(series, "There is no " + wanted + ", so " + first.getYear() + " is used");
      }
      return all;
    }
    List<Reading> chosen =
        IntStream.range(0, all.size())
            .filter(i -> times.get(i).getYear() == wanted)
            .mapToObj(all::get)
            .toList();
    if (chosen.isEmpty()) {
      throw series.fault(
          "runs from " + first.getYear() + " to " + last.getYear(),
          "Choose one of those years with --weather-year.");
    }
    account.note(series, "The year " + wanted + " is used");
    return chosen;
  }

  private NavigableMap<LocalDateTime, Reading> onClock(
      RawSeries series, List<Reading> readings, int back) {
    List<InputException> faults = new ArrayList<>();
    for (Convention convention : Convention.values()) {
      try {
        return onClock(series, readings, back, convention);
      } catch (InputException fault) {
        faults.add(fault);
      }
    }
    throw faults.get(0);
  }

  private NavigableMap<LocalDateTime, Reading> onClock(
      RawSeries series, List<Reading> readings, int back, Convention convention) {
    NavigableMap<LocalDateTime, Reading> values = new TreeMap<>();
    List<Reading> repeated = new ArrayList<>();
    for (Reading reading : readings) {
      ZoneId zone =
          reading.zone != null || reading.form() == Form.NUMBER
              ? reading.zone
              : options.zone().orElse(null);
      if (reading.zone != null && convention == Convention.NO_SUMMER_TIME) {
        zone = standard(reading.zone, reading.time);
      }
      boolean other = convention == Convention.OTHER_END;
      int before = reading.form() == (other ? Form.UNSAID : Form.END) ? back : 0;
      int after = other && reading.form() == Form.END ? back : 0;
      LocalDateTime time = reading.time.minusMinutes(before);
      List<LocalDateTime> times = new ArrayList<>(zone == null ? List.of(time) : List.of());
      for (ZoneOffset valid :
          zone == null ? List.<ZoneOffset>of() : zone.getRules().getValidOffsets(time)) {
        times.add(
            time.plusSeconds(offset.orElse(valid).getTotalSeconds() - valid.getTotalSeconds())
                .minusMinutes(after));
      }
      if (times.isEmpty()) {
        throw series.fault(
            reading.place(),
            "has the time " + reading.time + ", which " + zone + " skips",
            "If the file ignores summer time, give --time-zone as an offset, such as +01:00. If not, leave that value blank.");
      }
      Reading earlier =
          values.putIfAbsent(
              times.get(values.containsKey(times.get(0)) ? times.size() - 1 : 0), reading);
      if (earlier != null) {
        // Only the hour in which the clocks go back may come twice.
        repeated.add(reading);
        Reading first = repeated.get(0);
        if (Duration.between(first.time, reading.time).abs().toHours() > 0
            || reading.form() == Form.NUMBER
            || time.getHour() > 3
            || convention != Convention.AS_SAID) {
          throw series.fault(
              first.place(),
              "has a second value for the same time",
              earlier.place().file().equals(reading.place().file())
                  ? "If the file holds several places, name their column with --column region=HEADING."
                  : "The first is in "
                      + earlier.place().file()
                      + ". Keep one, or say which region each is for: REGION:SERIES=FILE.");
        }
      }
    }
    if (!repeated.isEmpty()) {
      account.warn(
          series.name
              + ": one hour comes twice, as when summer time ends ("
              + repeated.get(0).place()
              + "), and its first value is kept. Name the zone with --time-zone to take summer time out.");
    }
    describe(series, readings, convention);
    return values;
  }

  private void describe(RawSeries series, List<Reading> readings, Convention convention) {
    Reading first = readings.stream().min(Comparator.comparing(Reading::time)).orElseThrow();
    Reading last = readings.stream().max(Comparator.comparing(Reading::time)).orElseThrow();
    Form form =
        first.form() == Form.UNSAID && convention == Convention.OTHER_END ? Form.END : first.form();
    String source = first.part.times().source();
    String clock = "UTC" + offset.map(ZoneOffset::getId).orElse("").replace("Z", "");
    String zone = "";
    if (first.zone != null || (form != Form.NUMBER && options.zone().isPresent())) {
      ZoneId read = first.zone != null ? first.zone : options.zone().orElseThrow();
      zone =
          ", in "
              + (read instanceof ZoneOffset ? "UTC" + read.getId().replace("Z", "") : read)
              + (convention == Convention.NO_SUMMER_TIME ? " without summer time" : "")
              + (read.equals(offset.orElse(null)) ? "" : ", and put on the clock of " + clock);
    } else if (offset.isPresent()) {
      account.note(
          series,
          "Times have no zone, and are taken to be "
              + clock
              + ". If they are not, use --time-zone or --shift");
    }
    account.note(
        series.files(),
        "Times are read from "
            + source
            + " as the "
            + (form == Form.END ? "end" : "start")
            + " of each step"
            + zone);
    if (form == Form.UNSAID
        && first.zone == null
        && first.time.getHour() < 2
        && first.time.toLocalTime().isAfter(LocalTime.MIDNIGHT)
        && last.time.toLocalTime().equals(LocalTime.MIDNIGHT)) {
      account.warn(
          first.part.place()
              + ": the times run from "
              + first.time.toLocalTime()
              + " to midnight, so they may be the ends of their steps. They are read as starts. Say which with --column end=HEADING or start=HEADING.");
    }
  }

  /** A short gap is bridged by a line, and a longer one repeats the day before. */
  private void fillGaps(RawSeries series, double[] values) {
    int year = values.length;
    long missing = Arrays.stream(values).filter(Double::isNaN).count();
    if (missing > MOST_MISSING * year) {
      throw series.fault(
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
      account.note(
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
