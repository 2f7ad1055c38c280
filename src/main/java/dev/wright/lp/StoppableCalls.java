package dev.wright.lp;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * The calls into one solver, each on a thread of its own so that the caller can stop waiting. A
 * call that is left behind still ends before the next begins, and before the solver is freed. For
 * one caller at a time.
 */
public final class StoppableCalls {
  private static final long POLL_MILLISECONDS = 20;

  private final Duration grace;
  private final Runnable interrupt;
  private CompletableFuture<?> last = CompletableFuture.completedFuture(null);

  /**
   * @param grace how long a call has to end after a stop, before it is left behind
   * @param interrupt asks the running call to end; it is repeated throughout the grace
   */
  public StoppableCalls(Duration grace, Runnable interrupt) {
    this.grace = grace;
    this.interrupt = interrupt;
  }

  /** Empty if the call was left behind, or never began. It throws whatever the call throws. */
  public <T> Optional<T> call(Supplier<T> call, BooleanSupplier stop) {
    if (!awaitLast(stop)) {
      return Optional.empty();
    }
    CompletableFuture<T> result = CompletableFuture.supplyAsync(call, StoppableCalls::start);
    last = result;
    if (!awaitLast(stop)) {
      return Optional.empty();
    }
    Throwable failure = result.handle((value, e) -> Optional.ofNullable(e)).join().orElse(null);
    if (failure != null && failure.getCause() instanceof Error error) {
      throw error;
    }
    if (failure != null && failure.getCause() instanceof RuntimeException exception) {
      throw exception;
    }
    return Optional.of(result.join());
  }

  /** Frees the solver now, or else as soon as the call that was left behind ends. */
  void thenFree(Runnable free) {
    last = last.whenComplete((value, failure) -> free.run());
  }

  private boolean awaitLast(BooleanSupplier stop) {
    while (!lastEndsSoon()) {
      if (Thread.currentThread().isInterrupted() || stop.getAsBoolean()) {
        long deadline = System.nanoTime() + grace.toNanos();
        do {
          interrupt.run();
        } while (!lastEndsSoon()
            && !Thread.currentThread().isInterrupted()
            && System.nanoTime() < deadline);
        return last.isDone();
      }
    }
    return true;
  }

  private boolean lastEndsSoon() {
    try {
      last.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException | TimeoutException e) {
      // Whoever made the call hears of its failure.
    }
    return last.isDone();
  }

  private static void start(Runnable call) {
    Thread thread = new Thread(call, "solver");
    thread.setDaemon(true);
    thread.start();
  }
}
