package dev.wright.sweep;

import dev.wright.sweep.design.Change;
import dev.wright.sweep.design.Distribution;
import dev.wright.sweep.design.Factor;
import dev.wright.sweep.design.ShareTarget;
import dev.wright.sweep.outcome.Outcome;
import dev.wright.sweep.outcome.RunStatus;
import dev.wright.sweep.outcome.SweepRun;
import dev.wright.table.Json;
import dev.wright.table.JsonValue;
import java.util.List;
import java.util.Map;

/** Inputs and runs that need no solver. */
final class Fixtures {
  static final ShareTarget GOAL = new ShareTarget("wave", 0.5, 2050);

  private Fixtures() {}

  static Factor input(Distribution spread, int points, boolean whole) {
    return new Factor(
        "x", new Change.Setting(JsonValue.of(Json.object(), "")), spread, points, whole);
  }

  /** A run in which wave has this share; for NaN, an infeasible one. */
  static SweepRun run(List<Double> values, double share) {
    Map<String, double[][]> paths = Map.of("wave", new double[][] {{share}});
    return new SweepRun(
        1,
        values,
        Double.isNaN(share)
            ? Outcome.without(RunStatus.INFEASIBLE, "")
            : new Outcome(
                RunStatus.OPTIMAL, "", 1, 1, 0, 0, 1, 0, 0, List.of(2050), paths, null, null));
  }
}
