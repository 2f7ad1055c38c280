package dev.wright.hourly.days;

import dev.wright.hourly.days.RegionSlices.FirmShare;
import dev.wright.hourly.series.Hours;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The effective load-carrying capability of weather-driven plant and of stores: the firm supply
 * that a GW saves, with as little unserved as before. The saving falls as more is built, so it is
 * averaged along the way from no fleet to the whole one (Aumann-Shapley). Then share x capacity
 * adds up to what the fleet saves, as the reserve rule takes it to.
 */
final class FirmShares {
  private static final double[] ALONG_THE_WAY = {1 / 6.0, 0.5, 5 / 6.0};
  private static final double MORE = 0.02;
  private static final int MOST_FLEETS = 4;

  /** Per GW of mean load, so that a technology that is nowhere built has a weight too. */
  private static final double LEAST_WEIGHT = 1e-3;

  private FirmShares() {}

  static List<FirmShare> of(RegionWeather region) {
    List<Fleet> given =
        region.fleets().isEmpty() ? List.of(TrialFleets.middling(region)) : region.fleets();
    List<Fleet> fleets = given.subList(Math.max(0, given.size() - MOST_FLEETS), given.size());
    List<Integer> variable = region.variable();
    double[] saved = new double[region.plants()];
    double[] weights = new double[region.plants()];
    for (Fleet whole : fleets) {
      for (double part : ALONG_THE_WAY) {
        double[] net = region.netLoad(whole.times(part));
        PooledStore store = region.store(whole.times(part));
        double needed = store.firmNeeded(Probe.UNSERVED, net);
        for (int i = 0; i < region.plants(); i++) {
          if (variable.contains(i) || region.store(i).energy() > 0) {
            double[] less = net.clone();
            Hours.add(less, variable.contains(i) ? -MORE : 0, region.plant(i).availability());
            double then = store.plus(region.store(i).times(MORE)).firmNeeded(Probe.UNSERVED, less);
            double weight =
                Math.max(1e-6, whole.meanLoadGw())
                    * (LEAST_WEIGHT + kindCapacity(region, whole, i));
            saved[i] += weight * (needed - then) / MORE;
            weights[i] += weight;
          }
        }
      }
    }
    List<FirmShare> shares = new ArrayList<>();
    for (int i = 0; i < region.plants(); i++) {
      if (weights[i] > 0) {
        shares.add(
            new FirmShare(
                region.plant(i).technology(),
                Math.max(0, Math.min(1, saved[i] / weights[i])),
                weights[i]));
      }
    }
    return shares;
  }

  /**
   * Of all the stores, or all the plant of one series. With the same weights, a longer store or a
   * better site cannot come out less firm for being built in other places.
   */
  private static double kindCapacity(RegionWeather region, Fleet fleet, int plant) {
    boolean store = region.store(plant).energy() > 0;
    return IntStream.range(0, region.plants())
        .filter(
            i ->
                store
                    ? region.store(i).energy() > 0
                    : region.plant(i).series().equals(region.plant(plant).series()))
        .mapToDouble(i -> fleet.capacity().get(i))
        .sum();
  }
}
