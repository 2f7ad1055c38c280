package dev.wright.tools.derive;

import dev.wright.table.Row;

/** Links between regions: what stands, and the cost and loss of more direct-current line. */
record Interconnectors(Evidence evidence) {
  DerivedTable table(String scenario) {
    var table =
        new DerivedTable(
            3,
            "from",
            "to",
            "existing_gw",
            "loss",
            "capex_per_kw",
            "lifetime_years",
            "max_gw",
            "first_year");
    Facts line =
        evidence.published("update/transmission/costs_and_losses").where("type", "HVDC overhead");
    for (Row row : evidence.assumed("links").where("scenario", scenario).rows()) {
      Facts pair =
          evidence
              .published("update/regional/interconnectors")
              .where("region_a", row.text("from"))
              .where("region_b", row.text("to"));
      // A large link must reach well inside both regions, not only across their border.
      double km = Math.max(pair.value("median_km"), pair.value("centre_to_centre_km") / 2);
      double subsea = Facts.number(row, "subsea_km");
      table.add(
          row.text("from"),
          row.text("to"),
          (pair.value("existing_a_to_b_gw") + pair.value("existing_b_to_a_gw")) / 2
              - Facts.number(row, "not_built_gw"),
          (line.value("converter_pair_loss_pct")
                  + line.value("line_loss_pct_per_1000km") * km / 1000)
              / 100,
          cost("HVDC inverter pair")
              + ((km - subsea) * cost("HVDC overhead") + subsea * cost("HVDC submarine")) / 1000,
          line.value("life_years"),
          row.text("max_gw"),
          row.text("first_year"),
          "Global Transmission Database (capacity, length, loss); PyPSA technology-data (cost); the rest: assumption");
    }
    return table;
  }

  private double cost(String part) {
    return evidence.usd("eur", 2025)
        * evidence
            .published("update/transmission/pypsa_costs")
            .where("technology", part)
            .where("parameter", "investment")
            .value("value");
  }
}
