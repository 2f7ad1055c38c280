package dev.wright.hourly.days;

import dev.wright.hourly.series.Hours;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/** Sorts the year's hours into slices: days by k-means on net load, then each day into steps. */
final class DayClusters {
  private static final int HARD_DAYS = 3;
  private static final int MOST_ROUNDS = 50;

  private final List<Probe> probes;

  /** Days begin half a day from the lowest net load, so that no clock cuts the daylight in two. */
  private final int firstHour;

  /** By day: each probe's lowest, mean and highest net load. */
  private final double[][] features;

  private final List<Integer> hardestFirst;

  DayClusters(List<Probe> probes) {
    this.probes = probes;
    double[] byHour = new double[Hours.A_DAY];
    for (Probe probe : probes) {
      IntStream.range(0, Hours.A_YEAR).forEach(t -> byHour[t % Hours.A_DAY] += probe.net[t]);
    }
    int lowest =
        IntStream.range(0, Hours.A_DAY)
            .boxed()
            .min(Comparator.comparingDouble(h -> byHour[h]))
            .orElseThrow();
    firstHour = (lowest + Hours.A_DAY / 2) % Hours.A_DAY;
    features = new double[Hours.DAYS][3 * probes.size()];
    double[] hardship = new double[Hours.DAYS];
    for (int p = 0; p < probes.size(); p++) {
      Probe probe = probes.get(p);
      for (int day = 0; day < Hours.DAYS; day++) {
        int d = day;
        var net =
            IntStream.range(0, Hours.A_DAY)
                .mapToDouble(h -> probe.net[hour(d, h)])
                .summaryStatistics();
        features[day][3 * p] = probe.weight * net.getAverage();
        features[day][3 * p + 1] = probe.weight * net.getMin() / 4;
        features[day][3 * p + 2] = probe.weight * net.getMax() / 2;
        hardship[day] += probe.weight * (net.getAverage() + net.getMax());
      }
    }
    hardestFirst =
        IntStream.range(0, Hours.DAYS)
            .boxed()
            .sorted(Comparator.comparingDouble(day -> -hardship[day]))
            .toList();
  }

  /** The slice of each hour. The hardest days come first, and the very hardest stand alone. */
  int[] slices(int days, int steps, long seed) {
    int hard = days == 1 ? 0 : Math.min(HARD_DAYS, Hours.DAYS - days + 1);
    List<List<Integer>> clusters = new ArrayList<>();
    if (hard > 0) {
      clusters.add(hardestFirst.subList(0, hard));
    }
    clusters.addAll(
        kMeans(hardestFirst.subList(hard, Hours.DAYS), days - clusters.size(), new Random(seed)));
    int[] slice = new int[Hours.A_YEAR];
    for (int c = 0; c < days; c++) {
      int[] step = DaySteps.of(meanDay(clusters.get(c)), steps);
      for (int day : clusters.get(c)) {
        for (int h = 0; h < Hours.A_DAY; h++) {
          slice[hour(day, h)] = c * steps + step[h];
        }
      }
    }
    return slice;
  }

  private int hour(int day, int hourOfDay) {
    return (firstHour + day * Hours.A_DAY + hourOfDay) % Hours.A_YEAR;
  }

  /** Net load by hour of the day and probe. */
  private double[][] meanDay(List<Integer> days) {
    double[][] mean = new double[Hours.A_DAY][probes.size()];
    for (int h = 0; h < Hours.A_DAY; h++) {
      for (int p = 0; p < probes.size(); p++) {
        for (int day : days) {
          mean[h][p] += probes.get(p).weight * probes.get(p).net[hour(day, h)] / days.size();
        }
      }
    }
    return mean;
  }

  /** Lloyd's method, from one day in each equal band of hardship. No cluster is left empty. */
  private List<List<Integer>> kMeans(List<Integer> days, int k, Random random) {
    int n = days.size();
    int[] cluster = IntStream.range(0, n).map(i -> i * k / n).toArray();
    int[] size = new int[k];
    Arrays.stream(cluster).forEach(c -> size[c]++);
    double[][] centres = new double[k][];
    for (int c = 0, first = 0; c < k; first += size[c++]) {
      centres[c] = features[days.get(first + random.nextInt(size[c]))].clone();
    }
    boolean moved = true;
    for (int round = 0; moved && round < MOST_ROUNDS; round++) {
      moved = false;
      for (int i = 0; i < n; i++) {
        double[] day = features[days.get(i)];
        int was = cluster[i];
        double nearest = MathArrays.distance(day, centres[was]);
        for (int c = 0; size[was] > 1 && c < k; c++) {
          double distance = MathArrays.distance(day, centres[c]);
          cluster[i] = distance < nearest ? c : cluster[i];
          nearest = Math.min(nearest, distance);
        }
        size[was]--;
        size[cluster[i]]++;
        moved |= cluster[i] != was;
      }
      Arrays.stream(centres).forEach(centre -> Arrays.fill(centre, 0));
      for (int i = 0; i < n; i++) {
        Hours.add(centres[cluster[i]], 1.0 / size[cluster[i]], features[days.get(i)]);
      }
    }
    return IntStream.range(0, k)
        .boxed()
        .sorted(Comparator.comparingDouble(c -> -Hours.sum(centres[c])))
        .map(c -> IntStream.range(0, n).filter(i -> cluster[i] == c).mapToObj(days::get).toList())
        .toList();
  }
}
