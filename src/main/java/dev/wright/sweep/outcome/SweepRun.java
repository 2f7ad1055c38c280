package dev.wright.sweep.outcome;

import java.util.List;

/** One point of a sweep, numbered from 1, and what came of it. */
public record SweepRun(int number, List<Double> values, Outcome outcome) {
  /** The columns of runs.csv that follow the inputs. */
  public static final List<String> COLUMNS =
      List.of("status", "objective_million", "bound_million", "gap", "emissions_mt");

  /** The columns that end it. */
  public static final List<String> LAST_COLUMNS =
      List.of("message", "resource_cost_million", "public_cost_million", "cumulative_emissions_mt");

  public static List<SweepRun> solved(List<SweepRun> runs) {
    return runs.stream().filter(run -> run.outcome().status().hasPlan()).toList();
  }
}
