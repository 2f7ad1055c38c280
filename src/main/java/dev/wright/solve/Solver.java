package dev.wright.solve;

import dev.wright.formulation.Plan;
import dev.wright.input.model.Case;
import dev.wright.input.model.Horizon;
import dev.wright.lp.ClpModel;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Simplex;
import dev.wright.solve.coupling.UnreachableException;
import dev.wright.solve.diagnosis.Diagnosis;
import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.ExperienceBounds;
import dev.wright.solve.problem.Instance;
import dev.wright.solve.problem.NoOptimumException;
import dev.wright.solve.search.Alternative;
import dev.wright.solve.start.WarmStart;
import dev.wright.threads.Workers;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Solves a case. Calls are independent, may run side by side, and free their native memory. */
public final class Solver {
  /** Of periods x slices x plants. */
  private static final int JOINED_SIZE = 10_000;

  private static final int REFERENCE_ROUNDS = 8;

  private Solver() {}

  /** Loads the native LP solver on another core, while the caller reads its case. */
  public static void loadInBackground() {
    Thread loader = new Thread(ClpModel::isAvailable, "load CLP");
    loader.setDaemon(true);
    loader.start();
  }

  /** Whether the plan comes from a search, which other plans can start, not period by period. */
  public static boolean isSearched(Case input) {
    return !RollingHorizon.applies(input);
  }

  /**
   * Returns the best plan found, and what is proved about it.
   *
   * @throws NoPlanException if the case is infeasible or unbounded, or there is no plan yet
   */
  public static Solution solve(Case input, SolveOptions options) {
    MemoryNeed.of(input, 1).check();
    Monitor monitor = options.monitor();
    boolean cannotStart = RollingHorizon.applies(input) && !options.preview();
    return cannotStart
        ? attempt(
            ReferencePrices.inherited(input, options.starts()), options.from(List.of()), monitor)
        : attempt(input, options, monitor);
  }

  private static Solution attempt(Case input, SolveOptions options, Monitor monitor) {
    try (Workers workers = new Workers(options.config().threads())) {
      // A plan made period by period has the bound of perfect foresight, so its gap includes the
      // cost of myopia.
      return RollingHorizon.applies(input)
          ? started(
              input,
              options,
              monitor.boundOnly(),
              workers,
              stages ->
                  new RollingHorizon(stages.instance.model.input, options, monitor, workers)
                      .solve(stages))
          : started(input, options, monitor, workers, stages -> planned(stages, options, monitor));
    } catch (UnreachableException conflict) {
      throw new NoPlanException(Diagnosis.of(conflict, Horizon.of(input.settings())));
    } catch (NoOptimumException failure) {
      if (failure.status == Simplex.Status.STOPPED) {
        throw new NoPlanException(
            NoPlanException.Reason.STOPPED,
            monitor.interrupted()
                ? "The run was interrupted before it had a plan."
                : "There was no plan within the time limit. Allow more time, or use fewer periods.");
      }
      if (options.preview() && !options.starts().isEmpty()) {
        // A preview that starts from a plan skips the LP at the lowest prices, which finds the
        // cause.
        return attempt(input, options.from(List.of()), monitor);
      }
      if (options.joins(input) || (input.sharedLimits().isEmpty() && input.budgets().isEmpty())) {
        throw new IllegalStateException(
            "An LP that had an optimum ended " + failure.status, failure);
      }
      // At some price on a shared limit a zone had no optimum. One LP is slower, and needs no
      // price.
      return attempt(input, options.joining(true), monitor);
    }
  }

  /** Works on a case's first plan, which no search has improved. */
  static <T> T withFirstPlan(Case input, SolveOptions options, Function<Stages, T> work) {
    try (Workers workers = new Workers(options.config().threads())) {
      return started(input, options, options.monitor(), workers, work);
    } catch (UnreachableException conflict) {
      throw new NoPlanException(Diagnosis.of(conflict, Horizon.of(input.settings())));
    }
  }

  /** A solved case's LPs, with its plan and the prices of the limits that span zones. */
  public static final class Reopened {
    public final Instance instance;
    public final Candidate best;
    public final double[] multipliers;

    private Reopened(Stages stages) {
      instance = stages.instance;
      best = stages.preferStored(stages.best().cost);
      multipliers = stages.multipliers();
    }
  }

  /** Builds a solved case's LPs again, warm, for further work on them. */
  public static <T> T reopen(Solution solution, boolean joined, Function<Reopened, T> work) {
    try (Workers workers = new Workers(solution.config().threads())) {
      SolveOptions options =
          SolveOptions.of(solution.config().withTimeLimit(Double.MAX_VALUE))
              .from(List.of(solution.warmStart()))
              .joining(joined);
      return started(
          solution.input(),
          options,
          options.monitor(),
          workers,
          stages -> work.apply(new Reopened(stages)));
    }
  }

