package dev.wright.tools.derive;

import static java.util.Objects.requireNonNull;

import dev.wright.economics.LearningCurve;
import dev.wright.table.Row;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The learning curves, each placed so that it gives the observed price to the building of 2025. */
record CurveAnchors(Evidence evidence, History history, Fleets fleets, ObservedCosts costs) {
  private static final int OPENING = Evidence.START - 1;

  /** A local curve carries its first technology's cost that this global curve leaves. */
  private static final Map<String, String> GLOBAL_PART =
      Map.of("pv_local", "pv_module", "wind_local", "wind_turbine");

  /** The price at the opening experience, given the price at a later one: price ~ experience^-b. */
  static double startPrice(double price, double openingGw, double laterGw, double rate) {
    return price * Math.pow(laterGw / openingGw, -Math.log(1 - rate) / Math.log(2));
  }

  /** The price in 2025 of all of a technology's curves. */
  double learningPerKw(String region, String technology) {
    return evidence.typed("data/components").where("technology", technology).rows().stream()
        .mapToDouble(part -> Facts.number(part, "weight") * price(region, part.text("curve")))
        .sum();
  }

  DerivedTable curves() {
    var table =
        new DerivedTable(
            4,
            "curve",
            "scope",
            "start_gw",
            "start_cost_per_kw",
            "learning_rate",
            "transition_gw",
            "later_learning_rate",
            "floor_per_kw",
            "note");
    for (Row row : evidence.assumed("curves").rows()) {
      String curve = row.text("curve");
      table.add(
          curve,
          row.text("scope"),
          row.has("start_gw") ? Facts.number(row, "start_gw") : openingGw(curve),
          openingPrice(curve),
          rate(curve),
          row.text("transition_gw"),
          row.text("later_learning_rate"),
          floor(curve),
          row.text("note"),
          row.text("source"));
    }
    return table;
  }

  /** The price on which dearer finance is paid, for a curve that no run of the base goes down. */
  double reference(String curve) {
    return isOfParts(curve) ? Math.sqrt(price("*", curve) * floor(curve)) : floor(curve);
  }

  /** Whether it runs from the sum of its parts today to their sum in a future-cost study. */
  boolean isOfParts(String curve) {
    return row(curve).only().text("reference").equals("parts");
  }

  private double floor(String curve) {
    return isOfParts(curve)
        ? ofParts(curve, "/nodes/1/projection")
        : row(curve).value("floor_per_kw");
  }

  private double ofParts(String curve, String pointer) {
    return evidence.study("future-cost-" + curve).number(pointer).orElseThrow();
  }

  private double openingPrice(String curve) {
    if (row(curve).only().has("start_gw")) {
      return isOfParts(curve) ? price("*", curve) : row(curve).value("price_per_kw");
    }
    double gw = openingGw(curve);
    return startPrice(price("*", curve), gw, gw + gainedGw("*", curve), rate(curve));
  }

  DerivedTable localStarts() {
    var table = new DerivedTable(4, "region", "curve", "start_gw", "start_cost_per_kw");
    for (String region : evidence.regions()) {
      for (String curve : evidence.assumed("curves").where("scope", "local").distinct("curve")) {
        double gw =
            Math.max(
                evidence.number("least_local_start_gw"),
                weighted(region, curve, fleet -> fleet.old().totalGw()));
        table.add(
            region,
            curve,
            gw,
            startPrice(price(region, curve), gw, gw + gainedGw(region, curve), rate(curve)),
            "IRENA (capacity); IEA WEO 2023, IRENA and CSIRO GenCost 2025-26 (cost less the global part)");
      }
    }
    return table;
  }

  DerivedTable vehicles() {
    var table = new DerivedTable(4, "curve", "year", "experience_gw");
    for (int year = Evidence.START; year <= 2100; year += year < 2030 ? 1 : 5) {
      table.add(
          "battery_energy",
          year,
          vehiclesGwh(year),
          year <= 2030 ? "IEA Global EV Outlook 2025 (STEPS)" : "assumption");
    }
    return table;
  }

