package dev.wright.tools.derive;

import dev.wright.table.Row;
import java.util.HashSet;
import java.util.List;

/** The real cost of capital, and the prices on which a region pays for dearer finance. */
final class CostOfCapital {
  private static final String WAVE = "wave_energy";

  private CostOfCapital() {}

  /**
   * A rate above the advanced regions' mean falls to it. The row of 2035 is for scenarios to
   * change.
   */
  static DerivedTable table(Evidence evidence, Yields yields) {
    var table = new DerivedTable("region", "technology", "year", "cost_of_capital");
    Facts survey =
        evidence.published("update/regional/wacc_real_irena").where("edition", "costs_in_2025");
    List<String> advanced =
        evidence.typed("regions/regions").where("groups", "advanced").distinct("region");
    int converged = (int) evidence.number("finance_converges_by");
    var done = new HashSet<List<String>>();
    for (Yields.Yield plant : yields.all()) {
      // A curve is financed like its first technology, even in a region that has only the other.
      String subject = evidence.covers(WAVE, plant.technology()) ? WAVE : plant.technology();
      if (!done.add(List.of(plant.region(), subject))) {
        continue;
      }
      String like =
          evidence
              .assumed("capital")
              .where("technology", plant.technology())
              .only()
              .text("financed_like");
      double rate =
          survey.where("region", plant.region()).where("technology", like).value("wacc_pct") / 100;
      table.add(
          plant.region(),
          subject,
          Evidence.START,
          rate,
          "IRENA (2025, " + like + "); its use here: assumption");
      double goal =
          Math.min(
              rate,
              survey.where("region", advanced).where("technology", like).mean("wacc_pct") / 100);
      table.add(
          plant.region(),
          subject,
          2035,
          rate + (goal - rate) * (2035 - Evidence.START) / (converged - Evidence.START),
          "assumption");
      if (goal < rate) {
        table.add(plant.region(), subject, converged, goal, "assumption");
      }
    }
    return table;
  }

  /**
   * Each global curve's prices in a run. A curve that studies move a long way takes its floor, the
   * price that it has when much of it is built.
   *
   * @param prices a run's learning.csv, or the reference prices as they stand
   * @param column its column of prices
   */
  static DerivedTable referencePrices(
      Evidence evidence, CurveAnchors curves, Facts prices, String column) {
    var table = new DerivedTable(3, "curve", "year", "price_per_kw");
    for (Row curve : evidence.assumed("curves").where("scope", "global").rows()) {
      String name = curve.text("curve");
      if (curve.has("reference")) {
        table.add(
            name,
            Evidence.START,
            curves.reference(name),
            curves.isOfParts(name)
                ? "assumption: halfway down its curve"
                : "assumption: its floor");
        continue;
      }
      for (int year = Evidence.START; year <= 2050; year += 5) {
        Row row = prices.where("curve", name).where("year", year).only();
        table.add(name, year, Facts.number(row, column), "A run of the base case");
      }
    }
    return table;
  }
}
