package dev.wright.tools.derive;

import dev.wright.table.Row;
import java.util.List;

/** Carbon prices: the last observed until 2026, then the mean of the outlook's WEO scenarios. */
record CarbonPrices(Evidence evidence, Row outlook) {
  DerivedTable table() {
    var table = new DerivedTable(3, "region", "year", "price_per_t");
    List<String> scenarios = Facts.list(outlook, "prices");
    for (Row row : evidence.assumed("carbon").rows()) {
      for (int year = Evidence.START; year < Evidence.FIRST_FREE; year++) {
        table.add(
            row.text("region"),
            year,
            today(row),
            "World Bank (April 2024); share covered: assumption");
      }
      for (int year : List.of(2035, 2040, 2050)) {
        double price =
            scenarios.stream().mapToDouble(scenario -> later(row, scenario, year)).sum()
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

  private double today(Row row) {
    if (!row.has("scheme")) {
      return 0;
    }
    Facts scheme =
        evidence
            .published("update/prices/carbon_prices_2024")
            .where("instrument", row.text("scheme"));
    return Facts.number(row, "covered") * scheme.value("usd_per_t_2024") * evidence.usd(2024);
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
