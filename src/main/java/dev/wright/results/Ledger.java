package dev.wright.results;

import dev.wright.formulation.Track;
import dev.wright.input.Case;
import dev.wright.input.Curve;
import dev.wright.input.Region;
import dev.wright.input.Settings.PenaltyTier;
import dev.wright.input.Technology;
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

  private final IdentityHashMap<Site, List<Experience>> tracks = new IdentityHashMap<>();

  /** Undiscounted millions by region, part and year from the first. */
  private final double[][][] booked;

  Ledger(Solution solution) {
    input = solution.input();
    calendar = new Calendar(input.settings());
    sites = Site.of(solution);
    List<Site> all = sites.stream().flatMap(List::stream).toList();
    experience =
        Track.of(input).stream().map(track -> new Experience(track, all, calendar)).toList();
    int years = input.settings().endYear() + 1 - calendar.year(0);
    booked = new double[sites.size()][Part.values().length][years];
    for (int r = 0; r < sites.size(); r++) {
      for (Site site : sites.get(r)) {
        bookCapital(r, site);
        bookRunning(r, site);
      }
      for (int p = 0; p < calendar.periods(); p++) {
        double unservedTwh = Site.twh(input, solution.plans().get(r).unservedGw[p]);
        bookYearly(
            r, Part.UNSERVED, p, unservedTwh * input.settings().unservedCostPerMwh().orElse(0));
        bookPenalty(r, p);
      }
    }
  }

  /** The tracks that a site is on. */
  List<Experience> tracksOf(Site site) {
    return tracks.computeIfAbsent(
        site, key -> experience.stream().filter(track -> track.weightOf(site) > 0).toList());
  }

  /** A site's whole capital cost at the steps reached after a period's builds. */
  double capexPerKw(Site site, int period) {
    double capex = site.plant().capexPerKw().at(calendar.year(period));
    for (Experience track : tracksOf(site)) {
      capex += track.weightOf(site) * track.pricePerKw(period);
    }
    return capex;
  }

  /** Each part's discounted sum. */
  Map<Part, Double> parts() {
    Map<Part, Double> parts = new EnumMap<>(Part.class);
    for (Part part : Part.values()) {
      double sum = part == Part.INNOVATION ? programmes() : 0;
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
  double yearly(int region, Part part, int period) {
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
          Part.CAPITAL,
          site.technology(),
          p,
          gw * site.plant().capexPerKw().at(calendar.year(p)));
      for (Experience track : tracksOf(site)) {
        Technology payer = track.track.curve().components().get(0).technology();
        bookAnnuity(
            r, Part.LEARNING_CAPITAL, payer, p, gw * track.weightOf(site) * track.paidPerKw(p));
      }
    }
  }

  private void bookRunning(int r, Site site) {
    Region region = site.region();
    for (int p = 0; p < calendar.periods(); p++) {
      int year = calendar.year(p);
      bookYearly(r, Part.FIXED_OM, p, site.capacityGw(p) * site.technology().fixedOmPerKwYear());
      bookYearly(r, Part.VARIABLE_OM, p, site.outputTwh(p) * site.technology().variableOmPerMwh());
      bookYearly(r, Part.FUEL, p, site.fuelTwh(p) * site.plant().fuelPricePerMwh().at(year));
      bookYearly(r, Part.CARBON, p, site.emissionsMt(p) * region.carbonPricePerT().at(year));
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
              Part.PENALTY,
              site.technology(),
              p,
              bandGw * tiers.get(t).premium() * penaltyBase(site));
        }
      }
    }
  }

  private double penaltyBase(Site site) {
    double atStart = site.plant().capexPerKw().at(calendar.year(0));
    for (Experience track : tracksOf(site)) {
      atStart +=
          track.weightOf(site) * track.track.steps().smooth().price(track.track.steps().start());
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

  private void bookAnnuity(int r, Part part, Technology terms, int vintage, double capitalMillion) {
    double[] yearly = row(booked[r], part);
    double annuity = capitalMillion * calendar.annualCharge(terms);
    for (int passed = 0; passed < yearly.length && annuity != 0; passed++) {
      yearly[passed] += annuity * calendar.serves(terms, vintage, calendar.year(0) + passed);
    }
  }

  private void bookYearly(int r, Part part, int period, double million) {
    for (int year = calendar.year(period); year < calendar.end(period); year++) {
      row(booked[r], part)[year - calendar.year(0)] += million;
    }
  }

  @SuppressWarnings("EnumOrdinal") // The array is private, and sized from the same enum.
  private static double[] row(double[][] region, Part part) {
    return region[part.ordinal()];
  }
}
