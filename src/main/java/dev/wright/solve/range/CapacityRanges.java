package dev.wright.solve.range;

import dev.wright.formulation.Plan;
import dev.wright.formulation.StockSeries;
import dev.wright.input.model.Case;
import dev.wright.solve.Deadline;
import dev.wright.solve.Progress;
import dev.wright.solve.Solution;
import dev.wright.solve.SolveOptions;
import dev.wright.solve.Solver;
import dev.wright.solve.SolverConfig;
import dev.wright.solve.problem.Instance;
import dev.wright.solve.problem.NoOptimumException;
import dev.wright.solve.start.WarmStart;
import dev.wright.table.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Ranges of capacity among the plans found within a share of the cheapest one's cost. Each end is a
 * plan, so a range that is not proved exact is at least as wide.
 *
 * @param solution of the search that came first
 * @param bestMillion the cost of the cheapest plan met, which may be below the solution's
 * @param finished whether all the work was done, rather than stopped
 */
public record CapacityRanges(
    Solution solution, double share, double bestMillion, List<Answer> answers, boolean finished) {

  /** A feasible plan, without prices, and the capacity asked about in it. */
  public record Witness(double gw, double costMillion, Plan plan) {}

  /** What is known of a range, besides that its ends are plans. */
  public enum Proof {
    NONE,
    /** No plan within the allowance lies further out. */
    EXACT,
    /** More capacity costs nothing, so there is no upper end. */
    UNBOUNDED
  }

  /** The two ends of a range, and the cheapest plan. */
  public record Answer(
      CapacityQuestion question, Witness least, Witness best, Witness most, Proof proof) {}

  /** Solves a case, then searches for each end. At a stop the ends so far stand. */
  public static CapacityRanges find(
      Case input,
      SolverConfig config,
      List<WarmStart> starts,
      List<CapacityQuestion> questions,
      double share,
      Deadline deadline,
      Consumer<Progress> listener) {
    if (!Solver.isSearched(input)) {
      throw new InputException(
          "A range is of plans near the least cost, which market investors and limited foresight do not seek. Use a scenario without them.");
    }
    List<Lead> leads = new ArrayList<>();
    SolveOptions options =
        SolveOptions.of(config)
            .from(starts)
            .sharing(
                Double.NEGATIVE_INFINITY,
                (instance, plan) ->
                    leads.add(
                        new Lead(
                            plan.cost,
                            plan.paths,
                            questions.stream()
                                .map(q -> CapacityQuestion.gw(q.terms(instance.model), plan))
                                .toList())));
    Solution solution = deadline.solve(input, options, listener);
    return around(
        solution,
        leads,
        questions,
        share,
        deadline::hasCome,
        listener,
        Solver.isWorthJoining(input, config));
  }

  /**
   * A plan that the first search met: its cost, its experience, and its answer to each question.
   */
  public record Lead(double costMillion, StockSeries paths, List<Double> gw) {}

  /** The same from a solved case. With {@code joined}, regions under a shared limit are one LP. */
  public static CapacityRanges around(
      Solution solution,
      List<Lead> leads,
      List<CapacityQuestion> questions,
      double share,
      BooleanSupplier stop,
      Consumer<Progress> listener,
      boolean joined) {
    return Solver.reopen(
        solution,
        joined,
        open -> {
          Extremes extremes = new Extremes(open.instance, open.best, questions, share);
          boolean finished = true;
          try {
            Runnable exactly =
                () ->
                    EndProgram.of(open.instance, extremes, solution.config(), stop)
                        .ifPresent(whole -> forOpenEnds(extremes, listener, whole::solve));
            // SCIP starts from the search's ends, where an LP needs none.
            boolean linear = EndProgram.isLinear(open.instance.world);
            if (linear) {
              exactly.run();
            }
            try (Instance capped = open.instance.capped(extremes.ceilingGw())) {
              forOpenEnds(
                  extremes,
                  listener,
                  (q, sign) ->
                      new EndSearch(capped, extremes, q, sign, open.multipliers, stop).run(leads));
            }
            if (!linear) {
              exactly.run();
            }
          } catch (NoOptimumException stopped) {
            finished = false;
          }
          return new CapacityRanges(
              solution, share, extremes.cheapest().cost, extremes.answers(), finished);
        });
  }

  /**
   * Works on each end that is not yet exact, by its question and 1 for the most or -1 the least.
   */
  private static void forOpenEnds(
      Extremes extremes, Consumer<Progress> listener, BiConsumer<Integer, Integer> work) {
    for (int q = 0; q < extremes.questions.size(); q++) {
      CapacityQuestion question = extremes.questions.get(q);
      for (int sign : List.of(1, -1)) {
        if (extremes.proof(q, sign) != Proof.EXACT) {
          String phase =
              "%s %s, %s %d"
                  .formatted(
                      sign > 0 ? "most" : "least",
                      question.subject(),
                      question.area().name(),
                      question.year());
          listener.accept(
              new Progress(0, phase, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY));
          work.accept(q, sign);
        }
      }
    }
  }
}
