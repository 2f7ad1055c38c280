package dev.wright.tools.derive;

import dev.wright.table.InputException;
import dev.wright.table.Row;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** The most that land, water, rock and old reactors allow, and where the cheap sites end. */
record ResourceLimits(Evidence evidence, Fleets fleets, Yields yields, DemandPaths demand) {
  private static final String KIND = "max_capacity_gw";
  private static final double TWH_PER_EJ = 277.8;

  /** The shares of its potential at which a poorer grade of hydro site begins. */
  private static final List<Double> HYDRO_GRADES = List.of(0.15, 0.3, 0.45);

  void limit(LimitRows limits) {
    sites(limits);
    evidence.regions().forEach(region -> reactors(limits, region));
  }

  /** The limits that are the same in every year. */
  void sites(LimitRows limits) {
    for (String region : evidence.regions()) {
      for (Row row : evidence.assumed("resources").rows()) {
        if (yields.of(region, row.text("technology")) > 0) {
          surveyed(limits, region, row);
        }
      }
      double water = Evidence.TWH_PER_GW_YEAR * yields.water(region);
      double dams = committedGw(region, "hydro");
      hard(
          limits,
          region,
          "hydro",
          dams
              + evidence.regional(region, "unused_hydro_share")
                  * Math.max(0, ftt(region, "hydro") / water - dams),
          "FTT:Power (Mercure and Salas 2012); share: assumption");
      hydroGrades(limits, region, dams, ftt(region, "hydro") / water);
      double twh = demand.twh(region, 2050);
      hard(
          limits,
          region,
          "pumped_hydro",
          committedGw(region, "pumped_hydro")
              + evidence.regional(region, "pumped_load_share") * twh / Evidence.TWH_PER_GW_YEAR,
          "assumption");
      hard(
          limits,
          region,
          "csp",
          yields.gwFor(evidence.regional(region, "csp_share") * twh, region, "csp"),
          "assumption");
      hard(
          limits,
          region,
          "coal_brown_ccs",
          committedGw(region, "coal_brown"),
          "assumption: what today's mines supply");
      storage(limits, region);
    }
  }

  /** The more of its rivers a region has dammed, the poorer are the sites that are left. */
  private void hydroGrades(LimitRows limits, String region, double damsGw, double potentialGw) {
    double mostGw =
        damsGw + evidence.regional(region, "unused_hydro_share") * (potentialGw - damsGw);
    var grades = new TreeMap<Double, Integer>();
    HYDRO_GRADES.forEach(
        share -> grades.merge(Math.max(damsGw, share * potentialGw), 1, Integer::sum));
    int number = 1;
    for (var grade : grades.headMap(mostGw).entrySet()) {
      limits
          .limit(
              region,
              "hydro",
              KIND,
              "site grade " + ++number,
              "FTT:Power (Mercure and Salas 2012); grades and price: assumption")
          .priced(grade.getValue() * evidence.number("hydro_grade_per_kw_year"))
          .at(Evidence.START, grade.getKey());
    }
  }

  private void surveyed(LimitRows limits, String region, Row row) {
    String technology = row.text("technology");
    double fleet = committedGw(region, technology);
    double deployable = Facts.number(row, "deployable_share") * potentialGw(region, technology);
    double useful =
        yields.gwFor(
            evidence.number("resource_over_demand") * demand.twh(region, 2100), region, technology);
    double most =
        Math.max(Math.min(deployable, useful), evidence.number("resource_over_fleet") * fleet);
    hard(limits, region, technology, most, row.text("source"));
    if (row.has("cheap_share")) {
      double cheap =
          Math.max(
              Facts.number(row, "cheap_share") * deployable,
              evidence.number("sites_over_fleet") * fleet);
      if (cheap < most) {
        limits
            .limit(region, technology, KIND, "cheap sites", row.text("source"))
            .priced(Facts.number(row, "excess_price"))
            .at(Evidence.START, cheap);
      }
    }
  }

