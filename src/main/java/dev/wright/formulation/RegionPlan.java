package dev.wright.formulation;

import java.util.List;

/** What one region builds and runs. Plants are numbered as in the region's own list. */
public final class RegionPlan {
  /** By plant and period. */
  public final PlantSeries newGw;

  public final PlantSeries capacityGw;

  /** By plant, period and slice. A store's output is its discharge. */
  final double[][][] outputGw;

  final double[][][] chargeGw;

  /** By period and slice. */
  final double[][] unservedGw;

  /** By period. */
  public final List<Prices> prices;

  /**
   * A period's marginal values, undiscounted.
   *
   * @param perMwh for each slice
   */
  public record Prices(List<Double> perMwh, double reservePerKwYear, List<Binding> binding) {}

  /** A rule that holds the plan back, and what easing it by one unit would save. */
  public record Binding(Rule rule, double shadowPrice) {}

  RegionPlan(int plants, int periods, int slices, List<Prices> prices) {
    newGw = new PlantSeries(plants, periods);
    capacityGw = new PlantSeries(plants, periods);
    outputGw = new double[plants][periods][slices];
    chargeGw = new double[plants][periods][slices];
    unservedGw = new double[periods][slices];
    this.prices = prices;
  }

  /** By slice. A store's output is its discharge. */
  public double[] outputGw(int plant, int period) {
    return outputGw[plant][period];
  }

  /** By slice. */
  public double[] chargeGw(int plant, int period) {
    return chargeGw[plant][period];
  }

  /** By slice. */
  public double[] unservedGw(int period) {
    return unservedGw[period];
  }
}
