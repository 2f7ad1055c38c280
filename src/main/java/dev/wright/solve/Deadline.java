package dev.wright.solve;

import dev.wright.input.model.Case;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** One time limit, and one way to interrupt, for work of several solves. */
public final class Deadline {
  private final Monitor clock;

  public Deadline(double seconds, BooleanSupplier interrupted) {
    clock = new Monitor(seconds, interrupted, progress -> {});
  }

  public boolean hasCome() {
    return clock.mustStop();
  }

  /** One of the solves, within its own time limit and what is left of this one. */
  public Solution solve(Case input, SolveOptions options, Consumer<Progress> listener) {
    double left = Math.max(1e-3, clock.secondsLeft());
    SolverConfig config = options.config();
    return Solver.solve(
        input,
        options
            .with(left < config.timeLimitSeconds() ? config.withTimeLimit(left) : config)
            .watched(clock::interrupted, listener));
  }
}
