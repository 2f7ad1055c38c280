package dev.wright.hourly.series;

import dev.wright.hourly.series.SeriesSheet.SheetRow;
import dev.wright.table.InputException;
import dev.wright.table.Place;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * When each row of a sheet is.
 *
 * @param columns those that tell the time, and so hold no series
 * @param numbered whether the rows have only hour numbers, and so no year or zone
 */
record Timestamps(List<Stamp> rows, List<Integer> columns, boolean numbered) {
  private static final Pattern STAMP =
      Pattern.compile(
          "(?i)(\\d{1,4})[-/.]?(\\d{1,2})[-/.]?(\\d{1,4})"
              + "(?:[T :]+(\\d{1,2})(?::?(\\d\\d))?(?::?\\d\\d(?:\\.\\d+)?)? ?([AP]M)?)?"
              + " ?(Z|UTC|GMT|[+-]\\d\\d(?::?\\d\\d)?)?(?: - .*)?");
  private static final Pattern DATE = Pattern.compile("\\d+[-/.]\\d+[-/.]\\d.*|\\d{8}[T:].*");
  private static final int LEAP_HOURS = Hours.A_YEAR + Hours.A_DAY;

  /** A time as written, with its offset from UTC if it has one. */
  record Stamp(LocalDateTime local, @Nullable ZoneOffset offset) {}

  static Timestamps of(SeriesSheet sheet, Path path) {
    List<Integer> dates =
        IntStream.range(0, sheet.header().size())
            .filter(at -> DATE.matcher(sheet.rows().get(0).get(at)).matches())
            .boxed()
            .toList();
    int hour =
        sheet.column(
            "hour",
            "hours",
            "hour_of_year",
            "hr",
            "h",
            "t",
            "time",
            "time_index",
            "timestep",
            "snapshot",
            "snapshots",
            "period",
            "index",
            "name",
            "");
    int[] parts = {sheet.column("year"), sheet.column("month"), sheet.column("day"), hour};
    List<Integer> used = new ArrayList<>(dates);
    Arrays.stream(parts).filter(at -> at >= 0).forEach(used::add);
    if (!dates.isEmpty()) {
      return new Timestamps(dated(sheet, dates.get(0), hour), used, false);
    }
    if (hour >= 0 && parts[1] >= 0 && parts[2] >= 0) {
      return new Timestamps(fromParts(sheet, parts), used, parts[0] < 0);
    }
    Path snapshots = path.resolveSibling("snapshots.csv");
    if (hour == 0 && !path.equals(snapshots) && Files.isRegularFile(snapshots)) {
      // PyPSA numbers the rows of its exports, and keeps their times in this file.
      Timestamps beside = of(SeriesSheet.read(snapshots), snapshots);
      if (beside.rows.size() == sheet.rows().size()) {
        return new Timestamps(beside.rows, used, beside.numbered);
      }
    }
    return new Timestamps(numbered(sheet, hour, parts[0]), used, true);
  }

  private static List<Stamp> dated(SeriesSheet sheet, int date, int hour) {
    boolean apart =
        hour >= 0
            && hour != date
            && sheet.rows().stream().allMatch(row -> row.get(date).length() <= 10);
    boolean numbers = apart && sheet.holdsNumbers(hour);
    int[] hours = numbers ? fromZero(sheet, hour) : new int[sheet.rows().size()];
    String heading = SeriesName.key(sheet.header().get(date));
    boolean utc =
        heading.contains("utc")
            || (heading.equals("time")
                && sheet.preamble().toLowerCase(Locale.ROOT).contains("ninja"));
    boolean monthFirst = isMonthFirst(sheet, date);
    Map<String, Stamp> known = new HashMap<>();
    List<Stamp> stamps = new ArrayList<>();
    for (SheetRow row : sheet.rows()) {
      String text = row.get(date) + (apart && !numbers ? " " + row.get(hour) : "");
      try {
        Stamp stamp = known.computeIfAbsent(text, key -> parse(key, monthFirst, utc));
        stamps.add(new Stamp(stamp.local().plusHours(hours[stamps.size()]), stamp.offset()));
      } catch (DateTimeException e) {
        throw sheet.fault(row, date, "not a date and time", "Write it as 2019-01-31 17:00.");
      }
    }
    return stamps;
  }

  /** A whole year has a day above the 12th, which shows which part is the day. */
  private static boolean isMonthFirst(SeriesSheet sheet, int date) {
    Pattern dayInTheMiddle = Pattern.compile("\\d\\d?[-/.](1[3-9]|[23]\\d)[-/.].*");
    return sheet.rows().stream().anyMatch(row -> dayInTheMiddle.matcher(row.get(date)).matches());
  }

