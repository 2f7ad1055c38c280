package dev.wright.results;

import dev.wright.formulation.RegionPlan;
import dev.wright.input.model.Limit;
import dev.wright.input.model.Region;
import dev.wright.input.model.Settings;
import dev.wright.input.model.Slice;
import dev.wright.input.model.Technology;
import dev.wright.solve.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Checks a plan against every rule, and its cost against the objective. It states each rule in its
 * own way, so a slip in either shows as a disagreement. Only the curves' steps and the annuity
 * formula, which have tests of their own, are shared.
 */
final class Audit {
  private static final double RELATIVE = 1e-6;
  private static final double ABSOLUTE = 1e-5;
  private static final int MOST_SHOWN = 10;

  private final Calendar calendar;
  private final List<Slice> slices;
  private final Region region;
  private final RegionPlan plan;
  private final List<Site> sites;
  private final List<String> faults = new ArrayList<>();

  private Audit(Ledger ledger, int r, RegionPlan plan) {
    calendar = ledger.calendar;
    slices = ledger.input.slices();
    region = ledger.input.regions().get(r);
    sites = ledger.sites.get(r);
    this.plan = plan;
  }

  /** Throws if the plan breaks a rule or its parts do not add up, either of which is a bug. */
  static void check(Solution solution, Ledger ledger) {
    List<String> faults = new ArrayList<>();
    for (int r = 0; r < ledger.sites.size(); r++) {
      faults.addAll(new Audit(ledger, r, solution.plans().get(r)).faults());
    }
    double sum = ledger.parts().values().stream().mapToDouble(Double::doubleValue).sum();
    double size = ledger.parts().values().stream().mapToDouble(Math::abs).sum();
    double objective = solution.end().costMillion();
    if (!(Math.abs(sum - objective) <= RELATIVE * size + ABSOLUTE)) {
      faults.add("the cost parts add up to " + sum + ", not to the objective " + objective);
    }
    if (!faults.isEmpty()) {
      throw new IllegalStateException(
          "The plan failed its audit in "
              + faults.size()
              + " places:\n  "
              + String.join("\n  ", faults.subList(0, Math.min(faults.size(), MOST_SHOWN))));
    }
  }

  private List<String> faults() {
    for (int p = 0; p < calendar.periods(); p++) {
      checkBalance(p);
      for (Site site : sites) {
        checkCapacity(site, p);
        if (site.technology().isStorage()) {
          checkStorage(site, p);
        }
      }
      for (Limit limit : region.limits()) {
        if (limit.appliesIn(calendar.year(p))) {
          checkLimit(limit, p);
        }
      }
    }
    calendar
        .settings()
        .buildRate()
        .ifPresent(growth -> sites.forEach(site -> checkGrowth(site, growth)));
    return faults;
  }

  private void checkBalance(int p) {
    Settings settings = calendar.settings();
    double peakGw = 0;
    for (int s = 0; s < slices.size(); s++) {
      double loadGw =
          1000
              * region.demandTwh().at(calendar.year(p))
              * region.demandShare().get(s)
              / slices.get(s).hours();
      peakGw = Math.max(peakGw, loadGw);
      double given = plan.unservedGw(p)[s];
      double taken = loadGw;
      for (Site site : sites) {
        given += site.outputGw(p, s);
        taken += site.chargeGw(p, s);
      }
      equal("balance", slices.get(s).id(), p, given, taken);
      atMost("unserved", slices.get(s).id(), p, 0, plan.unservedGw(p)[s]);
      if (settings.unservedCostPerMwh().isEmpty()) {
        atMost("unserved", slices.get(s).id(), p, plan.unservedGw(p)[s], 0);
      }
    }
    if (settings.reserveMargin().isPresent()) {
      double firmGw =
          sites.stream()
              .mapToDouble(site -> site.technology().firmShare() * site.capacityGw(p))
              .sum();
      atMost("reserve", "all", p, (1 + settings.reserveMargin().getAsDouble()) * peakGw, firmGw);
    }
  }

