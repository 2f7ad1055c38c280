package dev.wright.tools.validation;

import static dev.wright.tools.validation.ValidationPage.difference;
import static dev.wright.tools.validation.ValidationPage.figure;
import static dev.wright.tools.validation.ValidationPage.percent;

import java.util.Collections;
import java.util.Map;

/** The first year's dispatch beside the statistics of 2021. */
final class FirstYear {
  private static final int YEAR = 2021;
  private static final double TOLERANCE = 0.10;

  private FirstYear() {}

  static void compare(SolvedRun run, ValidationPage findings) {
    world(run, findings);
    regions(run, findings);
  }

  private static void world(SolvedRun run, ValidationPage findings) {
    var table = findings.table("first-year", "2021", "Wright", "Ember", "Difference");
    for (var row : CsvRows.reference("first-year").rows()) {
      String quantity = row.get("quantity");
      boolean co2 = quantity.equals("CO2");
      double ours = co2 ? run.emissionsMt(YEAR) : run.mix(YEAR).getOrDefault(quantity, 0.0);
      double real = CsvRows.number(row, "value");
      table.row(
          quantity + (co2 ? ", Mt" : ", TWh"),
          figure(ours),
          figure(real),
          findings.check(
              Math.abs(ours / real - 1) <= TOLERANCE,
              difference(ours, real),
              quantity + " in 2021"));
    }
  }

  private static void regions(SolvedRun run, ValidationPage findings) {
    var table = findings.table("largest-source", "Region", "Wright", "Ember");
    for (var row : CsvRows.reference("largest-source").rows()) {
      String region = row.get("region");
      var shares =
          run.table("generation").year(YEAR).where("region", region).sumBy(run::family, "share");
      var largest = Collections.max(shares.entrySet(), Map.Entry.comparingByValue());
      table.row(
          region,
          findings.check(
              largest.getKey().equals(row.get("family")),
              largest.getKey() + " " + percent(largest.getValue()),
              "Largest source in " + region),
          row.get("family") + " " + percent(CsvRows.number(row, "share")));
    }
  }
}
