package dev.wright.outlook.ladder;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What one region or island would pay for a technology. Break-evens here are of the whole cost
 * there, and prices are shares of that of the ladder's year, as {@link #LEVELS} has them.
 *
 * @param host the region that it lies in, or is
 * @param technology the tier that breaks even first
 * @param charge a year's interest and repayment on a unit of capital
 * @param localPerKw the part of the cost there that is on no global curve
 * @param breakEvens of the first kW, in each reported period
 * @param gw what it would build at each level, in the ladder's year
 * @param twh what that could generate in a year
 * @param doubts an island's break-even in the ladder's year, at each {@link IslandGrids.Doubt}
 */
public record Market(
    String id,
    String name,
    String host,
    String technology,
    double capacityFactor,
    double costOfCapital,
    double charge,
    double localPerKw,
    List<Double> breakEvens,
    List<Double> gw,
    List<Double> twh,
    List<Double> doubts) {

  static final List<Double> LEVELS = List.of(0.98, 0.9, 0.8, 0.65, 0.45, 0.2);

  boolean onIsland() {
    return !id.equals(host);
  }

  /** What it takes before its value has fallen by a tenth, or else its first rung. */
  double gwWithinTenth() {
    return gw.stream().skip(1).filter(each -> each > 0).findFirst().orElse(0.0);
  }

  /** How much of {@code amounts} is taken at a price, where its first kW is worth {@code top}. */
  static double taken(List<Double> amounts, double price, double top) {
    double level = 1;
    double amount = 0;
    for (int k = 0; k < LEVELS.size() && price < level * top; k++) {
      double along = Math.min(1, (level - price / top) / (level - LEVELS.get(k)));
      amount += along * (amounts.get(k) - amount);
      level = LEVELS.get(k);
    }
    return top > 0 ? amount : 0;
  }

  /** With so many GW of its cheapest demand taken away, as they lie on its islands. */
  Market less(double islandsGw) {
    double most = Math.max(0, gw.get(gw.size() - 1) - islandsGw);
    List<Double> left = gw.stream().map(each -> Math.min(each, most)).toList();
    List<Double> energy =
        IntStream.range(0, gw.size())
            .mapToObj(k -> gw.get(k) > 0 ? twh.get(k) * left.get(k) / gw.get(k) : 0)
            .toList();
    return new Market(
        id,
        name,
        host,
        technology,
        capacityFactor,
        costOfCapital,
        charge,
        localPerKw,
        breakEvens,
        left,
        energy,
        doubts);
  }
}
