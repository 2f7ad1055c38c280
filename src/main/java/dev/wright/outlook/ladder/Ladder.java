package dev.wright.outlook.ladder;

import dev.wright.economics.Finance;
import dev.wright.input.model.Shocks;
import dev.wright.input.model.Technology;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A technology's markets in order, as a demand curve, beside its learning curve. */
public final class Ladder {
  private static final double NOTHING_GW = 1e-6;
  private static final int POINTS = 2000;

  /**
   * A part of a market. Prices are on the curve's own terms, without the market's extra cost.
   *
   * @param step from 1, within its market
   * @param breakEvenPerKw below which it starts to be built
   * @param fallsToPerKw at which all of it is
   */
  record Rung(Market market, int step, double breakEvenPerKw, double fallsToPerKw, double gw) {}

  /**
   * A stretch of capacity over which the cost stays on one side of what the markets would pay.
   *
   * @param areaMillion between the two curves; above 0 where the cost is the higher
   */
  record Stretch(double fromGw, double toGw, double areaMillion) {
    boolean pulls() {
      return areaMillion <= 0;
    }
  }

  final Newcomer newcomer;
  final List<Market> markets;
  final List<Rung> rungs = new ArrayList<>();
  final List<Stretch> stretches = new ArrayList<>();
  final int period;

  /** The least cost anywhere that is on no global curve, which the learning curve includes. */
  private final double commonPerKw;

  public Ladder(Newcomer newcomer, List<Market> markets) {
    this.newcomer = newcomer;
    this.markets = markets;
    period = newcomer.years().indexOf(newcomer.year());
    commonPerKw = markets.stream().mapToDouble(Market::localPerKw).min().orElse(0);
    markets.forEach(this::addRungs);
    rungs.sort(Comparator.comparingDouble(rung -> -rung.breakEvenPerKw));
    if (!rungs.isEmpty()) {
      addStretches();
    }
  }

  /** What a market pays beyond the cheapest, such as an island's extra. */
  double extraPerKw(Market market) {
    return market.localPerKw() - commonPerKw;
  }

  /** The learning curve, once so many GW more have been built. */
  double costPerKw(double gw) {
    return costPerKw(period, gw, Shocks.NONE);
  }

  double costPerKw(int in, double gw, Shocks future) {
    return newcomer.learningPerKw(in, gw, future)
        + (newcomer.device().isPresent() ? 0 : commonPerKw);
  }

  /** An island's lowest or highest break-even over its ranges, for a side of -1 or 1; else NaN. */
  double end(Market market, int side) {
    return market.onIsland()
        ? side
                * Stream.concat(
                        market.doubts().stream(), Stream.of(market.breakEvens().get(period)))
                    .mapToDouble(value -> side * value)
                    .max()
                    .orElseThrow()
            - extraPerKw(market)
        : Double.NaN;
  }

  /** All that the markets would build at a price. */
  double demandGw(double price) {
    return rungs.stream()
        .mapToDouble(
            rung ->
                rung.gw
                    * Math.max(
                        0,
                        Math.min(
                            1,
                            (rung.breakEvenPerKw - price)
                                / (rung.breakEvenPerKw - rung.fallsToPerKw))))
        .sum();
  }

  /** The demand curve: the price at which the markets would build so much. */
  double valuePerKw(double gw) {
    double high = rungs.get(0).breakEvenPerKw;
    double low = rungs.stream().mapToDouble(Rung::fallsToPerKw).min().orElseThrow();
    while (high - low > 1e-7 * (1 + Math.abs(high))) {
      double middle = (low + high) / 2;
      if (demandGw(middle) >= gw) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * The most that a region would take at the lowest price; for a group of regions, a tenth of all.
   */
  public double roomGw(String area) {
    return markets.stream()
        .filter(one -> one.id().equals(area))
        .mapToDouble(one -> Collections.max(one.gw()))
        .findAny()
        .orElse(totalGw() / 10);
  }

  double totalGw() {
    return rungs.stream().mapToDouble(Rung::gw).sum();
  }

  /** What is built with no support at all. */
  double unaidedGw() {
    return stretches.stream().limit(1).filter(Stretch::pulls).mapToDouble(Stretch::toGw).sum();
  }

  /** The first stretch that needs support. */
  Optional<Stretch> gap() {
    return stretches.stream().filter(stretch -> !stretch.pulls()).findFirst();
  }

  /** The area in which the cost is the higher, up to a capacity. */
  double areaTo(double gw) {
    double area = 0;
    for (int i = 0; i < POINTS; i++) {
      double at = (i + 0.5) * gw / POINTS;
      area += gw / POINTS * Math.max(0, costPerKw(at) - valuePerKw(at));
    }
    return area;
  }

  /** Whether the markets pull again after a stretch. */
  boolean endsInParity(Stretch gap) {
    return stretches.indexOf(gap) < stretches.size() - 1;
  }

  /**
   * An area is of capital cost. O&amp;M that is a share of that cost makes its present value more.
   */
  double withOm(double areaMillion) {
    Technology own = newcomer.technology();
    double charge =
        Finance.annualCharge(
            newcomer.input().settings().discountRate(),
            own.lifetimeYears(),
            own.constructionYears(),
            0);
    return areaMillion * (1 + own.fixedOmShare() / charge);
  }

  /** So many capacities from next to none up to the whole ladder, at equal ratios. */
  double[] capacities(int count) {
    double least = Math.min(totalGw(), Math.max(newcomer.startGw(), NOTHING_GW)) / 1000;
    return IntStream.range(0, count)
        .mapToDouble(i -> least * Math.pow(totalGw() / least, i / (count - 1.0)))
        .toArray();
  }

  private void addRungs(Market market) {
    double top = market.breakEvens().get(period);
    int step = 0;
    for (int k = 0; k < Market.LEVELS.size(); k++) {
      double gw = market.gw().get(k) - (k == 0 ? 0 : market.gw().get(k - 1));
      double from = top * (k == 0 ? 1 : Market.LEVELS.get(k - 1)) - extraPerKw(market);
      if (gw > NOTHING_GW && from > 0) {
        rungs.add(
            new Rung(market, ++step, from, top * Market.LEVELS.get(k) - extraPerKw(market), gw));
      }
    }
  }

  private void addStretches() {
    double before = 0;
    for (double gw : capacities(POINTS)) {
      double middle = (before + gw) / 2;
      Stretch next =
          new Stretch(before, gw, (gw - before) * (costPerKw(middle) - valuePerKw(middle)));
      int last = stretches.size() - 1;
      if (last >= 0 && stretches.get(last).pulls() == next.pulls()) {
        stretches.set(
            last,
            new Stretch(
                stretches.get(last).fromGw,
                gw,
                stretches.get(last).areaMillion + next.areaMillion));
      } else {
        stretches.add(next);
      }
      before = gw;
    }
  }
}
