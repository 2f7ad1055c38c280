package dev.wright.hourly.dispatch;

import java.util.List;
import java.util.Map;

/**
 * A fixed fleet in one region or several linked ones. Power is in GW, so an hour's energy is in
 * GWh, and costs are per MWh.
 */
@SuppressWarnings("ArrayRecordComponent")
public record PowerSystem(
    List<Node> nodes, List<Line> lines, List<YearlyRow> yearlyRows, double unservedCost) {
  /** A region, with its load in each hour. */
  public record Node(String id, double[] loadGw, List<Unit> units) {}

  /** What a plant does with electricity. */
  public enum Role {
    GENERATES,
    STORES,
    /** Takes it to make a fuel. */
    CONSUMES
  }

  /**
   * A technology's plant in one region. Its activity is what it generates, discharges or takes.
   *
   * @param cost of its activity
   * @param energyGwh what a store holds
   * @param efficiency of a store's round trip, taken on charging
   * @param yearly what a GWh of activity counts in each yearly row, by the row's place
   */
  public record Unit(
      String id,
      Role role,
      double[] availableGw,
      double cost,
      double energyGwh,
      double efficiency,
      Map<Integer, Double> yearly) {}

  /** A link between two nodes, by their places. (1 - loss) of what is sent arrives. */
  public record Line(int from, int to, double gw, double loss) {}

  /**
   * The units' weighted activity over the year - over + under = value.
   *
   * @param overPrice of each unit above the value; infinite if it may not be exceeded
   * @param underPrice of each unit below it; infinite if it must be reached
   */
  public record YearlyRow(double value, double overPrice, double underPrice) {}
}
