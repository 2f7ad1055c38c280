package dev.wright.hourly.series;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** The year that every series is put on: 365 days, from 00:00 on 1 January. */
public final class Hours {
  public static final int A_DAY = 24;
  public static final int DAYS = 365;
  public static final int A_YEAR = A_DAY * DAYS;

  private Hours() {}

  /** Such as "3 February 17:00". */
  public static String name(int hour) {
    return LocalDateTime.of(2001, 1, 1, 0, 0)
        .plusHours(hour)
        .format(DateTimeFormatter.ofPattern("d MMMM HH:mm", Locale.ENGLISH));
  }

  public static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  public static double mean(double[] values) {
    return sum(values) / values.length;
  }

  /** Adds factor x values to the total, hour by hour. */
  public static void add(double[] total, double factor, double[] values) {
    for (int hour = 0; hour < total.length; hour++) {
      total[hour] += factor * values[hour];
    }
  }

  public static double[] times(double factor, double[] values) {
    double[] scaled = new double[values.length];
    add(scaled, factor, values);
    return scaled;
  }

  /**
   * min(1, a x shape), with the a that gives this weighted mean. The mean falls short only if the
   * shape is zero for too much of the time.
   */
  public static double[] scaledTo(double mean, double[] shape, double[] weights) {
    double wanted = mean * sum(weights);
    double[] scaled = new double[shape.length];
    // Each pass holds at 1 what the last one took there, so the factor only rises.
    for (boolean moreAreFull = true; moreAreFull; ) {
      double full = 0;
      double free = 0;
      for (int i = 0; i < shape.length; i++) {
        full += scaled[i] == 1 ? weights[i] : 0;
        free += scaled[i] == 1 ? 0 : weights[i] * shape[i];
      }
      moreAreFull = false;
      for (int i = 0; free > 0 && i < shape.length; i++) {
        if (scaled[i] < 1) {
          scaled[i] = Math.min(1, Math.max(0, wanted - full) / free * shape[i]);
          moreAreFull |= scaled[i] == 1;
        }
      }
    }
    return scaled;
  }

  /** The sum of a[aAt + i] x b[bAt + i], in four parts so that no addition waits for the last. */
  public static double dot(double[] a, int aAt, double[] b, int bAt, int from, int to) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = aAt + from;
    int j = bAt + from;
    int end = aAt + to;
    for (; i + 3 < end; i += 4, j += 4) {
      s0 += a[i] * b[j];
      s1 += a[i + 1] * b[j + 1];
      s2 += a[i + 2] * b[j + 2];
      s3 += a[i + 3] * b[j + 3];
    }
    for (; i < end; i++, j++) {
      s0 += a[i] * b[j];
    }
    return (s0 + s1) + (s2 + s3);
  }
}
