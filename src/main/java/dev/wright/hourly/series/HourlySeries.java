package dev.wright.hourly.series;

import dev.wright.table.InputException;
import dev.wright.table.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Series of 8,760 hours, on one clock, by region and name. */
public final class HourlySeries {
  private final Map<SeriesName, double[]> series;
  private final List<String> notes;

  /** From series that are already whole, under the names of {@link SeriesName}. */
  public HourlySeries(Map<SeriesName, double[]> series, List<String> notes) {
    series.forEach(
        (name, values) -> {
          if (values.length != Hours.A_YEAR || !Arrays.stream(values).allMatch(v -> v >= 0)) {
            throw new IllegalArgumentException(name + " is not 8,760 values of 0 or more");
          }
        });
    this.series = new LinkedHashMap<>(series);
    this.notes = List.copyOf(notes);
  }

  /**
   * Reads long or wide CSV files.
   *
   * @throws InputException for what is wrong or ambiguous
   */
  public static HourlySeries read(List<SeriesSource> sources, ClockOptions options) {
    List<RawSeries> all = sources.stream().flatMap(s -> RawSeries.read(s).stream()).toList();
    Map<String, Set<String>> said = new LinkedHashMap<>();
    CommonClock clock = new CommonClock(all, options, (raw, note) -> note(said, raw, note));
    Map<SeriesName, double[]> series = new LinkedHashMap<>();
    for (RawSeries raw : all) {
      double[] values = clock.hours(raw);
      if (Arrays.stream(values).anyMatch(value -> value < 0)) {
        checkSign(raw, values);
        note(said, raw, "Values below zero are taken as zero");
        Arrays.setAll(values, hour -> Math.max(0, values[hour]));
      }
      if (Hours.sum(values) == 0) {
        note(said, raw, "A series that is always zero is left out");
      } else if (series.put(raw.name(), values) != null) {
        throw raw.fault(
            0, "is given twice", "Keep one, or say which region each is for: REGION:SERIES=FILE.");
      }
    }
    options.shifts().forEach((subject, hours) -> shift(series, subject, hours));
    List<String> notes = new ArrayList<>();
    said.forEach((note, names) -> notes.add(note + " (" + Names.list(names) + ")."));
    HourlySeries read = new HourlySeries(series, notes);
    read.regions().forEach(region -> read.clockDoubt(region).ifPresent(notes::add));
    return new HourlySeries(series, notes);
  }

  /** What was done to the files to make them whole, and what is doubtful. */
  public List<String> notes() {
    return notes;
  }

  /** The regions that have a load; one with an empty name if the files name none. */
  public List<String> regions() {
    return series.keySet().stream()
        .filter(name -> name.series().equals(SeriesName.LOAD))
        .map(SeriesName::region)
        .toList();
  }

  /** Every series, as a message lists them. */
  public String describe() {
    return Names.list(series.keySet().stream().map(SeriesName::toString).toList());
  }

  /** The series of the region that has one of these names, over those that name no region. */
  public Map<String, double[]> of(Collection<String> names) {
    List<String> keys = names.stream().map(SeriesName::key).toList();
    Map<String, double[]> found = new LinkedHashMap<>();
    series.forEach(
        (name, values) -> {
          if (name.region().isEmpty()) {
            // A heading such as "EUW tidal" has no known kind to part it from its region.
            Optional<String> own =
                keys.stream().filter(k -> name.series().startsWith(k + "_")).findFirst();
            own.ifPresent(key -> found.put(name.series().substring(key.length() + 1), values));
            found.putIfAbsent(name.series(), values);
          } else if (keys.contains(SeriesName.key(name.region()))) {
            found.put(name.series(), values);
          }
        });
    return found;
  }

  private static void note(Map<String, Set<String>> said, RawSeries raw, String note) {
    said.computeIfAbsent(note, key -> new LinkedHashSet<>()).add(raw.name().toString());
  }

  /** A plant's own use at night is small; anything more is a code for "missing", or a net load. */
  private static void checkSign(RawSeries raw, double[] values) {
    double allowed = -0.05 * Arrays.stream(values).max().orElseThrow();
    boolean known = SeriesName.kindOf(raw.name().series()).isPresent();
    for (RawSeries.Reading reading : raw.readings()) {
      if (known && reading.value() < Math.min(0, allowed)) {
        throw raw.fault(
            reading.line(), "is far below zero", "Leave the cell blank if the value is missing.");
      }
    }
  }

  private static void shift(Map<SeriesName, double[]> series, String subject, int hours) {
    List<SeriesName> moved =
        series.keySet().stream()
            .filter(
                name ->
                    Stream.of(name.region(), name.series(), name.toString())
                            .anyMatch(text -> SeriesName.key(text).equals(SeriesName.key(subject)))
                        || name.series().equals(SeriesName.canonical(subject)))
            .toList();
    if (moved.isEmpty()) {
      throw new InputException(
          "--shift names "
              + Names.quoted(subject)
              + ", which is no region or series of the files.");
    }
    series.replaceAll(
        (name, values) -> {
          int by = moved.contains(name) ? hours % values.length : 0;
          double[] later = new double[values.length];
          Arrays.setAll(later, hour -> values[Math.floorMod(hour - by, values.length)]);
          return later;
        });
  }

  /** Load is lowest at night, so a load that is lowest under a high sun may be on another clock. */
  private Optional<String> clockDoubt(String region) {
    Map<String, double[]> own = of(List.of(region));
    double[] load = own.get(SeriesName.LOAD);
    double[] sun = own.get(SeriesName.PV);
    if (load == null || sun == null) {
      return Optional.empty();
    }
    int lowest = highestHourOfDay(Hours.times(-1, load));
    int noon = highestHourOfDay(sun);
    int apart = Math.floorMod(lowest - noon, Hours.A_DAY);
    return Math.min(apart, Hours.A_DAY - apart) > 4
        ? Optional.empty()
        : Optional.of(
            new SeriesName(region, SeriesName.LOAD)
                + " is lowest at "
                + lowest
                + ":00 and the sun highest at "
                + noon
                + ":00. If they are on different clocks, move one with --shift.");
  }

  /** The hour of the day in which a series is highest on average. */
  private static int highestHourOfDay(double[] values) {
    double[] sums = new double[Hours.A_DAY];
    int best = 0;
    for (int hour = 0; hour < values.length; hour++) {
      sums[hour % Hours.A_DAY] += values[hour];
    }
    for (int hour = 1; hour < sums.length; hour++) {
      best = sums[hour] > sums[best] ? hour : best;
    }
    return best;
  }
}
