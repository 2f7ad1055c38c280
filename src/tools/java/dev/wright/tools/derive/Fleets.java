package dev.wright.tools.derive;

import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Today's plant by technology: what stands, what 2025 built, and what is under construction. */
final class Fleets {
  private static final List<Integer> YEARS =
      IntStream.concat(
              IntStream.of(2025, 2026, 2027),
              IntStream.iterate(2030, year -> year <= 2090, year -> year + 5))
          .boxed()
          .toList();

  /** The fleets that are rebuilt where they stand, and never retire by age. */
  private static final List<String> LASTING = List.of("hydro", "pumped_hydro", "geothermal");

  /**
   * One technology in one region.
   *
   * @param old what stood before 2025 and still did at its end
   */
  record Fleet(
      String region,
      String technology,
      Vintages old,
      double built2025Gw,
      double built2026Gw,
      Pipeline later) {
    double gwIn2026() {
      return old.totalGw() + built2025Gw + built2026Gw;
    }
  }

  /** The building from 2027 that finishes what is under construction. */
  record Pipeline(double gwPerYear, int until, double cancellationPerKw) {
    double totalGw() {
      return gwPerYear * (until - Evidence.FIRST_FREE + 1);
    }
  }

  private final Evidence evidence;
  private final History history;
  private final List<Fleet> all = new ArrayList<>();

  Fleets(Evidence evidence, History history, Yields yields) {
    this.evidence = evidence;
    this.history = history;
    for (String region : evidence.regions()) {
      thermal(region);
      for (String fleet : LASTING) {
        add(region, fleet, fleet, new Vintages(Map.of()), start -> 1, 1);
      }
      double rooftop = evidence.regional(region, "rooftop_share");
      Vintages solar = growth(region, "solar");
      add(region, "pv_large", "solar", solar, start -> 1 - rooftop, 1 - rooftop);
      add(region, "pv_rooftop", "solar", solar, start -> rooftop, rooftop);
      double best = yields.bestSiteShare(region);
      Vintages onshore = growth(region, "wind_onshore");
      add(region, "wind_onshore", "wind_onshore", onshore, start -> best, 1);
      add(region, "wind_onshore_moderate", "wind_onshore", onshore, start -> 1 - best, 0);
      add(region, "wind_offshore", "wind_offshore", growth(region, "wind_offshore"), start -> 1, 1);
      double longer = evidence.number("battery_4h_share");
      Vintages battery = growth(region, "battery");
      add(region, "battery_2h", "battery", battery, start -> 1 - longer, 1 - longer);
      add(region, "battery_4h", "battery", battery, start -> longer, longer);
    }
    all.removeIf(fleet -> yields.of(fleet.region(), fleet.technology()) == 0);
  }

  List<Fleet> all() {
    return List.copyOf(all);
  }

  /** A sum over the technologies of a subject in a region, or with {@code *} in the world. */
  double sum(String region, String subject, ToDoubleFunction<Fleet> quantity) {
    return all.stream()
        .filter(fleet -> region.equals("*") || fleet.region().equals(region))
        .filter(fleet -> evidence.covers(subject, fleet.technology()))
        .mapToDouble(quantity)
        .sum();
  }

  /**
   * What is left of the old plant in a year, without the coal plant that countries have pledged to
   * close by then.
   */
  double leftGw(Fleet fleet, int year) {
    if (LASTING.contains(fleet.technology())) {
      return fleet.old().totalGw();
    }
    double life =
        fleet.technology().equals("nuclear")
            ? evidence.number("nuclear_life_years")
            : Facts.number(evidence.technology(fleet.technology()), "lifetime_years");
    double due =
        evidence.covers("coal", fleet.technology())
            ? new Countries(evidence).coalShareDue(fleet.region(), "year", year)
            : 0;
    return (1 - due)
        * fleet
            .old()
            .leftGw(
                year, life, evidence.number("retirement_spread_years"), Evidence.FIRST_FREE - 1);
  }

