package dev.wright.tools.derive;

import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/**
 * The adjustment costs that would have stopped the fastest tenth of markets where they did stop,
 * had those been paid an assumed margin over a mature cost.
 */
record AdjustmentEstimates(Evidence evidence, Yields yields, int cutOff) {
  /** One row for each subject, from a year. */
  DerivedTable table(int fromYear) {
    DerivedTable table = empty();
    for (Row row : evidence.assumed("adjustment").rows()) {
      add(table, "*", row, estimate(row), "", fromYear);
    }
    return table;
  }

  /** A row for each region too, with what it had been building. */
  DerivedTable table(ToDoubleBiFunction<String, Row> previousGw) {
    DerivedTable table = empty();
    for (Row row : evidence.assumed("adjustment").rows()) {
      List<Object> estimate = estimate(row);
      for (String region : evidence.regions()) {
        add(
            table,
            region,
            row,
            estimate,
            row.has("history") ? previousGw.applyAsDouble(region, row) : "",
            "");
      }
    }
    return table;
  }

  private static DerivedTable empty() {
    return new DerivedTable(
        3,
        "region",
        "technology",
        "growth_premium",
        "decline_premium",
        "doubling_share",
        "seed_share",
        "base_per_kw",
        "previous_gw_per_year",
        "from_year");
  }

  private static void add(
      DerivedTable table,
      String region,
      Row row,
      List<Object> estimate,
      Object previousGw,
      Object fromYear) {
    List<Object> cells = new ArrayList<>(List.of(region, row.text("subject")));
    cells.addAll(estimate);
    cells.addAll(List.of(row.text("base_per_kw"), previousGw, fromYear, row.text("source")));
    table.add(cells.toArray());
  }

  private List<Object> estimate(Row row) {
    if (!row.has("history")) {
      return List.of("", "", "", "");
    }
    double capacityFactor =
        evidence.regions().stream()
            .mapToDouble(region -> yields.of(region, row.text("like")))
            .filter(mean -> mean > 0)
            .average()
            .orElseThrow();
    var history = BuildingHistory.of(evidence, row.text("history"), capacityFactor, cutOff);
    double margin = evidence.number("boom_margin");
    double record = row.has("record") ? Facts.number(row, "record") : history.record();
    // A step up in building earns the margin in each year of the boom.
    double worth = margin * evidence.number("pace_years");
    return List.of(
        worth / history.growth(),
        row.has("declines") ? worth / history.decline() : "",
        record / margin,
        record * evidence.number("seed_of_record"));
  }
}
