package dev.wright.tools.derive;

import dev.wright.table.Row;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * An outlook's targets and pledges, summed from the countries' own. All may be missed at a price.
 */
record NationalPolicies(Evidence evidence, Fleets fleets, DemandPaths demand, Row outlook) {
  private static final List<String> IN_FORCE =
      List.of("Written into law", "Executive order", "National strategy or plans (approved)");
  private static final List<String> INTENDED =
      List.of("Undergoing legislative process", "Official projections");
  private static final List<Integer> TARGET_YEARS = List.of(2030, 2035, 2040, 2050);
  private static final int PROGRAMMES_FROM = 2033;

  /** Emissions fall in a straight line from this year to a net-zero year. */
  private static final int PEAK = 2030;

  /** The tracker's earlier years are the ends of interim targets. */
  private static final int EARLIEST_NET_ZERO = 2035;

  void limit(LimitRows limits) {
    for (String region : evidence.regions()) {
      evidence.assumed("targets").rows().forEach(row -> target(limits, region, row));
      programme(limits, region);
      if (outlook.has("pledges")) {
        coal(limits, region);
        netZero(limits, region);
      }
    }
  }

  private Countries countries() {
    return new Countries(evidence);
  }

  /** The region must add what its countries still lack of their targets. */
  private void target(LimitRows limits, String region, Row row) {
    String subject = row.text("subject");
    List<String> kinds = Facts.list(row, "fleets");
    double opening = fleets.sum(region, subject, fleet -> fleet.old().totalGw());
    var entry =
        limits
            .limit(region, subject, "min_capacity_gw", "target", row.text("source"))
            .priced(Facts.number(row, "excess_price") * Facts.number(outlook, "target_factor"));
    double reached = fleets.sum(region, subject, Fleets.Fleet::gwIn2026);
    for (int year : outlook.has("pledges") ? TARGET_YEARS : TARGET_YEARS.subList(0, 1)) {
      double gw =
          opening
              + countries()
                  .sum(
                      region,
                      iso3 ->
                          Math.max(
                              0, targetGw(iso3, row, year) - countries().capacityGw(iso3, kinds)));
      if (gw > reached) {
        entry.at(year, gw);
        reached = gw;
      }
    }
  }

  /** A country's targets in some measure that count in this outlook. */
  Facts stated(String iso3, String metric) {
    return countries()
        .policy("power_targets", iso3)
        .where("metric", metric)
        .where("in_latest_update", 1)
        .where(
            one ->
                IN_FORCE.contains(one.text("basis"))
                    || (outlook.has("pledges") && INTENDED.contains(one.text("basis"))));
  }

  /** The highest that a country has set for a year or before it. */
  private double targetGw(String iso3, Row row, int year) {
    Facts stated =
        stated(iso3, "capacity_total_gw").where(one -> Facts.year(one, "target_year") <= year);
    ToDoubleFunction<String> highest =
        technology -> stated.where("technology", technology).max("value");
    double gw =
        Math.max(
            highest.applyAsDouble(row.text("technologies")),
            Facts.list(row, "or_sum_of").stream().mapToDouble(highest).sum());
    return row.text("technologies").equals("nuclear") && outlook.has("pledges")
        ? Math.max(
            gw,
            countries()
                .policy("nuclear", iso3)
                .where("policy", "target")
                .where(one -> Facts.year(one, "year") <= year)
                .max("capacity_gw"))
        : gw;
  }

  /**
   * The reactors that are being prepared follow those under construction; with pledges, the
   * announced too.
   */
  private void programme(LimitRows limits, String region) {
    List<String> stages =
        outlook.has("pledges")
            ? List.of("pre-construction", "announced")
            : List.of("pre-construction");
    int years = stages.size() * (int) evidence.number("programme_years");
    double gw =
        countries()
            .sum(
                region,
                iso3 ->
                    countries()
                            .policy("nuclear", iso3)
                            .where("policy", "no_new_plant")
                            .rows()
                            .isEmpty()
                        ? evidence
                                .published("countries/fleet/nuclear_units")
                                .where("iso3", iso3)
                                .where("status", stages)
                                .sum("gross_mw")
                            / 1000
                        : 0);
    if (gw > 0) {
      limits
          .limit(
              region,
              "fission",
              "min_build_gw_per_year",
              "programme",
              "GEM (planned reactors); timing and price: assumption")
          .until(PROGRAMMES_FROM + years - 1)
          .priced(evidence.number("programme_per_kw") * Facts.number(outlook, "target_factor"))
          .at(PROGRAMMES_FROM, gw / years);
    }
  }

  /** A pledge with a year shortens the fleet's life in every outlook. These are for the 2040s. */
  private void coal(LimitRows limits, String region) {
    double share = countries().coalShareDue(region, "decade", 2050);
    if (share > 0) {
      double gw =
          fleets.sum(
              region,
              "coal",
              fleet ->
                  fleets.leftGw(fleet, 2050)
                      + fleet.built2025Gw()
                      + fleet.built2026Gw()
                      + fleet.later().totalGw());
      limits
          .limit(
              region,
              "coal",
              "max_capacity_gw",
              "coal pledge",
              "Our World in Data and GEM; price: assumption")
          .priced(evidence.number("coal_pledge_per_kw_year"))
          .at(2050, (1 - share) * gw);
    }
  }

  private void netZero(LimitRows limits, String region) {
    boolean everywhere = outlook.has("net_zero_year");
    var entry =
        limits
            .limit(
                region,
                "all",
                "max_emissions_mt",
                "net zero",
                everywhere
                    ? "Ember (2024); path and price: assumption"
                    : "Net Zero Tracker and Ember; path and price: assumption")
            .priced(evidence.number("removal_per_t"));
    for (int year = PEAK + 5;
        year <= (everywhere ? Facts.year(outlook, "net_zero_year") : 2070);
        year += 5) {
      int now = year;
      double growth = demand.twh(region, now) / demand.twh(region, Evidence.START);
      double atPeak = demand.twh(region, PEAK) / demand.twh(region, Evidence.START);
      entry.at(
          year,
          countries()
              .sum(
                  region,
                  iso3 -> {
                    double last =
                        everywhere ? Facts.year(outlook, "net_zero_year") : netZeroYear(iso3);
                    return countries().emissionsMt(iso3)
                        * (last < EARLIEST_NET_ZERO
                            ? growth
                            : atPeak * Math.max(0, (last - now) / (last - PEAK)));
                  }));
    }
  }

  /** 0 if it has only discussed one. */
  private double netZeroYear(String iso3) {
    return countries()
        .policy("net_zero", iso3)
        .where(row -> !row.text("status").startsWith("Proposed"))
        .max("year");
  }
}