  /**
   * The whole MILP. Its steps end where a first plan's cost proves that no optimum can lie, so this
   * solves some rounds of LPs. A case with no plan gets each curve's own steps.
   */
  public static LinearProgram milp(Case input, int threads) {
    SolverConfig config =
        new SolverConfig("export", 0, Double.POSITIVE_INFINITY, threads, 0, 0, Optional.empty());
    SolveOptions options = SolveOptions.of(config);
    try (Workers workers = new Workers(threads)) {
      try {
        return started(
            input,
            options,
            options.monitor(),
            workers,
            stages ->
                MilpStage.milp(
                        stages.instance, MilpStage.affordable(stages.instance.world, stages.best()))
                    .programme());
      } catch (NoPlanException | UnreachableException | NoOptimumException noPlan) {
        try (Instance instance = Instance.of(input, options.joins(input), workers, () -> false)) {
          ExperienceBounds ranges = new ExperienceBounds(instance.world);
          for (int a = 0; a < instance.model.stocks.size(); a++) {
            var steps = instance.model.stocks.get(a).steps();
            int last = instance.world.periods() - 1;
            ranges.lower(a, last, ranges.least.at(a, last) + 1000 * steps.to(steps.steps() - 1));
          }
          return MilpStage.milp(instance, ranges).programme();
        }
      }
    }
  }

  /**
   * One LP is exact and lets SCIP prove the optimum, but its time grows far faster than its size.
   */
  public static boolean isWorthJoining(Case input, SolverConfig config) {
    double size =
        (double) input.settings().years().size()
            * input.slices().size()
            * input.regions().stream().mapToInt(region -> region.plants().size()).sum();
    return size
        <= Math.max(JOINED_SIZE, config.wholeMilp().map(SolverConfig.Milp::maxColumns).orElse(0.0));
  }

  /** Finds a first plan, after any reference prices that are missing, and goes on from there. */
  private static <T> T started(
      Case given,
      SolveOptions options,
      Monitor monitor,
      Workers workers,
      Function<Stages, T> rest) {
    SolverConfig config = options.config();
    boolean joined = options.joins(given);
    Case input = ReferencePrices.inherited(given, options.starts());
    Optional<Candidate> near = Optional.empty();
    if (ReferencePrices.areMissing(input)) {
      monitor.enter("reference prices");
      try (Instance instance = Instance.of(input, joined, workers, monitor::mustStop)) {
        // The same effort under every config, so that all of them solve the same problem.
        SolverConfig first =
            new SolverConfig(
                config.name(),
                0,
                config.timeLimitSeconds(),
                config.threads(),
                REFERENCE_ROUNDS,
                0,
                Optional.empty());
        Stages search =
            new Stages(instance, SolveOptions.of(first).from(options.starts()), monitor.part());
        search.findFirstPlan(near);
        search.finish();
        input = ReferencePrices.from(instance.model, search.best());
        near = Optional.of(search.relaxed());
      }
    }
    try (Instance instance = Instance.of(input, joined, workers, monitor::mustStop)) {
      Stages stages = new Stages(instance, options, monitor);
      stages.findFirstPlan(near);
      return rest.apply(stages);
    }
  }

  private static Solution planned(Stages stages, SolveOptions options, Monitor monitor) {
    boolean finished = stages.finish();
    Instance instance = stages.instance;
    double cheapest = stages.best().cost;
    stages.preferStored(cheapest);
    FinalLp last =
        new FinalLp(instance, instance.world.tangents(stages.best().paths), options, monitor);
    List<double[]> duals = last.duals(stages.best(), stages.multipliers(), p -> true);
    stages.replaceBest(last.quantities(stages.best()));
    Candidate best = stages.preferStored(cheapest);
    options.met().accept(instance, best);
    Plan plan = Plan.empty(instance.model.input);
    for (int p = 0; p < instance.model.horizon.periods(); p++) {
      instance.model.read(z -> best.vertices.get(z).values, p, plan);
      instance.model.readPrices(z -> best.vertices.get(z).values, duals::get, p, plan);
    }
    return solution(
        instance.model.input,
        options.config(),
        plan,
        stages.alternatives(),
        monitor,
        finished,
        stages.warmStart(best),
        stages.startMillion());
  }

  static Solution solution(
      Case input,
      SolverConfig config,
      Plan plan,
      List<Alternative> alternatives,
      Monitor monitor,
      boolean finished,
      WarmStart warmStart,
      OptionalDouble startMillion) {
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
        input,
        config,
        plan,
        end,
        ending,
        alternatives,
        monitor.history(),
        monitor.warnings(),
        warmStart,
        startMillion);
  }
}
