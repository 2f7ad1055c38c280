package dev.wright.results;

import dev.wright.economics.Finance;
import dev.wright.input.model.Case;
import dev.wright.input.model.Curve;
import dev.wright.input.model.FuelMarket;
import dev.wright.input.model.Limit;
import dev.wright.input.model.Region;
import dev.wright.input.model.Technology;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Books every cost of a plan in the year it is paid, from its quantities and the inputs alone. */
final class Ledger {
  /** The finance part as it would be at the plan's own prices, discounted. */
  double financeAtOwnPrices;

  private final PlanQuantities quantities;
  private final Case input;
  private final Calendar calendar;

  /** Undiscounted millions by region, part and year from the first. */
  private final double[][][] booked;

  Ledger(PlanQuantities quantities) {
    this.quantities = quantities;
    input = quantities.input;
    calendar = quantities.calendar;
    int years = input.settings().endYear() + 1 - calendar.year(0);
    booked = new double[quantities.sites.size()][CostPart.values().length][years];
    for (int r = 0; r < quantities.sites.size(); r++) {
      for (Site site : quantities.sites.get(r)) {
        bookCapital(r, site);
        bookRunning(r, site);
        bookSupport(r, site);
      }
      for (int p = 0; p < calendar.periods(); p++) {

        bookYearly(
            r,
            CostPart.UNSERVED,
            p,
            quantities.unservedTwh(r, p) * input.settings().unservedCostPerMwh().orElse(0));
        bookPenalty(r, p);
        bookBoughtFuel(r, p);
        bookGrid(r, p);
      }
      for (AdjustmentUse use : quantities.adjustments.get(r)) {
        bookAnnuity(
            r,
            CostPart.ADJUSTMENT,
            use.sites().get(0).technology(),
            use.period(),
            use.risingMillion() + use.fallingMillion());
      }
    }
    quantities.connections.forEach(this::bookLink);
    quantities.limits.stream().filter(use -> !use.limit().isHard()).forEach(this::bookExcess);
  }

  /** Each part's discounted sum. */
  Map<CostPart, Double> parts() {
    Map<CostPart, Double> parts = new EnumMap<>(CostPart.class);
    for (CostPart part : CostPart.values()) {
      double sum = part == CostPart.INNOVATION ? programmes() : 0;
      for (double[][] region : booked) {
        double[] yearly = row(region, part);
        for (int passed = 0; passed < yearly.length; passed++) {
          sum += yearly[passed] * calendar.discount(calendar.year(0) + passed);
        }
      }
      parts.put(part, sum);
    }
    return parts;
  }

  /** The mean yearly cost over a period, undiscounted. */
  double yearly(int region, CostPart part, int period) {
    double sum = 0;
    for (int year = calendar.year(period); year < calendar.end(period); year++) {
      sum += row(booked[region], part)[year - calendar.year(0)];
    }
    return sum / calendar.length(period);
  }

  /** A period's cost, discounted to the end of the first year. */
  double presentValue(int region, CostPart part, int period) {
    return IntStream.range(calendar.year(period), calendar.end(period))
        .mapToDouble(
            year -> row(booked[region], part)[year - calendar.year(0)] * calendar.discount(year))
        .sum();
  }

  private void bookCapital(int r, Site site) {
    for (int p = 0; p < calendar.periods(); p++) {
      double gw = site.newGw(p);
      if (gw == 0) {
        continue;
      }
      bookAnnuity(
          r,
          CostPart.CAPITAL,
          site.technology(),
          p,
          gw * site.plant().capexPerKw().at(calendar.year(p)));
      for (Experience experience : quantities.stocksOf(site)) {
        bookCurve(r, experience, p, gw * experience.weightOf(site));
      }
    }
  }

  // A global curve is financed at the lowest rate anywhere, and the rest is paid on a reference
  // price.
  private void bookCurve(int r, Experience experience, int p, double gw) {
    Curve curve = experience.stock.curve();
    double life = curve.payer().lifetimeYears();
    double own = calendar.annualCharge(input.regions().get(r), curve.payer(), p);
    double lowest =
        curve.local()
            ? own
            : input.regions().stream()
                .mapToDouble(region -> calendar.annualCharge(region, curve.payer(), p))
                .min()
                .orElse(own);
    double paidPerKw = experience.paidPerKw(p);
    bookService(r, CostPart.LEARNING_CAPITAL, life, p, gw * lowest * paidPerKw);
    bookService(
        r,
        CostPart.FINANCE,
        life,
        p,
        gw * (own - lowest) * curve.referencePricePerKw().at(calendar.year(p)));
    for (int year = calendar.year(p); own > lowest && year <= input.settings().endYear(); year++) {
      financeAtOwnPrices +=
          gw
              * (own - lowest)
              * paidPerKw
              * calendar.serves(life, p, year)
              * calendar.discount(year);
    }
  }

  private void bookSupport(int r, Site site) {
    double[] yearly = row(booked[r], CostPart.SUBSIDY);
    for (int passed = 0; passed < yearly.length && !site.plant().subsidies().isEmpty(); passed++) {
      yearly[passed] -= new Support(site, calendar).yearlyMillion(calendar.year(0) + passed);
    }
  }

