package dev.wright.methods.study;

import dev.wright.page.Point;
import dev.wright.table.Numbers;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The values at which a chart or a sweep is worked out. */
public final class Steps {
  private Steps() {}

  /** Equal steps, both ends included. */
  public static List<Double> linear(double from, double to, int steps) {
    return IntStream.rangeClosed(0, steps)
        .mapToObj(at -> Numbers.rounded(from + (to - from) * at / steps, 12))
        .toList();
  }

  /** Steps of equal ratio, both ends included. */
  public static List<Double> geometric(double from, double to, int steps) {
    return IntStream.rangeClosed(0, steps)
        .mapToObj(at -> Numbers.rounded(from * Math.pow(to / from, (double) at / steps), 12))
        .toList();
  }

  public static List<Point> plot(List<Double> positions, DoubleUnaryOperator function) {
    return positions.stream().map(x -> Point.of(x, function.applyAsDouble(x))).toList();
  }
}
