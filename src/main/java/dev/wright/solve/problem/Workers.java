package dev.wright.solve.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Runs independent tasks on a fixed number of threads, with results in the tasks' own order. */
public final class Workers implements AutoCloseable {
  private final int threads;
  private final ExecutorService pool;

  public Workers(int threads) {
    this.threads = threads;
    pool = Executors.newFixedThreadPool(threads);
  }

  /** Waits for every task even if one fails, so that none is left using a native LP. */
  public <T> List<T> map(int tasks, IntFunction<T> task) {
    if (threads == 1 || tasks == 1) {
      return IntStream.range(0, tasks).mapToObj(task).toList();
    }
    List<CompletableFuture<T>> futures = new ArrayList<>();
    IntStream.range(0, tasks)
        .forEach(i -> futures.add(CompletableFuture.supplyAsync(() -> task.apply(i), pool)));
    futures.forEach(future -> future.handle((result, failure) -> true).join());
    return futures.stream().map(Workers::resultOf).toList();
  }

  /** Starts a task beside the caller. With one thread, it runs when its result is asked for. */
  public <T> Supplier<T> begin(Supplier<T> task) {
    if (threads == 1) {
      return task;
    }
    CompletableFuture<T> future = CompletableFuture.supplyAsync(task, pool);
    return () -> resultOf(future);
  }

  private static <T> T resultOf(CompletableFuture<T> future) {
    try {
      return future.join();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    }
  }

  @Override
  public void close() {
    pool.shutdown();
  }
}
