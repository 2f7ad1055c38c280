package dev.wright.results;

import dev.wright.economics.Finance;
import dev.wright.economics.SteppedCurve;
import dev.wright.formulation.Running;
import dev.wright.input.Limit;
import dev.wright.input.Technology;
import java.util.List;

/** The tables of technology costs and of the curves behind them. */
final class CostSheets {
  private CostSheets() {}

  static Sheet costs(Ledger ledger) {
    Sheet sheet =
        Sheet.of(
            "costs",
            "region",
            "technology",
            "year",
            "capex_per_kw",
            "lcoe_per_mwh",
            "capacity_factor");
    Calendar calendar = ledger.calendar;
    for (Site site : ledger.sites.stream().flatMap(List::stream).toList()) {
      Technology technology = site.technology();

      for (int p = 0; p < calendar.reported(); p++) {
        int year = calendar.year(p);
        double capex = ledger.capexPerKw(site, p);
        double factor = capacityFactor(site, year);
        double fixed = capex * calendar.annualCharge(technology) + technology.fixedOmPerKwYear();
        double running = Running.costPerMwh(site.region(), site.plant(), year);
        double lcoe =
            factor > 0 ? 1000 * Finance.lcoePerKwh(fixed, factor, running / 1000) : Double.NaN;
        sheet.add(site.region().id(), technology.id(), year, capex, lcoe, factor);
      }
    }
    return sheet;
  }

  static Sheet learning(Ledger ledger) {
    Sheet sheet =
        Sheet.of(
            "learning",
            "curve",
            "region",
            "year",
            "experience_gw",
            "price_per_kw",
            "smooth_price_per_kw",
            "scope");
    for (Experience track : ledger.experience) {
      for (int p = 0; p < ledger.calendar.reported(); p++) {
        sheet.add(
            track.track.curve().id(),
            track.track.regionId(),
            ledger.calendar.year(p),
            track.gwAfter(p),
            track.pricePerKw(p),
            track.smoothPricePerKw(p),
            track.track.curve().local() ? "local" : "global");
      }
    }
    return sheet;
  }

  static Sheet steps(Ledger ledger) {
    Sheet sheet = Sheet.of("steps", "curve", "region", "step", "from_gw", "to_gw", "price_per_kw");
    for (Experience track : ledger.experience) {
      SteppedCurve steps = track.track.steps();
      for (int s = 0; s < steps.steps(); s++) {
        sheet.add(
            track.track.curve().id(),
            track.track.regionId(),
            s + 1,
            steps.from(s),
            steps.to(s),
            steps.priceOf(s));
      }
    }
    return sheet;
  }

  /** What the plant could give, so that a cost exists where nothing runs. */
  private static double capacityFactor(Site site, int year) {
    double[] available =
        site.plant().availability().stream().mapToDouble(Double::doubleValue).toArray();
    double factor = 1000 * Site.twh(site.input(), available) / Finance.HOURS_PER_YEAR;
    Technology technology = site.technology();
    if (technology.isStorage()) {
      // One full cycle a day, if the day has the hours to charge it.
      return Math.min(technology.storageHours() / 24, factor / (1 + 1 / technology.efficiency()));
    }
    for (Limit limit : site.region().limits()) {
      if (limit.quantity() == Limit.Quantity.CAPACITY_FACTOR
          && !limit.minimum()
          && limit.covers(technology)
          && limit.appliesIn(year)) {
        factor = Math.min(factor, limit.value().at(year));
      }
    }
    return factor;
  }
}
