package dev.wright.tools.derive;

import dev.wright.table.Row;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Demand for electricity and for hydrogen. Each follows the highest of the outlook's pathways, so a
 * scenario of more ambition, which lists more of them, never has less.
 */
record DemandPaths(Evidence evidence, History history, Row outlook) {
  private static final List<Integer> YEARS = List.of(2030, 2035, 2040, 2045, 2050);

  /** The pathways are carried on to this year, so that growth does not stop in a reported one. */
  private static final int BEYOND = 2055;

  private static final int END = 2100;

  /** Demand in 2025, 2026, a year of the pathways, 2055 or 2100. */
  double twh(String region, int year) {
    double start = history.twh(region, "demand", Evidence.START);
    if (year < Evidence.FIRST_FREE) {
      int span = (int) evidence.number("trend_years");
      double growth = start / history.twh(region, "demand", Evidence.START - span);
      return start * Math.pow(growth, (year - Evidence.START) / (double) span);
    }
    if (year == END) {
      return twh(region, BEYOND) * evidence.number("growth_to_2100");
    }
    return highest(
        pathway ->
            start
                * withoutElectrolysis(region, pathway, year)
                / withoutElectrolysis(region, pathway, Evidence.START));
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
      YEARS.forEach(
          year -> table.add(region, year, twh(region, year), source() + ", less electrolysis"));
      table.add(region, BEYOND, twh(region, BEYOND), "assumption: the growth of 2045-2050 again");
      table.add(region, END, twh(region, END), "assumption");
    }
    return table;
  }

  DerivedTable hydrogen() {
    var table = new DerivedTable(4, "region", "fuel", "year", "demand_twh");
    int delay = (int) evidence.number("hydrogen_delay_years");
    for (String region : evidence.regions()) {
      table.add(region, "hydrogen", Evidence.FIRST_FREE - 1, 0, "assumption");
      for (int year = Evidence.START; year <= 2050; year += 5) {
        int pathwayYear = year;
        double lhv =
            highest(
                pathway -> driver(region, pathway, pathwayYear).value("electrolytic_hydrogen_twh"));
        table.add(
            region,
            "hydrogen",
            year + delay,
            lhv * evidence.number("hydrogen_hhv_per_lhv"),
            source() + "; delay: assumption");
      }
    }
    return table;
  }

  // The plan makes its own hydrogen, so the pathway's electrolysis must not count twice.
  private double withoutElectrolysis(String region, String pathway, int year) {
    if (year == BEYOND) {
      return 2 * withoutElectrolysis(region, pathway, 2050)
          - withoutElectrolysis(region, pathway, 2045);
    }
    Facts driver = driver(region, pathway, year);
    return driver.value("generation_twh")
        - driver.value("electrolytic_hydrogen_twh") / evidence.number("hydrogen_lhv_efficiency");
  }

  private double highest(ToDoubleFunction<String> ofPathway) {
    return Facts.list(outlook, "pathways").stream().mapToDouble(ofPathway).max().orElseThrow();
  }

  private Facts driver(String region, String pathway, int year) {
    return evidence
        .published("update/regional/ar6_drivers")
        .where("region", region)
        .where("ar6_category", pathway)
        .where("year", year);
  }

  private String source() {
    return "IPCC AR6 database (highest median of "
        + String.join(", ", Facts.list(outlook, "pathways"))
        + ")";
  }
}
