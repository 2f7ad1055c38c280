package dev.wright.tools.derive;

import dev.wright.table.Row;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Fuel prices: observed in 2025 and held for 2026, then the mean of the outlook's WEO scenarios.
 */
record FuelPrices(Evidence evidence, List<String> scenarios) {
  /** The price per MWh of a traded fuel in one market. */
  interface Market {
    double perMwh(String fuel, String market, int year);
  }

  DerivedTable table() {
    return table(
        List.of(Evidence.START, Evidence.START + 1, 2035, 2050),
        this::perMwh,
        year ->
            year < Evidence.FIRST_FREE
                ? "IEA WEO 2025 (2024); World Bank (change to 2025)"
                : "IEA WEO 2025 " + String.join(" and ", scenarios));
  }

  DerivedTable table(List<Integer> years, Market prices, IntFunction<String> source) {
    var table = new DerivedTable(4, "region", "fuel", "year", "price_per_mwh");
    Facts blends = evidence.assumed("fuel_blends");
    for (String fuel : blends.distinct("fuel")) {
      for (String region : blends.where("fuel", fuel).distinct("region")) {
        for (int year : years) {
          table.add(
              region,
              fuel,
              year,
              blend(region, fuel, year, prices),
              source.apply(year) + "; blend of markets: assumption");
        }
      }
    }
    for (Row row : evidence.assumed("flat_fuel_prices").rows()) {
      table.add("*", row.text("fuel"), years.get(0), row.text("price_per_mwh"), row.text("source"));
    }
    return table;
  }

  double blend(String region, String fuel, int year) {
    return blend(region, fuel, year, this::perMwh);
  }

  private double blend(String region, String fuel, int year, Market prices) {
    return evidence
        .assumed("fuel_blends")
        .where("fuel", fuel)
        .where("region", region)
        .rows()
        .stream()
        .mapToDouble(
            part ->
                Facts.number(part, "weight")
                    * prices.perMwh(part.text("traded_as"), part.text("market"), year))
        .sum();
  }

  /** The World Bank's price of a past year. A market that it does not follow holds today's. */
  double observed(String fuel, String market, int year) {
    Row terms = evidence.assumed("fuels").where("fuel", fuel).where("market", market).only();
    return terms.has("follows")
        ? evidence
                .published("update/prices/fuel_prices_history")
                .where("year", year)
                .value(terms.text("follows"))
            * evidence.usd(year)
            / Facts.number(terms, "mwh_per_unit")
        : perMwh(fuel, market, Evidence.START);
  }

  double perMwh(String fuel, String market, int year) {
    Row terms = evidence.assumed("fuels").where("fuel", fuel).where("market", market).only();
    Facts weo =
        evidence
            .published("update/scenarios/weo2025_fuel_prices")
            .where("fuel", fuel)
            .where("market", market);
    double price =
        year < Evidence.FIRST_FREE
            ? weo.where("year", 2024).value("price") * changeTo2025(terms)
            : weo.where("year", year).where("scenario", scenarios).mean("price");
    return price * evidence.usd(2024) / Facts.number(terms, "mwh_per_unit");
  }

  private double changeTo2025(Row terms) {
    if (!terms.has("follows")) {
      return 1;
    }
    Facts nominal = evidence.published("update/prices/fuel_prices_history");
    String series = terms.text("follows");
    return nominal.where("year", 2025).value(series)
        * evidence.usd(2025)
        / (nominal.where("year", 2024).value(series) * evidence.usd(2024));
  }
}
