package dev.wright.results;

import dev.wright.input.model.Adjustment;
import dev.wright.input.model.Adjustment.Step;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * What the plants that share an adjustment cost pay in one period, from the plan's quantities
 * alone. Money is capital, to be financed like the first of them.
 *
 * @param risingMillion for the growth and level of their building
 * @param fallingMillion for its decline
 * @param lastPerKw what the last kW pays for growth and level
 * @param onStep whether their building stops exactly where a step of the level begins
 */
record AdjustmentUse(
    List<Site> sites,
    int period,
    double newGw,
    double risingMillion,
    double fallingMillion,
    double lastPerKw,
    boolean onStep) {

  /** What lies in the steps' bands: the GW, each at its premium, and the last band's premium. */
  private record Bands(double gw, double last) {
    static Bands of(List<Step> steps, DoubleUnaryOperator beyondGw) {
      double gw = 0;
      double last = 0;
      for (int k = 0; k < steps.size(); k++) {
        double inBand =
            Math.max(0, beyondGw.applyAsDouble(steps.get(k).from()))
                - (k + 1 < steps.size()
                    ? Math.max(0, beyondGw.applyAsDouble(steps.get(k + 1).from()))
                    : 0);
        gw += inBand * steps.get(k).premium();
        last = inBand > NOTHING_GW ? steps.get(k).premium() : last;
      }
      return new Bands(gw, last);
    }
  }

  private static final double NOTHING_GW = 1e-6;
  private static final double OUT_OF_REACH = 10;

  /** Empty before the cost applies, and for plant that can never run. */
  static Optional<AdjustmentUse> of(PlanQuantities quantities, List<Site> sites, int p) {
    Calendar calendar = quantities.calendar;
    Site first = sites.get(0);
    Adjustment terms = first.plant().adjustment().orElseThrow();
    double twhPerGw = 8.76 * first.plant().meanAvailability(first.region());
    if (calendar.year(p) < terms.fromYear() || twhPerGw == 0) {
      return Optional.empty();
    }
    double base = terms.basePerKw().orElseGet(() -> quantities.penaltyBasePerKw(first));
    int years = calendar.since(p);
    double allGw =
        IntStream.rangeClosed(calendar.year(p) - years + 1, calendar.year(p))
                .mapToDouble(first.region().demandTwh()::at)
                .average()
                .orElseThrow()
            / twhPerGw;
    double now = yearlyGw(sites, calendar, p);
    List<Step> levels = terms.levelSteps(calendar.year(p));
    Bands level = Bands.of(levels, share -> now - share * allGw);
    Bands growth = new Bands(0, 0);
    Bands decline = growth;
    double between = (years + calendar.since(p - 1)) / 2.0;
    if (p > 0 || terms.previousGwPerYear().isPresent()) {
      double before =
          p > 0 ? yearlyGw(sites, calendar, p - 1) : terms.previousGwPerYear().orElseThrow();
      double seed = terms.seedShare() * allGw;
      growth =
          Bands.of(
              terms.growthSteps(),
              x ->
                  x * between < OUT_OF_REACH
                      ? now + seed - Math.exp(x * between) * (before + seed)
                      : 0);
      decline =
          Bands.of(
              terms.declineSteps(),
              x -> x * between < OUT_OF_REACH ? Math.exp(-x * between) * before - now : 0);
    }
    return Optional.of(
        new AdjustmentUse(
            sites,
            p,
            now * years,
            base * years * (level.gw + growth.gw / between),
            base * years * decline.gw / between,
            base * (level.last + growth.last / between),
            levels.stream().anyMatch(step -> LimitUse.isAt(now, step.from() * allGw))));
  }

  /** The mean premium on a new kW. */
  double meanPerKw() {
    return newGw > NOTHING_GW ? risingMillion / newGw : 0;
  }

  private static double yearlyGw(List<Site> sites, Calendar calendar, int p) {
    return sites.stream().mapToDouble(site -> site.newGw(p)).sum() / calendar.since(p);
  }
}
