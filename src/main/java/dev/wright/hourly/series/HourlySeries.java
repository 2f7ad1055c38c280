package dev.wright.hourly.series;

import dev.wright.table.InputException;
import dev.wright.table.Names;
import dev.wright.table.Problems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The series of some files, by region and name. Each is checked and put on one clock of 8,760 hours
 * when it is first taken, so a file may hold faulty series that the case has no use for.
 */
public final class HourlySeries {
  private final List<RawSeries> all;
  private final ClockOptions options;
  private final SeriesAccount account = new SeriesAccount();
  private final CommonClock clock;
  private final Map<RawSeries, double[]> hours = new HashMap<>();
  private final Set<RawSeries> offered = new HashSet<>();
  private final Map<String, Map<String, RawSeries>> taken = new LinkedHashMap<>();

  /** From series that are already whole, under the names of {@link SeriesName}. */
  public HourlySeries(Map<SeriesName, double[]> series) {
    this(new ArrayList<>(), ClockOptions.NONE);
    series.forEach(
        (name, values) -> {
          if (values.length != Hours.A_YEAR || !Arrays.stream(values).allMatch(v -> v >= 0)) {
            throw new IllegalArgumentException(name + " is not 8,760 values of 0 or more");
          }
          RawSeries whole = new RawSeries(name, name.series(), name.region(), 0);
          all.add(whole);
          hours.put(whole, values);
        });
  }

  private HourlySeries(List<RawSeries> all, ClockOptions options) {
    this.all = all;
    this.options = options;
    clock = new CommonClock(all, options, account);
  }

  /** Reads files that need no columns named. */
  public static HourlySeries read(List<SeriesSource> sources, ClockOptions options) {
    return read(sources, options, ColumnNames.NONE);
  }

  /**
   * Reads long or wide CSV files and workbooks.
   *
   * @throws InputException for what is wrong or ambiguous
   */
  public static HourlySeries read(
      List<SeriesSource> sources, ClockOptions options, ColumnNames names) {
    Problems problems = new Problems();
    HourlySeries series = new HourlySeries(SeriesFiles.read(sources, names, problems), options);
    problems.warnings().forEach(warning -> series.account.warn(warning.toString()));
    for (String subject : options.shifts().keySet()) {
      if (series.all.stream().noneMatch(raw -> isShifted(raw, subject))) {
        throw new InputException(
            "--shift names "
                + Names.quoted(subject)
                + ", which is no region or series of the files.");
      }
    }
    return series;
  }

  /** The regions that have a load; one with an empty name if the files name none. */
  public List<String> regions() {
    return all.stream()
        .filter(raw -> raw.isLoad() && !raw.isAlwaysZero())
        .map(raw -> raw.name.region())
        .distinct()
        .toList();
  }

  /** Every series, as a message lists them. */
  public String describe() {
    return Names.list(
        all.stream()
            .sorted(Comparator.comparing(raw -> !raw.isLoad()))
            .map(raw -> raw.name + raw.ifZero())
            .distinct()
            .toList());
  }

  /**
   * The series of a region.
   *
   * @param called its id, then any other name
   * @param only whether the case has no other region
   */
  public RegionSeries in(List<String> called, boolean only) {
    RegionSeries region = new RegionSeries(this, all, called, only);
    offered.addAll(region.offered);
    return region;
  }

  /** Takes every series of a region. */
  public Map<String, double[]> of(List<String> called) {
    return in(called, false).takeAll();
  }

  /** What was taken for what, what was not used, and what was done to make the series whole. */
  public List<String> notes() {
    return account.notes(unused().toList());
  }

  /** What is doubtful about the series that were taken. */
  public List<String> warnings() {
    taken.values().forEach(this::compareClocks);
    return account.warnings();
  }

