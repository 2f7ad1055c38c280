package dev.wright.results;

import dev.wright.input.model.Settings.PenaltyTier;
import java.util.List;

/**
 * What a period's new capacity of one plant pays on top of its capital cost, for each kW.
 *
 * @param mean over all of it
 * @param last on its last kW
 */
record Premiums(double mean, double last) {
  private static final double NOTHING_GW = 1e-6;
  private static final Premiums NONE = new Premiums(0, 0);

  /** Adjustment costs, the penalty, and the prices of exceeding limits on new capacity. */
  static Premiums all(PlanQuantities quantities, int r, Site site, int p, List<LimitUse> exceeded) {
    if (site.newGw(p) <= NOTHING_GW) {
      return NONE;
    }
    Premiums sum =
        quantities
            .adjustment(site, p)
            .map(use -> new Premiums(use.meanPerKw(), use.lastPerKw()))
            .orElse(NONE)
            .plus(penalty(quantities, r, site, p));
    for (LimitUse use : exceeded) {
      if (use.period() == p
          && use.area().regions().contains(r)
          && use.limit().covers(site.technology())) {
        double price = use.limit().excessPrice().at(quantities.calendar.year(p));
        sum = sum.plus(new Premiums(price * use.missed() / use.measured(), price));
      }
    }
    return sum;
  }

  /** The maximums on new capacity that the plan pays to exceed. */
  static List<LimitUse> exceeded(PlanQuantities quantities) {
    return quantities.limits.stream()
        .filter(use -> use.limit().kind().equals("max_build_gw_per_year") && use.isMissed())
        .toList();
  }

  /** Each band of a build, between one tier's share and the next's, pays that tier's premium. */
  static Premiums penalty(PlanQuantities quantities, int r, Site site, int p) {
    List<PenaltyTier> tiers = quantities.input.settings().penalty();
    if (tiers.isEmpty() || !site.technology().isGenerator() || site.newGw(p) <= 0) {
      return NONE;
    }
    double allGw =
        quantities.sites.get(r).stream()
            .filter(other -> other.technology().isGenerator())
            .mapToDouble(other -> other.newGw(p))
            .sum();
    double base = quantities.penaltyBasePerKw(site);
    double million = 0;
    double last = 0;
    for (int t = 0; t < tiers.size(); t++) {
      double top = t + 1 < tiers.size() ? tiers.get(t + 1).aboveShare() * allGw : allGw;
      double bandGw = Math.min(site.newGw(p), top) - tiers.get(t).aboveShare() * allGw;
      million += Math.max(0, bandGw) * tiers.get(t).premium() * base;
      last = bandGw > NOTHING_GW ? tiers.get(t).premium() * base : last;
    }
    return new Premiums(million / site.newGw(p), last);
  }

  private Premiums plus(Premiums other) {
    return new Premiums(mean + other.mean, last + other.last);
  }
}
