package dev.wright.tools.derive;

import dev.wright.table.Row;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One country's rows in the publishers' tables. */
record CountryRecord(Evidence world, String code) {
  /** The region whose gas is all liquefied imports. */
  static final String LNG_REGION = "JPN";

  static final List<String> FUELS =
      List.of(
          "coal",
          "gas",
          "oil",
          "nuclear",
          "hydro",
          "wind",
          "solar",
          "bioenergy",
          "other_renewables");

  /** Every country that generates anything. */
  static List<CountryRecord> all(Evidence world) {
    return world.published("countries/countries").distinct("iso3").stream()
        .map(code -> new CountryRecord(world, code))
        .filter(country -> country.twh("total", Evidence.START) > 0)
        .toList();
  }

  Facts rows(String table) {
    return world.published(table).where("iso3", code);
  }

  Row about() {
    return rows("countries/countries").only();
  }

  String region() {
    return about().text("region");
  }

  /** The countries of its region, with itself. */
  List<CountryRecord> neighbours() {
    return world
        .published("countries/countries")
        .where("region", region())
        .distinct("iso3")
        .stream()
        .map(other -> new CountryRecord(world, other))
        .toList();
  }

  Facts assumed() {
    return world.assumed("countries").where("iso3", code);
  }

  /** The short name that is in common use. */
  String name() {
    return assumed().rows().stream().findFirst().orElse(about()).text("name");
  }

  /** The latest year with statistics of its generation. */
  int latestYear() {
    return (int) rows("update/history/generation_by_country").max("year");
  }

  /** A column of Ember's table. A year that is not yet reported repeats the last. */
  double twh(String fuel, int year) {
    if (fuel.equals("demand")) {
      return twh("total", year) + twh("net_imports", year);
    }
    Facts years = rows("update/history/generation_by_country");
    for (int back = Math.min(year, latestYear()); back >= 2000; back--) {
      if (years.where("year", back).rows().stream().anyMatch(row -> row.has(fuel + "_twh"))) {
        return years.where("year", back).sum(fuel + "_twh");
      }
    }
    return 0;
  }

  double demandTwh() {
    return twh("demand", Evidence.START);
  }

  /** The least capacity that could have made its output of a fuel. */
  double leastGw(String fuel, int year) {
    return twh(fuel, year)
        / Evidence.TWH_PER_GW_YEAR
        / world.number("highest_fleet_capacity_factor");
  }

  double irenaGw(String fuel, int year) {
    return rows("irena/capacity_generation_by_country_2000_2024")
        .where("fuel", fuel)
        .where("year", year)
        .sum("capacity_gw");
  }

  double trackedGw(String technology, int year) {
    return rows("update/plants/gem_capacity_by_country")
        .where("technology", technology)
        .where("year", year)
        .sum("capacity_gw");
  }

  double pipelineGw(String technology) {
    return rows("update/plants/gem_pipeline_by_country")
        .where("technology", technology)
        .sum("construction_gw");
  }

  /** Of GEM's large plant with this status. A mixed plant counts as half. */
  double pumpedGw(String status) {
    Facts plants = rows("countries/fleet/hydro_types_2024").where("status", status);
    return (plants.where("type", "pumped_storage").sum("capacity_mw")
            + plants.where("type", "conventional_and_pumped_storage").sum("capacity_mw") / 2)
        / 1000;
  }

  /** A column of the table of resources; 0 if it is not known. */
  double resource(String column) {
    return rows("countries/resources").sum(column);
  }

  double hydroPotentialTwh() {
    double surveyed =
        resource("hydro_ftt_twh") > 0
            ? resource("hydro_ftt_twh")
            : rows("gcam/hydro_potential_by_country").sum("technical_gwh") / 1000;
    return Math.max(surveyed, twh("hydro", Evidence.START));
  }

  Facts wind() {
    return rows("nrel-wind/wind_potential_by_country");
  }

  /**
   * The potential of its near waters at any wind speed, which stands for the length of its coast.
   */
  double coast() {
    return wind().where("technology", "offshore").where("distance", "near").rows().stream()
        .mapToDouble(CountryRecord::gw)
        .sum();
  }

  static double gw(Row wind) {
    return Facts.number(wind, "potential_twh")
        / Evidence.TWH_PER_GW_YEAR
        / Facts.number(wind, "capacity_factor");
  }

  boolean hasBestWaves() {
    return !assumed().where("best_waves", "yes").rows().isEmpty();
  }

  /** With next to no gas today it has no cheap supply, and would have to ship some in. */
  boolean importsGas() {
    return twh("gas", Evidence.START) < 0.01 * twh("total", Evidence.START);
  }

  boolean leavesCoal() {
    return !rows("countries/policy/coal_phase_out")
        .where("pledge", List.of("year", "decade"))
        .rows()
        .isEmpty();
  }

  boolean bansReactors() {
    return !rows("countries/policy/nuclear")
        .where("policy", List.of("no_new_plant", "phase_out", "phased_out"))
        .rows()
        .isEmpty();
  }

  /** Its part of the sum of a figure over its region; its part of demand if that sum is 0. */
  double share(ToDoubleFunction<CountryRecord> figure) {
    double all = neighbours().stream().mapToDouble(figure).sum();
    return all > 0 ? figure.applyAsDouble(this) / all : share(CountryRecord::demandTwh);
  }

  /**
   * Its part of a region's total, of which each country first gets its least, and then shares the
   * rest by what its own figure has above that.
   */
  double part(
      double total, ToDoubleFunction<CountryRecord> figure, ToDoubleFunction<CountryRecord> least) {
    double rest = Math.max(0, total - neighbours().stream().mapToDouble(least).sum());
    return least.applyAsDouble(this)
        + rest * share(one -> Math.max(0, figure.applyAsDouble(one) - least.applyAsDouble(one)));
  }
}