  private static Stamp parse(String text, boolean monthFirst, boolean utc) {
    Matcher parts = STAMP.matcher(text);
    if (!parts.matches()) {
      throw new DateTimeException(text);
    }
    int[] n = new int[6];
    for (int group = 1; group < n.length; group++) {
      n[group] = parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }
    int year = n[3] < 100 ? 2000 + n[3] : n[3];
    LocalDate day =
        parts.group(1).length() == 4
            ? LocalDate.of(n[1], n[2], n[3])
            : LocalDate.of(year, n[monthFirst ? 1 : 2], n[monthFirst ? 2 : 1]);
    if (n[4] > Hours.A_DAY || n[5] > 59) {
      throw new DateTimeException(text);
    }
    String half = parts.group(6);
    int hour = half == null ? n[4] : n[4] % 12 + (half.equalsIgnoreCase("PM") ? 12 : 0);
    String zone = parts.group(7) == null && utc ? "Z" : parts.group(7);
    ZoneOffset offset =
        zone == null
            ? null
            : Character.isLetter(zone.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(zone);
    return new Stamp(day.atStartOfDay().plusHours(hour).plusMinutes(n[5]), offset);
  }

  /** From columns of year (which may be absent), month, day and hour. */
  private static List<Stamp> fromParts(SeriesSheet sheet, int[] columns) {
    int[] years = columns[0] < 0 ? null : whole(sheet, columns[0]);
    int[] months = whole(sheet, columns[1]);
    int[] days = whole(sheet, columns[2]);
    int[] hours = fromZero(sheet, columns[3]);
    boolean leap = IntStream.range(0, days.length).anyMatch(i -> months[i] == 2 && days[i] == 29);
    List<Stamp> stamps = new ArrayList<>();
    for (int i = 0; i < hours.length; i++) {
      try {
        LocalDate day = LocalDate.of(years == null ? anyYear(leap) : years[i], months[i], days[i]);
        stamps.add(new Stamp(day.atStartOfDay().plusHours(hours[i]), null));
      } catch (DateTimeException e) {
        throw sheet.fault(sheet.rows().get(i), columns[2], "there is no such date", "");
      }
    }
    return stamps;
  }

  private static List<Stamp> numbered(SeriesSheet sheet, int hour, int year) {
    int count = sheet.rows().size();
    if (hour < 0 && count != Hours.A_YEAR && count != LEAP_HOURS) {
      throw new InputException(
          Place.of(sheet.file())
              .problem(
                  "no column tells the time, and its " + count + " rows are not a year of hours",
                  "Add a column of timestamps, or one headed hour that counts from 0 or 1."));
    }
    int[] hours = hour < 0 ? IntStream.range(0, count).toArray() : fromZero(sheet, hour);
    int[] years = year < 0 ? new int[count] : whole(sheet, year);
    Map<Integer, Integer> last = new HashMap<>();
    for (int i = 0; i < count; i++) {
      last.merge(years[i], hours[i], Math::max);
      if (hours[i] >= LEAP_HOURS) {
        throw sheet.fault(
            sheet.rows().get(i),
            hour,
            "past the end of a year",
            "Keep one year, or use timestamps.");
      }
    }
    boolean leap = last.values().stream().anyMatch(end -> end >= Hours.A_YEAR);
    List<Stamp> stamps = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      LocalDateTime start = LocalDateTime.of(year < 0 ? anyYear(leap) : years[i], 1, 1, 0, 0);
      LocalDateTime time = start.plusHours(hours[i]);
      boolean skipsLeapDay =
          start.toLocalDate().isLeapYear()
              && last.getOrDefault(years[i], 0) < Hours.A_YEAR
              && time.getDayOfYear() >= 60;
      stamps.add(new Stamp(skipsLeapDay ? time.plusDays(1) : time, null));
    }
    return stamps;
  }

  private static int anyYear(boolean leap) {
    return leap ? 2000 : 2001;
  }

  /** Hour numbers count from 1 if none is 0. */
  private static int[] fromZero(SeriesSheet sheet, int column) {
    int[] hours = whole(sheet, column);
    int first = Arrays.stream(hours).anyMatch(hour -> hour == 0) ? 0 : 1;
    return Arrays.stream(hours).map(hour -> hour - first).toArray();
  }

  private static int[] whole(SeriesSheet sheet, int column) {
    double[] numbers = sheet.numbers(column);
    for (int i = 0; i < numbers.length; i++) {
      if (!(numbers[i] >= 0 && numbers[i] < 1e6 && numbers[i] == Math.rint(numbers[i]))) {
        throw sheet.fault(
            sheet.rows().get(i),
            column,
            "not a whole number that tells the time",
            "Number the hours from 0 or 1, or write times as 2019-01-31 17:00.");
      }
    }
    return Arrays.stream(numbers).mapToInt(number -> (int) number).toArray();
  }
}
