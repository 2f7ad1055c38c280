package dev.wright.hourly.days;

import static dev.wright.hourly.series.Hours.A_DAY;

import java.util.Arrays;

/** Cuts a day, which is a ring, into the steps within which net load varies least. */
final class DaySteps {
  private DaySteps() {}

  /** The step of each hour, from values by hour and probe. */
  static int[] of(double[][] day, int steps) {
    double[][] scatter = scatter(day);
    int[] best = new int[A_DAY];
    double least = Double.POSITIVE_INFINITY;
    for (int start = 0; start < A_DAY; start++) {
      // cost[n][end]: the least scatter of the first hours, cut into n steps
      double[][] cost = new double[steps + 1][A_DAY + 1];
      int[][] cut = new int[steps + 1][A_DAY + 1];
      Arrays.stream(cost).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
      cost[0][0] = 0;
      for (int n = 1; n <= steps; n++) {
        for (int end = n; end <= A_DAY; end++) {
          for (int from = n - 1; from < end; from++) {
            double sum = cost[n - 1][from] + scatter[(start + from) % A_DAY][end - from];
            if (sum < cost[n][end]) {
              cost[n][end] = sum;
              cut[n][end] = from;
            }
          }
        }
      }
      if (cost[steps][A_DAY] < least - 1e-9) {
        least = cost[steps][A_DAY];
        for (int n = steps, end = A_DAY; n > 0; end = cut[n--][end]) {
          for (int h = cut[n][end]; h < end; h++) {
            best[(start + h) % A_DAY] = n - 1;
          }
        }
      }
    }
    return best;
  }

  /** The same for steps of these lengths, which leaves only the hour at which the first begins. */
  static int[] of(double[][] day, int[] lengths) {
    double[][] scatter = scatter(day);
    int[] best = new int[A_DAY];
    double least = Double.POSITIVE_INFINITY;
    for (int start = 0; start < A_DAY; start++) {
      int[] steps = new int[A_DAY];
      double cost = 0;
      for (int n = 0, hour = start; n < lengths.length; n++) {
        cost += scatter[hour % A_DAY][lengths[n]];
        for (int end = hour + lengths[n]; hour < end; hour++) {
          steps[hour % A_DAY] = n;
        }
      }
      if (cost < least - 1e-9) {
        least = cost;
        best = steps;
      }
    }
    return best;
  }

  /** The sum of squares about the mean, by first hour and length. */
  private static double[][] scatter(double[][] day) {
    double[][] scatter = new double[A_DAY][A_DAY + 1];
    for (int first = 0; first < A_DAY; first++) {
      for (int p = 0; p < day[0].length; p++) {
        double sum = 0;
        double squares = 0;
        for (int length = 1; length <= A_DAY; length++) {
          double value = day[(first + length - 1) % A_DAY][p];
          sum += value;
          squares += value * value;
          scatter[first][length] += squares - sum * sum / length;
        }
      }
    }
    return scatter;
  }
}
