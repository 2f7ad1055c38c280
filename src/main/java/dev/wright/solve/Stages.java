package dev.wright.solve;

import dev.wright.formulation.StockSeries;
import dev.wright.formulation.WholeMilp;
import dev.wright.lp.Name;
import dev.wright.lp.Simplex;
import dev.wright.solve.coupling.DantzigWolfe;
import dev.wright.solve.coupling.Relaxation;
import dev.wright.solve.coupling.SeparateStart;
import dev.wright.solve.diagnosis.Diagnosis;
import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.Cut;
import dev.wright.solve.problem.ExperienceBounds;
import dev.wright.solve.problem.Instance;
import dev.wright.solve.problem.NoOptimumException;
import dev.wright.solve.problem.Subproblem;
import dev.wright.solve.search.Alternative;
import dev.wright.solve.search.Incumbent;
import dev.wright.solve.search.LocalSearch;
import dev.wright.solve.search.PlanPool;
import dev.wright.solve.start.WarmStart;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The stages of solving one instance: a first plan, the search, the MILP and the bound. */
final class Stages {
  /** Where the bound leaves a wider gap on a MILP with many binaries, SCIP does no better. */
  private static final double GAP_WORTH_SCIP = 1e-3;

  final Instance instance;
  private final SolveOptions options;
  private final SolverConfig config;
  private final Monitor monitor;
  private final Incumbent incumbent;
  private final ExperienceBounds ranges;
  private final StockSeries chords;
  private final Resumptions starts;

  /** Present if a master MILP is to choose among the plans met. */
  private final Optional<PlanPool> pool;

  private Optional<List<Simplex.Basis>> relaxedBases = Optional.empty();
  private @Nullable Candidate relaxed;

  /** Present if limits span zones. */
  private Optional<DantzigWolfe> prices = Optional.empty();

  /** Whether the MILP has so many binaries that it waits for the bound. */
  private boolean milpWaits;

  private record Stage(BooleanSupplier applies, Runnable work) {}

  Stages(Instance instance, SolveOptions options, Monitor monitor) {
    this.instance = instance;
    this.options = options;
    this.monitor = monitor;
    config = options.config();
    pool = config.milp().filter(SolverConfig.Milp::overPlans).map(stage -> new PlanPool());
    incumbent =
        new Incumbent(
            instance,
            monitor::found,
            plan -> {
              options.met().accept(instance, plan);
              pool.ifPresent(plans -> plans.add(plan));
            });
    ranges = new ExperienceBounds(instance.world);
    chords = ranges.chords();
    starts = new Resumptions(instance, options.starts(), incumbent);
  }

  /** What follows the first plan, in order, unless the regions must be priced apart. */
  private List<Stage> stages() {
    boolean scip = usesMilp() && config.milp().orElseThrow().isScip();
    LocalSearch search =
        new LocalSearch(instance, incumbent, config.searchRounds(), !scip)
            .sparing(config.settlesOn(instance));
    boolean restarts = config.searchRounds() > 0;
    return List.of(
        new Stage(() -> restarts || config.wholeMilp().isEmpty(), () -> search(search)),
        new Stage(() -> !isProved() && pool.isPresent(), () -> chooseAmongPlans(search)),
        new Stage(
            () -> !isProved() && usesMilp(),
            () -> solveMilp(search, scip && config.hasBriefBound())),
        new Stage(() -> isOpen() && scip && restarts, () -> searchInFull(search)),
        new Stage(
            () -> isOpen() && !options.preview() && config.boundSolves() > 0, () -> prove(search)),
        new Stage(
            () -> isOpen() && milpWaits && monitor.proves(GAP_WORTH_SCIP),
            () -> solveMilp(search, false)));
  }

  /**
   * Takes up the stored plans. Then solves at the chords of the widest ranges, which gives a first
   * bound, and a first plan if there is none yet.
   */
  void findFirstPlan(Optional<Candidate> near) {
    monitor.enter("first plan");
    Optional<Candidate> resumed = starts.resumeFirst(near.map(Candidate::bases));
    relaxedBases =
        near.map(Candidate::bases).or(starts::boundBases).or(() -> resumed.map(Candidate::bases));
    if (!options.preview() || resumed.isEmpty()) {
      monitor.proved(Math.max(options.boundMillion(), ranges.bound(new Cut(chords, relaxed()))));
    }
    if (instance.isCoupled()) {
      prices =
          Optional.of(
              new DantzigWolfe(instance, resumed.orElseGet(this::relaxed), starts.multipliers()));
    }
    if (options.preview()) {
      prices.ifPresent(shared -> shared.settleFor(config.gap()));
    }
    try {
      if (prices.isEmpty()) {
        Optional.ofNullable(relaxed).ifPresent(incumbent::offer);
      } else {
        monitor.enter("shared limits");
        if (starts.isEmpty()) {
          relaxedStages().follow(chords, "every curve made cheap");
        }
      }
      // A plan that is made period by period needs only some plan of the whole horizon.
      if (resumed.isPresent()
          && (prices.isPresent() || !RollingHorizon.applies(instance.model.input))) {
        starts.improve(resumed.get(), prices);
      }
    } catch (NoOptimumException failure) {
      if (incumbent.isEmpty() || failure.status != Simplex.Status.STOPPED) {
        throw failure;
      }
    }
  }

  /** The zones' optimum at these slopes, or the reason that there is none. */
  static Candidate firstOptimum(Instance instance, StockSeries slopes, Optional<Candidate> near) {
    return optimum(instance, slopes, near.map(Candidate::bases), Map.of());
  }

