package dev.wright.hourly.days;

import dev.wright.hourly.series.Hours;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/**
 * Puts each hour of the year in a slice. Each set of linked regions sorts its own days, but a slice
 * has the same number of days, and the same hours of the clock, in every set.
 */
final class SliceCalendar {
  private final List<DayClusters> sets;

  /** From the probes of each set. */
  SliceCalendar(List<List<Probe>> probes) {
    int firstHour = firstHour(probes.stream().flatMap(List::stream).toList());
    sets = probes.stream().map(own -> new DayClusters(own, firstHour)).toList();
  }

  /** By set: the slice of each hour. */
  int[][] slices(SliceRecipe recipe, long seed) {
    int days = recipe.days();
    int steps = recipe.steps();
    double[] kept = recipe.keptHours();
    IntFunction<double[]> ofDay = c -> Arrays.copyOfRange(kept, c * steps, (c + 1) * steps);
    List<List<List<Integer>>> free =
        sets.stream().map(set -> set.kinds(days, recipe.hardDays(), seed)).toList();
    int[] sizes =
        kept.length == 0
            ? meanSizes(free)
            : whole(
                IntStream.range(0, days).mapToDouble(c -> Hours.sum(ofDay.apply(c))).toArray(),
                Hours.DAYS);
    List<List<List<Integer>>> kinds = new ArrayList<>();
    for (int s = 0; s < sets.size(); s++) {
      kinds.add(sets.get(s).resized(free.get(s), sizes));
    }
    int[][] slice = new int[sets.size()][Hours.A_YEAR];
    for (int c = 0; c < days; c++) {
      double[][] meanDay = new double[Hours.A_DAY][0];
      for (int s = 0; s < sets.size(); s++) {
        double[][] own = sets.get(s).meanDay(kinds.get(s).get(c));
        for (int h = 0; h < Hours.A_DAY; h++) {
          meanDay[h] = MathArrays.concatenate(meanDay[h], own[h]);
        }
      }
      int[] step =
          kept.length == 0
              ? DaySteps.of(meanDay, steps)
              : DaySteps.of(meanDay, whole(ofDay.apply(c), Hours.A_DAY));
      for (int s = 0; s < sets.size(); s++) {
        for (int day : kinds.get(s).get(c)) {
          for (int h = 0; h < Hours.A_DAY; h++) {
            slice[s][sets.get(s).hour(day, h)] = c * steps + step[h];
          }
        }
      }
    }
    return slice;
  }

  /** Whole numbers in about these proportions, each at least 1, that add up to the total. */
  private static int[] whole(double[] weights, int total) {
    int[] parts = new int[weights.length];
    Arrays.fill(parts, 1);
    for (int given = parts.length; given < total; given++) {
      int neediest = 0;
      for (int i = 1; i < parts.length; i++) {
        if (weights[i] / (parts[i] + 0.5) > weights[neediest] / (parts[neediest] + 0.5)) {
          neediest = i;
        }
      }
      parts[neediest]++;
    }
    return parts;
  }

  /** Rounding the running total keeps the year whole, and no kind empty. */
  private static int[] meanSizes(List<List<List<Integer>>> kinds) {
    int[] sizes = new int[kinds.get(0).size()];
    int total = 0;
    for (int c = 0; c < sizes.length; c++) {
      int before = total / kinds.size();
      for (List<List<Integer>> own : kinds) {
        total += own.get(c).size();
      }
      sizes[c] = total / kinds.size() - before;
    }
    return sizes;
  }

  /** Days begin half a day from the lowest net load, so that no clock cuts the daylight in two. */
  private static int firstHour(List<Probe> probes) {
    double[] byHour = new double[Hours.A_DAY];
    for (Probe probe : probes) {
      IntStream.range(0, Hours.A_YEAR).forEach(t -> byHour[t % Hours.A_DAY] += probe.net[t]);
    }
    int lowest =
        IntStream.range(0, Hours.A_DAY)
            .boxed()
            .min(Comparator.comparingDouble(h -> byHour[h]))
            .orElseThrow();
    return (lowest + Hours.A_DAY / 2) % Hours.A_DAY;
  }
}
