package dev.wright.sweep.executor;

import dev.wright.sweep.outcome.Outcome;
import dev.wright.sweep.outcome.RunStatus;
import dev.wright.threads.Workers;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Brings an experiment's runs into a store, here or on a cluster. */
public record TrialSolver(Experiment experiment, RunStore store, Executor executor) {
  /**
   * The trials still to be solved, each once. It forgets stored runs that are worth another try.
   */
  public List<Trial> missing(List<Trial> trials) throws IOException {
    Map<String, Trial> missing = new LinkedHashMap<>();
    for (Trial trial : trials) {
      if (store.read(trial.key(), Outcome.class).filter(this::isFinal).isEmpty()) {
        store.forget(trial.key());
        missing.putIfAbsent(trial.key(), trial);
      }
    }
    return List.copyOf(missing.values());
  }

  /** Returns false having left some in a cluster's queue. */
  public boolean solve(List<Trial> trials, SweepProgress progress)
      throws IOException, InterruptedException {
    if (trials.isEmpty()) {
      return true;
    }
    if (executor instanceof Executor.Slurm slurm) {
      return new SlurmRuns(slurm, experiment, trials, store, progress).solve();
    }
    int threads = ((Executor.Local) executor).threads();
    experiment.checkMemory(Math.min(threads, trials.size()));
    Workers.run(
        threads,
        trials.stream()
            .<Workers.FileTask>map(
                trial ->
                    () -> {
                      store.keep(trial.key(), experiment.solve(trial.patch()));
                      progress.advance(1);
                    })
            .toList());
    return true;
  }

  public Outcome outcome(Trial trial) throws IOException {
    return store
        .read(trial.key(), Outcome.class)
        .orElseGet(() -> Outcome.without(RunStatus.FAILED, "Its result is unreadable."));
  }

  /** A detached sweep takes failures as they are, or each call would queue them again. */
  private boolean isFinal(Outcome outcome) {
    return !outcome.status().worthRetrying()
        || (executor instanceof Executor.Slurm slurm && slurm.detach());
  }
}
