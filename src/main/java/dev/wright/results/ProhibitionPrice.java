package dev.wright.results;

import dev.wright.formulation.RegionPlan;
import dev.wright.formulation.Rule;
import dev.wright.formulation.RunningCost;
import dev.wright.input.model.Technology;

/**
 * The shadow price of a maximum of 0. The LP's dual there can be any number above the true one, so
 * it is capped at what the first kW would earn, less its cost, at the plan's prices.
 */
final class ProhibitionPrice {
  private ProhibitionPrice() {}

  /** Infinite for any other rule, and where a store is banned. */
  static double worthAtMost(Ledger ledger, int region, Rule rule) {
    boolean builds = rule.name().equals("max_build_gw_per_year");
    if (rule.value() > 0 || !(builds || rule.name().equals("max_capacity_gw"))) {
      return Double.POSITIVE_INFINITY;
    }
    Calendar calendar = ledger.calendar;
    int vintage = rule.period();
    double best = 0;
    for (Site site : ledger.sites.get(region)) {
      Technology technology = site.technology();
      if (!technology.isIn(rule.subject())) {
        continue;
      }
      if (technology.isStorage()) {
        return Double.POSITIVE_INFINITY;
      }
      double annuity = ledger.capexPerKw(site, vintage) * calendar.annualCharge(technology);
      double profit = builds ? 0 : margin(site, vintage, calendar) - annuity;
      for (int p = vintage; builds && p < calendar.periods(); p++) {
        double yearly = margin(site, p, calendar) - annuity;
        for (int year = calendar.year(p); year < calendar.end(p); year++) {
          double weight = calendar.discount(year) / calendar.discount(calendar.year(vintage));
          profit += yearly * weight * calendar.serves(technology, vintage, year);
        }
      }
      best = Math.max(best, profit);
    }
    return best;
  }

  /** What one kW earns in a year above its running cost and fixed O&amp;M. */
  private static double margin(Site site, int p, Calendar calendar) {
    RegionPlan.Prices prices = site.plan().prices.get(p);
    double running = RunningCost.costPerMwh(site.region(), site.plant(), calendar.year(p));
    double margin =
        prices.reservePerKwYear() * site.technology().firmShare()
            - site.technology().fixedOmPerKwYear();
    for (int s = 0; s < prices.perMwh().size(); s++) {
      double mwh = site.plant().availability().get(s) * site.input().slices().get(s).hours() / 1000;
      margin += mwh * Math.max(0, prices.perMwh().get(s) - running);
    }
    return margin;
  }
}
