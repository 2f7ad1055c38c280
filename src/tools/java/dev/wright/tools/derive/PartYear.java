package dev.wright.tools.derive;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How much of its first year a fleet's new plant runs: the share that best predicts each region's
 * output from that of the year before, over the ten years to 2024.
 */
record PartYear(History history, String fleet, double share) {
  private static final int YEARS = 10;
  private static final int STEPS = 20;

  static PartYear fitted(History history, List<String> regions, String fleet) {
    return IntStream.rangeClosed(0, STEPS)
        .mapToObj(step -> new PartYear(history, fleet, step / (double) STEPS))
        .min(Comparator.comparingDouble(candidate -> candidate.squaredError(regions)))
        .orElseThrow();
  }

  /** The capacity factor over closing capacity, for a fleet that runs as it did in {@code like}. */
  double capacityFactor(String region, int like, double openingGw, double closingGw) {
    double serving = serving(history.gw(region, fleet, like - 1), history.gw(region, fleet, like));
    double full =
        serving > 0 ? history.twh(region, fleet, like) / (serving * History.twhPerGw(like)) : 0;
    return closingGw > 0 ? full * serving(openingGw, closingGw) / closingGw : 0;
  }

  private double serving(double openingGw, double closingGw) {
    return openingGw + share * (closingGw - openingGw);
  }

  private double squaredError(List<String> regions) {
    double sum = 0;
    for (String region : regions) {
      for (int year = Yields.REFERENCE - YEARS + 1; year <= Yields.REFERENCE; year++) {
        double closing = history.gw(region, fleet, year);
        double predicted =
            capacityFactor(region, year - 1, history.gw(region, fleet, year - 1), closing)
                * closing
                * History.twhPerGw(year);
        sum += Math.pow(predicted - history.twh(region, fleet, year), 2);
      }
    }
    return sum;
  }
}
