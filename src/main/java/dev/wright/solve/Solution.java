package dev.wright.solve;

import dev.wright.formulation.Plan;
import dev.wright.input.model.Case;
import dev.wright.solve.search.Alternative;
import java.util.List;

/**
 * A plan, and what is proved about it.
 *
 * @param input with any reference prices that a first search supplied
 * @param end the plan's cost and the bound
 * @param alternatives the plan itself first
 */
public record Solution(
    Case input,
    SolverConfig config,
    Plan plan,
    Progress end,
    Ending ending,
    List<Alternative> alternatives,
    List<Progress> history,
    List<String> warnings) {

  /** Why the run ended. */
  public enum Ending {
    GAP,
    EFFORT,
    TIME_LIMIT,
    INTERRUPT
  }

  /** Whether the gap asked for was proved. A plan made period by period never claims it. */
  public boolean isOptimal() {
    return input.settings().foresightYears().isEmpty()
        && !input.settings().marketInvestors()
        && end.proves(config.gap());
  }
}
