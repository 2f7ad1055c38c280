package dev.wright.tools.derive;

import dev.wright.table.Row;
import java.util.List;

/** Carbon prices: the last observed until 2026, then the mean of the outlook's WEO scenarios. */
record CarbonPrices(Evidence evidence, Row outlook) {
  DerivedTable table() {
    var table = new DerivedTable(3, "region", "year", "price_per_t");
    List<String> scenarios = Facts.list(outlook, "prices");
    for (Row row : evidence.assumed("carbon").rows()) {
      // A price of cents would be taken for a slip of the unit.
      double today = Math.rint(today(row));
      for (int year = Evidence.START; year < Evidence.FIRST_FREE; year++) {
        table.add(
            row.text("region"),
            year,
            today,
            "World Bank (April 2025) by country; effective shares: assumption");
      }
      for (int year : List.of(2035, 2040, 2050)) {
        double price =
            scenarios.stream()
                    .mapToDouble(scenario -> Math.max(today, later(row, scenario, year)))
                    .sum()
                / scenarios.size();
        table.add(
            row.text("region"),
            year,
            price,
            "IEA WEO 2025 " + String.join(" and ", scenarios) + "; regions: assumption");
      }
    }
    return table;
  }

  /** The mean of the countries' prices, weighted by their power stations' emissions. */
  private double today(Row row) {
    var countries = new Countries(evidence);
    String region = row.text("region");
    return evidence.usd(2025)
        * countries.sum(region, iso3 -> countries.emissionsMt(iso3) * national(countries, iso3))
        / countries.sum(region, countries::emissionsMt);
  }

  /** Schemes overlap, so only the highest that covers electricity counts. */
  double national(Countries countries, String iso3) {
    Facts schemes = countries.policy("carbon_prices_2025", countries.isInEu(iso3) ? "EU" : iso3);
    Facts assumed = evidence.assumed("carbon_schemes").where("iso3", iso3);
    return assumed.rows().isEmpty()
        ? schemes
            .where("covers_electricity", "Yes")
            .where(scheme -> !scheme.text("level").equals("subnational"))
            .max("usd_per_t_2025")
        : assumed.value("effective")
            * schemes
                .where("instrument", assumed.only().text("instrument"))
                .value("usd_per_t_2025");
  }

  private double later(Row row, String scenario, int year) {
    Facts weo =
        evidence
            .published("update/scenarios/weo2025_carbon_prices")
            .where("scenario", scenario)
            .where("year", year);
    if (scenario.equals("NZE")) {
      return middle(weo.where("area", Facts.list(row, "net_zero_areas")));
    }
    return row.has("market")
        ? Facts.number(row, "covered") * middle(weo.where("area", row.text("market")))
        : 0;
  }

  private double middle(Facts areas) {
    return (areas.mean("low_usd2024_per_t") + areas.mean("high_usd2024_per_t"))
        / 2
        * evidence.usd(2024);
  }
}
