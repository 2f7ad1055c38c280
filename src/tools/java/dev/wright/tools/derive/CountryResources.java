package dev.wright.tools.derive;

import dev.wright.country.TextTable;
import dev.wright.country.TextTable.Line;
import dev.wright.table.Schema;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** A country's resources and finance in the form of the regional tables, and what it can build. */
record CountryResources(Evidence world, CountryRecord country) {
  /** No survey covers a small island, so its wind is taken to be of this class. */
  private static final double UNSURVEYED_WIND = 0.25;

  /** Demand in 2050 over today's, for the size of what no survey covers. */
  private static final double GROWTH = 2;

  // The range of a new onshore fleet's yield, and its losses beside the survey's figure.
  private static final double LEAST_WIND = 0.2;
  private static final double MOST_WIND = 0.42;
  private static final double DELIVERED = 0.9;

  /** Empty if the table is the same for every region. */
  Optional<TextTable> table(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "regional/potentials_ftt" -> CountryStatistics.here(potentials());
          case "regional/wind_potential" -> CountryStatistics.here(wind());
          case "gcam/rooftop_pv_potential" -> shared(name, this::roofs);
          case "gcam/geothermal_supply_curves" ->
              shared(name, one -> one.demandTwh() / 1000 + geothermalGw(one));
          case "gcam/co2_storage_mt" -> shared(name, one -> one.resource("pv_land_km2"));
          case "update/regional/wacc_real_irena" -> finance(name);
          default -> null;
        });
  }

  /** The region's assumptions, with the country's own mix of plant where that is tracked. */
  Line assumptions() {
    Line region = Facts.line(world.region(country.region()));
    Facts coal = country.rows("countries/fleet/coal_vintages_2025").where("status", "operating");
    Facts gas =
        country
            .rows("countries/fleet/gas_oil_vintages_2024")
            .where("status", "operating")
            .where("fuel", List.of("gas", "gas_and_oil"));
    double building =
        country
                .rows("countries/fleet/hydro_types_2024")
                .where("status", "construction")
                .sum("capacity_mw")
            / 1000;
    return region.with(
        "region", CountryStatistics.HERE,
        "brown_share",
            coal.rows().isEmpty() || !hasBrownCoal()
                ? 0.0
                : coal.where("rank", "lignite").sum("capacity_mw") / coal.sum("capacity_mw"),
        "open_cycle_share",
            gas.rows().isEmpty()
                ? region.number("open_cycle_share")
                : 1
                    - gas.where("type", List.of("combined_cycle", "iscc", "iccc", "unknown"))
                            .sum("capacity_mw")
                        / gas.sum("capacity_mw"),
        "pumped_share", building > 0 ? country.pumpedGw("construction") / building : 0.0);
  }

  /** Whether a technology can exist in the country, if it can in its region. */
  boolean has(String technology) {
    boolean large = country.demandTwh() >= world.number("small_grid_twh");
    boolean coal =
        country.twh("coal", Evidence.START)
                + country.trackedGw("coal", Evidence.START)
                + country.pipelineGw("coal")
            > 0;
    boolean gas = large || country.twh("gas", Evidence.START) > 0;
    Facts reactors = country.rows("countries/fleet/nuclear_units");
    boolean nuclear =
        !reactors
                .where("status", List.of("operating", "construction", "pre-construction"))
                .rows()
                .isEmpty()
            || (country.demandTwh() >= world.number("nuclear_grid_twh") && !country.bansReactors());
    return switch (technology) {
      case "coal_black", "coal_efficient" -> coal;
      case "coal_brown" -> hasBrownCoal();
      case "coal_black_ccs" -> coal && large;
      case "coal_brown_ccs" -> hasBrownCoal() && large;
      case "gas_combined_cycle", "gas_open_cycle" -> gas;
      case "gas_ccs", "biomass_ccs", "geothermal_enhanced", "fuel_cell" -> large;
      case "nuclear" -> nuclear;
      case "nuclear_smr" -> nuclear && !country.bansReactors();
      case "nuclear_extension" -> !reactors.where("status", "operating").rows().isEmpty();
      case "hydro" -> country.hydroPotentialTwh() + country.pipelineGw("hydro") > 0;
      case "pumped_hydro" ->
          country.pumpedGw("operating") + country.pumpedGw("construction") > 0
              || country.hydroPotentialTwh() > 0.1 * country.demandTwh();
      case "geothermal" -> geothermalGw(country) > 0;
      case "csp" -> large && country.resource("pv_cf_solar_atlas") >= 0.19;
      case "wind_offshore" ->
          country.irenaGw(technology, Yields.REFERENCE) + sea(0.24, "shallow", "transitional") > 0;
      case "wind_floating" -> sea(0.28, "deep") > 0;
      case "tidal" -> tidalTwh() > 0;
      case "wave" -> country.hasBestWaves() || DieselIsland.of(country).isPresent();
      case "wave_moderate" -> country.coast() > 0 && DieselIsland.of(country).isEmpty();
      default -> true;
    };
  }

  /** The region's, moved by the country's place in the solar atlas. */
  double pvYield(double regional) {
    double atlas = country.resource("pv_cf_solar_atlas");
    List<CountryRecord> known =
        country.neighbours().stream().filter(one -> one.resource("pv_cf_solar_atlas") > 0).toList();
    double mean =
        known.stream().mapToDouble(one -> one.demandTwh() * one.resource("pv_cf_solar_atlas")).sum()
            / known.stream().mapToDouble(CountryRecord::demandTwh).sum();
    return atlas > 0 ? regional * atlas / mean : regional;
  }

  /**
   * That of the best land which could supply its demand. The wind atlas's mean says nothing of it.
   */
  double onshoreYield() {
    double twh = 0;
    double gw = 0;
    for (Line site :
        wind().where("depth", "land").lines().stream()
            .sorted(Comparator.comparingDouble(line -> -line.number("capacity_factor")))
            .toList()) {
      double taken =
          Math.min(
              site.number("potential_twh"), Math.max(0, 2 * GROWTH * country.demandTwh() - twh));
      twh += taken;
      gw += taken / Evidence.TWH_PER_GW_YEAR / site.number("capacity_factor");
    }
    return gw > 0
        ? Math.max(LEAST_WIND, Math.min(MOST_WIND, DELIVERED * twh / Evidence.TWH_PER_GW_YEAR / gw))
        : DieselIsland.of(country)
            .map(island -> Facts.number(island.sea(), "wind_yield"))
            .orElse(LEAST_WIND);
  }

  boolean isSurveyed() {
    return country.resource("pv_land_km2") > 0 && !country.wind().rows().isEmpty();
  }

  Facts ownRates() {
    return country
        .rows("update/finance/irena_real_wacc_by_country")
        .where("edition", "costs_in_2025");
  }

  private boolean hasBrownCoal() {
    return Facts.list(
                world.assumed("availability").where("technology", "coal_brown").only(), "only_in")
            .contains(country.region())
        && !country
            .rows("countries/fleet/coal_vintages_2025")
            .where("status", "operating")
            .where("rank", "lignite")
            .rows()
            .isEmpty();
  }

  private static double geothermalGw(CountryRecord one) {
    return one.irenaGw("geothermal", Yields.REFERENCE) + one.pipelineGw("geothermal");
  }

  private double sea(double leastYield, String... depths) {
    return country
        .wind()
        .where("depth", List.of(depths))
        .where(
            row ->
                !row.text("distance").equals("far")
                    && Facts.number(row, "capacity_factor") >= leastYield)
        .sum("potential_twh");
  }

  /** Its roofs, or where those are not measured as many for its demand as its neighbours have. */
  private double roofs(CountryRecord one) {
    ToDoubleFunction<CountryRecord> km2 =
        each -> each.resource("roof_residential_km2") + each.resource("roof_commercial_km2");
    return km2.applyAsDouble(one) > 0
        ? km2.applyAsDouble(one)
        : one.neighbours().stream().mapToDouble(km2).sum() * one.share(CountryRecord::demandTwh);
  }

  private TextTable potentials() {
    Facts region = world.published("regional/potentials_ftt").where("region", country.region());
    ToDoubleFunction<String> total =
        resource -> region.where("resource", resource).value("potential");
    double land = country.share(one -> one.resource("pv_land_km2"));
    double deployable =
        world.assumed("resources").where("technology", "pv_large").value("deployable_share");
    boolean known = country.resource("pv_land_km2") > 0;
    double demand = country.share(CountryRecord::demandTwh);
    return TextTable.of(
        List.of(
            potential(
                "solar",
                known ? land * total.applyAsDouble("solar") : unsurveyedTwh() / deployable),
            potential("biomass", (land + demand) / 2 * total.applyAsDouble("biomass")),
            potential("hydro", country.hydroPotentialTwh()),
            potential("tidal", tidalTwh())));
  }

  /** The survey's potential, unless the country's sites are known or its seas have no tide. */
  private double tidalTwh() {
    Facts sites = tidalSites();
    return sites.rows().isEmpty()
        ? country.resource("tidal_ftt_twh")
        : sites.value("deployable_twh")
            / world.assumed("resources").where("technology", "tidal").value("deployable_share");
  }

  /** A limit on tidal stream names the source of the country's own sites. */
  Line credited(Line limit) {
    return limit.text("technology").equals("tidal") && !tidalSites().rows().isEmpty()
        ? limit.with(Schema.SOURCE, tidalSites().only().text(Schema.SOURCE))
        : limit;
  }

  private Facts tidalSites() {
    return world
        .assumed("tidal_sites")
        .where(row -> Facts.list(row, "places").contains(country.code()));
  }

  private double unsurveyedTwh() {
    return world.number("unsurveyed_share") * GROWTH * country.demandTwh();
  }

  private static Line potential(String resource, double amount) {
    return Line.of("resource", resource, "potential", amount);
  }

  private TextTable wind() {
    List<Line> lines = new ArrayList<>();
    country
        .wind()
        .rows()
        .forEach(row -> lines.add(Facts.line(row).with("potential_gw", CountryRecord.gw(row))));
    if (country.wind().where("depth", "land").rows().isEmpty()) {
      lines.add(
          Line.of(
              "depth",
              "land",
              "distance",
              "near",
              "capacity_factor",
              UNSURVEYED_WIND,
              "potential_twh",
              unsurveyedTwh(),
              "potential_gw",
              unsurveyedTwh() / Evidence.TWH_PER_GW_YEAR / UNSURVEYED_WIND));
    }
    return TextTable.of(lines);
  }

  /** A table of GCAM's regions, with the country's share of every amount. */
  private TextTable shared(String name, ToDoubleFunction<CountryRecord> figure) {
    double share = country.share(figure);
    return world
        .published(name)
        .text()
        .map(
            line -> {
              Line scaled = line;
              for (String column : line.cells().keySet()) {
                if (line.text(column).matches("[\\d.]+([eE][-+]?\\d+)?")) {
                  scaled = scaled.with(column, share * line.number(column));
                }
              }
              return scaled;
            });
  }

  /** The regions' rates, beside the country's own or else its region's. */
  private TextTable finance(String name) {
    Facts regions = world.published(name).where("edition", "costs_in_2025");
    TextTable own =
        regions
            .where("region", country.region())
            .text()
            .map(
                line -> {
                  Facts rate = ownRates().where("technology", line.text("technology"));
                  return rate.rows().isEmpty()
                      ? line
                      : line.with("wacc_pct", rate.mean("wacc_pct"));
                });
    return regions.text().plus(CountryStatistics.here(own));
  }
}
