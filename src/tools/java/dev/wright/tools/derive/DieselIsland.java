package dev.wright.tools.derive;

import dev.wright.country.TextTable;
import dev.wright.country.TextTable.Line;
import dev.wright.table.Row;
import dev.wright.table.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What sets an island that burns oil apart from its region: its waves, its scarce land, and the
 * extra cost of a small grid.
 *
 * @param about its row of the published table
 * @param sea its row of the assumptions
 */
record DieselIsland(CountryRecord country, Row about, Row sea) {
  private static final double MWH_PER_GALLON = 0.0403;
  private static final double MWH_PER_BARREL = 1.7;
  private static final int ALASKAN_YEAR = 2021;
  private static final List<String> ICE_FREE =
      List.of("Aleutians", "Kodiak", "Southeast", "Copper River/Chugach");

  /** Alaska's villages have no case of their own, and take this one's hours and plant. */
  private static final String LIKE_ALASKA = "SPM";

  static Optional<DieselIsland> of(CountryRecord country) {
    Evidence world = country.world();
    return country.rows("islands/islands").rows().stream()
        .filter(row -> row.has("oil_share"))
        .filter(row -> Facts.number(row, "oil_share") >= world.number("island_oil_share"))
        .findAny()
        .map(
            row ->
                new DieselIsland(
                    country,
                    row,
                    world
                        .assumed("islands")
                        .where(
                            sea ->
                                Facts.list(sea, "places").contains(country.code())
                                    || sea.text("places").equals(row.text("sea")))
                        .only()));
  }

  double waveYield() {
    return yieldAt(Facts.number(sea, "flux_kw_per_m"));
  }

  /** Its limits with the land and the waves that it has, in place of shares of its region's. */
  TextTable limited(TextTable limits, Fleets fleets, boolean surveyed) {
    double km2 = known("land_km2", number("island_unknown_km2"));
    double windGw = km2 * number("island_wind_mw_per_km2") / 1000;
    Map<String, Double> room =
        Map.of(
            "pv_large",
            km2
                * known("pv_practical_land_share", 0.5)
                * number("island_pv_land_share")
                * number("island_pv_mw_per_km2")
                / 1000,
            "wind_onshore",
            windGw / 3,
            "wind_onshore_moderate",
            2 * windGw / 3);
    TextTable onLand =
        limits.map(
            limit -> {
              String technology = limit.text("technology");
              double before =
                  limits.where("technology", technology).where("label", "resource").max("value");
              if (!room.containsKey(technology)
                  || !List.of("resource", "cheap sites").contains(limit.text("label"))) {
                return limit;
              }
              double standing =
                  fleets.sum(CountryStatistics.HERE, technology, Fleets.Fleet::gwIn2026);
              double gw = Math.max(1.5 * standing, room.get(technology));
              return surveyed && before < gw
                  ? limit
                  : limit.with(
                      "value",
                      before > 0 ? limit.number("value") * gw / before : gw,
                      Schema.SOURCE,
                      "CIA World Factbook and World Bank (land); the usable share: assumption");
            });
    double powerGw =
        known("coast_km", number("island_unknown_coast_km"))
            * number("island_exposed_coast")
            * Facts.number(sea, "flux_kw_per_m")
            / 1000;
    return onLand
        .where(limit -> !limit.text("technology").startsWith("wave"))
        .plus(
            TextTable.of(
                List.of(
                    Line.of("technology", "wave", "limit", "max_capacity_gw", "label", "resource")
                        .with("year", Evidence.START)
                        .with("value", WaveResource.taken(country.world()) * powerGw / waveYield())
                        .with(Schema.SOURCE, "CIA World Factbook (coast); the rest: assumption"))));
  }

  /** Its row of {@code countries/islands.csv}, and Alaska's if that is made in its likeness. */
  List<Line> markets() {
    List<Line> lines = new ArrayList<>();
    double smallness =
        Math.min(
            1,
            Math.pow(
                number("island_small_twh") / country.demandTwh(), number("island_size_exponent")));
    lines.add(market(country.code(), country.name(), 1, smallness));
    if (country.code().equals(LIKE_ALASKA)) {
      lines.add(
          market(
              "ALASKA",
              "Alaska's coastal villages",
              alaska().sum("diesel_mwh") / 1e6 / country.demandTwh(),
              1));
    }
    return lines;
  }

  private Line market(String code, String name, double scale, double smallness) {
    return Line.of("market", code, "name", name, "like", country.code(), "scale", scale)
        .with("delivery_per_mwh", Math.rint(smallness * alaskanDelivery()))
        .with("extra_per_kw", Math.rint(smallness * number("island_extra_per_kw")))
        .with("extra_reserve", Math.rint(100 * smallness * number("island_extra_reserve")) / 100)
        .with("waves_low", yieldAt(Facts.number(sea, "low_flux")) / waveYield())
        .with("waves_high", yieldAt(Facts.number(sea, "high_flux")) / waveYield())
        .with("land_low", 1 / number("island_land_range"), "land_high", number("island_land_range"))
        .with(
            Schema.SOURCE,
            "Alaska Center for Energy and Power (delivered fuel); the rest: assumption");
  }

  /** What Alaska's coastal plants paid for a MWh of fuel, less the price of crude that year. */
  private double alaskanDelivery() {
    double dollars = 0;
    double gallons = 0;
    for (Row plant : alaska().rows()) {
      double burned = Facts.number(plant, "diesel_mwh") / Facts.number(plant, "kwh_per_gallon");
      gallons += burned;
      dollars += burned * Facts.number(plant, "usd_per_gallon");
    }
    double crude =
        country
            .world()
            .published("odds/fuel_prices")
            .where("series", "oil")
            .where("year", ALASKAN_YEAR)
            .value("nominal");
    return country.world().usd(ALASKAN_YEAR)
        * (dollars / gallons / MWH_PER_GALLON - crude / MWH_PER_BARREL);
  }

  private Facts alaska() {
    return country.world().published("islands/alaska_diesel_2021").where("energy_region", ICE_FREE);
  }

  private double yieldAt(double flux) {
    return WaveResource.yieldByFlux(country.world()).applyAsDouble(flux);
  }

  private double known(String column, double otherwise) {
    return about.has(column) ? Facts.number(about, column) : otherwise;
  }

  private double number(String name) {
    return country.world().number(name);
  }
}
