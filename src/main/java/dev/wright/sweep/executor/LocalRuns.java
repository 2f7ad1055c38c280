package dev.wright.sweep.executor;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Solves runs on this machine, one thread each. */
final class LocalRuns {
  private LocalRuns() {}

  static void solve(
      Experiment experiment,
      List<Trial> trials,
      RunStore store,
      int threads,
      SweepProgress progress)
      throws IOException, InterruptedException {
    experiment.checkMemory(Math.min(threads, trials.size()));
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      CompletionService<Trial> finished = new ExecutorCompletionService<>(pool);
      for (Trial trial : trials) {
        var unused =
            finished.submit(
                () -> {
                  store.write(trial.key(), experiment.solve(trial.patch()));
                  return trial;
                });
      }
      for (int i = 0; i < trials.size(); i++) {
        finished.take().get();
        progress.advance(1);
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException disk) {
        throw disk;
      }
      if (e.getCause() instanceof Error fatal) {
        throw fatal;
      }
      throw new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }
}
