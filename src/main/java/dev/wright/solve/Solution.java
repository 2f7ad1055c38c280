package dev.wright.solve;

import dev.wright.formulation.Plan;
import dev.wright.input.model.Case;
import dev.wright.solve.search.Alternative;
import dev.wright.solve.search.Incumbent;
import dev.wright.solve.start.WarmStart;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * A plan, and what is proved about it.
 *
 * @param input with any reference prices that a first search supplied
 * @param end the plan's cost and the bound
 * @param alternatives the plan itself first
 * @param startMillion what the first plan that it started from costs here, if that is feasible
 */
public record Solution(
    Case input,
    SolverConfig config,
    Plan plan,
    Progress end,
    Ending ending,
    List<Alternative> alternatives,
    List<Progress> history,
    List<String> warnings,
    WarmStart warmStart,
    OptionalDouble startMillion) {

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

  /** With a bound that was proved elsewhere, if it is higher. */
  public Solution withBound(double million, String phase) {
    Progress raised =
        new Progress(end.seconds(), phase, end.costMillion(), Math.min(million, end.costMillion()));
    return million > end.boundMillion() ? followedBy(this, List.of(raised), alternatives) : this;
  }

  /** As one run with a later one that started from it. */
  public Solution continuedBy(Solution next) {
    List<Progress> later =
        Stream.concat(
                next.history.stream().filter(at -> at.costMillion() <= end.costMillion()),
                Stream.of(next.end))
            .map(
                at ->
                    new Progress(
                        end.seconds() + at.seconds(),
                        at.phase(),
                        at.costMillion(),
                        at.boundMillion()))
            .toList();
    List<Alternative> met = new ArrayList<>(next.alternatives);
    met.add(alternatives.get(0).foundBy("the search before a restart"));
    met.addAll(alternatives.subList(1, alternatives.size()));
    return followedBy(next, later, Incumbent.distinct(next.alternatives.get(0), met));
  }

  private Solution followedBy(Solution next, List<Progress> later, List<Alternative> others) {
    Progress last = later.get(later.size() - 1);
    Ending unproved = next.ending == Ending.GAP ? Ending.EFFORT : next.ending;
    return new Solution(
        input,
        config,
        next.plan,
        last,
        last.proves(config.gap()) ? Ending.GAP : unproved,
        others,
        Stream.concat(history.stream(), later.stream()).toList(),
        Stream.concat(warnings.stream(), next.warnings.stream()).distinct().toList(),
        next.warmStart,
        startMillion);
  }
}
