package dev.wright.solve;

import dev.wright.formulation.RegionModel;
import dev.wright.formulation.RegionPlan;
import dev.wright.input.model.Case;
import dev.wright.lp.Programme;
import dev.wright.lp.Simplex;
import dev.wright.solve.problem.ExperienceBounds;
import dev.wright.solve.problem.Instance;
import dev.wright.solve.problem.NoOptimumException;
import dev.wright.solve.problem.Subproblem;
import dev.wright.solve.problem.Vertex;
import dev.wright.solve.problem.Workers;
import dev.wright.solve.search.Alternative;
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
    MemoryNeed.of(input, 1).check();
    Monitor monitor = new Monitor(config.timeLimitSeconds(), interrupted, listener);
    try (Workers workers = new Workers(config.threads())) {
      if (RollingHorizon.isLimited(input)) {
        return new RollingHorizon(input, config, monitor, workers).solve();
      }
      try (Instance instance = new Instance(input, workers, monitor::mustStop)) {
        Stages run = new Stages(instance, config, monitor);
        boolean finished = run.finish();
        List<RegionPlan> plans = new ArrayList<>();
        for (int r = 0; r < input.regions().size(); r++) {
          RegionModel model = instance.world.regions().get(r).model;
          Vertex vertex = run.best().vertices.get(r);
          plans.add(model.plan(vertex.values, model.prices(vertex.values, vertex.duals)));
        }
        return solution(input, config, plans, run.alternatives(), monitor, finished);
      }
    } catch (NoOptimumException failure) {
      if (failure.status != Simplex.Status.STOPPED) {
        throw new IllegalStateException(
            "An LP that had an optimum ended " + failure.status, failure);
      }
      throw new NoPlanException(
          NoPlanException.Reason.STOPPED,
          monitor.interrupted()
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
        Instance instance = new Instance(input, workers, () -> false)) {
      Subproblem world = instance.world;
      ExperienceBounds ranges = new ExperienceBounds(world);
      try {
        ranges = MilpStage.affordable(world, world.solve(ranges.chords(), null));
      } catch (NoOptimumException noPlan) {
        for (int a = 0; a < instance.stocks.size(); a++) {
          var steps = instance.stocks.get(a).steps();
          int last = world.periods() - 1;
          ranges.lower(a, last, ranges.least.at(a, last) + 1000 * steps.to(steps.steps() - 1));
        }
      }
      return instance.milp(ranges).programme();
    }
  }

  static Solution solution(
      Case input,
      SolverConfig config,
      List<RegionPlan> plans,
      List<Alternative> alternatives,
      Monitor monitor,
      boolean finished) {
    monitor.enter("done");
    Progress end = monitor.now();
    if (monitor.bound() > end.costMillion() + 1e-5 * Math.abs(end.costMillion()) + 1e-6) {
      throw new IllegalStateException(
          "The bound " + monitor.bound() + " is above a plan's cost " + end.costMillion());
    }
    Solution.Ending stopped =
        monitor.interrupted() ? Solution.Ending.INTERRUPT : Solution.Ending.TIME_LIMIT;
    Solution.Ending ending =
        !finished
            ? stopped
            : end.proves(config.gap()) ? Solution.Ending.GAP : Solution.Ending.EFFORT;
    return new Solution(
        input, config, plans, end, ending, alternatives, monitor.history(), monitor.warnings());
  }
}
