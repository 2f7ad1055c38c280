package dev.wright.hourly;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;

/** Works on sets of regions side by side, and adds up their progress. */
final class SharedWork {
  /** Each holds a year's LP in memory. */
  private static final int MOST_AT_ONCE = 4;

  private final List<List<Integer>> sets;
  private final DoubleConsumer progress;
  private final double[] done;

  private SharedWork(List<List<Integer>> sets, DoubleConsumer progress) {
    this.sets = sets;
    this.progress = progress;
    done = new double[sets.size()];
  }

  static <T> List<T> map(
      List<List<Integer>> sets,
      BiFunction<List<Integer>, DoubleConsumer, T> task,
      DoubleConsumer progress) {
    SharedWork work = new SharedWork(sets, progress);
    ExecutorService threads =
        Executors.newFixedThreadPool(
            Math.min(MOST_AT_ONCE, Runtime.getRuntime().availableProcessors()));
    try {
      List<CompletableFuture<T>> results = new ArrayList<>();
      for (int i = 0; i < sets.size(); i++) {
        int at = i;
        results.add(
            CompletableFuture.supplyAsync(
                () -> {
                  T result = task.apply(sets.get(at), share -> work.report(at, share));
                  work.report(at, 1);
                  return result;
                },
                threads));
      }
      return results.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      threads.shutdownNow();
    }
  }

  private synchronized void report(int set, double share) {
    done[set] = Math.max(done[set], share);
    double sum = 0;
    double all = 0;
    for (int i = 0; i < done.length; i++) {
      sum += done[i] * sets.get(i).size();
      all += sets.get(i).size();
    }
    progress.accept(sum / all);
  }
}
