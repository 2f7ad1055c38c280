package dev.wright.solve;

import dev.wright.formulation.RegionModel;
import dev.wright.formulation.RegionPlan;
import dev.wright.input.Case;
import dev.wright.lp.Programme;
import dev.wright.lp.Simplex;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Solves a case. Calls are independent, may run side by side, and free their native memory. */
public final class Solver {
  private Solver() {}

  public static Solution solve(Case input, SolverConfig config) {
    return solve(input, config, () -> false, progress -> {});
  }

  /**
   * Once {@code interrupted} is true, the run ends with its best plan so far.
   *
   * @throws NoPlanException if the case is infeasible or unbounded, or there is no plan yet
   */
  public static Solution solve(
      Case input, SolverConfig config, BooleanSupplier interrupted, Consumer<Progress> listener) {
    Watch watch = new Watch(config.timeLimitSeconds(), interrupted, listener);
    try (Workers workers = new Workers(config.threads())) {
      if (Foresight.isLimited(input)) {
        return new Foresight(input, config, watch, workers).solve();
      }
      try (Market market = new Market(input, workers, watch::mustStop)) {
        Run run = new Run(market, config, watch);
        boolean finished = run.finish();
        List<RegionPlan> plans = new ArrayList<>();
        for (int r = 0; r < input.regions().size(); r++) {
          RegionModel model = market.world.regions().get(r).model;
          Vertex vertex = run.best().vertices.get(r);
          plans.add(model.plan(vertex.values, model.prices(vertex.values, vertex.duals)));
        }
        return solution(input, config, plans, run.alternatives(), watch, finished);
      }
    } catch (Halt halt) {
      if (halt.status != Simplex.Status.STOPPED) {
        throw new IllegalStateException("An LP that had an optimum ended " + halt.status, halt);
      }
      throw new NoPlanException(
          NoPlanException.Reason.STOPPED,
          watch.interrupted()
              ? "The run was interrupted before it had a plan."
              : "There was no plan within the time limit. Allow more time, or use fewer periods.");
    }
  }

  /**
   * The whole MILP. Its steps end where a first plan's cost proves that no optimum can lie, so this
   * solves two rounds of LPs. A case with no plan gets each curve's own steps.
   */
  public static Programme milp(Case input, int threads) {
    try (Workers workers = new Workers(threads);
        Market market = new Market(input, workers, () -> false)) {
      Block world = market.world;
      Ranges ranges = new Ranges(world);
      try {
        ranges = MilpStage.affordable(world, world.solve(ranges.chords(), null));
      } catch (Halt noPlan) {
        for (int a = 0; a < market.tracks.size(); a++) {
          var steps = market.tracks.get(a).steps();
          int last = world.periods() - 1;
          ranges.lower(a, last, ranges.least[a][last] + 1000 * steps.to(steps.steps() - 1));
        }
      }
      return market.milp(ranges).programme();
    }
  }

  static Solution solution(
      Case input,
      SolverConfig config,
      List<RegionPlan> plans,
      List<Alternative> alternatives,
      Watch watch,
      boolean finished) {
    watch.enter("done");
    Progress end = watch.now();
    if (watch.bound() > end.costMillion() + 1e-5 * Math.abs(end.costMillion()) + 1e-6) {
      throw new IllegalStateException(
          "The bound " + watch.bound() + " is above a plan's cost " + end.costMillion());
    }
    Solution.Ending stopped =
        watch.interrupted() ? Solution.Ending.INTERRUPT : Solution.Ending.TIME_LIMIT;
    Solution.Ending ending =
        !finished
            ? stopped
            : end.proves(config.gap()) ? Solution.Ending.GAP : Solution.Ending.EFFORT;
    return new Solution(
        input, config, plans, end, ending, alternatives, watch.history(), watch.warnings());
  }
}
