package dev.wright.sweep.support;

import dev.wright.economics.Finance;
import dev.wright.input.model.Case;
import dev.wright.input.model.Curve;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.Settings;
import dev.wright.input.model.Technology;
import dev.wright.sweep.design.ShareTarget;
import dev.wright.table.InputException;
import dev.wright.table.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Terms for a technology that nobody has written a scheme for. All are assumptions. Support starts
 * five years in and lasts ten, and the target is 0.1% of generation by the last reported period.
 * The most that is tried is the target's own capacity, a grant of the whole cost at the start, or a
 * payment of twice that cost's annuity. A payment or grant is for the target's capacity at most.
 */
record UsualTerms(Case input, String technology) {
  private static final int LEAD_YEARS = 5;
  private static final int YEARS = 10;
  private static final double SHARE = 0.001;
  private static final double TOLERANCE = 0.1;

  private record Location(Region region, Plant plant) {
    double mwhPerKw() {
      return region.twh(plant.availability()::get);
    }
  }

  static boolean takesPayment(Plant plant) {
    return plant.technology().isGenerator() && plant.technology().fuel().isEmpty();
  }

  SupportQuestion question(String giver, Instrument instrument) {
    Settings settings = input.settings();
    List<Integer> years = settings.reportedYears();
    if (years.size() < 2) {
      throw new InputException(
          "The case reports one period, so it cannot show what follows when support ends.");
    }
    int last = years.get(years.size() - 1);
    int from =
        years.stream()
            .filter(year -> year >= years.get(0) + LEAD_YEARS && year < last)
            .findFirst()
            .orElse(years.get(0));
    int until = Math.min(from + YEARS, last) - 1;

    Location best = best();
    double demandTwh = input.regions().stream().mapToDouble(r -> r.demandTwh().at(last)).sum();
    double gw = SHARE * demandTwh / best.mwhPerKw();
    double capex = startCostPerKw(best, from);
    double most =
        switch (instrument) {
          case CAPACITY -> gw;
          case GRANT -> capex;
          case PAYMENT -> 2 * yearlyPerKw(best, capex, from) / best.mwhPerKw();
          case SCENARIO -> throw new IllegalArgumentException("A scenario has terms of its own");
        };
    OptionalDouble quota =
        instrument == Instrument.CAPACITY
            ? OptionalDouble.empty()
            : OptionalDouble.of(Numbers.rounded(gw / (until + 1 - from), 2));
    double max = Numbers.rounded(most, 2);
    return new SupportQuestion(
        new ShareTarget(technology, SHARE, last),
        new Scheme(instrument, giver, from, until, 0, OptionalDouble.empty(), quota),
        instrument.lowest(max),
        max,
        1,
        TOLERANCE);
  }

  /** Where it yields most. */
  private Location best() {
    return input.regions().stream()
        .flatMap(region -> region.plants().stream().map(plant -> new Location(region, plant)))
        .filter(at -> at.plant().technology().isIn(technology) && at.mwhPerKw() > 0)
        .max(Comparator.comparingDouble(Location::mwhPerKw))
        .orElseThrow(() -> new InputException(technology + " can run in no region of the case."));
  }

  private double startCostPerKw(Location at, int year) {
    double capex = at.plant().capexPerKw().at(year);
    for (Curve curve : input.curves()) {
      capex +=
          curve.weightOf(at.plant().technology())
              * curve.localStarts().getOrDefault(at.region().id(), curve.smooth()).startPrice();
    }
    return capex;
  }

  private double yearlyPerKw(Location at, double capex, int year) {
    Technology own = at.plant().technology();
    double rate = at.region().costOfCapital(own, year, input.settings().discountRate());
    return own.fixedOmPerKwYear()
        + capex
            * Finance.annualCharge(
                rate, own.lifetimeYears(), own.constructionYears(), own.fixedOmShare());
  }
}
