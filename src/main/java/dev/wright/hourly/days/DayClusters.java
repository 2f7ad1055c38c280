package dev.wright.hourly.days;

import dev.wright.hourly.series.Hours;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/** Sorts the year's days into kinds, by k-means on the net load of one set of linked regions. */
final class DayClusters {
  private static final int MOST_ROUNDS = 50;

  private final List<Probe> probes;

  private final int firstHour;

  /** By day: each probe's lowest, mean and highest net load. */
  private final double[][] features;

  private final List<Integer> hardestFirst;

  /** Days begin at {@code firstHour} of the clock. */
  DayClusters(List<Probe> probes, int firstHour) {
    this.probes = probes;
    this.firstHour = firstHour;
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

  /** The days of each kind. The hardest kinds come first, and the very hardest days stand alone. */
  List<List<Integer>> kinds(int days, int hardDays, long seed) {
    int hard = days == 1 ? 0 : Math.min(hardDays, Hours.DAYS - days + 1);
    List<List<Integer>> clusters = new ArrayList<>();
    if (hard > 0) {
      clusters.add(hardestFirst.subList(0, hard));
    }
    clusters.addAll(
        kMeans(hardestFirst.subList(hard, Hours.DAYS), days - clusters.size(), new Random(seed)));
    return clusters;
  }

  /** The same kinds with these numbers of days, which then change places while that is closer. */
  List<List<Integer>> resized(List<List<Integer>> kinds, int[] sizes) {
    if (Arrays.equals(sizes, kinds.stream().mapToInt(List::size).toArray())) {
      return kinds;
    }
    List<Integer> all = kinds.stream().flatMap(List::stream).toList();
    List<List<Integer>> made = new ArrayList<>();
    for (int c = 0, first = 0; c < sizes.length; first += sizes[c++]) {
      made.add(new ArrayList<>(all.subList(first, first + sizes[c])));
    }
    boolean moved = true;
    for (int round = 0; moved && round < MOST_ROUNDS; round++) {
      moved = false;
      double[][] scatter =
          (round == 0 ? kinds : made).stream().map(this::scatter).toArray(double[][]::new);
      for (int a = 1; a < sizes.length; a++) {
        for (int b = a + 1; b < sizes.length; b++) {
          moved |= exchange(made.get(a), scatter[a], made.get(b), scatter[b]);
        }
      }
    }
    return made;
  }

  /** By day: its squared distance from the mean of these days. */
  private double[] scatter(List<Integer> days) {
    double[] centre = new double[features[0].length];
    days.forEach(day -> Hours.add(centre, 1.0 / days.size(), features[day]));
    return Arrays.stream(features)
        .mapToDouble(day -> MathArrays.distance(day, centre))
        .map(distance -> distance * distance)
        .toArray();
  }

  private static boolean exchange(
      List<Integer> a, double[] fromA, List<Integer> b, double[] fromB) {
    boolean moved = false;
    for (int i = 0; i < a.size(); i++) {
      for (int j = 0; j < b.size(); j++) {
        if (fromB[a.get(i)] + fromA[b.get(j)] < fromA[a.get(i)] + fromB[b.get(j)]) {
          a.set(i, b.set(j, a.get(i)));
          moved = true;
        }
      }
    }
    return moved;
  }

  int hour(int day, int hourOfDay) {
    return (firstHour + day * Hours.A_DAY + hourOfDay) % Hours.A_YEAR;
  }

  /** Net load by hour of the day and probe. */
  double[][] meanDay(List<Integer> days) {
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
