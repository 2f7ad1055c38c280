package dev.wright.solve;

import dev.wright.formulation.StockSeries;
import dev.wright.lp.Simplex;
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
import java.util.List;

/** The stages of solving one instance: a first plan, the search, the MILP and the bound. */
final class Stages {
  // A small case takes up to this many times the LPs for its bound, within about the same work.
  private static final int MOST_EXTRA = 100;
  private static final int SMALL_WORK_COLUMNS = 150_000;

  private final Instance instance;
  private final SolverConfig config;
  private final Monitor monitor;
  private final Incumbent incumbent;
  private final Candidate relaxed;

  /** Solves at the chords of the widest ranges, which gives a first plan and a first bound. */
  Stages(Instance instance, SolverConfig config, Monitor monitor) {
    this.instance = instance;
    this.config = config;
    this.monitor = monitor;
    incumbent = new Incumbent(instance, monitor::found);
    monitor.enter("first plan");
    ExperienceBounds ranges = new ExperienceBounds(instance.world);
    StockSeries chords = ranges.chords();
    try {
      relaxed = instance.world.solve(chords, null);
    } catch (NoOptimumException failure) {
      throw failure.status == Simplex.Status.STOPPED
          ? failure
          : new NoPlanException(Diagnosis.of(instance.world, chords));
    }
    incumbent.offer(relaxed);
    monitor.proved(ranges.bound(new Cut(chords, relaxed)));
  }

  Candidate best() {
    return incumbent.best();
  }

  List<Alternative> alternatives() {
    return incumbent.alternatives();
  }

  /** Returns whether it did all its work, rather than being stopped. */
  boolean finish() {
    boolean finished = true;
    try {
      improve();
    } catch (NoOptimumException failure) {
      finished = failure.status != Simplex.Status.STOPPED;
      if (finished) {
        monitor.warn(
            "The LP solver met numerical trouble in the phase \""
                + monitor.now().phase()
                + "\", so the run ended early. The plan and the bound hold. Look for inputs of extreme size.");
      }
    }
    // Prices are the duals of the LP at the plan's own steps, so that LP is solved even after a
    // stop.
    Subproblem world = instance.world.unstoppable();
    incumbent.offer(world.solve(world.tangents(best().paths), best()));
    return finished && (isProved() || !monitor.mustStop());
  }

  private void improve() {
    boolean milp =
        config.milp().filter(stage -> instance.columns() <= stage.maxColumns()).isPresent();
    boolean scip = milp && config.milp().orElseThrow().isScip();
    LocalSearch search = new LocalSearch(instance, incumbent, config.searchRounds(), !scip);
    if (config.searchRounds() > 0 || config.milp().isEmpty()) {
      monitor.enter("search");
      search.settle(relaxed, "every curve made cheap");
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
      monitor.enter("bound");
      int extra = Math.min(MOST_EXTRA, SMALL_WORK_COLUMNS / Math.max(1, instance.columns()));
      double solves = config.boundSolves() * (instance.isSmall() ? extra : 1);
      try {
        new LowerBound(
                instance,
                incumbent,
                relaxed,
                solves,
                monitor::proved,
                () -> isProved() || monitor.mustStop())
            .raise(monitor.bound());
      } catch (OutOfMemoryError full) {
        // Hours of branching can fill the heap. All of that is garbage now, and the plan is safe.
        monitor.warn(
            "The bound's work filled Java's memory, so it ended early. Allow more with WRIGHT_JAVA_OPTS=-Xmx8g.");
      }
      search.settle(best(), "the best plan");
    }
  }

  private boolean isProved() {
    return monitor.now().proves(config.gap());
  }
}
