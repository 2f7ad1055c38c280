package dev.wright.results;

import dev.wright.formulation.RegionPlan;
import dev.wright.input.Region;
import dev.wright.input.Slice;
import java.util.List;

/** The tables of what is built, run, emitted and paid in each region. */
final class PlanSheets {
  private final Sheet capacity =
      Sheet.of("capacity", "region", "technology", "year", "new_gw", "capacity_gw");
  private final Sheet generation =
      Sheet.of("generation", "region", "technology", "year", "generation_twh", "share");
  private final Sheet storage =
      Sheet.of("storage", "region", "technology", "year", "charge_twh", "discharge_twh");
  private final Sheet balance =
      Sheet.of(
          "balance",
          "region",
          "year",
          "demand_twh",
          "generation_twh",
          "storage_loss_twh",
          "unserved_twh",
          "price_per_mwh",
          "reserve_price_per_kw_year");
  private final Sheet dispatch =
      Sheet.of("dispatch", "region", "technology", "year", "slice", "output_gw", "charge_gw");
  private final Sheet prices =
      Sheet.of(
          "prices", "region", "year", "slice", "price_per_mwh", "hours", "load_gw", "unserved_gw");
  private final Sheet emissions = Sheet.of("emissions", "region", "year", "emissions_mt");
  private final Sheet systemCosts =
      Sheet.of("system_costs", "region", "year", "part", "cost_million");
  private final Sheet binding =
      Sheet.of(
          "binding",
          "rule",
          "region",
          "technology",
          "year",
          "shadow_price",
          "unit",
          "value",
          "label");
  private final Ledger ledger;
  private final Calendar calendar;

  private PlanSheets(Ledger ledger) {
    this.ledger = ledger;
    calendar = ledger.calendar;
  }

  static List<Sheet> of(Ledger ledger, List<RegionPlan> plans) {
    PlanSheets all = new PlanSheets(ledger);
    for (int r = 0; r < plans.size(); r++) {
      double[] generatedTwh = new double[ledger.calendar.reported()];
      for (int p = 0; p < generatedTwh.length; p++) {
        generatedTwh[p] = all.addRegion(r, plans.get(r), p);
      }
      ledger.sites.get(r).forEach(site -> all.addSite(site, generatedTwh));
    }
    return List.of(
        all.capacity,
        all.generation,
        all.storage,
        all.balance,
        all.dispatch,
        all.prices,
        all.emissions,
        all.systemCosts,
        all.binding);
  }

  private void addSite(Site site, double[] generatedTwh) {
    String region = site.region().id();
    String id = site.technology().id();
    List<Slice> slices = ledger.input.slices();
    for (int p = 0; p < generatedTwh.length; p++) {
      int year = calendar.year(p);
      double twh = site.outputTwh(p);
      capacity.add(region, id, year, site.newGw(p), site.capacityGw(p));
      if (site.technology().isStorage()) {
        storage.add(region, id, year, site.chargeTwh(p), twh);
      } else {
        generation.add(region, id, year, twh, generatedTwh[p] > 0 ? twh / generatedTwh[p] : 0.0);
      }
      for (int s = 0; s < slices.size(); s++) {
        if (site.outputGw(p, s) != 0 || site.chargeGw(p, s) != 0) {
          dispatch.add(
              region, id, year, slices.get(s).id(), site.outputGw(p, s), site.chargeGw(p, s));
        }
      }
    }
  }

  /** Returns the region's generation. */
  private double addRegion(int r, RegionPlan plan, int p) {
    Region region = ledger.input.regions().get(r);
    int year = calendar.year(p);
    RegionPlan.Prices marginal = plan.prices.get(p);
    double demandTwh = region.demandTwh().at(year);
    double meanPrice = 0;
    for (int s = 0; s < marginal.perMwh().size(); s++) {
      Slice slice = ledger.input.slices().get(s);
      double share = region.demandShare().get(s);
      meanPrice += share * marginal.perMwh().get(s);
      prices.add(
          region.id(),
          year,
          slice.id(),
          marginal.perMwh().get(s),
          slice.hours(),
          1000 * demandTwh * share / slice.hours(),
          plan.unservedGw[p][s]);
    }
    double generatedTwh = 0;
    double lostTwh = 0;
    double emittedMt = 0;
    for (Site site : ledger.sites.get(r)) {
      generatedTwh += site.generationTwh(p);
      lostTwh += site.technology().isStorage() ? site.chargeTwh(p) - site.outputTwh(p) : 0;
      emittedMt += site.emissionsMt(p);
    }
    double unservedTwh = Site.twh(ledger.input, plan.unservedGw[p]);
    balance.add(
        region.id(),
        year,
        demandTwh,
        generatedTwh,
        lostTwh,
        unservedTwh,
        meanPrice,
        marginal.reservePerKwYear());
    emissions.add(region.id(), year, emittedMt);
    for (Part part : Part.values()) {
      if (part != Part.INNOVATION) {
        systemCosts.add(region.id(), year, part.id(), ledger.yearly(r, part, p));
      }
    }
    for (RegionPlan.Binding bound : marginal.binding()) {
      var rule = bound.rule();
      String unit = ledger.input.settings().currency() + "/" + rule.unit().per;
      double price = Math.min(bound.shadowPrice(), Bans.worthAtMost(ledger, r, rule));
      if (price > 0) {
        binding.add(
            rule.name(),
            region.id(),
            rule.subject(),
            year,
            price,
            unit,
            rule.value(),
            rule.label());
      }
    }
    return generatedTwh;
  }
}
