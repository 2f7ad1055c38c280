package dev.wright.solve;

import dev.wright.formulation.StockSeries;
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
import dev.wright.solve.proof.LowerBound;
import dev.wright.solve.search.Alternative;
import dev.wright.solve.search.Incumbent;
import dev.wright.solve.search.LocalSearch;
import dev.wright.solve.start.WarmStart;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;

/** The stages of solving one instance: a first plan, the search, the MILP and the bound. */
final class Stages {
  // A small case takes up to this many times the LPs for its bound, within about the same work.
  private static final int MOST_EXTRA = 100;
  private static final int SMALL_WORK_COLUMNS = 150_000;

  /** A relaxed plan must beat the best plan's relaxed cost by this share to be worth following. */
  private static final double WORTH_FOLLOWING = 2e-5;

  final Instance instance;
  private final SolverConfig config;
  private final Monitor monitor;
  private final Incumbent incumbent;
  private final StockSeries chords;
  private final Candidate relaxed;

  /** Present if limits span zones. */
  private final Optional<DantzigWolfe> prices;

  private final Resumptions starts;

  /**
   * Takes up the outset's plans. Then solves at the chords of the widest ranges, which gives a
   * first bound, and a first plan if there is none yet.
   */
  Stages(
      Instance instance,
      SolverConfig config,
      Monitor monitor,
      Optional<Candidate> near,
      Outset outset) {
    this.instance = instance;
    this.config = config;
    this.monitor = monitor;
    incumbent =
        new Incumbent(instance, monitor::found, plan -> outset.met().accept(instance, plan));
    monitor.enter("first plan");
    ExperienceBounds ranges = new ExperienceBounds(instance.world);
    chords = ranges.chords();
    starts = new Resumptions(instance, outset.plans(), incumbent);
    Optional<Candidate> resumed = starts.resumeFirst(near.map(Candidate::bases));
    relaxed =
        optimum(
            instance,
            chords,
            near.map(Candidate::bases)
                .or(starts::boundBases)
                .or(() -> resumed.map(Candidate::bases)),
            Map.of());
    monitor.proved(Math.max(outset.boundMillion(), ranges.bound(new Cut(chords, relaxed))));
    prices =
        instance.isCoupled()
            ? Optional.of(new DantzigWolfe(instance, resumed.orElse(relaxed), starts.multipliers()))
            : Optional.empty();
    try {
      if (prices.isEmpty()) {
        incumbent.offer(relaxed);
      } else {
        monitor.enter("shared limits");
        if (starts.isEmpty()) {
          follow(chords, "every curve made cheap");
        }
      }
      if (resumed.isPresent()) {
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
    return WarmStart.of(instance.model, plan, relaxed, multipliers());
  }

  /** The optimum at the widest chords, without the limits that span zones. */
  Candidate relaxed() {
    return relaxed;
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
          || (Relaxation.cutsLinks(instance) && !usesMilp() && !instance.isSmall())) {
        try (Relaxation relaxation = new Relaxation(instance)) {
          improveRelaxed(relaxation);
        }
      } else {
        improve();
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

  private boolean usesMilp() {
    return config.milp().filter(stage -> instance.columns() <= stage.maxColumns()).isPresent();
  }

  private void improve() {
    boolean milp = usesMilp();
    boolean scip = milp && config.milp().orElseThrow().isScip();
    LocalSearch search = new LocalSearch(instance, incumbent, config.searchRounds(), !scip);
    if (config.searchRounds() > 0 || config.milp().isEmpty()) {
      monitor.enter("search");
      if (starts.isEmpty() || config.searchRounds() > 0) {
        search.settle(relaxed, "every curve made cheap");
      }
      if (!isProved()) {
        search.explore();
        search.settle(best(), "the best plan");
      }
    }
    if (!isProved() && milp) {
      monitor.enter(config.milp().orElseThrow().solver());
      MilpStage.solve(instance, best(), config, monitor).ifPresent(incumbent::offer);
      search.settle(best(), "the best plan");
    }
    if (!isProved() && config.boundSolves() > 0) {
      raiseBound(instance, incumbent, relaxed);
      search.settle(best(), "the best plan");
    }
  }

  /**
   * Where shared limits or many links tie the regions, the work is done at fixed prices on those.
   */
  private void improveRelaxed(Relaxation relaxation) {
    if (!isProved() && config.searchRounds() > 0) {
      if (!starts.isEmpty() || prices.isEmpty()) {
        lead(chords, "every curve made cheap");
      }
      monitor.enter("search");
      onRelaxation(
              relaxation,
              (priced, leads) -> {
                LocalSearch search = new LocalSearch(priced, leads, config.searchRounds(), true);
                search.explore();
                search.settle(leads.best(), "");
              })
          .ifPresent(slopes -> lead(slopes, "the search"));
    }
    if (!isProved() && (prices.isPresent() || config.boundSolves() > 0)) {
      Optional<StockSeries> found =
          onRelaxation(
              relaxation,
              (priced, leads) -> {
                Candidate lowest = priced.world.solve(chords, leads.best());
                monitor.proved(new ExperienceBounds(priced.world).bound(new Cut(chords, lowest)));
                if (!isProved() && config.boundSolves() > 0) {
                  raiseBound(priced, leads, lowest);
                }
              });
      // At fixed border prices some region always seems to gain, so those leads are not worth an
      // LP.
      found
          .filter(slopes -> !Relaxation.cutsLinks(instance))
          .ifPresent(slopes -> lead(slopes, "the bound"));
    }
  }

  /** Returns the slopes of a plan that the work found to be cheaper there than the best. */
  private Optional<StockSeries> onRelaxation(
      Relaxation relaxation, BiConsumer<Instance, Incumbent> work) {
    try {
      Relaxation.Priced priced = relaxation.at(best(), multipliers());
      Incumbent leads = new Incumbent(priced.instance(), cost -> {});
      leads.offer(priced.known());
      work.accept(priced.instance(), leads);
      double worthwhile = priced.known().cost - WORTH_FOLLOWING * Math.abs(priced.known().cost);
      return Optional.of(leads.best())
          .filter(lead -> !isProved() && lead.cost < worthwhile)
          .map(lead -> instance.world.tangents(lead.paths));
    } catch (NoOptimumException failure) {
      // At a fixed price a zone may gain without end. Then the relaxation has nothing to say.
      if (failure.status != Simplex.Status.UNBOUNDED) {
        throw failure;
      }
      return Optional.empty();
    }
  }

  private void lead(StockSeries slopes, String origin) {
    if (prices.isEmpty()) {
      monitor.enter("search");
      new LocalSearch(instance, incumbent, 0, false)
          .settle(instance.world.solve(slopes, slopes.sameAs(chords) ? relaxed : best()), origin);
      return;
    }
    monitor.enter("shared limits");
    Candidate before = best();
    if (follow(slopes, origin).cost > before.cost) {
      // The multipliers must be those of the plan that is reported.
      follow(instance.world.tangents(best().paths), "the best plan");
    }
  }

  private Candidate follow(StockSeries slopes, String origin) {
    Candidate plan = prices.orElseThrow().solve(slopes, true, incumbent::offer);
    incumbent.keep(plan, origin);
    return plan;
  }

  private void raiseBound(Instance problem, Incumbent plans, Candidate lowest) {
    monitor.enter("bound");
    int extra = Math.min(MOST_EXTRA, SMALL_WORK_COLUMNS / Math.max(1, instance.columns()));
    double solves = config.boundSolves() * (instance.isSmall() ? extra : 1);
    double from =
        problem.equals(instance)
            ? monitor.bound()
            : new ExperienceBounds(problem.world).bound(new Cut(chords, lowest));
    try {
      new LowerBound(
              problem,
              plans,
              lowest,
              solves,
              monitor::proved,
              () -> isProved() || monitor.mustStop())
          .raise(from);
    } catch (OutOfMemoryError full) {
      // Hours of branching can fill the heap. All of that is garbage now, and the plan is safe.
      monitor.warn(
          "The bound's work filled Java's memory, so it ended early. Allow more with WRIGHT_JAVA_OPTS=-Xmx8g.");
    }
  }

  private boolean isProved() {
    return monitor.now().proves(config.gap());
  }
}