  private double potentialGw(String region, String technology) {
    double usable = evidence.regional(region, "usable_share");
    double best = evidence.number("best_wind_share");
    return switch (technology) {
      case "pv_large" -> usable * yields.gwFor(ftt(region, "solar"), region, technology);
      case "pv_rooftop" ->
          yields.gwFor(
              gcam(region, "rooftop_pv_potential").sum("potential_twh"), region, technology);
      case "wind_onshore" -> usable * best * wind(region, 0.20, "land");
      case "wind_onshore_moderate" -> usable * (1 - best) * wind(region, 0.20, "land");
      case "wind_offshore" -> usable * wind(region, 0.24, "shallow", "transitional");
      case "wind_floating" -> usable * wind(region, 0.28, "deep");
      case "tidal" -> yields.gwFor(ftt(region, technology), region, technology);
      case "geothermal" -> heatGw(region, technology, "hydrothermal");
      case "geothermal_enhanced" -> heatGw(region, technology, "EGS");
      default -> throw new InputException("No survey gives the resource of " + technology);
    };
  }

  /**
   * A reactor can be extended once, when it reaches the end of its life. Idle ones follow from
   * 2027.
   */
  private void reactors(LimitRows limits, String region) {
    double idle =
        evidence
            .published("update/regional/nuclear_vintages")
            .where("region", region)
            .where("status", "mothballed")
            .sum("capacity_gw");
    double staying = 1 - new Countries(evidence).reactorsClosing(region);
    IntToDoubleFunction due =
        year ->
            idle
                    * Math.max(
                        0,
                        Math.min(
                            1,
                            (year + 1 - Evidence.FIRST_FREE)
                                / evidence.number("retirement_spread_years")))
                + fleets.sum(
                    region, "nuclear", fleet -> fleet.old().totalGw() - fleets.leftGw(fleet, year));
    var entry =
        limits.limit(
            region,
            "nuclear_extension",
            "max_build_gw_per_year",
            "reactors",
            "GEM (ages); life: assumption");
    for (int year = Evidence.FIRST_FREE; year <= 2080; year += year < 2040 ? 1 : 5) {
      entry.at(year, staying * (due.applyAsDouble(year) - due.applyAsDouble(year - 1)));
    }
  }

  private void storage(LimitRows limits, String region) {
    Facts reservoirs = gcam(region, "co2_storage_mt");
    double mt =
        Stream.of(
                "Coal Basins",
                "Depleted Oil Plays",
                "Gas Basins",
                "Deep Saline Formation On-shore",
                "Deep Saline Formation Offshore")
            .mapToDouble(reservoirs::sum)
            .sum();
    limits
        .limit(
            region,
            "ccs",
            "max_generation_twh",
            "CO2 storage",
            "GCAM (Dooley and Friedman 2004); rate of use: assumption")
        .at(
            Evidence.START,
            Math.max(mt, evidence.number("least_co2_storage_mt"))
                / evidence.number("co2_storage_years")
                / evidence.number("co2_stored_t_per_mwh"));
  }

  private void hard(LimitRows limits, String region, String technology, double gw, String source) {
    if (yields.of(region, technology) > 0) {
      limits.limit(region, technology, KIND, "resource", source).at(Evidence.START, gw);
    }
  }

  private double committedGw(String region, String technology) {
    return fleets.sum(region, technology, fleet -> fleet.gwIn2026() + fleet.later().totalGw());
  }

  private double wind(String region, double leastYield, String... depths) {
    return evidence
        .published("regional/wind_potential")
        .where("region", region)
        .where("depth", List.of(depths))
        .where(row -> Facts.number(row, "capacity_factor") >= leastYield)
        .where(row -> row.text("depth").equals("land") || !row.text("distance").equals("far"))
        .sum("potential_gw");
  }

  private double heatGw(String region, String technology, String type) {
    double ej =
        gcam(region, "geothermal_supply_curves")
            .where("type", type)
            .sum("available_thermal_ej_per_yr");
    return yields.gwFor(ej * TWH_PER_EJ, region, technology);
  }

  private double ftt(String region, String resource) {
    return evidence
        .published("regional/potentials_ftt")
        .where("region", region)
        .where("resource", resource)
        .value("potential");
  }

  private Facts gcam(String region, String file) {
    return evidence
        .published("gcam/" + file)
        .where("gcam3_region", Facts.list(evidence.region(region), "gcam"));
  }
}
