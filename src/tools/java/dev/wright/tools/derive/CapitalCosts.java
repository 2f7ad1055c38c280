package dev.wright.tools.derive;

import dev.wright.table.Row;

/** The part of each capital cost that no curve carries, with the line to the grid. */
record CapitalCosts(Evidence evidence, Yields yields, ObservedCosts costs, CurveAnchors curves) {
  DerivedTable table() {
    var table = new DerivedTable("region", "technology", "year", "capex_per_kw");
    double linePerKm =
        evidence
            .published("update/transmission/costs_and_losses")
            .where("type", "HVAC overhead")
            .value("line_usd2020_per_kw_km");
    for (String region : evidence.regions()) {
      for (Row row : evidence.assumed("capital").rows()) {
        String technology = row.text("technology");
        double grid = linePerKm * Facts.number(row, "grid_km");
        double rest = rest(region, technology);
        if (yields.of(region, technology) == 0 || Math.round(rest + grid) == 0) {
          continue;
        }
        String source =
            ObservedCosts.takesGenCost(region, row) ? "CSIRO GenCost 2025-26" : row.text("source");
        table.add(
            region,
            technology,
            Evidence.START,
            Math.round(rest + grid),
            source
                + (grid > 0
                    ? "; Global Transmission Database (grid line); its length: assumption"
                    : ""));
        double later = rest * Facts.number(row, "left_in_2050");
        if (Math.round(later) != Math.round(rest)) {
          table.add(region, technology, 2050, Math.round(later + grid), "assumption");
        }
      }
    }
    return table;
  }

  // Plant with capture, or on a hull, keeps at least the cost of the plant that it is built on.
  private double rest(String region, String technology) {
    Row row = evidence.assumed("capital").where("technology", technology).only();
    return Math.max(
        costs.perKw(region, technology) - curves.learningPerKw(region, technology),
        row.has("at_least") ? rest(region, row.text("at_least")) : 0);
  }
}
