package dev.wright.sweep.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the points of a sweep. A point holds one value for each input, in file order. */
public final class Sampling {
  private Sampling() {}

  /** Every combination, with the last input changing fastest. */
  public static List<List<Double>> grid(List<Factor> inputs) {
    List<List<Double>> points = List.of(List.of());
    for (Factor input : inputs) {
      List<Double> levels = input.levels();
      points =
          points.stream()
              .flatMap(
                  point ->
                      levels.stream()
                          .map(v -> Stream.concat(point.stream(), Stream.of(v)).toList()))
              .toList();
    }
    return points;
  }

  /**
   * Each input takes one value from each of {@code samples} equally likely slices of its
   * distribution, in its own random order. {@link Random} is specified to the bit, so a seed gives
   * the same points on every Java.
   */
  public static List<List<Double>> latinHypercube(
      List<Factor> inputs, int samples, int seed, Optional<Correlations> correlations) {
    Random random = new Random(seed);
    List<List<Double>> columns = new ArrayList<>();
    for (Factor input : inputs) {
      List<Double> column = new ArrayList<>();
      for (int slice = 0; slice < samples; slice++) {
        column.add(input.tidy(input.spread().quantile((slice + random.nextDouble()) / samples)));
      }
      Collections.shuffle(column, random);
      columns.add(column);
    }
    correlations.ifPresent(matrix -> correlate(columns, matrix, random));
    return IntStream.range(0, samples)
        .mapToObj(run -> columns.stream().map(column -> column.get(run)).toList())
        .toList();
  }

  /** Puts each input's values in the order of normal scores that are correlated as asked. */
  private static void correlate(List<List<Double>> columns, Correlations wanted, Random random) {
    int samples = columns.get(0).size();
    List<double[]> scores = Stream.generate(() -> wanted.scores(random)).limit(samples).toList();
    for (int i = 0; i < columns.size(); i++) {
      int input = i;
      List<Double> rising = columns.get(i).stream().sorted().toList();
      List<Integer> order =
          IntStream.range(0, samples)
              .boxed()
              .sorted(Comparator.comparingDouble(run -> scores.get(run)[input]))
              .toList();
      for (int rank = 0; rank < samples; rank++) {
        columns.get(i).set(order.get(rank), rising.get(rank));
      }
    }
  }
}
