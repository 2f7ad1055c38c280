package dev.wright.hourly.series;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A time as a file gives it, to the minute, with its zone if the file says. */
record Stamp(LocalDateTime local, @Nullable ZoneId zone) {
  private static final String OFFSET = "\\s?[+-]\\d\\d?(?::?\\d\\d)?";
  private static final String ZONE =
      "Z|(?:UTC|GMT)(?:%s)?|%<s|[CEW]ES?T(?:/[CEW]EST)?|(?:[ECMP]|AK|AE)[SD]T".formatted(OFFSET);
  private static final Pattern ZONE_IN_HEADING =
      Pattern.compile("(?i:UTC|GMT)(?:" + OFFSET + ")?|\\b[CEW]ET\\b");
  private static final Pattern NO_PART_OF_AN_OFFSET = Pattern.compile("UTC|GMT|Z| ");

  // A range gives its start. ERCOT marks the hour that comes twice with DST.
  private static final Pattern TEXT =
      Pattern.compile(
          """
          (?ix) (?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\\s)?
          (?<a>\\d{1,4}|[a-z]{3,9}) [-/.\\s]{0,2} (?<b>\\d{1,2}|[a-z]{3,9}) [-/.,\\s]{0,2} (?<c>\\d{1,4})
          (?:[T\\s:,]+ (?<hour>\\d{1,2}) (?::?(?<minute>\\d\\d))? (?::?(?<second>\\d\\d)(?:[.,]\\d+)?)?
            \\s?(?:(?<half>[AP])\\.?M\\.?)?)?
          \\s?\\(?(?<zone>%s)?\\)? (?:\\sDST|\\s-\\s.*?(?:\\((?<last>%<s)\\))?)?
          """
              .formatted(ZONE));

  private static final Map<String, Integer> STANDARD_HOURS =
      Map.of("E", -5, "C", -6, "M", -7, "P", -8, "AK", -9, "AE", 10);

  /**
   * Reads a date, with or without a time.
   *
   * @param rounded whether to take the nearest minute, as a spreadsheet's 02:59:59.995 needs
   * @param zone to take if the text has none
   */
  static Stamp parse(String text, boolean monthFirst, boolean rounded, @Nullable ZoneId zone) {
    Matcher parts = TEXT.matcher(text);
    if (!parts.matches()) {
      throw new DateTimeException(text);
    }
    String a = parts.group("a");
    String b = parts.group("b");
    int c = number(parts.group("c"));
    int year = c < 100 ? c + (c < 70 ? 2000 : 1900) : c;
    boolean turned = isWord(a) || (monthFirst && !isWord(b));
    LocalDate day =
        a.length() == 4 && !isWord(a)
            ? LocalDate.of(number(a), number(b), c)
            : LocalDate.of(year, number(turned ? a : b), number(turned ? b : a));
    int hour = number(parts.group("hour"));
    int minute = number(parts.group("minute"));
    if (hour > Hours.A_DAY || minute > 59) {
      throw new DateTimeException(text);
    }
    String half = parts.group("half");
    hour = half == null ? hour : hour % 12 + (half.equalsIgnoreCase("P") ? 12 : 0);
    minute += rounded && number(parts.group("second")) >= 30 ? 1 : 0;
    String named = parts.group(parts.group("zone") != null ? "zone" : "last");
    return new Stamp(
        day.atStartOfDay().plusHours(hour).plusMinutes(minute), named == null ? zone : zone(named));
  }

  /** The zone that a heading such as {@code MTU (CET/CEST)} or {@code utc_timestamp} names. */
  static @Nullable ZoneId zoneIn(String heading) {
    Matcher found = ZONE_IN_HEADING.matcher(heading);
    return found.find() ? zone(found.group()) : null;
  }

  private static ZoneId zone(String typed) {
    String name = NO_PART_OF_AN_OFFSET.matcher(typed.toUpperCase(Locale.ROOT)).replaceAll("");
    if (!isWord(name)) {
      boolean oneDigit = name.indexOf(':') == 2;
      return ZoneOffset.of(
          name.isEmpty() ? "Z" : oneDigit ? name.charAt(0) + "0" + name.substring(1) : name);
    }
    Integer hours = STANDARD_HOURS.get(name.substring(0, name.length() - 2));
    // ENTSO-E writes CET in summer too, so the European names stand for whole zones.
    return hours == null || name.endsWith("ET")
        ? ZoneId.of(name.charAt(0) + "ET")
        : ZoneOffset.ofHours(hours + (name.endsWith("DT") ? 1 : 0));
  }

  private static boolean isWord(String text) {
    return !text.isEmpty() && Character.isLetter(text.charAt(0));
  }

  /** A number, or that of an English month; 0 for a part that is absent. */
  private static int number(@Nullable String part) {
    if (part == null || !isWord(part)) {
      return part == null ? 0 : Integer.parseInt(part);
    }
    return Stream.of(Month.values())
        .filter(month -> month.name().startsWith(part.toUpperCase(Locale.ROOT)))
        .findFirst()
        .orElseThrow(() -> new DateTimeException(part))
        .getValue();
  }
}
