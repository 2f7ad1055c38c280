package dev.wright.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** One run's clock: it says when to stop, and records the best cost and bound as they move. */
public final class Monitor {
  private static final long GRACE_NANOSECONDS = 1_500_000_000;

  private final AtomicLong stoppedAt = new AtomicLong();
  private final long started = System.nanoTime();
  private final double limitSeconds;
  private final BooleanSupplier interrupted;
  private final Consumer<Progress> listener;
  private final List<Progress> history = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private String phase = "start";
  private double cost = Double.POSITIVE_INFINITY;
  private double bound = Double.NEGATIVE_INFINITY;

  public Monitor(double limitSeconds, BooleanSupplier interrupted, Consumer<Progress> listener) {
    this.limitSeconds = limitSeconds;
    this.interrupted = interrupted;
    this.listener = listener;
  }

  /** A monitor for one part of this run, which stops with it and reports nothing. */
  Monitor part() {
    return new Monitor(secondsLeft(), interrupted, progress -> {});
  }

  /** The same, but what it proves holds for this run too. */
  Monitor boundOnly() {
    return new Monitor(secondsLeft(), interrupted, progress -> proved(progress.boundMillion()));
  }

  double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }

  double secondsLeft() {
    return limitSeconds - seconds();
  }

  boolean interrupted() {
    return interrupted.getAsBoolean();
  }

  /** Safe to call from any thread. */
  boolean mustStop() {
    return secondsLeft() <= 0 || interrupted();
  }

  /** Whether the few seconds that a stopped run has for finishing its plan are over. */
  boolean isOverdue() {
    if (!mustStop()) {
      return false;
    }
    stoppedAt.compareAndSet(0, System.nanoTime());
    return System.nanoTime() - stoppedAt.get() > GRACE_NANOSECONDS;
  }

  void enter(String newPhase) {
    phase = newPhase;
    record();
  }

  void found(double costMillion) {
    if (costMillion < cost) {
      cost = costMillion;
      record();
    }
  }

  /** The cost of the plan that is reported, which may be a stored one that ties with the best. */
  void reported(double costMillion) {
    cost = costMillion;
  }

  void proved(double boundMillion) {
    if (boundMillion > bound) {
      bound = boundMillion;
      record();
    }
  }

  /** Something that went wrong without ending the run. */
  void warn(String warning) {
    warnings.add(warning);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  boolean proves(double gap) {
    return now().proves(gap);
  }

  Progress now() {
    return new Progress(seconds(), phase, cost, Math.min(bound, cost));
  }

  /** The bound as it was proved, which rounding may have put above the cost. */
  double bound() {
    return bound;
  }

  List<Progress> history() {
    return List.copyOf(history);
  }

  private void record() {
    Progress progress = now();
    history.add(progress);
    listener.accept(progress);
  }
}
