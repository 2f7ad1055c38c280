package dev.wright.solve.together;

import dev.wright.formulation.ExperienceStock;
import dev.wright.formulation.ExperienceStock.PeriodCost;
import dev.wright.input.model.Case;
import dev.wright.input.model.Horizon;
import dev.wright.input.model.Region;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What experience on one stock costs in a case. */
record StockCost(ExperienceStock stock, Case input) {
  private static final double ROUNDING = 1 + 1e-12;

  /** Whether every path of building costs no more here. Either of the two tests shows it. */
  boolean isNeverAbove(StockCost other) {
    Horizon horizon = Horizon.of(input.settings());
    return startPrice() <= other.startPrice()
        && (isBelow(prices(horizon), other.prices(horizon), StockCost::price)
            || isBelow(
                stock.costs(input, horizon),
                other.stock.costs(other.input, horizon),
                StockCost::area));
  }

  /** The penalty is charged on it. */
  private double startPrice() {
    return stock.steps().smooth().price(stock.steps().smooth().start());
  }

  /** What each period's own builds pay. */
  private List<PeriodCost> prices(Horizon horizon) {
    List<Region> payers = stock.region().map(List::of).orElse(input.regions());
    return IntStream.range(0, horizon.periods())
        .mapToObj(
            p ->
                new PeriodCost(
                    stock.stepsIn(horizon.year(p)),
                    horizon.curveWeight(stock.curve(), payers, p)
                        * stock.curve().priceFactor(horizon.year(p))))
        .toList();
  }

  /** Steps and their areas compare at and between the breakpoints, and by the last price. */
  private static boolean isBelow(
      List<PeriodCost> ours,
      List<PeriodCost> theirs,
      ToDoubleBiFunction<PeriodCost, Double> figure) {
    for (int p = 0; p < ours.size(); p++) {
      PeriodCost now = ours.get(p);
      PeriodCost old = theirs.get(p);
      double[] edges =
          Stream.of(now.steps(), old.steps())
              .flatMapToDouble(
                  s -> IntStream.range(0, s.steps()).mapToDouble(step -> s.from(step) - s.start()))
              .sorted()
              .toArray();
      boolean below =
          IntStream.range(1, 2 * edges.length)
              .mapToDouble(i -> (edges[(i - 1) / 2] + edges[i / 2]) / 2)
              .allMatch(
                  gw -> figure.applyAsDouble(now, gw) <= ROUNDING * figure.applyAsDouble(old, gw));
      if (!below || price(now, Double.MAX_VALUE) > ROUNDING * price(old, Double.MAX_VALUE)) {
        return false;
      }
    }
    return true;
  }

  private static double price(PeriodCost period, double gw) {
    return period.weight() * period.steps().price(period.steps().start() + gw);
  }

  private static double area(PeriodCost period, double gw) {
    return period.weight() * period.steps().cumulativeCost(period.steps().start() + gw);
  }
}