  /**
   * Vehicles' batteries made from 2025 to the end of a year. Yearly demand is linear, then flat.
   */
  private double vehiclesGwh(int until) {
    double today = vehicleDemand(OPENING).value("demand_gwh");
    double in2030 = vehicleDemand(2030).value("demand_gwh");
    double growth = evidence.number("vehicle_growth_to_2040") - 1;
    return IntStream.rangeClosed(Evidence.START, until)
        .mapToDouble(
            year ->
                year <= 2030
                    ? today + (in2030 - today) * (year - OPENING) / (2030 - OPENING)
                    : in2030 * (1 + growth * Math.min(1, (year - 2030) / 10.0)))
        .sum();
  }

  private Facts vehicleDemand(int year) {
    return evidence
        .published("update/batteries/ev_battery_demand")
        .where("area", "World")
        .where("year", year);
  }

  private double price(String region, String curve) {
    return switch (curve) {
      // What a region pays above the median is a premium that fades, so that none is locked out.
      case "pv_local", "wind_local" ->
          Math.min(
              localPrice(region, curve),
              BuildingHistory.quantile(
                  evidence.regions().stream().map(each -> localPrice(each, curve)).toList(), 0.5));
      case "pv_module" -> {
        // The last module price is 2024's, so it is moved one year along the curve.
        Facts prices = evidence.published("update/costs/pv_module_price").where("year", OPENING);
        double served =
            history.serving(history.worldGw("pv", OPENING - 1), history.worldGw("pv", OPENING));
        yield startPrice(
            1000 * prices.value("usd2025_per_w") * evidence.usd(2025),
            openingGw(curve) + gainedGw("*", curve),
            served,
            rate(curve));
      }
      case "offshore" ->
          costs.perKw(ObservedCosts.CHINA, "wind_offshore") - price(region, "wind_turbine");
      case "electrolyser" -> costs.perKw(ObservedCosts.CHINA, curve);
      case "battery_energy" -> costs.battery("pack, stationary");
      case "battery_power" -> costs.batteryPowerPerKw();
      default ->
          isOfParts(curve) ? ofParts(curve, "/nodes/1/value") : row(curve).value("price_per_kw");
    };
  }

  private double localPrice(String region, String curve) {
    String first =
        evidence.typed("data/components").where("curve", curve).distinct("technology").get(0);
    return costs.perKw(region, first) - price(region, requireNonNull(GLOBAL_PART.get(curve)));
  }

  private double openingGw(String curve) {
    double built = weighted("*", curve, fleet -> fleet.old().totalGw());
    return switch (curve) {
      case "battery_energy" -> built + vehicleDemand(OPENING).value("cumulative_since_2010_gwh");
      case "electrolyser" ->
          evidence
              .published("update/hydrogen/electrolyser_status")
              .where("item", "installed capacity")
              .where("year", Evidence.START)
              .value("low");
      default -> built;
    };
  }

  /** The experience that the middle unit of 2025 has beyond the opening. */
  private double gainedGw(String region, String curve) {
    return weighted(region, curve, Fleets.Fleet::built2025Gw) / 2
        + (curve.equals("battery_energy") ? vehiclesGwh(Evidence.START) : 0);
  }

  private double weighted(String region, String curve, ToDoubleFunction<Fleets.Fleet> gw) {
    return evidence.typed("data/components").where("curve", curve).rows().stream()
        .mapToDouble(
            part -> Facts.number(part, "weight") * fleets.sum(region, part.text("technology"), gw))
        .sum();
  }

  private double rate(String curve) {
    Row row = row(curve).only();
    if (isOfParts(curve)) {
      double growth = evidence.studyGw("future-cost-" + curve) / Facts.number(row, "start_gw");
      return LearningCurve.rateOf(Math.log(price("*", curve) / floor(curve)) / Math.log(growth));
    }
    return row.has("rate_from")
        ? evidence
                .published("update/learning/learning_rates")
                .where("source", "Way et al. (2022)")
                .where("technology", row.text("rate_from"))
                .value("learning_rate_pct")
            / 100
        : Facts.number(row, "learning_rate");
  }

  private Facts row(String curve) {
    return evidence.assumed("curves").where("curve", curve);
  }
}
