package dev.wright.sweep.executor;

import dev.wright.sweep.design.Factor;
import dev.wright.sweep.outcome.Outcome;
import dev.wright.sweep.outcome.RunStatus;
import dev.wright.sweep.outcome.SweepRun;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The runs of one sweep so far. It solves only those that the store does not hold. */
public final class Scheduler {
  private final Experiment experiment;
  private final List<Factor> inputs;
  private final RunStore store;
  private final Executor executor;
  private final Consumer<String> log;
  private final List<SweepRun> runs = new ArrayList<>();
  private int reused;

  public Scheduler(
      Experiment experiment,
      List<Factor> inputs,
      RunStore store,
      Executor executor,
      Consumer<String> log) {
    this.experiment = experiment;
    this.inputs = inputs;
    this.store = store;
    this.executor = executor;
    this.log = log;
  }

  public List<SweepRun> runs() {
    return List.copyOf(runs);
  }

  /** How many runs were found finished. */
  public int reused() {
    return reused;
  }

  /** Adds a run for each point, or returns false having left some in a cluster's queue. */
  public boolean add(List<List<Double>> points) throws IOException, InterruptedException {
    List<Trial> trials = points.stream().map(point -> experiment.trial(inputs, point)).toList();
    Map<String, Trial> missing = new LinkedHashMap<>();
    int found = 0;
    for (Trial trial : trials) {
      if (store.read(trial.key()).filter(this::isFinal).isPresent()) {
        found++;
      } else {
        store.forget(trial.key());
        missing.putIfAbsent(trial.key(), trial);
      }
    }
    if (runs.isEmpty()) {
      log.accept(opening(trials.size(), found));
    }
    reused += found;
    int total = runs.size() + trials.size();
    SweepProgress progress = new SweepProgress(log, total - missing.size(), total);
    if (!missing.isEmpty() && !solve(List.copyOf(missing.values()), progress)) {
      return false;
    }
    for (int i = 0; i < trials.size(); i++) {
      Optional<Outcome> outcome = store.read(trials.get(i).key());
      runs.add(
          new SweepRun(
              runs.size() + 1,
              points.get(i),
              outcome.orElseGet(
                  () -> Outcome.without(RunStatus.FAILED, "Its result is unreadable."))));
    }
    return true;
  }

  private String opening(int total, int found) throws IOException {
    if (found > 0) {
      return "Resuming: %d of %d runs are already done.".formatted(found, total);
    }
    return store.isEmpty()
        ? total + " runs to solve. If stopped, the same command resumes."
        : "The inputs have changed since the earlier runs here, so all %d are solved afresh."
            .formatted(total);
  }

  /** A detached sweep takes failures as they are, or each call would queue them again. */
  private boolean isFinal(Outcome outcome) {
    return !outcome.status().worthRetrying()
        || (executor instanceof Executor.Slurm slurm && slurm.detach());
  }

  private boolean solve(List<Trial> trials, SweepProgress progress)
      throws IOException, InterruptedException {
    if (executor instanceof Executor.Slurm slurm) {
      return new SlurmRuns(slurm, experiment, trials, store, progress).solve();
    }
    LocalRuns.solve(experiment, trials, store, ((Executor.Local) executor).threads(), progress);
    return true;
  }
}
