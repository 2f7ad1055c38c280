package dev.wright.results;

import dev.wright.economics.Finance;
import dev.wright.economics.SteppedCurve;
import dev.wright.formulation.RunningCost;
import dev.wright.input.model.Limit;
import dev.wright.input.model.Technology;
import java.util.List;

/** The tables of technology costs and of the curves behind them. */
final class CostTables {
  private CostTables() {}

  static OutputTable costs(Ledger ledger) {
    OutputTable sheet =
        OutputTable.of(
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
        double running = RunningCost.costPerMwh(site.region(), site.plant(), year);
        double lcoe =
            factor > 0 ? 1000 * Finance.lcoePerKwh(fixed, factor, running / 1000) : Double.NaN;
        sheet.add(site.region().id(), technology.id(), year, capex, lcoe, factor);
      }
    }
    return sheet;
  }

  static OutputTable learning(Ledger ledger) {
    OutputTable sheet =
        OutputTable.of(
            "learning",
            "curve",
            "region",
            "year",
            "experience_gw",
            "price_per_kw",
            "smooth_price_per_kw",
            "scope");
    for (Experience experience : ledger.experience) {
      for (int p = 0; p < ledger.calendar.reported(); p++) {
        sheet.add(
            experience.stock.curve().id(),
            experience.stock.regionId(),
            ledger.calendar.year(p),
            experience.gwAfter(p),
            experience.pricePerKw(p),
            experience.smoothPricePerKw(p),
            experience.stock.curve().local() ? "local" : "global");
      }
    }
    return sheet;
  }

  static OutputTable steps(Ledger ledger) {
    OutputTable sheet =
        OutputTable.of("steps", "curve", "region", "step", "from_gw", "to_gw", "price_per_kw");
    for (Experience experience : ledger.experience) {
      SteppedCurve steps = experience.stock.steps();
      for (int s = 0; s < steps.steps(); s++) {
        sheet.add(
            experience.stock.curve().id(),
            experience.stock.regionId(),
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
