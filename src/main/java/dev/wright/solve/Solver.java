package dev.wright.solve;

import dev.wright.formulation.Plan;
import dev.wright.input.model.Case;
import dev.wright.input.model.Horizon;
import dev.wright.lp.ClpModel;
import dev.wright.lp.Programme;
import dev.wright.lp.Simplex;
import dev.wright.solve.coupling.UnreachableException;
import dev.wright.solve.diagnosis.Diagnosis;
import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.ExperienceBounds;
import dev.wright.solve.problem.Instance;
import dev.wright.solve.problem.NoOptimumException;
import dev.wright.solve.problem.Workers;
import dev.wright.solve.search.Alternative;
import dev.wright.solve.start.WarmStart;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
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
    return solve(input, config, Outset.NOTHING, interrupted, listener);
  }

  /** Whether the plan comes from a search, which other plans can start, not period by period. */
  public static boolean isSearched(Case input) {
    return !RollingHorizon.applies(input);
  }

  /** The same from earlier plans. The run leaves them only for a cheaper one. */
  public static Solution solve(
      Case input,
      SolverConfig config,
      Outset outset,
      BooleanSupplier interrupted,
      Consumer<Progress> listener) {
    MemoryNeed.of(input, 1).check();
    return solve(
        input,
        config,
        outset,
        new Monitor(config.timeLimitSeconds(), interrupted, listener),
        isWorthJoining(input, config));
  }

  /** With {@code joined}, regions under a shared limit are one LP; else the limit is priced. */
  static Solution solve(Case input, SolverConfig config, Monitor monitor, boolean joined) {
    return solve(input, config, Outset.NOTHING, monitor, joined);
  }

  static Solution solve(
      Case input, SolverConfig config, Outset outset, Monitor monitor, boolean joined) {
    try (Workers workers = new Workers(config.threads())) {
      // A plan made period by period has the bound of perfect foresight, so its gap includes what
      // short sight costs.
      boolean rolling = RollingHorizon.applies(input);
      if (rolling && !outset.preview() && !outset.plans().isEmpty()) {
        return solve(ReferencePrices.inherited(input, outset.plans()), config, monitor, joined);
      }
      return started(
          input,
          config,
          outset,
          rolling ? monitor.boundOnly() : monitor,
          joined,
          workers,
          stages ->
              rolling
                  ? new RollingHorizon(
                          stages.instance.model.input,
                          config,
                          monitor,
                          workers,
                          joined,
                          outset.preview())
                      .solve(stages)
                  : planned(stages, config, outset, monitor));
    } catch (UnreachableException clash) {
      throw new NoPlanException(Diagnosis.of(clash, Horizon.of(input.settings())));
    } catch (NoOptimumException failure) {
      if (failure.status == Simplex.Status.STOPPED) {
        throw new NoPlanException(
            NoPlanException.Reason.STOPPED,
            monitor.interrupted()
                ? "The run was interrupted before it had a plan."
                : "There was no plan within the time limit. Allow more time, or use fewer periods.");
      }
      if (outset.preview() && !outset.plans().isEmpty()) {
        // A preview that starts from a plan skips the LP at the lowest prices, which finds the
        // cause.
        return solve(input, config, Outset.from(List.of()).asPreview(), monitor, joined);
      }
      if (joined || (input.sharedLimits().isEmpty() && input.budgets().isEmpty())) {
        throw new IllegalStateException(
            "An LP that had an optimum ended " + failure.status, failure);
      }
      // At some price on a shared limit a zone had no optimum. One LP is slower, and needs no
      // price.
      return solve(input, config, outset, monitor, true);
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
      return started(
          solution.input(),
          solution.config(),
          Outset.from(List.of(solution.warmStart())),
          new Monitor(Double.POSITIVE_INFINITY, () -> false, progress -> {}),
          joined,
          workers,
          stages -> work.apply(new Reopened(stages)));
    }
  }

  /**
   * The whole MILP. Its steps end where a first plan's cost proves that no optimum can lie, so this
   * solves some rounds of LPs. A case with no plan gets each curve's own steps.
   */
  public static Programme milp(Case input, int threads) {
    SolverConfig config =
        new SolverConfig("export", 0, Double.POSITIVE_INFINITY, threads, 0, 0, Optional.empty());
    boolean joined = isWorthJoining(input, config);
    try (Workers workers = new Workers(threads)) {
      try {
        return started(
            input,
            config,
            Outset.NOTHING,
            new Monitor(config.timeLimitSeconds(), () -> false, progress -> {}),
            joined,
            workers,
            stages ->
                MilpStage.milp(
                        stages.instance, MilpStage.affordable(stages.instance.world, stages.best()))
                    .programme());
      } catch (NoPlanException | UnreachableException | NoOptimumException noPlan) {
        try (Instance instance = Instance.of(input, joined, workers, () -> false)) {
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
      SolverConfig config,
      Outset outset,
      Monitor monitor,
      boolean joined,
      Workers workers,
      Function<Stages, T> rest) {
    Case input = ReferencePrices.inherited(given, outset.plans());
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
            new Stages(instance, first, monitor.part(), near, Outset.from(outset.plans()));
        search.finish();
        input = ReferencePrices.from(instance.model, search.best());
        near = Optional.of(search.relaxed());
      }
    }
    try (Instance instance = Instance.of(input, joined, workers, monitor::mustStop)) {
      return rest.apply(new Stages(instance, config, monitor, near, outset));
    }
  }

  private static Solution planned(
      Stages stages, SolverConfig config, Outset outset, Monitor monitor) {
    boolean finished = stages.finish();
    Instance instance = stages.instance;
    double cheapest = stages.best().cost;
    stages.preferStored(cheapest);
    FinalLp last =
        new FinalLp(
            instance,
            instance.world.tangents(stages.best().paths),
            outset.preview(),
            monitor::isOverdue);
    List<double[]> duals = last.duals(stages.best(), stages.multipliers(), p -> true);
    stages.replaceBest(last.quantities(stages.best()));
    Candidate best = stages.preferStored(cheapest);
    outset.met().accept(instance, best);
    Plan plan = Plan.empty(instance.model.input);
    for (int p = 0; p < instance.model.horizon.periods(); p++) {
      instance.model.read(z -> best.vertices.get(z).values, p, plan);
      instance.model.readPrices(z -> best.vertices.get(z).values, duals::get, p, plan);
    }
    return solution(
        instance.model.input,
        config,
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
