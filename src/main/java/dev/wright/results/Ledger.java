package dev.wright.results;

import dev.wright.formulation.ExperienceStock;
import dev.wright.input.model.Case;
import dev.wright.input.model.Curve;
import dev.wright.input.model.Region;
import dev.wright.input.model.Settings.PenaltyTier;
import dev.wright.input.model.Technology;
import dev.wright.solve.Solution;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Books every cost of a plan in the year it is paid, from its quantities and the inputs alone. */
final class Ledger {
  final Case input;
  final Calendar calendar;

  /** By region. */
  final List<List<Site>> sites;

  final List<Experience> experience;

  private final IdentityHashMap<Site, List<Experience>> stocks = new IdentityHashMap<>();

  /** Undiscounted millions by region, part and year from the first. */
  private final double[][][] booked;

  Ledger(Solution solution) {
    input = solution.input();
    calendar = new Calendar(input.settings());
    sites = Site.of(solution);
    List<Site> all = sites.stream().flatMap(List::stream).toList();
    experience =
        ExperienceStock.of(input).stream()
            .map(stock -> new Experience(stock, all, calendar))
            .toList();
    int years = input.settings().endYear() + 1 - calendar.year(0);
    booked = new double[sites.size()][CostPart.values().length][years];
    for (int r = 0; r < sites.size(); r++) {
      for (Site site : sites.get(r)) {
        bookCapital(r, site);
        bookRunning(r, site);
      }
      for (int p = 0; p < calendar.periods(); p++) {
        double unservedTwh = Site.twh(input, solution.plans().get(r).unservedGw(p));
        bookYearly(
            r, CostPart.UNSERVED, p, unservedTwh * input.settings().unservedCostPerMwh().orElse(0));
        bookPenalty(r, p);
      }
    }
  }

  /** The stocks that a site is on. */
  List<Experience> stocksOf(Site site) {
    return stocks.computeIfAbsent(
        site, key -> experience.stream().filter(one -> one.weightOf(site) > 0).toList());
  }

  /** A site's whole capital cost at the steps reached after a period's builds. */
  double capexPerKw(Site site, int period) {
    double capex = site.plant().capexPerKw().at(calendar.year(period));
    for (Experience experience : stocksOf(site)) {
      capex += experience.weightOf(site) * experience.pricePerKw(period);
    }
    return capex;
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

  private void bookCapital(int r, Site site) {

    for (int p = 0; p < calendar.periods(); p++) {
      double gw = site.newGw(p);
      bookAnnuity(
          r,
          CostPart.CAPITAL,
          site.technology(),
          p,
          gw * site.plant().capexPerKw().at(calendar.year(p)));
      for (Experience experience : stocksOf(site)) {
        Technology payer = experience.stock.curve().components().get(0).technology();
        bookAnnuity(
            r,
            CostPart.LEARNING_CAPITAL,
            payer,
            p,
            gw * experience.weightOf(site) * experience.paidPerKw(p));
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
          r, CostPart.VARIABLE_OM, p, site.outputTwh(p) * site.technology().variableOmPerMwh());
      bookYearly(r, CostPart.FUEL, p, site.fuelTwh(p) * site.plant().fuelPricePerMwh().at(year));
      bookYearly(r, CostPart.CARBON, p, site.emissionsMt(p) * region.carbonPricePerT().at(year));
    }
  }

  // Each band of a build, between one tier's share and the next's, pays that tier's premium.
  private void bookPenalty(int r, int p) {
    List<PenaltyTier> tiers = input.settings().penalty();
    List<Site> generators =
        sites.get(r).stream().filter(site -> !site.technology().isStorage()).toList();
    double allGw = generators.stream().mapToDouble(site -> site.newGw(p)).sum();
    for (Site site : generators) {
      for (int t = 0; t < tiers.size(); t++) {
        double top = t + 1 < tiers.size() ? tiers.get(t + 1).aboveShare() * allGw : allGw;
        double bandGw = Math.min(site.newGw(p), top) - tiers.get(t).aboveShare() * allGw;
        if (bandGw > 0) {
          bookAnnuity(
              r,
              CostPart.PENALTY,
              site.technology(),
              p,
              bandGw * tiers.get(t).premium() * penaltyBase(site));
        }
      }
    }
  }

  private double penaltyBase(Site site) {
    double atStart = site.plant().capexPerKw().at(calendar.year(0));
    for (Experience experience : stocksOf(site)) {
      atStart +=
          experience.weightOf(site)
              * experience.stock.steps().smooth().price(experience.stock.steps().start());
    }
    return site.technology().penaltyBasePerKw().orElse(atStart);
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
    double[] yearly = row(booked[r], part);
    double annuity = capitalMillion * calendar.annualCharge(terms);
    for (int passed = 0; passed < yearly.length && annuity != 0; passed++) {
      yearly[passed] += annuity * calendar.serves(terms, vintage, calendar.year(0) + passed);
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
