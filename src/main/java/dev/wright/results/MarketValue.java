package dev.wright.results;

import dev.wright.formulation.Constraint;
import dev.wright.formulation.Plan;
import dev.wright.input.model.Horizon;
import dev.wright.input.model.Limit;
import dev.wright.input.model.Subsidy;
import dev.wright.input.model.Technology;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * What one more kW of each technology would be worth at the plan's prices, built or not, and the
 * capital cost that this would just repay.
 */
final class MarketValue {
  private static final double MWH_PER_KW_YEAR = 8.76;
  private static final double NOTHING = 1e-6;

  private final PlanQuantities quantities;
  private final Horizon horizon;

  // By period, those that cover the region.
  private final List<List<Plan.Binding>> binding = new ArrayList<>();
  private final List<List<LimitUse>> uses = new ArrayList<>();
  private final List<Boolean> priced = new ArrayList<>();

  /**
   * A kW's year. Money is per kW-year.
   *
   * @param mwh what its value is spread over
   * @param limits what limits on its capacity and output add
   */
  private record Year(
      Revenue revenue, double mwh, double firm, double fixedOm, double limits, double perKwBuilt) {
    double value() {
      return revenue.energy() + revenue.targets() + firm;
    }

    double running() {
      return revenue.running() + fixedOm;
    }
  }

  private MarketValue(PlanQuantities quantities, int region) {
    this.quantities = quantities;
    horizon = Horizon.of(quantities.input.settings());
    for (int p = 0; p < horizon.periods(); p++) {
      binding.add(quantities.binding(region, p).toList());
      uses.add(new ArrayList<>());
      priced.add(quantities.isPriced(region, p));
    }
    quantities.limits.stream()
        .filter(use -> use.area().regions().contains(region))
        .forEach(use -> uses.get(use.period()).add(use));
  }

  static ResultRows table(PlanQuantities quantities) {
    ResultRows table = new ResultRows(ResultTable.VALUE);
    for (int r = 0; r < quantities.sites.size(); r++) {
      MarketValue here = new MarketValue(quantities, r);
      quantities.sites.get(r).forEach(site -> here.addRows(site, table));
    }
    return table;
  }

  private void addRows(Site site, ResultRows table) {
    Technology technology = site.technology();
    List<Year> years = years(site);
    for (int v = 0; v < quantities.calendar.reported(); v++) {
      Year now = years.get(v);
      double known = priced.get(v) ? 1 : Double.NaN;
      // break-even x F(v) = the sum over its periods of W(p) x serving(v, p) x (value - running)
      double weight = horizon.capitalWeight(site.region(), technology, v);
      double value = overLife(site, v, years, Year::value);
      double limits =
          overLife(site, v, years, Year::limits)
              + horizon.discount(horizon.year(v)) * now.perKwBuilt()
              - site.plan().adjustmentPerKw.at(site.index(), v);
      double fuelPerMwh = technology.makes().isPresent() ? technology.efficiency() : 1;
      table.add(
          site.region().id(),
          technology.id(),
          horizon.year(v),
          known * now.mwh() / fuelPerMwh / MWH_PER_KW_YEAR,
          known * perMwh(now.value(), now.mwh()),
          known * now.revenue().energy(),
          known * now.firm(),
          known * now.revenue().targets(),
          known * now.running(),
          perMwh(value, overLife(site, v, years, Year::mwh)),
          quantities.capexPerKw(site, v),
          (value - overLife(site, v, years, Year::running)) / weight,
          subsidies(site, v) / weight,
          limits / weight,
          full(technology, v),
          credit(site, v));
    }
  }

  private List<Year> years(Site site) {
    Technology technology = site.technology();
    List<Revenue> trading =
        technology.isStorage() ? Arbitrage.of(site, horizon.periods()) : List.of();
    List<Year> years = new ArrayList<>();
    for (int p = 0; p < horizon.periods(); p++) {
      RulePrices rules = RulePrices.of(technology, binding.get(p));
      Revenue revenue;
      double capped = 0;
      if (!priced.get(p)) {
        revenue = Revenue.NONE;
      } else if (technology.isStorage()) {
        revenue = trading.get(p);
      } else {
        PriceTaker plant = new PriceTaker(quantities, site, p, uses.get(p), binding.get(p));
        revenue = plant.at(rules.targetsPerMwh(), -rules.carbonPerMwh());
        if (rules.capsPerMwh() != 0) {
          double charge = -rules.carbonPerMwh() - rules.capsPerMwh();
          capped = plant.at(rules.targetsPerMwh(), charge).margin() - revenue.margin();
        }
      }
      // Plant that burns nothing is valued on all that it could give, as its LCOE is.
      double mwh =
          technology.isGenerator() && technology.fuel().isEmpty()
              ? Math.max(revenue.mwh(), MWH_PER_KW_YEAR * site.capacityFactor(horizon.year(p)))
              : revenue.mwh();
      double firm = priced.get(p) ? site.plan().firmPerKwYear.at(site.index(), p) : 0;
      years.add(
          new Year(
              revenue,
              mwh,
              firm,
              technology.fixedOmPerKwYear() + site.plan().gridPerKwYear.at(site.index(), p),
              capped + rules.perKwYear(),
              rules.perKwBuilt()));
    }
    return years;
  }

  private double overLife(Site site, int v, List<Year> years, ToDoubleFunction<Year> yearly) {
    double sum = 0;
    for (int p = v; p < horizon.periods(); p++) {
      double serving = horizon.serving(site.technology().lifetimeYears(), v, p);
      sum += serving > 0 ? horizon.weight(p) * serving * yearly.applyAsDouble(years.get(p)) : 0;
    }
    return sum;
  }

  private double subsidies(Site site, int v) {
    Technology technology = site.technology();
    double sum = 0;
    for (Subsidy subsidy : site.plant().subsidies()) {
      if (subsidy.covers(horizon.year(v))) {
        sum +=
            subsidy.grantPerKw()
                    * quantities.calendar.recovery(site.region(), technology, v)
                    * horizon.annuity(v, technology.lifetimeYears())
                + subsidy.paymentPerMwh()
                    * site.region().twh(site.plant().availability()::get)
                    * horizon.paymentWeight(v, subsidy.paymentYears(), technology.lifetimeYears());
      }
    }
    return sum;
  }

  /** A hard maximum that has no room for more of it in a period, or the build rate; else empty. */
  private String full(Technology technology, int p) {
    return Stream.concat(
            uses.get(p).stream()
                .filter(use -> use.limit().isHard() && !use.limit().minimum() && use.isTight())
                .map(LimitUse::limit)
                .filter(limit -> BindingInputs.setsAmount(limit, technology))
                .map(Limit::kind),
            binding.get(p).stream()
                .map(Plan.Binding::rule)
                .filter(rule -> BindingInputs.isBuildRate(rule, technology))
                .map(Constraint::name))
        .findFirst()
        .orElse("");
  }

  /** With credit from the slices, it is known only where the reserve has a price. */
  private double credit(Site site, int p) {
    if (!quantities.input.settings().creditFromSlices()) {
      return site.technology().firmShare();
    }
    double price = site.plan().reservePerKwYear(p);
    return price > NOTHING ? site.plan().firmPerKwYear.at(site.index(), p) / price : Double.NaN;
  }

  private static double perMwh(double perKw, double mwh) {
    return mwh > NOTHING ? perKw / mwh : Double.NaN;
  }
}
