package dev.wright.tools.derive;

import dev.wright.table.Row;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The tables that take the world back to the end of a year, from the statistics up to that year.
 */
record ForecastCase(Evidence evidence, History history, Fleets fleets, Yields yields, int cutOff) {
  /** The fleets that the statistics count, by the subjects that adjustment costs name. */
  private static final Map<String, String> FLEETS =
      new TreeMap<>(
          Map.of(
              "pv",
              "solar",
              "onshore",
              "wind_onshore",
              "offshore",
              "wind_offshore",
              "coal",
              "coal",
              "gas",
              "gas",
              "nuclear",
              "nuclear",
              "hydro",
              "hydro",
              "pumped_hydro",
              "pumped_hydro",
              "biomass",
              "bioenergy",
              "oil",
              "oil"));

  private static final List<String> SUPPORTED = List.of("pv", "onshore", "offshore");
  private static final int YEARS_OF_TREND = 35;

  String scenario() {
    return "forecast-" + cutOff;
  }

  /** By the names of their files, but for the subsidies. */
  Map<String, DerivedTable> tables(ResourceLimits resources, BiomassSupply biomass) {
    var costs = new ForecastCosts(evidence, history, cutOff);
    var limits = new LimitRows(cutOff + 1);
    resources.sites(limits);
    biomass.limit(limits);
    for (String subject : List.of("emerging", "battery", "nuclear_extension", "pv_rooftop")) {
      limits
          .limit(
              "*",
              subject,
              "max_build_gw_per_year",
              "unknown",
              "assumption: no costs of the time are at hand")
          .at(cutOff + 1, 0);
    }
    for (String region : evidence.regions()) {
      limits
          .limit(region, "hydro", "max_capacity_factor", "water", "Ember (the last five years)")
          .at(
              cutOff + 1,
              lastYears(5)
                  .mapToDouble(year -> history.capacityFactor(region, "hydro", year))
                  .average()
                  .orElseThrow());
    }
    return Map.of(
        "curves", costs.curves(),
        "local_curves", costs.localStarts(),
        "limits", limits.table,
        "existing", existing(),
        "demand", demand(),
        "fuel_prices", fuelPrices(),
        "carbon_prices", carbonPrices(),
        "adjustment",
            new AdjustmentEstimates(evidence, yields, cutOff)
                .table((region, row) -> paceGw(region, row.text("subject"))));
  }

  RevealedSupport support() {
    return new RevealedSupport(evidence, cutOff + 1, SUPPORTED, this::paceGw);
  }

  /**
   * The mean yearly building of the last few years; 0 for plant that the statistics do not count.
   */
  private double paceGw(String region, String subject) {
    String fleet = FLEETS.get(subject.equals("fission") ? "nuclear" : subject);
    return fleet == null
        ? 0
        : lastYears((int) evidence.number("pace_years"))
            .mapToDouble(year -> history.builtGw(region, fleet, year))
            .average()
            .orElseThrow();
  }

  private IntStream lastYears(int count) {
    return IntStream.rangeClosed(cutOff - count + 1, cutOff);
  }

  /**
   * A fleet is split by type as today's is. It stands for half a life, and leaves over the other
   * half.
   */
  private DerivedTable existing() {
    var table = new DerivedTable("region", "technology", "year", "capacity_gw");
    for (Fleets.Fleet plant : fleets.all()) {
      String region = plant.region();
      String technology = plant.technology();
      double gw = technology.equals("geothermal") ? history.gw(region, technology, cutOff) : 0;
      for (var fleet : FLEETS.entrySet()) {
        if (evidence.covers(fleet.getKey(), technology)) {
          gw =
              history.gw(region, fleet.getValue(), cutOff)
                  * plant.gwIn2026()
                  / fleets.sum(region, fleet.getKey(), Fleets.Fleet::gwIn2026);
        }
      }
      int life = Facts.year(evidence.technology(technology), "lifetime_years");
      if (gw > 0) {
        table.add(
            region, technology, cutOff, gw, "GEM, IRENA and Ember; split by type: assumption");
        table.add(region, technology, cutOff + life / 2, gw, "assumption");
        table.add(region, technology, cutOff + life, 0, "assumption");
      }
    }
    return table;
  }

  private DerivedTable demand() {
    var table = new DerivedTable("region", "year", "demand_twh");
    int span = (int) evidence.number("trend_years");
    for (String region : evidence.regions()) {
      double twh = history.twh(region, "demand", cutOff);
      double yearly = Math.max(0, twh - history.twh(region, "demand", cutOff - span)) / span;
      table.add(region, cutOff, twh, "Ember");
      table.add(
          region,
          cutOff + YEARS_OF_TREND,
          twh + YEARS_OF_TREND * yearly,
          "assumption: the last ten years' trend goes on");
    }
    return table;
  }

  private DerivedTable fuelPrices() {
    var prices = new FuelPrices(evidence, List.of());
    return prices.table(
        List.of(cutOff),
        (fuel, market, year) ->
            lastYears((int) evidence.number("pace_years"))
                .mapToDouble(past -> prices.observed(fuel, market, past))
                .average()
                .orElseThrow(),
        year -> "World Bank (mean of the last three years)");
  }

  private DerivedTable carbonPrices() {
    var table = new DerivedTable(3, "region", "year", "price_per_t");
    Row known = evidence.assumed("forecasts").where("year", cutOff).only();
    for (Row row : evidence.assumed("carbon").where("market", "European Union").rows()) {
      table.add(
          row.text("region"),
          cutOff,
          Facts.number(row, "covered")
              * Facts.number(known, "eu_carbon_usd_per_t")
              * evidence.usd(cutOff),
          known.text("source"));
    }
    return table;
  }
}