  /** The same with these prices on the limits that span zones. */
  static Candidate optimum(
      Instance instance,
      StockSeries slopes,
      Optional<List<Simplex.Basis>> bases,
      Map<Name, Double> multipliers) {
    Subproblem world =
        multipliers.isEmpty()
            ? instance.world
            : instance.relaxed(
                    instance.model.coupling.stream()
                        .mapToDouble(limit -> multipliers.getOrDefault(limit.name(), 0.0))
                        .toArray())
                .world;
    try {
      return bases.isPresent()
          ? world.solveFrom(slopes, bases.get())
          : SeparateStart.solve(world, slopes);
    } catch (NoOptimumException failure) {
      // A limit that spans zones may be what bounds them, which only a joined LP can show.
      if (failure.status == Simplex.Status.STOPPED
          || (instance.isCoupled() && failure.status == Simplex.Status.UNBOUNDED)) {
        throw failure;
      }
      throw new NoPlanException(Diagnosis.of(instance.world, slopes));
    }
  }

  Candidate best() {
    return incumbent.best();
  }

  /**
   * Takes a plan in place of the best unless it is dearer by more than rounding. Returns the best.
   */
  Candidate replaceBest(Candidate plan) {
    incumbent.offer(plan, Progress.ROUNDING / 100);
    return best();
  }

  /** Makes the best plan as like the stored ones as it can be at the same cost, and returns it. */
  Candidate preferStored(double cheapestMillion) {
    Candidate plan = starts.preferredTo(best(), cheapestMillion);
    incumbent.replace(plan);
    monitor.reported(plan.cost);
    return plan;
  }

  /** What the first stored plan costs here, if it is feasible. */
  OptionalDouble startMillion() {
    return starts.firstMillion();
  }

  WarmStart warmStart(Candidate plan) {
    return WarmStart.of(instance, plan, Objects.requireNonNullElse(relaxed, plan), multipliers());
  }

  /** The optimum at the widest chords, without the limits that span zones. */
  Candidate relaxed() {
    if (relaxed == null) {
      relaxed = optimum(instance, chords, relaxedBases, Map.of());
    }
    return relaxed;
  }

  /** A plan of the zones to start another solve from, which takes no further LP to find. */
  Candidate nearby() {
    return relaxed == null ? best() : relaxed;
  }

  List<Alternative> alternatives() {
    return incumbent.alternatives();
  }

  double[] multipliers() {
    return prices.map(DantzigWolfe::multipliers).orElse(new double[0]);
  }

  /** Returns whether it did all its work, rather than being stopped. */
  boolean finish() {
    boolean finished = true;
    try {
      if (prices.isPresent()
          || (Relaxation.hasManyLinked(instance) && !usesMilp() && !instance.isSmall())) {
        relaxedStages().improve();
      } else {
        for (Stage stage : stages()) {
          if (stage.applies().getAsBoolean()) {
            stage.work().run();
          }
        }
      }
    } catch (NoOptimumException failure) {
      finished = failure.status != Simplex.Status.STOPPED;
      if (finished) {
        monitor.warn(
            "The LP solver met numerical trouble in the phase \""
                + monitor.now().phase()
                + "\", so the run ended early. The plan and the bound hold. Look for inputs of extreme size.");
      }
    }
    return finished && (isProved() || !monitor.mustStop());
  }

  RelaxedStages relaxedStages() {
    return new RelaxedStages(instance, options, monitor, incumbent, prices, chords, this::relaxed);
  }

  private boolean usesMilp() {
    return config.wholeMilp().filter(stage -> instance.columns() <= stage.maxColumns()).isPresent();
  }

  private void search(LocalSearch search) {
    monitor.enter("search");
    if (starts.isEmpty() || config.searchRounds() > 0) {
      search.descend(relaxed(), "every curve made cheap");
    }
    if (!isProved()) {
      search.explore();
    }
    search.settle(best(), "the best plan");
  }

  private void chooseAmongPlans(LocalSearch search) {
    monitor.enter("master");
    MilpStage.choose(instance, pool.orElseThrow(), best(), config, monitor)
        .ifPresent(plan -> search.settle(plan, "the master MILP"));
  }

  private void solveMilp(LocalSearch search, boolean mayWait) {
    Optional<WholeMilp> milp = MilpStage.of(instance, best(), config);
    milpWaits =
        mayWait
            && milp.filter(all -> all.programme().binaries() > MilpStage.FEW_BINARIES).isPresent();
    if (milp.isPresent() && !milpWaits) {
      monitor.enter(config.milp().orElseThrow().solver());
      MilpStage.solve(instance, milp.get(), best(), config, monitor).ifPresent(incumbent::offer);
      search.settle(best(), "the best plan");
    }
  }

  private void searchInFull(LocalSearch search) {
    monitor.enter("search");
    search.exploreInFull();
    search.settle(best(), "the best plan");
  }

  private void prove(LocalSearch search) {
    boolean linked = instance.model.zones.size() < instance.model.input.regions().size();
    // A long proof repays building linked regions apart.
    if (linked && !instance.isSmall() && !config.hasBriefBound()) {
      relaxedStages().proveApart();
    }
    // With its links cut, the proof may end short of the gap that was asked for.
    if (isOpen()) {
      BoundStage.raise(instance, incumbent, relaxed(), monitor.bound(), config, monitor);
      search.settle(best(), "the best plan");
    }
  }

  private boolean isProved() {
    return monitor.proves(config.gap());
  }

  private boolean isOpen() {
    return !isProved() && !monitor.mustStop();
  }
}
