package dev.wright.results;

import dev.wright.economics.LearningCurve;
import dev.wright.economics.SteppedCurve;
import dev.wright.formulation.ExperienceStock;
import java.util.List;
import java.util.stream.IntStream;

/** A stock's experience and prices in a plan, worked out from the builds alone. */
final class Experience {
  final ExperienceStock stock;
  private final Calendar calendar;

  /** Before the first period, then after each. */
  private final double[] gw;

  private final List<SteppedCurve> stepsByPeriod;

  Experience(ExperienceStock stock, List<Site> sites, Calendar calendar) {
    this.stock = stock;
    this.calendar = calendar;
    stepsByPeriod =
        IntStream.range(0, calendar.periods())
            .mapToObj(period -> stock.stepsIn(calendar.year(period)))
            .toList();
    gw = new double[calendar.periods() + 1];
    gw[0] = stock.steps().start();
    for (Site site : sites) {
      double weight = weightOf(site);
      for (int period = 0; period < calendar.periods() && weight > 0; period++) {
        gw[period + 1] += weight * site.newGw(period);
      }
    }
    for (int period = 1; period < gw.length; period++) {
      gw[period] += gw[period - 1];
    }
  }

  /** 0 for a site that is not on this stock. */
  double weightOf(Site site) {
    if (stock.region().filter(region -> !region.id().equals(site.region().id())).isPresent()) {
      return 0;
    }
    return stock.curve().weightOf(site.technology());
  }

  double gwAfter(int period) {
    return gw[period + 1];
  }

  double outsideGw(int period) {
    return stock.curve().outsideGw().at(calendar.year(period));
  }

  /** Whether more building can no longer lower the price. */
  boolean isOnFloor(int period) {
    LearningCurve smooth = stock.steps().smooth();
    return smooth.floor() > 0
        && smooth.price(gwAfter(period) + outsideGw(period)) <= smooth.floor();
  }

  /** The price of the step reached after a period's builds. */
  double pricePerKw(int period) {
    return factor(period) * stepsByPeriod.get(period).price(gwAfter(period));
  }

  double smoothPricePerKw(int period) {
    return factor(period) * stock.steps().smooth().price(gwAfter(period) + outsideGw(period));
  }

  /** The mean price of a period's builds: the area under the steps that they crossed. */
  double paidPerKw(int period) {
    SteppedCurve steps = stepsByPeriod.get(period);
    double area = 0;
    double crossed = 0;
    for (int step = 0; step < steps.steps(); step++) {
      double to = step == steps.steps() - 1 ? Double.POSITIVE_INFINITY : steps.to(step);
      double width =
          Math.max(0, Math.min(to, gw[period + 1]) - Math.max(steps.from(step), gw[period]));
      area += width * steps.priceOf(step);
      crossed += width;
    }
    return crossed > 0 ? factor(period) * area / crossed : pricePerKw(period);
  }

  private double factor(int period) {
    return stock.curve().priceFactor(calendar.year(period));
  }
}
