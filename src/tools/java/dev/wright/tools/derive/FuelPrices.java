package dev.wright.tools.derive;

import dev.wright.table.Row;
import java.util.List;

/**
 * Fuel prices: observed in 2025 and held for 2026, then the mean of the outlook's WEO scenarios.
 */
record FuelPrices(Evidence evidence, Row outlook) {
  DerivedTable table() {
    var table = new DerivedTable(4, "region", "fuel", "year", "price_per_mwh");
    Facts blends = evidence.assumed("fuel_blends");
    String later = "IEA WEO 2025 " + String.join(" and ", Facts.list(outlook, "prices"));
    for (String fuel : blends.distinct("fuel")) {
      for (String region : blends.where("fuel", fuel).distinct("region")) {
        for (int year : List.of(Evidence.START, Evidence.START + 1, 2035, 2050)) {
          double price =
              blends.where("fuel", fuel).where("region", region).rows().stream()
                  .mapToDouble(
                      part ->
                          Facts.number(part, "weight")
                              * perMwh(part.text("traded_as"), part.text("market"), year))
                  .sum();
          table.add(
              region,
              fuel,
              year,
              price,
              (year < Evidence.FIRST_FREE
                      ? "IEA WEO 2025 (2024); World Bank (change to 2025)"
                      : later)
                  + "; blend of markets: assumption");
        }
      }
    }
    for (Row row : evidence.assumed("flat_fuel_prices").rows()) {
      table.add(
          "*", row.text("fuel"), Evidence.START, row.text("price_per_mwh"), row.text("source"));
    }
    return table;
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
            : weo.where("year", year)
                .where("scenario", Facts.list(outlook, "prices"))
                .mean("price");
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
