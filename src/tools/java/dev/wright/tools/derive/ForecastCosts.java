package dev.wright.tools.derive;

import dev.wright.table.Row;
import java.util.List;
import java.util.stream.IntStream;

/** The costs of PV and wind as they were known in a year, with learning rates fitted up to it. */
record ForecastCosts(Evidence evidence, History history, int cutOff) {
  private static final int FIRST_COSTS = 2010;
  private static final String SOURCE = "IRENA, up to the cut-off year; split and floor: assumption";

  /**
   * The fall in the world's mean installed cost with each doubling of capacity, by least squares.
   */
  double learningRate(String technology) {
    List<double[]> points =
        IntStream.rangeClosed(FIRST_COSTS, cutOff)
            .mapToObj(
                year ->
                    new double[] {
                      Math.log(history.worldGw(technology, year)),
                      Math.log(worldPerKw(technology, year))
                    })
            .toList();
    double mean = points.stream().mapToDouble(point -> point[0]).average().orElseThrow();
    double slope =
        points.stream().mapToDouble(point -> (point[0] - mean) * point[1]).sum()
            / points.stream().mapToDouble(point -> (point[0] - mean) * (point[0] - mean)).sum();
    return 1 - Math.pow(2, slope);
  }

  DerivedTable curves() {
    var table =
        new DerivedTable(
            4, "curve", "scope", "start_gw", "start_cost_per_kw", "learning_rate", "floor_per_kw");
    double pv = learningRate("pv");
    double wind = learningRate("wind_onshore");
    double offshoreGw = history.worldGw("wind_offshore", cutOff);
    double leastGw = evidence.number("least_local_start_gw");
    add(table, "pv_module", history.worldGw("pv", cutOff), globalPerKw("pv"), pv);
    add(table, "pv_local", leastGw, worldPerKw("pv", cutOff) - globalPerKw("pv"), pv);
    add(
        table,
        "wind_turbine",
        history.worldGw("wind_onshore", cutOff) + offshoreGw,
        globalPerKw("wind_onshore"),
        wind);
    add(
        table,
        "wind_local",
        leastGw,
        worldPerKw("wind_onshore", cutOff) - globalPerKw("wind_onshore"),
        wind);
    add(
        table,
        "offshore",
        offshoreGw,
        worldPerKw("wind_offshore", cutOff) - globalPerKw("wind_onshore"),
        wind);
    return table;
  }

  DerivedTable localStarts() {
    var table = new DerivedTable(4, "region", "curve", "start_gw", "start_cost_per_kw");
    double leastGw = evidence.number("least_local_start_gw");
    for (String region : evidence.regions()) {
      table.add(
          region,
          "pv_local",
          Math.max(leastGw, history.gw(region, "solar", cutOff)),
          perKw(region, "pv") - globalPerKw("pv"),
          SOURCE);
      table.add(
          region,
          "wind_local",
          Math.max(leastGw, history.gw(region, "wind_onshore", cutOff)),
          perKw(region, "wind_onshore") - globalPerKw("wind_onshore"),
          SOURCE);
    }
    return table;
  }

  private void add(DerivedTable table, String curve, double gw, double perKw, double rate) {
    Row assumed = evidence.assumed("curves").where("curve", curve).only();
    table.add(curve, assumed.text("scope"), gw, perKw, rate, assumed.text("floor_per_kw"), SOURCE);
  }

  /**
   * Modules at their world price, and turbines at an assumed share of the cheapest region's cost.
   */
  private double globalPerKw(String technology) {
    return technology.equals("pv")
        ? 1000
            * evidence.usd(2025)
            * evidence
                .published("update/costs/pv_module_price")
                .where("year", cutOff)
                .value("usd2025_per_w")
        : evidence.number("turbine_share")
            * evidence.regions().stream()
                .mapToDouble(region -> perKw(region, technology))
                .min()
                .orElseThrow();
  }

  /** The mean of the region's countries that IRENA reports, or else the world's. */
  private double perKw(String region, String technology) {
    Facts known =
        evidence
            .published("update/costs/irena_by_country_2010_2022")
            .where("region", region)
            .where("technology", technology)
            .where("year", cutOff);
    return known.rows().isEmpty()
        ? worldPerKw(technology, cutOff)
        : evidence.usd(2022) * known.mean("installed_cost_usd2022_per_kw");
  }

  private double worldPerKw(String technology, int year) {
    return evidence.usd(2022)
        * evidence
            .published("update/costs/irena_world_2010_2022")
            .where("technology", technology)
            .where("year", year)
            .value("installed_cost_usd2022_per_kw");
  }
}
