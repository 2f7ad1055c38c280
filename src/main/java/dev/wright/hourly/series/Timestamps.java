package dev.wright.hourly.series;

import dev.wright.table.Names;
import dev.wright.table.Problems;
import dev.wright.table.SeriesTable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * When each row of a table is.
 *
 * @param periods each row's investment period, where PyPSA repeats the year for several; else empty
 * @param columns those that tell the time, and so hold no series
 * @param source those that were read, in words
 */
@SuppressWarnings("ArrayRecordComponent")
record Timestamps(
    List<Stamp> rows, int[] periods, List<Integer> columns, Form form, String source) {
  private static final String DATES = "date,datetime,timestamp";
  private static final String HOURS =
      "hour,hours,hourofyear,hourending,hourend,he,hourbeginning,hournumber,hr,h,t,time,timeindex,"
          + "timestep,snapshot,snapshots,period,index,name,unnamed0,";
  private static final Pattern ENDS =
      Pattern.compile(".*(hour_?end|ending|settlement_?date).*|(.*_)?(end|he)(_.*)?");
  private static final Pattern CLOCK =
      Pattern.compile("\\d\\d?:\\d\\d.*|\\d\\d? ?[aApP]\\.?[mM].*");
  private static final Pattern DAY_FIRST = Pattern.compile("(1[3-9]|[23]\\d)[-/.]\\d\\d?[-/.].*");
  private static final Pattern MONTH_FIRST = Pattern.compile("\\d\\d?[-/.](1[3-9]|[23]\\d)[-/.].*");
  private static final LocalDateTime SPREADSHEET_DAY_0 = LocalDateTime.of(1899, 12, 30, 0, 0);
  private static final int LEAP_HOURS = Hours.A_YEAR + Hours.A_DAY;
  private static final String HOW =
      "Write it as 2019-01-31 17:00, or name another column with --column time=HEADING.";

  /** What a row's time stands for. */
  enum Form {
    START,
    END,
    /** The start, unless the times themselves show otherwise. */
    UNSAID,
    /** PyPSA's, which lasts until the next. */
    SNAPSHOT,
    /** An hour of no particular year or zone. */
    NUMBER,
    /** A day, whose steps run across the columns. */
    DAY
  }

  static Timestamps of(SeriesTable table, Path path, ColumnNames names) {
    List<Integer> named = names.named(table, "time", "start", "end");
    List<Integer> usual =
        ColumnNames.headed(table, DATES + "," + HOURS).stream()
            .filter(at -> names.isFree(table, at))
            .toList();
    List<Integer> all = IntStream.range(0, table.headings().size()).boxed().toList();
    // Of several, one with a time of day is best, and then one in UTC, which has no summer time.
    List<Integer> dates =
        all.stream()
            .filter(at -> named.contains(at) || names.isFree(table, at))
            .filter(
                at ->
                    SeriesTable.isDate(table.text(0, at))
                        || ((named.contains(at) || usual.contains(at)) && isDayNumber(table, at)))
            .sorted(
                Comparator.comparing((Integer at) -> !named.contains(at))
                    .thenComparing(at -> !hasTimeOfDay(table, at))
                    .thenComparing(
                        at -> !ZoneOffset.UTC.equals(Stamp.zoneIn(table.headings().get(at)))))
            .toList();
    int year = names.find(table, "", "year");
    int month = names.find(table, "", "month");
    int day = names.find(table, "", "day");
    int hour =
        Stream.of(
                named,
                usual,
                all.stream().filter(at -> CLOCK.matcher(table.text(0, at)).matches()).toList())
            .flatMap(List::stream)
            .filter(
                at ->
                    !dates.contains(at)
                        && (named.contains(at) || table.text(0, at).matches("\\d.*")))
            .findFirst()
            .orElse(-1);
    List<Integer> used = new ArrayList<>(dates);
    used.addAll(List.of(year, month, day, hour));
    usual.stream().filter(at -> table.text(0, at).matches("\\d.*")).forEach(used::add);
    if (!dates.isEmpty()) {
      int date = dates.get(0);
      return dated(table, date, hasTimeOfDay(table, date) ? -1 : hour, used, names);
    }
    if (month >= 0 && day >= 0) {
      Form form = hour < 0 ? Form.DAY : year < 0 ? Form.NUMBER : Form.START;
      return new Timestamps(
          fromParts(table, year, month, day, hour),
          new int[0],
          used,
          form,
          source(table, year, month, day, hour));
    }
    Path snapshots = path.resolveSibling("snapshots.csv");
    if (hour == 0 && named.isEmpty() && !path.equals(snapshots) && Files.isRegularFile(snapshots)) {
      // PyPSA numbers the rows of its exports, and keeps their times in this file.
      Timestamps beside =
          of(SeriesTable.read(snapshots, new Problems()).get(0), snapshots, ColumnNames.NONE);
      if (beside.rows.size() == table.size()) {
        Form form = beside.form == Form.NUMBER ? Form.NUMBER : Form.SNAPSHOT;
        return new Timestamps(
            beside.rows, beside.periods, used, form, beside.source + " of snapshots.csv");
      }
    }
    return new Timestamps(
        numbered(table, hour, year),
        new int[0],
        used,
        Form.NUMBER,
        hour < 0 ? "the order of the rows" : source(table, year, hour));
  }

  private static Timestamps dated(
      SeriesTable table, int date, int hour, List<Integer> used, ColumnNames names) {
    boolean clock = hour >= 0 && CLOCK.matcher(table.text(0, hour)).matches();
    int[] hours = hour >= 0 && !clock ? fromZero(table, hour) : new int[table.size()];
    String heading =
        table.headings().get(date) + (hour < 0 ? "" : " " + table.headings().get(hour));
    String key = SeriesName.key(heading);
    List<String> texts =
        IntStream.range(0, table.size())
            .mapToObj(row -> table.text(row, date) + (clock ? " " + table.text(row, hour) : ""))
            .distinct()
            .toList();
    Form form;
    if (!clock && !hasTimeOfDay(table, date)) {
      form = hour < 0 ? Form.DAY : Form.START;
    } else if (!names.named(table, "start", "end").isEmpty()) {
      form = names.named(table, "end").isEmpty() ? Form.START : Form.END;
    } else if (texts.get(0).contains(" - ") || key.matches(".*(begin|start).*")) {
      form = Form.START;
    } else {
      boolean midnightEnds =
          texts.stream().anyMatch(text -> text.contains(" 24:00") || text.contains("T24:00"));
      form = ENDS.matcher(key).matches() || midnightEnds ? Form.END : Form.UNSAID;
    }
    boolean monthFirst = texts.stream().anyMatch(MONTH_FIRST.asMatchPredicate());
    if (!monthFirst
        && texts.get(0).matches("\\d\\d?[-/.]\\d\\d?[-/.].*")
        && texts.stream().noneMatch(DAY_FIRST.asMatchPredicate())) {
      throw table.fault(0, date, "no date shows whether the day or the month comes first", HOW);
    }
    // Where even the first time is hh:59:59, each is the last second of its step.
    boolean rounded = form == Form.END || !texts.get(0).contains("9:59");
    boolean dayNumbers = isDayNumber(table, date) && !table.text(0, date).matches("\\d{8}");
    ZoneId zone = Stamp.zoneIn(heading);
    if (key.equals("time") && table.title().toLowerCase(Locale.ROOT).contains("ninja")) {
      zone = ZoneOffset.UTC;
    } else if (key.equals("settlementdate")) {
      // AEMO's market time.
      zone = ZoneOffset.ofHours(10);
    }
    Map<String, Stamp> known = new HashMap<>();
    List<Stamp> stamps = new ArrayList<>(table.size());
    for (int row = 0; row < table.size(); row++) {
      try {
        String text =
            (dayNumbers ? ofDayNumber(table.number(row, date)) : table.text(row, date))
                + (clock ? " " + table.text(row, hour) : "");
        Stamp stamp = known.get(text);
        if (stamp == null) {
          stamp = Stamp.parse(text, monthFirst, rounded, zone);
          known.put(text, stamp);
        }
        stamps.add(
            hours[row] == 0 ? stamp : new Stamp(stamp.local().plusHours(hours[row]), stamp.zone()));
      } catch (DateTimeException e) {
        throw table.fault(
            row,
            date,
            "not a date and time" + (clock ? ", with " + Names.quoted(table.text(row, hour)) : ""),
            HOW);
      }
    }
    int period = names.find(table, "", "period");
    boolean periods = period >= 0 && period != date && table.text(0, period).matches("2\\d{3}");
    return new Timestamps(
        stamps, periods ? whole(table, period) : new int[0], used, form, source(table, date, hour));
  }

  /** Whether a column starts with 20190131, or with a spreadsheet's count of days since 1900. */
  private static boolean isDayNumber(SeriesTable table, int column) {
    return table.text(0, column).matches("[2-7]\\d{4}([.,]\\d+)?|(19|20)\\d{6}");
  }

  // A day number is saved with few decimals, and no step is shorter than five minutes.
  private static String ofDayNumber(double days) {
    if (!(days > 0 && days < 100_000)) {
      throw new DateTimeException(String.valueOf(days));
    }
    LocalDateTime time = SPREADSHEET_DAY_0.plusMinutes(5 * Math.round(days * 12 * Hours.A_DAY));
    return time.toString().replace("T00:00", "");
  }

  // A spreadsheet leaves out the time at midnight, and a long file may have many rows for it.
  private static boolean hasTimeOfDay(SeriesTable table, int column) {
    Pattern timed =
        Pattern.compile(
            ".*(?<!00):.*|.*00:(?!00).*|.*T\\d+|.*[aApP]\\.?[mM]\\b.*|.*[-/.]\\d+ [12]?\\d|\\d{5}[.,]0*[1-9]\\d*|\\d{8}[T: ].*");
    return IntStream.range(0, Math.min(table.size(), 20_000))
        .mapToObj(row -> table.text(row, column))
        .distinct()
        .anyMatch(timed.asMatchPredicate());
  }

  private static String source(SeriesTable table, int... columns) {
    return Arrays.stream(columns)
        .filter(at -> at >= 0)
        .mapToObj(at -> RawSeries.column(table.headings().get(at), at))
        .collect(Collectors.joining(" and "));
  }

  private static List<Stamp> fromParts(SeriesTable table, int year, int month, int day, int hour) {
    int[] years = year < 0 ? null : whole(table, year);
    int[] months = whole(table, month);
    int[] days = whole(table, day);
    int[] hours = hour < 0 ? new int[days.length] : fromZero(table, hour);
    boolean leap = IntStream.range(0, days.length).anyMatch(i -> months[i] == 2 && days[i] == 29);
    List<Stamp> stamps = new ArrayList<>();
    for (int i = 0; i < hours.length; i++) {
      try {
        LocalDate date = LocalDate.of(years == null ? anyYear(leap) : years[i], months[i], days[i]);
        stamps.add(new Stamp(date.atStartOfDay().plusHours(hours[i]), null));
      } catch (DateTimeException e) {
        throw table.fault(i, day, "there is no such date", "");
      }
    }
    return stamps;
  }

  private static List<Stamp> numbered(SeriesTable table, int hour, int year) {
    int count = table.size();
    if (hour < 0 && count != Hours.A_YEAR && count != LEAP_HOURS) {
      throw table.fault(
          "no column tells the time, and its " + count + " rows are not a year of hours",
          "Name a column of timestamps or hour numbers with --column time=HEADING.");
    }
    int[] hours = hour < 0 ? IntStream.range(0, count).toArray() : fromZero(table, hour);
    int[] years = year < 0 ? new int[count] : whole(table, year);
    Map<Integer, Integer> last = new HashMap<>();
    for (int i = 0; i < count; i++) {
      last.merge(years[i], hours[i], Math::max);
      if (hours[i] >= LEAP_HOURS) {
        throw table.fault(i, hour, "past the end of a year", "Keep one year, or use timestamps.");
      }
    }
    boolean leap = last.values().stream().anyMatch(end -> end >= Hours.A_YEAR);
    Map<Stamp, Stamp> known = new HashMap<>();
    List<Stamp> stamps = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      LocalDateTime start = LocalDateTime.of(year < 0 ? anyYear(leap) : years[i], 1, 1, 0, 0);
      LocalDateTime time = start.plusHours(hours[i]);
      boolean skipsLeapDay =
          start.toLocalDate().isLeapYear()
              && last.getOrDefault(years[i], 0) < Hours.A_YEAR
              && time.getDayOfYear() >= 60;
      stamps.add(
          known.computeIfAbsent(
              new Stamp(skipsLeapDay ? time.plusDays(1) : time, null), same -> same));
    }
    return stamps;
  }

  private static int anyYear(boolean leap) {
    return leap ? 2000 : 2001;
  }

  /** Hour numbers count from 1 if none is 0. */
  private static int[] fromZero(SeriesTable table, int column) {
    int[] hours = whole(table, column);
    int first = Arrays.stream(hours).anyMatch(hour -> hour == 0) ? 0 : 1;
    return Arrays.stream(hours).map(hour -> hour - first).toArray();
  }

  private static int[] whole(SeriesTable table, int column) {
    int[] numbers = new int[table.size()];
    for (int row = 0; row < numbers.length; row++) {
      double number = table.wholeNumber(row, column);
      if (!(number >= 0 && number < 1e6)) {
        throw table.fault(
            row, column, "not a date and time, or a whole number that tells the time", HOW);
      }
      numbers[row] = (int) number;
    }
    return numbers;
  }
}
