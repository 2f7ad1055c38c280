package dev.wright.sweep;

import dev.wright.table.Json;
import dev.wright.table.JsonValue;
import java.util.List;
import java.util.Map;

/** Inputs and runs that need no solver. */
final class Fixtures {
  static final Target GOAL = new Target("wave", 0.5, 2050);

  private Fixtures() {}

  static Input input(Spread spread, int points, boolean whole) {
    return new Input(
        "x", new Change.Setting(JsonValue.of(Json.object(), "")), spread, points, whole);
  }

  /** A run in which wave has this share; for NaN, an infeasible one. */
  static Run run(List<Double> values, double share) {
    Map<String, double[][]> paths = Map.of("wave", new double[][] {{share}});
    return new Run(
        1,
        values,
        Double.isNaN(share)
            ? Outcome.without(Status.INFEASIBLE, "")
            : new Outcome(Status.OPTIMAL, "", 1, 1, 0, 0, List.of(2050), paths));
  }
}
