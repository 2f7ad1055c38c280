package dev.wright.tools.derive;

import java.time.Year;

/** Each region's generation and capacity up to 2025, by the fleets that the statistics count. */
final class History {
  /** The last year in which Ember's capacities tell gas from oil, and hydro from pumped hydro. */
  private static final int SPLIT_KNOWN = 2022;

  private final Evidence evidence;

  History(Evidence evidence) {
    this.evidence = evidence;
  }

  /** A column of Ember's table, such as {@code coal} or {@code demand}. */
  double twh(String region, String fuel, int year) {
    return evidence
        .published("update/regional/generation")
        .where("region", region)
        .where("year", year)
        .value(fuel + "_twh");
  }

  /** Output over the capacity in service, of which the year's growth serves for a part. */
  double capacityFactor(String region, String fleet, int year) {
    double gw = serving(gw(region, fleet, year - 1), gw(region, fleet, year));
    return gw > 0 ? twh(region, fleet, year) / (gw * twhPerGw(year)) : 0;
  }

  double serving(double openingGw, double closingGw) {
    return openingGw + evidence.number("part_year") * (closingGw - openingGw);
  }

  static double twhPerGw(int year) {
    return Year.of(year).length() * 0.024;
  }

  /** Capacity at the end of a year. */
  double gw(String region, String fleet, int year) {
    return switch (fleet) {
      case "coal", "nuclear" -> tracked(region, fleet, year, "capacity_gw");
      case "gas" ->
          split(region, "gas", SPLIT_KNOWN)
              + tracked(region, "oil_and_gas", year, "capacity_gw")
              - tracked(region, "oil_and_gas", SPLIT_KNOWN, "capacity_gw");
      case "oil" -> Math.max(split(region, "other_fossil", SPLIT_KNOWN), leastGw(region, fleet));
      case "bioenergy" -> Math.max(renewable(region, fleet, year), leastGw(region, fleet));
      case "geothermal" -> renewable(region, fleet, year);
      case "hydro", "pumped_hydro" -> hydro(region, fleet, year);
      case "solar" -> year < Evidence.START ? irena(region, fleet, year) : estimate(region, fleet);
      case "wind" -> gw(region, "wind_onshore", year) + gw(region, "wind_offshore", year);
      case "wind_onshore" ->
          year < Evidence.START
              ? irena(region, fleet, year)
              : estimate(region, "wind") - gw(region, "wind_offshore", year);
      case "wind_offshore" ->
          year < Evidence.START
              ? irena(region, fleet, year)
              : irena(region, fleet, year - 1) * worldGw(fleet, year) / worldGw(fleet, year - 1);
      case "battery" -> battery(region, year);
      default -> throw new IllegalArgumentException("No statistics of " + fleet);
    };
  }

  /** What was built in a year: gross where closures are tracked, and otherwise net. */
  double builtGw(String region, String fleet, int year) {
    return switch (fleet) {
      case "coal", "nuclear" -> tracked(region, fleet, year, "added_gw");
      case "gas" -> tracked(region, "oil_and_gas", year, "added_gw");
      default -> Math.max(0, gw(region, fleet, year) - gw(region, fleet, year - 1));
    };
  }

  double worldGw(String technology, int year) {
    return evidence
        .published("update/history/world_renewable_capacity")
        .where("year", year)
        .value(technology + "_gw");
  }

  /** The part of the growth of all hydro plant that belongs to the fleet. */
  double hydroShare(String region, String fleet) {
    double pumped = evidence.regional(region, "pumped_share");
    return fleet.equals("hydro") ? 1 - pumped : pumped;
  }

  private double hydro(String region, String fleet, int year) {
    if (year <= SPLIT_KNOWN) {
      return split(region, fleet, year);
    }
    double growth =
        Math.max(
                0,
                irena(region, "hydro_incl_pumped", Math.min(year, Evidence.START - 1))
                    - irena(region, "hydro_incl_pumped", SPLIT_KNOWN))
            + (year < Evidence.START ? 0 : tracked(region, "hydro", year, "added_gw"));
    return split(region, fleet, SPLIT_KNOWN) + hydroShare(region, fleet) * growth;
  }

  private double renewable(String region, String fleet, int year) {
    return year < Evidence.START
        ? irena(region, fleet, year)
        : irena(region, fleet, year - 1) + tracked(region, fleet, year, "added_gw");
  }

  private double battery(String region, int year) {
    if (year < Evidence.START) {
      return pick("update/regional/grid_batteries", region, year).sum("capacity_gw");
    }
    double before = battery(region, year - 1);
    return before + evidence.number("battery_growth_2025") * (before - battery(region, year - 2));
  }

  // The statistics class some plant and its output under different fuels.
  private double leastGw(String region, String fleet) {
    return twh(region, fleet, Evidence.START - 1)
        / (Evidence.TWH_PER_GW_YEAR * evidence.number("highest_fleet_capacity_factor"));
  }

  private double estimate(String region, String technology) {
    return evidence
        .published("update/regional/solar_wind_2025_estimate")
        .where("region", region)
        .where("technology", technology)
        .value("capacity_2025_gw");
  }

  private double tracked(String region, String technology, int year, String column) {
    return pick("update/regional/gem_capacity", region, year)
        .where("technology", technology)
        .sum(column);
  }

  private double split(String region, String technology, int year) {
    return pick("regional/capacity_generation", region, year)
        .where("technology", technology)
        .sum("capacity_gw");
  }

  private double irena(String region, String fuel, int year) {
    return pick("regional/history_irena", region, year).where("fuel", fuel).sum("capacity_gw");
  }

  private Facts pick(String file, String region, int year) {
    return evidence.published(file).where("region", region).where("year", year);
  }
}
