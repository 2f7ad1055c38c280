package dev.wright.hourly.days;

import dev.wright.hourly.series.Hours;
import dev.wright.hourly.series.SeriesName;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The fleets on which slices are tried. A plan that is solved again moves to wherever its slices
 * flatter it, so they must hold around the given fleets too, and roughly for any plausible one.
 */
final class TrialFleets {
  private static final int NEARBY = 40;
  private static final int PLAUSIBLE = 12;
  private static final double SPREAD = 0.25;
  private static final double GIVEN_WEIGHT = 2;
  private static final double PLAUSIBLE_WEIGHT = 0.4;

  /** The most that a nearby fleet adds of any one series, as a share of demand. */
  private static final double NEWCOMER = 0.1;

  record Trial(Fleet fleet, PooledStore store, double weight) {}

  private final RegionWeather region;
  private final Map<String, List<Integer>> bySeries;

  /** Every region draws the same numbers, so that linked regions' trials add up to a likely one. */
  private final Random random = new Random(1);

  private TrialFleets(RegionWeather region) {
    this.region = region;
    bySeries =
        region.variable().stream()
            .collect(
                Collectors.groupingBy(
                    i -> region.plant(i).series(), TreeMap::new, Collectors.toList()));
  }

  static List<Trial> of(RegionWeather region) {
    TrialFleets maker = new TrialFleets(region);
    List<Fleet> given = region.fleets();
    List<Trial> trials = new ArrayList<>();
    trials.add(new Trial(Fleet.empty(region.meanLoadGw(), region.plants()), PooledStore.NONE, 1));
    given.forEach(fleet -> trials.add(new Trial(fleet, region.store(fleet), GIVEN_WEIGHT)));
    for (int n = 0; n < NEARBY + PLAUSIBLE; n++) {
      maker.random.setSeed(n * 0x9E3779B97F4A7C15L);
      trials.add(
          given.isEmpty() || n >= NEARBY
              ? maker.plausible(given.isEmpty() ? 1 : PLAUSIBLE_WEIGHT)
              : maker.near(given.get(n % given.size())));
    }
    return trials;
  }

  /** Wind and sun for 30% of demand each, with storage of half the mean load. */
  static Fleet middling(RegionWeather region) {
    TrialFleets maker = new TrialFleets(region);
    Fleet fleet = Fleet.empty(region.meanLoadGw(), region.plants());
    for (String series : maker.bySeries.keySet()) {
      fleet = maker.adding(fleet, series, isMain(series) ? 0.3 : 0);
    }
    List<Integer> stores =
        IntStream.range(0, region.plants())
            .filter(i -> region.store(i).energy() > 0)
            .boxed()
            .toList();
    for (int i : stores) {
      fleet = fleet.with(i, 0.5 / stores.size());
    }
    return fleet;
  }

  private Trial near(Fleet given) {
    PooledStore store = region.store(given).times(factor());
    store = store.plus(battery(Math.max(0, random.nextDouble() - 0.5)));
    Fleet fleet = given;
    for (var series : bySeries.entrySet()) {
      double change = factor() - 1;
      for (int i : series.getValue()) {
        fleet = fleet.with(i, change * given.capacity().get(i));
      }
      fleet = adding(fleet, series.getKey(), NEWCOMER * Math.max(0, 3 * random.nextDouble() - 2));
    }
    return new Trial(fleet, store, 1);
  }

  /** Up to 120% of demand from the weather, and storage for up to 60% of a mean day's sun. */
  private Trial plausible(double weight) {
    double total = 0.1 + 1.1 * random.nextDouble();
    double stored = 0.6 * random.nextDouble();
    Map<String, Double> parts = new TreeMap<>();
    bySeries
        .keySet()
        .forEach(
            s ->
                parts.put(
                    s, (0.1 + random.nextDouble()) * (isMain(s) ? 1 : 0.2 * random.nextDouble())));
    double sum = parts.values().stream().mapToDouble(part -> part).sum();
    Fleet fleet = Fleet.empty(region.meanLoadGw(), region.plants());
    double sun = 0;
    for (var part : parts.entrySet()) {
      fleet = adding(fleet, part.getKey(), total * part.getValue() / sum);
      sun += part.getKey().startsWith(SeriesName.PV) ? total * part.getValue() / sum : 0;
    }
    return new Trial(fleet, battery(stored * Hours.A_DAY * sun), weight);
  }

  private static boolean isMain(String series) {
    return series.startsWith(SeriesName.PV) || series.startsWith(SeriesName.ONSHORE);
  }

  private static PooledStore battery(double hoursOfMeanLoad) {
    return new PooledStore(hoursOfMeanLoad / 6, hoursOfMeanLoad, 0.85);
  }

  /** With a further share of demand from the plants of one series. */
  private Fleet adding(Fleet fleet, String series, double share) {
    List<Integer> plants = bySeries.getOrDefault(series, List.of());
    Fleet more = fleet;
    for (int i : plants) {
      more = more.with(i, share / plants.size() / Hours.mean(region.plant(i).availability()));
    }
    return more;
  }

  private double factor() {
    return StrictMath.exp(SPREAD * random.nextGaussian());
  }
}
