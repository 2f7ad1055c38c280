package dev.wright.formulation;

import dev.wright.input.model.Budget;
import dev.wright.input.model.Case;
import dev.wright.input.model.Horizon;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Name;
import dev.wright.lp.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The most net emissions of an area over a window of years. */
final class CarbonBudgets {
  private CarbonBudgets() {}

  static List<LimitRow> of(Case input, Horizon horizon, Past past) {
    List<LimitRow> rows = new ArrayList<>();
    for (Budget budget : input.budgets()) {
      int[] periods =
          IntStream.range(horizon.firstOpen(), horizon.periods())
              .filter(p -> years(budget, horizon, p) > 0)
              .toArray();
      if (periods.length == 0) {
        continue;
      }
      // sum over periods of (the period's years inside the window) x yearly emissions <= budget
      String label = budget.window();
      double allowedMt = allowedMt(input, budget, horizon, past);
      rows.add(
          new LimitRow(
              Name.of("carbon_budget", budget.area().name(), label),
              new Constraint(
                  -1,
                  budget.area(),
                  Constraint.Kind.BUDGET,
                  "carbon_budget",
                  "all",
                  periods[0],
                  budget.emissionsMt(),
                  Constraint.Unit.MT,
                  label,
                  List.of(budget.origin())),
              false,
              allowedMt,
              LinearProgram.INFINITY,
              LinearProgram.INFINITY,
              p ->
                  years(budget, horizon, p) == 0
                      ? 0
                      : horizon.weight(p) / years(budget, horizon, p),
              region -> {
                Terms emitted = new Terms();
                Arrays.stream(periods)
                    .forEach(
                        p ->
                            emitted.add(years(budget, horizon, p), region.dispatch.emissionsMt(p)));
                return emitted;
              }));
    }
    return rows;
  }

  /** A window of foresight gets what is left, shared evenly over the years that are left. */
  private static double allowedMt(Case input, Budget budget, Horizon horizon, Past past) {
    double leftMt = budget.emissionsMt();
    for (int p = 0; p < horizon.firstOpen(); p++) {
      for (int r : budget.area().regions()) {
        leftMt -=
            years(budget, horizon, p) * past.emissionsMt(input.regions().get(r), horizon.year(p));
      }
    }
    int now = horizon.year(horizon.firstOpen());
    return leftMt
        * budget.yearsWithin(now, horizon.endYear())
        / budget.yearsWithin(now, input.settings().endYear());
  }

  private static int years(Budget budget, Horizon horizon, int p) {
    return budget.yearsWithin(horizon.year(p), horizon.year(p) + horizon.length(p) - 1);
  }
}
