package dev.wright.tools.derive;

import dev.wright.table.Row;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Demand for electricity and for hydrogen: the mean of the outlook's scenarios of the WEO 2025. */
record DemandPaths(Evidence evidence, History history, Row outlook) {
  /** The paths are carried on to this year, so that growth does not stop in a reported one. */
  private static final int BEYOND = 2055;

  private static final int END = 2100;
  private static final String NET_ZERO = "NZE";

  double twh(String region, int year) {
    double start = history.twh(region, "demand", Evidence.START);
    if (year < Evidence.FIRST_FREE) {
      int span = (int) evidence.number("trend_years");
      // A war, or a first grid, is no trend.
      double growth =
          Math.max(
              0.9, Math.min(2.2, start / history.twh(region, "demand", Evidence.START - span)));
      return start * Math.pow(growth, (year - Evidence.START) / (double) span);
    }
    if (year > BEYOND) {
      return twh(region, BEYOND)
          * (1 + (evidence.number("growth_to_2100") - 1) * (year - BEYOND) / (END - BEYOND));
    }
    int from = year < 2035 ? Evidence.FIRST_FREE - 1 : 2035;
    int to = year < 2035 ? 2035 : 2050;
    double first = year < 2035 ? twh(region, from) : projected(region, from);
    return first + (projected(region, to) - first) * (year - from) / (to - from);
  }

  DerivedTable electricity() {
    var table = new DerivedTable("region", "year", "demand_twh");
    for (String region : evidence.regions()) {
      table.add(region, Evidence.START, twh(region, Evidence.START), "Ember");
      table.add(
          region,
          Evidence.START + 1,
          twh(region, Evidence.START + 1),
          "Ember (trend of 2015-2025)");
      for (int year : List.of(2035, 2050)) {
        table.add(region, year, twh(region, year), source() + " (growth), less electrolysis");
      }
      table.add(region, BEYOND, twh(region, BEYOND), "assumption: the growth of 2035-2050 goes on");
      table.add(region, END, twh(region, END), "assumption");
    }
    return table;
  }

  /** The plan decides what power stations burn, so their part is left out. */
  DerivedTable hydrogen() {
    var table = new DerivedTable(4, "region", "fuel", "year", "demand_twh");
    int delay = (int) evidence.number("hydrogen_delay_years");
    for (String region : evidence.regions()) {
      table.add(region, "hydrogen", Evidence.START + delay, 0, "assumption");
      for (int year : List.of(2035, 2050)) {
        double mt =
            mean(
                scenario ->
                    hydrogenMt(scenario, "Water electrolysis", year)
                        - hydrogenMt(scenario, "To power generation", year));
        double part =
            twh(region, year)
                / evidence.regions().stream().mapToDouble(each -> twh(each, year)).sum();
        table.add(
            region,
            "hydrogen",
            year + delay,
            part * mt * evidence.number("hydrogen_kwh_per_kg"),
            source() + "; delay and regions: assumption");
      }
    }
    return table;
  }

  // The WEO has no regions for net zero, so they grow as under stated policies, and more alike.
  private double projected(String region, int year) {
    Facts regional =
        evidence.published("update/regional/weo2025_projections").where("region", region);
    return history.twh(region, "demand", Yields.REFERENCE)
        * mean(
            scenario -> {
              String like = scenario.equals(NET_ZERO) ? "STEPS" : scenario;
              return regional.where("scenario", like).where("year", year).value("generation_twh")
                  * Math.max(withoutElectrolysis(scenario, year), withoutElectrolysis(like, year))
                  / worldTwh(like, year);
            })
        / regional.where("scenario", "history").value("generation_twh");
  }

  // The plan makes its own hydrogen, so the scenario's electrolysis must not count twice.
  private double withoutElectrolysis(String scenario, int year) {
    return worldTwh(scenario, year)
        - hydrogenMt(scenario, "Water electrolysis", year)
            * evidence.number("electrolysis_kwh_per_kg");
  }

  private double worldTwh(String scenario, int year) {
    return world(scenario, year)
        .where("variable", "generation")
        .where("product", "Total")
        .value("value");
  }

  private double hydrogenMt(String scenario, String product, int year) {
    return world(scenario, year)
        .where("variable", "low_emissions_hydrogen")
        .where("product", product)
        .value("value");
  }

  private Facts world(String scenario, int year) {
    return evidence
        .published("update/scenarios/weo2025_world")
        .where("scenario", scenario)
        .where("year", year);
  }

  private double mean(ToDoubleFunction<String> ofScenario) {
    return Facts.list(outlook, "demand").stream().mapToDouble(ofScenario).average().orElseThrow();
  }

  private String source() {
    return "IEA WEO 2025 " + String.join(" and ", Facts.list(outlook, "demand"));
  }
}
