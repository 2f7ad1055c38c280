package dev.wright.results;

import dev.wright.economics.SteppedCurve;
import dev.wright.solve.Solution;
import dev.wright.table.Numbers;
import java.util.ArrayList;
import java.util.List;

/** What a reader should know before trusting a plan, the gravest first. */
final class Warnings {
  static final double NOTHING_TWH = 1e-6;

  private Warnings() {}

  static List<String> of(Solution solution, PlanQuantities quantities) {
    List<String> warnings = new ArrayList<>();
    Calendar calendar = quantities.calendar;
    for (int r = 0; r < quantities.sites.size(); r++) {
      List<Integer> periods = new ArrayList<>();
      double mostTwh = 0;
      for (int p = 0; p < calendar.periods(); p++) {
        double twh = quantities.unservedTwh(r, p);
        if (twh > NOTHING_TWH) {
          periods.add(p);
          mostTwh = Math.max(mostTwh, twh);
        }
      }
      if (!periods.isEmpty()) {
        warnings.add(
            "UNSERVED ENERGY: region "
                + quantities.input.regions().get(r).id()
                + " leaves up to "
                + Numbers.brief(mostTwh)
                + " TWh a year of demand unserved "
                + calendar.when(periods)
                + ". Meeting it is impossible, or dearer than unserved_cost_per_mwh.");
      }
    }
    warnings.addAll(Waste.warnings(quantities));
    for (Experience experience : quantities.experience) {
      SteppedCurve steps = experience.stock.steps();
      for (int p = 0; p < calendar.periods(); p++) {
        if (steps.isExhaustedAt(experience.gwAfter(p))) {
          warnings.add(
              "Curve "
                  + experience.stock.curve().id()
                  + " ("
                  + experience.stock.regionId()
                  + ") passes its last breakpoint of "
                  + Numbers.brief(steps.to(steps.steps() - 1))
                  + " GW in "
                  + calendar.year(p)
                  + ", and its last segment's price continues from there. Raise max_gw or add breakpoints to let it learn on.");
          break;
        }
      }
    }
    if (solution.ending() == Solution.Ending.TIME_LIMIT
        || solution.ending() == Solution.Ending.INTERRUPT) {
      String cause =
          solution.ending() == Solution.Ending.INTERRUPT
              ? "was interrupted"
              : "reached its time limit";
      warnings.add(
          "The run "
              + cause
              + ". This is its best plan so far, and another run may stop at another.");
    }
    warnings.addAll(solution.warnings());
    warnings.addAll(quantities.input.warnings());
    return warnings;
  }
}
