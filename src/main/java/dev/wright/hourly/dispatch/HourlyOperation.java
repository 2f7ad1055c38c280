package dev.wright.hourly.dispatch;

import java.util.List;

/**
 * The least-cost operation of a {@link PowerSystem}. Lists follow the system's, and arrays are by
 * hour.
 *
 * @param error how far, at most, its cost is from the least and its rows from holding, as a share
 */
@SuppressWarnings("ArrayRecordComponent")
public record HourlyOperation(List<NodeHours> nodes, List<LineHours> lines, double error) {
  /** A region's prices, unserved load and plants. */
  public record NodeHours(double[] price, double[] unservedGw, List<UnitHours> units) {}

  /** What a plant gives to the grid and takes from it, and what a store holds at the hour's end. */
  public record UnitHours(double[] outputGw, double[] intakeGw, double[] levelGwh) {}

  /** What is sent each way, before losses. */
  public record LineHours(double[] forwardGw, double[] backwardGw) {}
}