  /**
   * Refuses to go on without a plant's series if one that was given, and that nothing took, may be
   * meant for it.
   *
   * @param wanted the names that its series may have
   * @param flat whether it would be the same in every hour, with no other series to stand in
   * @param spare the kinds that no plant of the case asks for
   */
  public void refuseUnused(
      RegionSeries region,
      String technology,
      List<String> wanted,
      boolean flat,
      Set<String> spare) {
    String kind = wanted.get(wanted.size() - 1);
    boolean known = SeriesName.kindOf(kind).isPresent();
    if (!flat && hours.keySet().stream().anyMatch(raw -> raw.name.series().startsWith(kind))) {
      return;
    }
    Set<String> withLoad = placesWithLoad();
    List<String> suspects = new ArrayList<>();
    for (RawSeries raw : unused().toList()) {
      boolean here = region.offered.contains(raw);
      boolean stray =
          !offered.contains(raw)
              && (Collections.disjoint(raw.regionKeys, withLoad) || raw.isRenamed());
      String its = SeriesName.kindOf(raw.name.series()).orElse("");
      boolean usable = !raw.isAlwaysZero() && !SeriesName.isOtherQuantity(raw.heading);
      // A plant of a known kind may be meant to have any series of that kind, and another plant any
      // that no plant asks for. Either may be meant to have a column whose heading says nothing.
      boolean may =
          its.isEmpty()
              ? flat && usable && SeriesName.isUnknown(raw.heading)
              : known
                  ? its.equals(kind) && (flat || usable)
                  : flat && usable && spare.contains(its);
      if ((here || stray) && may) {
        suspects.add(raw.labelInFiles());
      }
    }
    if (!suspects.isEmpty()) {
      String id = region.id();
      String advice =
          "Take one with --column %s:%s=HEADING or --region %1$s=NAME, or set each aside with --column ignore=HEADING."
              .formatted(id, kind);
      throw new InputException(
          "%s in %s has no hourly series, yet these are given and not used: %s. %s"
              .formatted(technology, id, SeriesAccount.list(suspects), advice));
    }
  }

  /** Refuses a file, label or option of which no series was taken. */
  public void refuseIdleFiles() {
    Set<String> given = new LinkedHashSet<>();
    all.forEach(raw -> given.addAll(raw.givenBy));
    hours.keySet().forEach(raw -> given.removeAll(raw.givenBy));
    if (!given.isEmpty()) {
      String idle = given.iterator().next();
      List<String> held =
          all.stream()
              .filter(raw -> raw.givenBy.contains(idle))
              .map(raw -> raw.name + raw.ifZero())
              .distinct()
              .toList();
      throw new InputException(
          idle
              + " is given and not used. It holds "
              + Names.list(held)
              + ", which no region or technology of the case takes."
              + " Name its region with --region REGION=NAME, name its series in the hourly_series column of data/technologies.csv, or leave it out.");
    }
  }

  Set<String> placesWithLoad() {
    return all.stream()
        .filter(RawSeries::isLoad)
        .flatMap(raw -> raw.originKeys.stream())
        .collect(Collectors.toSet());
  }

  double[] take(RawSeries raw, String name, String region) {
    account.took(raw, name, region);
    taken.computeIfAbsent(region, key -> new HashMap<>()).put(name, raw);
    return hours.computeIfAbsent(raw, this::shifted);
  }

  private Stream<RawSeries> unused() {
    return all.stream().filter(raw -> !hours.containsKey(raw));
  }

  private double[] shifted(RawSeries raw) {
    long by =
        options.shifts().entrySet().stream()
            .filter(shift -> isShifted(raw, shift.getKey()))
            .mapToLong(Map.Entry::getValue)
            .sum();
    if (by != 0) {
      account.note(raw, "Moved " + Math.abs(by) + " h " + (by > 0 ? "later" : "earlier"));
    }
    double[] values = clock.hours(raw);
    double[] later = new double[values.length];
    Arrays.setAll(later, hour -> values[Math.floorMod(hour - by, values.length)]);
    return later;
  }

  private static boolean isShifted(RawSeries raw, String subject) {
    String key = SeriesName.key(subject);
    return raw.name.series().equals(SeriesName.canonical(subject))
        || raw.regionKeys.stream()
            .anyMatch(region -> key.equals(region) || key.equals(region + "_" + raw.name.series()));
  }

  /** Load is lowest at night, so a load that is lowest under a high sun may be on another clock. */
  private void compareClocks(Map<String, RawSeries> own) {
    RawSeries source = own.get(SeriesName.LOAD);
    double[] load = hours.get(source);
    double[] sun = hours.get(own.get(SeriesName.PV));
    if (source == null
        || load == null
        || sun == null
        || Arrays.stream(load).allMatch(value -> value == load[0])) {
      return;
    }
    int lowest = highestHourOfDay(Hours.times(-1, load));
    int noon = highestHourOfDay(sun);
    int apart = Math.floorMod(lowest - noon, Hours.A_DAY);
    if (Math.min(apart, Hours.A_DAY - apart) <= 4) {
      account.warn(
          source.name
              + " is lowest at "
              + lowest
              + ":00 and the sun highest at "
              + noon
              + ":00. If they are on different clocks, move one with --shift.");
    }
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
