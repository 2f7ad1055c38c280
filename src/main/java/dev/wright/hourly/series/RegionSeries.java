package dev.wright.hourly.series;

import dev.wright.table.InputException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The series that one region may take, by name. */
public final class RegionSeries {
  /** How a series belongs to the region, the closest first. */
  private enum Tie {
    OWN,
    /** The user named its column, and no region. */
    NAMED,
    /** It is of the place in the files that the region's load comes from. */
    BESIDE_LOAD,
    /** It has no region, and serves all. */
    SHARED,
    /** It is of some other place, but the case has only this region. */
    ONLY_REGION,
    NONE
  }

  private record Claim(Tie tie, int rank) {}

  private static final Comparator<Claim> STRONGEST_FIRST =
      Comparator.comparing(Claim::tie).thenComparing(Claim::rank);
  private static final Pattern LAST_NUMBER = Pattern.compile("_\\d+$");

  private final HourlySeries files;
  private final String region;
  private final List<String> keys;
  private final Map<String, Set<RawSeries>> best = new HashMap<>();
  private final Map<String, Claim> claims = new HashMap<>();
  private final Set<String> names = new LinkedHashSet<>();

  /** All that belong to the region, whether they can be used or not. */
  final Set<RawSeries> offered = new HashSet<>();

  /** With {@code only}, the case has no other region, and takes files of one whatever its name. */
  RegionSeries(HourlySeries files, List<RawSeries> all, List<String> called, boolean only) {
    this.files = files;
    region = called.get(0);
    keys = called.stream().map(SeriesName::key).toList();
    boolean oneLoad = only && files.regions().size() == 1;
    all.stream().filter(RawSeries::isLoad).forEach(load -> offer(load, tie(load, false, oneLoad)));
    Set<String> ofLoad = new HashSet<>();
    for (RawSeries load : best.getOrDefault(SeriesName.LOAD, Set.of())) {
      ofLoad.addAll(load.originKeys);
      ofLoad.addAll(load.regionKeys);
    }
    Set<String> withLoad = files.placesWithLoad();
    for (RawSeries raw : all) {
      // PyPSA-Eur puts a resource class between the bus and the carrier: DE0 0 0 onwind.
      boolean beside =
          raw.regionKeys.stream()
              .map(
                  key ->
                      withLoad.contains(key) || ofLoad.contains(key)
                          ? key
                          : LAST_NUMBER.matcher(key).replaceFirst(""))
              .anyMatch(ofLoad::contains);
      if (!raw.isLoad()) {
        offer(raw, tie(raw, beside, only && ofLoad.isEmpty() && !raw.isRenamed()));
      }
    }
  }

  private Tie tie(RawSeries raw, boolean besideLoad, boolean onlyRegion) {
    if (raw.regionKeys.isEmpty() && raw.rank == RawSeries.NAMED) {
      return raw.originKeys.isEmpty() || !Collections.disjoint(raw.originKeys, keys)
          ? Tie.OWN
          : Tie.NAMED;
    }
    if (raw.regionKeys.isEmpty() || !Collections.disjoint(raw.regionKeys, keys)) {
      return raw.regionKeys.isEmpty() ? Tie.SHARED : Tie.OWN;
    }
    return besideLoad ? Tie.BESIDE_LOAD : onlyRegion ? Tie.ONLY_REGION : Tie.NONE;
  }

  private void offer(RawSeries raw, Tie tie) {
    // A technology may have a column of its own name, with or without the region's before it.
    String prefix =
        keys.stream()
            .map(key -> key + "_")
            .filter(raw.headingKey::startsWith)
            .findFirst()
            .orElse("");
    String own = raw.headingKey.substring(prefix.length());
    if (tie != Tie.NONE) {
      offered.add(raw);
      boolean unknown =
          raw.name.series().equals(raw.headingKey) && SeriesName.kindOf(raw.heading).isEmpty();
      String name = unknown ? own : raw.name.series();
      put(name, raw, unknown && !prefix.isEmpty() ? Tie.OWN : tie);
      if (!raw.isAlwaysZero()
          && (raw.rank == RawSeries.NAMED || !SeriesName.isOtherQuantity(raw.heading))) {
        names.add(name);
      }
    }
    // In wind_class1, the word that seems to be a place may be part of such a name.
    boolean spareWords =
        !(prefix.isEmpty() ? raw.placeInHeading : SeriesName.of(own).region()).isEmpty();
    if (spareWords
        && raw.rank != RawSeries.NAMED
        && (tie != Tie.NONE || (raw.headingHasPlace() && !raw.isRenamed()))) {
      put(own, raw, !prefix.isEmpty() ? Tie.OWN : tie == Tie.NONE ? Tie.SHARED : tie);
    }
  }

  private void put(String name, RawSeries raw, Tie tie) {
    Claim claim = new Claim(tie, raw.rank);
    int order = STRONGEST_FIRST.compare(claim, claims.getOrDefault(name, claim));
    if (!raw.isAlwaysZero() && order <= 0) {
      if (order < 0) {
        best.remove(name);
      }
      claims.put(name, claim);
      best.computeIfAbsent(name, key -> new LinkedHashSet<>()).add(raw);
    }
  }

  String id() {
    return region;
  }

  /** This name if the region has such a series, or else the first of its kind: wind_offshore_ac. */
  public Optional<String> find(String name) {
    return best.containsKey(name)
        ? Optional.of(name)
        : names.stream()
            .filter(
                other ->
                    other.startsWith(name + "_")
                        && SeriesName.kindOf(name).isPresent()
                        && other.equals(SeriesName.of(other).series()))
            .findFirst();
  }

  /** Takes every load and output. */
  public Map<String, double[]> takeAll() {
    Map<String, double[]> all = new LinkedHashMap<>();
    names.forEach(name -> all.put(name, take(name)));
    return all;
  }

  /**
   * The hours of a series that {@link #find} found, which then counts as used.
   *
   * @throws InputException if it is faulty, or if several columns have an equal claim to the name
   */
  public double[] take(String name) {
    List<RawSeries> found = List.copyOf(best.getOrDefault(name, Set.of()));
    if (found.size() != 1) {
      boolean places =
          found.stream().allMatch(raw -> !raw.origin.isEmpty() && !raw.headingHasPlace())
              && found.stream().map(raw -> raw.origin).distinct().count() > 1;
      String list = SeriesAccount.list(found.stream().map(RawSeries::labelInFiles).toList());
      String how =
          places
              ? "--region " + region + "=NAME"
              : "--column "
                  + (region.isEmpty() ? "" : region + ":")
                  + name
                  + "=HEADING, or give its number for HEADING";
      throw new InputException(
          "Several series could be %s: %s. Choose one with %s."
              .formatted(new SeriesName(region, name), list, how));
    }
    return files.take(found.get(0), name, region);
  }
}