  private void bookBoughtFuel(int r, int p) {
    List<FuelMarket> fuels = input.regions().get(r).fuels();
    for (int f = 0; f < fuels.size(); f++) {
      bookYearly(
          r,
          CostPart.FUEL,
          p,
          quantities.plan.regions().get(r).boughtTwh(f, p)
              * fuels.get(f).pricePerMwh().at(calendar.year(p)));
    }
  }

  // Each end pays half.
  private void bookLink(Connection connection) {
    connection
        .link()
        .expansion()
        .ifPresent(
            more -> {
              double perKwYear =
                  more.capexPerKw()
                      * Finance.capitalRecoveryFactor(
                          input.settings().discountRate(), more.lifetimeYears());
              for (int p = 0; p < calendar.periods(); p++) {
                for (int end : List.of(connection.link().from(), connection.link().to())) {
                  bookService(
                      end,
                      CostPart.LINKS,
                      more.lifetimeYears(),
                      p,
                      connection.plan().newGw(p) * perKwYear / 2);
                }
              }
            });
  }

  // The regions under a shared limit pay by their demand.
  private void bookExcess(LimitUse use) {
    int year = calendar.year(use.period());
    List<Integer> regions = use.area().regions();
    double allTwh =
        regions.stream().mapToDouble(r -> input.regions().get(r).demandTwh().at(year)).sum();
    for (int r : regions) {
      double million =
          quantities.excessMillion(use)
              * (allTwh > 0
                  ? input.regions().get(r).demandTwh().at(year) / allTwh
                  : 1.0 / regions.size());
      if (use.limit().quantity() == Limit.Quantity.BUILD_GW_PER_YEAR) {
        row(booked[r], CostPart.EXCESS)[year - calendar.year(0)] += million;
      } else {
        bookYearly(r, CostPart.EXCESS, use.period(), million);
      }
    }
  }

  private void bookRunning(int r, Site site) {
    Region region = site.region();
    for (int p = 0; p < calendar.periods(); p++) {
      int year = calendar.year(p);
      bookYearly(
          r, CostPart.FIXED_OM, p, site.capacityGw(p) * site.technology().fixedOmPerKwYear());
      bookYearly(
          r, CostPart.VARIABLE_OM, p, site.handledTwh(p) * site.technology().variableOmPerMwh());
      bookYearly(r, CostPart.FUEL, p, site.fuelTwh(p) * site.plant().fuelPricePerMwh().at(year));
      bookYearly(r, CostPart.CARBON, p, site.emissionsMt(p) * region.carbonPricePerT().at(year));
    }
  }

  private void bookPenalty(int r, int p) {
    for (Site site : quantities.sites.get(r)) {
      double million = site.newGw(p) * Premiums.penalty(quantities, r, site, p).mean();
      if (million > 0) {
        bookAnnuity(r, CostPart.PENALTY, site.technology(), p, million);
      }
    }
  }

  // Each band of the variable plant's output pays a tenth of the grid cost more than the last.
  private void bookGrid(int r, int p) {
    double[] from = quantities.gridStepsTwh(r, p);
    double twh = from.length > 0 ? quantities.variableTwh(r, p) : 0;
    for (int k = 0; k < from.length && twh > from[k]; k++) {
      double bandTwh = (k + 1 < from.length ? Math.min(twh, from[k + 1]) : twh) - from[k];
      bookYearly(r, CostPart.GRID, p, bandTwh * (k + 1) / 10 * input.settings().gridCostPerMwh());
    }
  }

  private double programmes() {
    double sum = 0;
    for (Curve curve : input.curves()) {
      for (Curve.Innovation step : curve.innovations()) {
        int years = step.programmeYears();
        for (int before = Math.min(1, years); before <= years; before++) {
          int year = step.year() - before;
          if (year <= input.settings().endYear()) {
            sum +=
                step.programmeCostMillion()
                    / Math.max(1, years)
                    * calendar.discount(Math.max(year, calendar.year(0)));
          }
        }
      }
    }
    return sum;
  }

  private void bookAnnuity(
      int r, CostPart part, Technology terms, int vintage, double capitalMillion) {
    bookService(
        r,
        part,
        terms.lifetimeYears(),
        vintage,
        capitalMillion * calendar.annualCharge(input.regions().get(r), terms, vintage));
  }

  private void bookService(int r, CostPart part, double years, int vintage, double million) {
    double[] yearly = row(booked[r], part);
    for (int passed = 0; passed < yearly.length && million != 0; passed++) {
      yearly[passed] += million * calendar.serves(years, vintage, calendar.year(0) + passed);
    }
  }

  private void bookYearly(int r, CostPart part, int period, double million) {
    for (int year = calendar.year(period); year < calendar.end(period); year++) {
      row(booked[r], part)[year - calendar.year(0)] += million;
    }
  }

  @SuppressWarnings("EnumOrdinal") // The array is private, and sized from the same enum.
  private static double[] row(double[][] region, CostPart part) {
    return region[part.ordinal()];
  }
}
