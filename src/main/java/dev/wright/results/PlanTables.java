package dev.wright.results;

import dev.wright.formulation.RegionPlan;
import dev.wright.input.model.Region;
import dev.wright.input.model.Slice;
import java.util.List;

/** The tables of what is built, run, emitted and paid in each region. */
final class PlanTables {
  private final OutputTable capacity =
      OutputTable.of("capacity", "region", "technology", "year", "new_gw", "capacity_gw");
  private final OutputTable generation =
      OutputTable.of("generation", "region", "technology", "year", "generation_twh", "share");
  private final OutputTable storage =
      OutputTable.of("storage", "region", "technology", "year", "charge_twh", "discharge_twh");
  private final OutputTable balance =
      OutputTable.of(
          "balance",
          "region",
          "year",
          "demand_twh",
          "generation_twh",
          "storage_loss_twh",
          "unserved_twh",
          "price_per_mwh",
          "reserve_price_per_kw_year");
  private final OutputTable dispatch =
      OutputTable.of("dispatch", "region", "technology", "year", "slice", "output_gw", "charge_gw");
  private final OutputTable prices =
      OutputTable.of(
          "prices", "region", "year", "slice", "price_per_mwh", "hours", "load_gw", "unserved_gw");
  private final OutputTable emissions =
      OutputTable.of("emissions", "region", "year", "emissions_mt");
  private final OutputTable systemCosts =
      OutputTable.of("system_costs", "region", "year", "part", "cost_million");
  private final OutputTable binding =
      OutputTable.of(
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

  private PlanTables(Ledger ledger) {
    this.ledger = ledger;
    calendar = ledger.calendar;
  }

  static List<OutputTable> of(Ledger ledger, List<RegionPlan> plans) {
    PlanTables all = new PlanTables(ledger);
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
          plan.unservedGw(p)[s]);
    }
    double generatedTwh = 0;
    double lostTwh = 0;
    double emittedMt = 0;
    for (Site site : ledger.sites.get(r)) {
      generatedTwh += site.generationTwh(p);
      lostTwh += site.technology().isStorage() ? site.chargeTwh(p) - site.outputTwh(p) : 0;
      emittedMt += site.emissionsMt(p);
    }
    double unservedTwh = Site.twh(ledger.input, plan.unservedGw(p));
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
    for (CostPart part : CostPart.values()) {
      if (part != CostPart.INNOVATION) {
        systemCosts.add(region.id(), year, part.id(), ledger.yearly(r, part, p));
      }
    }
    for (RegionPlan.Binding bound : marginal.binding()) {
      var rule = bound.rule();
      String unit = ledger.input.settings().currency() + "/" + rule.unit().per;
      double price = Math.min(bound.shadowPrice(), ProhibitionPrice.worthAtMost(ledger, r, rule));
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
