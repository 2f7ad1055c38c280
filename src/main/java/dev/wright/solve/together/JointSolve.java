package dev.wright.solve.together;

import dev.wright.input.model.Case;
import dev.wright.input.model.Region;
import dev.wright.solve.Deadline;
import dev.wright.solve.NoPlanException;
import dev.wright.solve.Progress;
import dev.wright.solve.Solution;
import dev.wright.solve.SolveOptions;
import dev.wright.solve.Solver;
import dev.wright.solve.SolverConfig;
import dev.wright.solve.start.WarmStart;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Solves each scenario, restarts each from the others' plans until none improves, and then raises
 * the bounds that could prove a difference. Of equally cheap plans, each takes that of the earliest
 * scenario, so a change that touches nothing built changes nothing.
 */
public final class JointSolve {
  private static final int MOST_ROUNDS = 8;

  /** A difference smaller than this share of the dearer run's gap is beyond any modest effort. */
  private static final double WITHIN_REACH = 0.1;

  /** A scenario under the name that its progress and errors go by. */
  public record Entrant(String name, Case input) {}

  /** {@code settled} says that its last restart had every other scenario's final plan. */
  public record Finisher(Solution solution, Noise noise, boolean settled) {}

  private static final class Member {
    final String name;
    final Noise noise;
    Solution solution;

    /** By member, the plan that this one was last started from. */
    final Map<Member, WarmStart> seen = new HashMap<>();

    Member(String name, Noise noise, Solution solution) {
      this.name = name;
      this.noise = noise;
      this.solution = solution;
    }

    double cost() {
      return solution.end().costMillion();
    }

    double bound() {
      return solution.end().boundMillion();
    }

    boolean isSearched() {
      return Solver.isSearched(solution.input());
    }
  }

  private final SolverConfig config;
  private final Deadline deadline;
  private final Consumer<Progress> listener;
  private final List<Member> members = new ArrayList<>();

  /** At the deadline the work ends with the plans so far. */
  public JointSolve(SolverConfig config, Deadline deadline, Consumer<Progress> listener) {
    this.config = config;
    this.deadline = deadline;
    this.listener = listener;
  }

  /**
   * {@code proofSolves} are the further LPs a region that each bound may take.
   *
   * @throws NoPlanException if some scenario has no plan, or has none yet at a stop
   */
  public List<Finisher> solve(List<Entrant> entrants, double proofSolves) {
    for (Entrant entrant : entrants) {
      Noise noise = new Noise();
      SolveOptions options =
          SolveOptions.of(config).from(plans()).sharing(Double.NEGATIVE_INFINITY, noise::meet);
      Member member =
          new Member(entrant.name(), noise, run(entrant.name(), entrant.input(), options));
      members.forEach(other -> member.seen.put(other, other.solution.warmStart()));
      members.add(member);
      noise.end(member.solution);
    }
    restart();
    // A scenario that adds options tends to come later, and its bound may serve the earlier ones.
    for (int i = members.size() - 1; i >= 0 && proofSolves > 0; i--) {
      shareBounds();
      prove(members.get(i), proofSolves);
    }
    restart();
    shareBounds();
    members.forEach(member -> member.noise.end(member.solution));
    return members.stream()
        .map(
            member ->
                new Finisher(
                    member.solution, member.noise, member.isSearched() && isSettled(member)))
        .toList();
  }

  private void restart() {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      for (Member member : members) {
        if (member.isSearched() && !isSettled(member)) {
          again(member, config.withLpsAlone(0));
        }
      }
    }
  }

  private boolean isSettled(Member member) {
    return members.stream()
        .filter(other -> other != member)
        .allMatch(
            other ->
                member.seen.containsKey(other)
                    && other.solution.warmStart().isSamePlan(member.seen.get(other)));
  }

  /** Works until the bound passes the cost of every cheaper scenario that is within reach. */
  private void prove(Member dearer, double solves) {
    double gap = dearer.cost() - dearer.bound();
    members.stream()
        .filter(other -> isLikeForLike(dearer.solution.input(), other.solution.input()))
        .mapToDouble(other -> dearer.cost() - other.cost())
        .filter(saving -> saving > WITHIN_REACH * gap && saving <= gap)
        .map(saving -> 0.99 * saving / Math.abs(dearer.cost()))
        .filter(share -> dearer.isSearched() && share > 1e-6 && share < 1)
        .min()
        .ifPresent(share -> again(dearer, config.withLpsAlone(solves).withGap(share)));
  }

  private static boolean isLikeForLike(Case one, Case other) {
    Function<Case, List<Object>> basis =
        input ->
            List.of(
                input.settings().years(),
                input.settings().endYear(),
                input.settings().discountRate(),
                input.regions().stream().map(Region::id).collect(Collectors.toSet()));
    return basis.apply(one).equals(basis.apply(other));
  }

  private void shareBounds() {
    for (Member narrow : members) {
      for (Member wide : members) {
        if (wide.bound() > narrow.bound()
            && Dominance.onlyAddsOptions(wide.solution.input(), narrow.solution.input())) {
          narrow.solution = narrow.solution.withBound(wide.bound(), "the bound of " + wide.name);
        }
      }
    }
  }

  private void again(Member member, SolverConfig effort) {
    if (deadline.hasCome()) {
      return;
    }
    Solution next;
    try {
      next =
          run(
              member.name,
              member.solution.input(),
              SolveOptions.of(effort).from(plans()).sharing(member.bound(), member.noise::meet));
    } catch (NoPlanException none) {
      if (none.reason() != NoPlanException.Reason.STOPPED) {
        throw none;
      }
      return;
    }
    if (deadline.hasCome() && next.end().costMillion() >= member.cost()) {
      // A run that was cut short may lack its last LP, but what it proved holds.
      member.solution = member.solution.withBound(next.end().boundMillion(), "bound");
      return;
    }
    members.forEach(other -> member.seen.put(other, other.solution.warmStart()));
    member.solution = member.solution.continuedBy(next);
    member.noise.end(member.solution);
  }

  private List<WarmStart> plans() {
    return members.stream().map(member -> member.solution.warmStart()).toList();
  }

  private Solution run(String name, Case input, SolveOptions options) {
    try {
      return deadline.solve(
          input,
          options,
          at ->
              listener.accept(
                  new Progress(
                      at.seconds(),
                      name + ": " + at.phase(),
                      at.costMillion(),
                      at.boundMillion())));
    } catch (NoPlanException none) {
      throw none.of(name);
    }
  }
}
