package dev.wright.solve;

import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.Instance;
import dev.wright.solve.proof.LowerBound;
import dev.wright.solve.search.Incumbent;

/** Spends a config's effort on the bound. */
final class BoundStage {
  // A small case takes up to this many times the LPs for its bound, within about the same work.
  private static final int MOST_EXTRA = 100;
  private static final int SMALL_WORK_COLUMNS = 150_000;

  private BoundStage() {}

  /**
   * {@code lowest} is the instance's optimum at the widest chords, and {@code from} its bound so
   * far.
   */
  static void raise(
      Instance instance,
      Incumbent plans,
      Candidate lowest,
      double from,
      SolverConfig config,
      Monitor monitor) {
    monitor.enter("bound");
    int extra = Math.min(MOST_EXTRA, SMALL_WORK_COLUMNS / Math.max(1, instance.columns()));
    double solves = config.boundSolves() * (instance.isSmall() ? extra : 1);
    double gap = Math.max(config.gap(), config.settlesOn(instance) ? config.largeCaseGap() : 0);
    try {
      new LowerBound(
              instance,
              plans,
              lowest,
              solves,
              monitor::proved,
              () -> monitor.proves(gap) || monitor.mustStop())
          .raise(from);
    } catch (OutOfMemoryError full) {
      // Hours of branching can fill the heap. All of that is garbage now, and the plan is safe.
      monitor.warn(
          "The bound's work filled Java's memory, so it ended early. Allow more with WRIGHT_JAVA_OPTS=-Xmx8g.");
    }
  }
}
