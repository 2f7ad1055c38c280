package dev.wright.threads;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Runs independent tasks on a fixed number of threads, with results in the tasks' own order. */
public final class Workers implements AutoCloseable {
  /** Each holds a year's LP in memory. */
  private static final int MOST_SETS_AT_ONCE = 4;

  private final int threads;
  private final ExecutorService pool;

  public Workers(int threads) {
    this.threads = threads;
    pool = Executors.newFixedThreadPool(threads);
  }

  /**
   * After a failure no more tasks start. Those that have started are waited for, so that none is
   * left using a native LP or writing a file.
   */
  public <T> List<T> map(int tasks, IntFunction<T> task) {
    if (threads == 1 || tasks == 1) {
      return IntStream.range(0, tasks).mapToObj(task).toList();
    }
    AtomicInteger firstFailed = new AtomicInteger(tasks);
    List<CompletableFuture<T>> futures = new ArrayList<>();
    for (int i = 0; i < tasks; i++) {
      int number = i;
      Supplier<T> guarded =
          () -> {
            boolean done = false;
            try {
              if (number > firstFailed.get()) {
                throw new CancellationException();
              }
              T result = task.apply(number);
              done = true;
              return result;
            } finally {
              firstFailed.accumulateAndGet(done ? tasks : number, Math::min);
            }
          };
      futures.add(CompletableFuture.supplyAsync(guarded, pool));
    }
    futures.forEach(future -> future.handle((result, failure) -> true).join());
    return futures.stream().map(Workers::resultOf).toList();
  }

  /** A task that reads or writes files. */
  public interface FileTask {
    void run() throws IOException;
  }

  /** Runs such tasks on so many threads. */
  public static void run(int threads, List<FileTask> tasks) throws IOException {
    try (Workers workers = new Workers(threads)) {
      workers.map(
          tasks.size(),
          i -> {
            try {
              tasks.get(i).run();
              return i;
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  /** Works on sets of regions, and adds up their progress, which runs from 0 to 1. */
  public static <T> List<T> overSets(
      List<List<Integer>> sets,
      BiFunction<List<Integer>, DoubleConsumer, T> task,
      DoubleConsumer progress) {
    double regions = sets.stream().mapToInt(List::size).sum();
    double[] done = new double[sets.size()];
    try (Workers workers =
        new Workers(Math.min(MOST_SETS_AT_ONCE, Runtime.getRuntime().availableProcessors()))) {
      return workers.map(
          sets.size(),
          i -> {
            DoubleConsumer report =
                share -> {
                  synchronized (done) {
                    done[i] = Math.max(done[i], share * sets.get(i).size());
                    progress.accept(Arrays.stream(done).sum() / regions);
                  }
                };
            T result = task.apply(sets.get(i), report);
            report.accept(1);
            return result;
          });
    }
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
