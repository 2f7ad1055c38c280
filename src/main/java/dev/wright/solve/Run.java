package dev.wright.solve;

import dev.wright.lp.Simplex;
import java.util.List;

/** The stages of solving one market: a first plan, the search, the MILP and the bound. */
final class Run {
  // A small case takes up to this many times the LPs for its bound, within about the same work.
  private static final int MOST_EXTRA = 100;
  private static final int SMALL_WORK_COLUMNS = 150_000;

  private final Market market;
  private final SolverConfig config;
  private final Watch watch;
  private final Archive archive;
  private final Candidate relaxed;

  /** Solves at the chords of the widest ranges, which gives a first plan and a first bound. */
  Run(Market market, SolverConfig config, Watch watch) {
    this.market = market;
    this.config = config;
    this.watch = watch;
    archive = new Archive(market, watch);
    watch.enter("first plan");
    Ranges ranges = new Ranges(market.world);
    double[][] chords = ranges.chords();
    try {
      relaxed = market.world.solve(chords, null);
    } catch (Halt halt) {
      throw halt.status == Simplex.Status.STOPPED ? halt : Diagnosis.of(market.world, chords);
    }
    archive.offer(relaxed);
    watch.proved(ranges.bound(new Cut(chords, relaxed)));
  }

  Candidate best() {
    return archive.best();
  }

  List<Alternative> alternatives() {
    return archive.alternatives();
  }

  /** Returns whether it did all its work, rather than being stopped. */
  boolean finish() {
    boolean finished = true;
    try {
      improve();
    } catch (Halt halt) {
      finished = halt.status != Simplex.Status.STOPPED;
      if (finished) {
        watch.warn(
            "The LP solver met numerical trouble in the phase \""
                + watch.now().phase()
                + "\", so the run ended early. The plan and the bound hold. Look for inputs of extreme size.");
      }
    }
    // Prices are the duals of the LP at the plan's own steps, so that LP is solved even after a
    // stop.
    Block world = market.world.unstoppable();
    archive.offer(world.solve(world.tangents(best().paths), best()));
    return finished && (isProved() || !watch.mustStop());
  }

  private void improve() {
    boolean milp =
        config.milp().filter(stage -> market.columns() <= stage.maxColumns()).isPresent();
    boolean scip = milp && config.milp().orElseThrow().isScip();
    Search search = new Search(market, archive, config.searchRounds(), !scip);
    if (config.searchRounds() > 0 || config.milp().isEmpty()) {
      watch.enter("search");
      search.settle(relaxed, "every curve made cheap");
      if (!isProved()) {
        search.explore();
        search.settle(best(), "the best plan");
      }
    }
    if (!isProved() && milp) {
      watch.enter(config.milp().orElseThrow().solver());
      MilpStage.solve(market, best(), config, watch).ifPresent(archive::offer);
      search.settle(best(), "the best plan");
    }
    if (!isProved() && config.boundSolves() > 0) {
      watch.enter("bound");
      int extra = Math.min(MOST_EXTRA, SMALL_WORK_COLUMNS / Math.max(1, market.columns()));
      double solves = config.boundSolves() * (market.isSmall() ? extra : 1);
      try {
        new Bound(market, archive, relaxed, solves, config.gap(), watch).raise();
      } catch (OutOfMemoryError full) {
        // Hours of branching can fill the heap. All of that is garbage now, and the plan is safe.
        watch.warn(
            "The bound's work filled Java's memory, so it ended early. Allow more with WRIGHT_JAVA_OPTS=-Xmx8g.");
      }
      search.settle(best(), "the best plan");
    }
  }

  private boolean isProved() {
    return watch.now().proves(config.gap());
  }
}
