package dev.wright.tools.validation;

import static dev.wright.tools.validation.ValidationPage.difference;
import static dev.wright.tools.validation.ValidationPage.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The plan carries on from today without a cliff, and prices, not caps, set its pace. */
final class NearTerm {
  private static final double LEAST_RATIO = 0.6;
  private static final double MOST_RATIO = 1.6;
  private static final double MAX_EMISSIONS_STEP = 0.03;

  private NearTerm() {}

  static void noCliff(SolvedRun run, ValidationPage findings) {
    var table = findings.table("cliff", "World", "2025", "2026", "2027");
    for (String group : List.of("pv", "wind", "battery")) {
      var cells = new ArrayList<>(List.of(figure(run.builtGw(group, 2025, 2025))));
      for (int year : List.of(2026, 2027)) {
        double gw = run.builtGw(group, year, year);
        double ratio = gw / run.builtGw(group, year - 1, year - 1);
        cells.add(
            findings.check(
                ratio >= LEAST_RATIO && ratio <= MOST_RATIO,
                String.format(Locale.ROOT, "%s (x %.2f)", figure(gw), ratio),
                group + " built in " + year));
      }
      table.row("`" + group + "`, GW built", cells);
    }
    double before = run.emissionsMt(2025);
    double after = run.emissionsMt(2026);
    table.row(
        "Mt CO2",
        figure(before),
        findings.check(
            Math.abs(after / before - 1) <= MAX_EMISSIONS_STEP,
            figure(after) + " (" + difference(after, before) + ")",
            "Emissions in 2026"),
        figure(run.emissionsMt(2027)));
  }

  static void carbonPrice(SolvedRun run, SolvedRun dearer, ValidationPage findings) {
    double before = run.builtGw("clean", 2027, 2030);
    double after = dearer.builtGw("clean", 2027, 2030);
    // More than the search's own noise.
    boolean rises = after > 1.01 * before;
    findings
        .table("carbon-response", "Clean plant, GW", "Base", "Carbon half as dear again")
        .row(
            "Built in 2027-2030",
            figure(before),
            findings.check(
                rises,
                figure(after) + " (" + difference(after, before) + ")",
                "Clean building under dearer carbon"));
  }
}
