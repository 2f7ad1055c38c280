package dev.wright.hourly.days;

import dev.wright.hourly.series.Hours;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One trial fleet's year in the hours, which slices should reproduce: the energy that storage
 * leaves above each of several levels of supply. Above zero, it tells curtailment; above the clean
 * plant, fossil generation; and above the whole fleet, unserved load. All are shares of the mean
 * load.
 */
final class Probe {
  /** The load that firm supply may leave unserved. */
  static final double UNSERVED = 2e-5;

  /** A plan seeks out whatever its slices flatter, so a miss that way counts for more. */
  private static final double FLATTERY = 2;

  /** So does one at the levels of clean, steady supply, which decide fossil generation. */
  private static final double BULK = 2;

  private static final double CLEAN_SUPPLY = 0.2;

  private static final double RARELY = 5e-4;
  private static final double[] LEVELS = {-0.25, 0, 0.1, 0.2, 0.35, 0.5, 0.7, 0.9, 1.1};

  /** More days can follow more levels, where a grid with much hydro turns to fuel. */
  private static final double[] FINER_LEVELS = {-0.25, 0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.7, 0.9, 1.1};

  private static final int DAYS_FOR_FINER_LEVELS = 7;

  final double weight;
  final double[] net;
  final double[] levels;

  private final int[] profiles;
  private final double[] amounts;
  private final PooledStore store;
  private final double[] inHours;

  /** Net load is the sum of amount x profile, with an amount for every profile. */
  Probe(List<Profile> all, double[] amountOfEach, PooledStore store, double weight, int days) {
    this.store = store;
    this.weight = weight;
    profiles = IntStream.range(0, all.size()).filter(p -> amountOfEach[p] != 0).toArray();
    amounts = Arrays.stream(profiles).mapToDouble(p -> amountOfEach[p]).toArray();
    net = netLoad(all.stream().map(Profile::shares).toArray(double[][]::new));
    double rare = store.firmNeeded(RARELY, net);
    levels =
        DoubleStream.concat(
                Arrays.stream(days < DAYS_FOR_FINER_LEVELS ? LEVELS : FINER_LEVELS)
                    .filter(level -> level < rare),
                DoubleStream.of(rare, store.firmNeeded(UNSERVED, net)))
            .toArray();
    inHours = Arrays.stream(levels).map(level -> store.above(level, net)).toArray();
  }

  boolean reads(int profile) {
    return Arrays.binarySearch(profiles, profile) >= 0;
  }

  /** From values by profile, and by hour or slice. */
  double[] netLoad(double[][] values) {
    double[] sum = new double[values[0].length];
    for (int i = 0; i < profiles.length; i++) {
      Hours.add(sum, amounts[i], values[profiles[i]]);
    }
    return sum;
  }

  /** Writes a miss for each level. */
  void misses(double[][] values, DayLayout days, double[] into, int at) {
    double[] sliced = netLoad(values);
    for (int k = 0; k < levels.length; k++) {
      double inSlices = store.above(levels[k], sliced, days);
      double miss = felt(inSlices) - felt(inHours[k]);
      into[at + k] =
          weight
              * (levels[k] >= 0 && levels[k] <= CLEAN_SUPPLY ? BULK : 1)
              * (miss < 0 ? FLATTERY : 1)
              * miss;
    }
  }

  /** The square root lets the little energy of the hard spells count beside the bulk. */
  private static double felt(double energy) {
    return Math.sqrt(energy + UNSERVED) + energy;
  }

  /** The largest miss at any level, as a share of demand. */
  double worstMiss(double[][] values, DayLayout days) {
    double[] sliced = netLoad(values);
    return IntStream.range(0, levels.length)
        .mapToDouble(k -> Math.abs(store.above(levels[k], sliced, days) - inHours[k]))
        .max()
        .orElseThrow();
  }
}