  private void checkCapacity(Site site, int p) {
    String id = site.technology().id();
    double standing = site.plant().existingGw().at(calendar.year(p));
    for (int vintage = 0; vintage <= p; vintage++) {
      standing += site.newGw(vintage) * calendar.servesIn(site.technology(), vintage, p);
    }
    atMost("build", id, p, 0, site.newGw(p));
    equal("vintages", id, p, site.capacityGw(p), standing);
    for (int s = 0; s < slices.size(); s++) {
      atMost("output", id, p, 0, Math.min(site.outputGw(p, s), site.chargeGw(p, s)));
      atMost(
          "available",
          id,
          p,
          site.outputGw(p, s) + site.chargeGw(p, s),
          site.plant().availability().get(s) * standing);
    }
  }

  // Some starting level keeps a store within its bounds if the day's swing fits into it.
  private void checkStorage(Site site, int p) {
    Technology store = site.technology();
    for (String day : slices.stream().map(Slice::day).distinct().toList()) {
      double dayHours =
          slices.stream().filter(s -> s.day().equals(day)).mapToDouble(Slice::hours).sum();
      double in = 0;
      double out = 0;
      double lowest = 0;
      double highest = 0;
      for (int s = 0; s < slices.size(); s++) {
        if (slices.get(s).day().equals(day)) {
          double hours = 24 * slices.get(s).hours() / dayHours;
          in += hours * store.efficiency() * site.chargeGw(p, s);
          out += hours * site.outputGw(p, s);
          lowest = Math.min(lowest, in - out);
          highest = Math.max(highest, in - out);
        }
      }
      equal("storage_cycle", store.id(), p, in, out);
      atMost(
          "storage_energy",
          store.id(),
          p,
          highest - lowest,
          store.storageHours() * site.capacityGw(p));
    }
  }

  private void checkLimit(Limit limit, int p) {
    int year = calendar.year(p);
    double measured =
        switch (limit.quantity()) {
          case CAPACITY_GW -> sum(limit, site -> site.capacityGw(p));
          case BUILD_GW_PER_YEAR -> sum(limit, site -> site.newGw(p)) / calendar.length(p);
          case GENERATION_TWH, SHARE, CAPACITY_FACTOR -> sum(limit, site -> site.generationTwh(p));
          case EMISSIONS_MT -> sum(limit, site -> site.emissionsMt(p));
        };
    double of =
        switch (limit.quantity()) {
          case SHARE -> region.demandTwh().at(year);
          case CAPACITY_FACTOR ->
              8.76 * sum(limit, site -> site.technology().isStorage() ? 0 : site.capacityGw(p));
          default -> 1;
        };
    double allowed = limit.value().at(year) * of;
    atMost(
        limit.kind(),
        limit.subject(),
        p,
        limit.minimum() ? allowed : measured,
        limit.minimum() ? measured : allowed);
  }

  // Counting as much as possible as grown, B, always leaves the most room for the next period.
  private void checkGrowth(Site site, Settings.Growth growth) {
    String id = site.technology().id();
    double g = growth.maxGrowth();
    double freeGw = site.technology().freeBelowGw().orElse(growth.freeBelowGw());
    double grown = site.capacityGw(0);
    double free = 0;
    atMost(
        "build_rate",
        id,
        0,
        grown,
        Math.max(freeGw, g * site.plant().existingGw().at(calendar.year(0))));
    for (int p = 1; p < calendar.periods(); p++) {
      int years = calendar.length(p - 1);
      double all = Math.pow(g, years);
      double allButOne = Math.pow(g, years - 1);
      double mostGrown = all * grown + (all - allButOne) * free + (allButOne - 1) * freeGw;
      atMost("build_rate", id, p, site.capacityGw(p), mostGrown + freeGw + 1e-7 * all);
      grown = Math.min(site.capacityGw(p), mostGrown);
      free = site.capacityGw(p) - grown;
    }
  }

  private double sum(Limit limit, ToDoubleFunction<Site> figure) {
    return sites.stream().filter(site -> limit.covers(site.technology())).mapToDouble(figure).sum();
  }

  private void equal(String rule, String subject, int p, double one, double other) {
    atMost(rule, subject, p, Math.max(one, other), Math.min(one, other));
  }

  private void atMost(String rule, String subject, int p, double value, double limit) {
    if (!(value <= limit + ABSOLUTE + RELATIVE * Math.abs(limit))) {
      faults.add(
          rule
              + "["
              + region.id()
              + ","
              + subject
              + ","
              + calendar.year(p)
              + "]: "
              + value
              + " exceeds "
              + limit);
    }
  }
}
