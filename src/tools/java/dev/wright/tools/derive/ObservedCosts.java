package dev.wright.tools.derive;

import dev.wright.table.Row;
import java.util.function.ToDoubleFunction;

/** What each technology's plant cost in each region in 2025, before its grid connection. */
record ObservedCosts(Evidence evidence, Fleets fleets) {
  static final String CHINA = "CHI";
  private static final String AUSTRALIA = "AUS";

  /** 0 for a technology that has only its curves' prices. */
  double perKw(String region, String technology) {
    Row row = evidence.assumed("capital").where("technology", technology).only();
    if (takesGenCost(region, row)) {
      return gencost(row);
    }
    return switch (technology) {
      case "pv_large" -> scaledToWorld(region, row);
      case "pv_rooftop" -> Facts.number(row, "factor") * perKw(region, "pv_large");
      case "wind_onshore", "wind_offshore" ->
          region.equals(CHINA) ? remainderOfWorld(technology) : weo(region, row);
      case "wind_onshore_moderate" -> perKw(region, "wind_onshore");
      case "electrolyser" -> electrolyser(region.equals(CHINA) ? "China" : "World");
      case "battery_2h", "battery_4h", "battery_8h" ->
          batteryPowerPerKw()
              + Facts.number(evidence.technology(technology), "storage_hours")
                  * batteryEnergyPerKwh();
      default -> {
        if (!row.has("weo")) {
          yield row.has("usd2020_per_kw") ? Facts.number(row, "usd2020_per_kw") : 0;
        }
        // Turbines have grown dearer since the IEA's figures, except in China, which makes its own.
        yield row.has("turbine") && !region.equals(CHINA)
            ? weo(region, row) * gencost(row) / weo(AUSTRALIA, row)
            : weo(region, row);
      }
    };
  }

  static boolean takesGenCost(String region, Row capital) {
    return region.equals(AUSTRALIA) && (capital.has("gencost") || capital.has("gencost_2030"));
  }

  /** What a further hour adds, from the prices of turnkey systems of two and four hours. */
  double batteryEnergyPerKwh() {
    return (4 * battery("turnkey system, 4 hours") - 2 * battery("turnkey system, 2 hours")) / 2;
  }

  /** The rest of the installed cost of a project of today's mean length. */
  double batteryPowerPerKw() {
    double hours = 2 + 2 * evidence.number("battery_4h_share");
    return hours * (battery("installed project") - batteryEnergyPerKwh());
  }

  double battery(String item) {
    return evidence.usd(2025)
        * evidence
            .published("update/batteries/pack_and_system_prices")
            .where("item", item)
            .where("year", 2025)
            .value("usd_per_kwh");
  }

  /** The IEA's regional pattern, at the level that gives the world's mean. */
  private double scaledToWorld(String region, Row row) {
    String technology = row.text("technology");
    double australia = spend(technology, r -> r.equals(AUSTRALIA) ? gencost(row) : 0);
    double others = spend(technology, r -> r.equals(AUSTRALIA) ? 0 : weo(r, row));
    return weo(region, row) * (worldMean("pv") * spend(technology, r -> 1) - australia) / others;
  }

  /** The fall in wind's world mean since 2022 was China's: its cost is what the others leave. */
  private double remainderOfWorld(String technology) {
    double others = spend(technology, r -> r.equals(CHINA) ? 0 : perKw(r, technology));
    return (worldMean(technology) * spend(technology, r -> 1) - others)
        / fleets.sum(CHINA, technology, Fleets.Fleet::built2025Gw);
  }

  private double spend(String technology, ToDoubleFunction<String> perKw) {
    return fleets.sum(
        "*", technology, fleet -> fleet.built2025Gw() * perKw.applyAsDouble(fleet.region()));
  }

  private double worldMean(String technology) {
    return evidence.usd(2025)
        * evidence
            .published("update/costs/irena_world_2023_2035")
            .where("technology", technology)
            .where("kind", "observed")
            .where("year", 2025)
            .value("installed_cost_usd_per_kw");
  }

  private double electrolyser(String area) {
    Facts cost =
        evidence
            .published("update/hydrogen/electrolyser_status")
            .where("item", "installed cost")
            .where("area", area);
    return (cost.value("low") + cost.value("high")) / 2 * evidence.usd(2025);
  }

  private double weo(String region, Row row) {
    return Facts.number(row, "factor")
        * evidence.usd(2022)
        * evidence.weo(region, "costs_like", row.text("weo"), "capex_usd2022_per_kw");
  }

  /** Where the present cost is not at hand, that of 2030 stands in: such plant hardly learns. */
  private double gencost(Row row) {
    if (row.has("gencost_2030")) {
      return Facts.number(row, "factor")
          * evidence.usd("aud", 2025)
          * evidence
              .published("gencost/capital_costs")
              .where("edition", "2025-26")
              .where("scenario", "current_policies")
              .where("year", 2030)
              .where("technology", row.text("gencost_2030"))
              .value("capex");
    }
    double aud =
        evidence
            .published("update/costs/gencost_2025_26_draft_paths")
            .where("technology", row.text("gencost"))
            .where("scenario", "Current Policies")
            .where("financial_year", "2025-26")
            .value("aud_per_kw");
    return aud * evidence.usd("aud", 2025) * (row.has("turbine") ? Facts.number(row, "factor") : 1);
  }
}