  DerivedTable existing() {
    var table = new DerivedTable("region", "technology", "year", "capacity_gw");
    for (Fleet fleet : all) {
      List<Double> left = YEARS.stream().map(year -> leftGw(fleet, year)).toList();
      for (int i = 0; i < YEARS.size() && left.get(0) > 0; i++) {
        double gw = left.get(i);
        if (i == 0 || gw != left.get(i - 1) || gw != left.get(Math.min(i + 1, YEARS.size() - 1))) {
          table.add(
              fleet.region(),
              fleet.technology(),
              YEARS.get(i),
              gw,
              i == 0
                  ? "GEM, IRENA, Ember and Rystad; split by type: assumption"
                  : "GEM and IRENA (ages); life: assumption");
        }
      }
    }
    return table;
  }

  private void thermal(String region) {
    double brown = evidence.regional(region, "brown_share");
    double young = Evidence.START - evidence.number("efficient_coal_age");
    double efficientShare = evidence.regional(region, "efficient_share");
    IntToDoubleFunction efficient = start -> start >= young ? efficientShare : 0;
    Vintages coal = bands(region, "coal");
    add(
        region,
        "coal_black",
        "coal",
        coal,
        start -> (1 - brown) * (1 - efficient.applyAsDouble(start)),
        0);
    add(region, "coal_brown", "coal", coal, start -> brown, 0);
    add(
        region,
        "coal_efficient",
        "coal",
        coal,
        start -> (1 - brown) * efficient.applyAsDouble(start),
        1);
    double open = evidence.regional(region, "open_cycle_share");
    Vintages gas = bands(region, "oil_and_gas");
    add(region, "gas_combined_cycle", "gas", gas, start -> 1 - open, 1);
    add(region, "gas_open_cycle", "gas", gas, start -> open, 0);
    add(region, "oil", "oil", gas, start -> 1, 1);
    add(region, "biomass", "bioenergy", bands(region, "bioenergy"), start -> 1, 1);
    var reactors = new TreeMap<Integer, Double>();
    for (Row row :
        evidence
            .published("update/regional/nuclear_vintages")
            .where("region", region)
            .where("status", "operating")
            .rows()) {
      reactors.put(Facts.year(row, "start_year"), Facts.number(row, "capacity_gw"));
    }
    add(
        region,
        "nuclear",
        "nuclear",
        new Vintages(reactors.headMap(Evidence.START)),
        start -> 1,
        1);
  }

  private void add(
      String region,
      String technology,
      String fleet,
      Vintages ages,
      IntToDoubleFunction oldShare,
      double newShare) {
    double built = history.builtGw(region, fleet, Evidence.START);
    Vintages old = ages.scaledTo(history.gw(region, fleet, Evidence.START) - built).times(oldShare);
    built *= newShare;
    double next = built;
    var later = new Pipeline(0, Evidence.FIRST_FREE, 0);
    Facts pipeline =
        evidence
            .assumed("pipeline")
            .where("fleet", technology.equals("pv_large") ? "large_solar" : fleet);
    if (newShare > 0 && !pipeline.rows().isEmpty()) {
      Row row = pipeline.only();
      double gw = underConstructionGw(region, fleet, row.text("tracked_as"));
      next = gw / Facts.number(row, "years_to_build");
      if (row.has("until_year")) {
        int until = Facts.year(row, "until_year");
        later =
            new Pipeline(
                (gw - next) / (until - Evidence.FIRST_FREE + 1),
                until,
                Facts.number(row, "cancellation_per_kw"));
      } else {
        double offshore =
            fleet.equals("wind_onshore")
                ? history.builtGw(region, "wind_offshore", Evidence.START)
                : 0;
        next = (built + Math.max(0, next - offshore)) / 2;
      }
    }
    if (old.totalGw() + built + next > 0) {
      all.add(new Fleet(region, technology, old, built, next, later));
    }
  }

  private double underConstructionGw(String region, String fleet, String tracked) {
    double gw =
        evidence
            .published("update/regional/gem_pipeline")
            .where("region", region)
            .where("technology", tracked)
            .value("construction_gw");
    return tracked.equals("hydro") ? gw * history.hydroShare(region, fleet) : gw;
  }

  private Vintages bands(String region, String technology) {
    return Vintages.ofBands(
        evidence
            .published("update/regional/gem_age_bands")
            .where("region", region)
            .where("technology", technology));
  }

  private Vintages growth(String region, String fleet) {
    return Vintages.ofGrowth(2000, year -> history.gw(region, fleet, year));
  }
}
