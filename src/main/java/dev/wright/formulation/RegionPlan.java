package dev.wright.formulation;

import dev.wright.input.model.Region;

/**
 * What one region builds and runs. Plants and fuels are numbered as in the region's own lists.
 * Prices are marginal values, undiscounted.
 */
public final class RegionPlan {
  public final PlantSeries newGw;
  public final PlantSeries capacityGw;

  /** The part of the existing fleet that has closed early. */
  public final PlantSeries closedGw;

  /** What a kW earns towards the reserve, at its capacity credit. */
  public final PlantSeries firmPerKwYear;

  /** What one more kW adds to the grid cost. */
  public final PlantSeries gridPerKwYear;

  /** What one more new kW adds to the adjustment costs. Unlike the rest, it is a present value. */
  public final PlantSeries adjustmentPerKw;

  // By plant or fuel, then period, then slice.
  final double[][][] outputGw;
  final double[][][] chargeGw;
  final double[][] unservedGw;
  final double[][] pricePerMwh;
  final double[] reservePerKwYear;
  final double[] reserveMillion;
  final double[] gridReliefPerMwh;
  final double[][] boughtTwh;
  final double[][] fuelPerMwh;

  RegionPlan(Region region, int periods, int slices) {
    int plants = region.plants().size();
    newGw = new PlantSeries(plants, periods);
    capacityGw = new PlantSeries(plants, periods);
    closedGw = new PlantSeries(plants, periods);
    outputGw = new double[plants][periods][slices];
    chargeGw = new double[plants][periods][slices];
    unservedGw = new double[periods][slices];
    pricePerMwh = new double[periods][slices];
    reservePerKwYear = new double[periods];
    reserveMillion = new double[periods];
    gridReliefPerMwh = new double[periods];
    firmPerKwYear = new PlantSeries(plants, periods);
    gridPerKwYear = new PlantSeries(plants, periods);
    adjustmentPerKw = new PlantSeries(plants, periods);
    boughtTwh = new double[region.fuels().size()][periods];
    fuelPerMwh = new double[region.fuels().size()][periods];
  }

  /** By slice. A store's output is its discharge. */
  public double[] outputGw(int plant, int period) {
    return outputGw[plant][period];
  }

  /** By slice: the electricity that a store or a maker of fuel takes. */
  public double[] chargeGw(int plant, int period) {
    return chargeGw[plant][period];
  }

  /** By slice. */
  public double[] unservedGw(int period) {
    return unservedGw[period];
  }

  /** By slice. */
  public double[] pricePerMwh(int period) {
    return pricePerMwh[period];
  }

  public double reservePerKwYear(int period) {
    return reservePerKwYear[period];
  }

  /** A year's need for firm capacity, at its prices. */
  public double reserveMillion(int period) {
    return reserveMillion[period];
  }

  /** What one more MWh of demand saves of the grid cost, by lowering the variable share. */
  public double gridReliefPerMwh(int period) {
    return gridReliefPerMwh[period];
  }

  public double boughtTwh(int fuel, int period) {
    return boughtTwh[fuel][period];
  }

  public double fuelPerMwh(int fuel, int period) {
    return fuelPerMwh[fuel][period];
  }
}
