package dev.wright.sweep;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The runs of one sweep so far. It solves only those that the store does not hold. */
final class Campaign {
  private final Bench bench;
  private final List<Input> inputs;
  private final RunStore store;
  private final Executor executor;
  private final Consumer<String> log;
  private final List<Run> runs = new ArrayList<>();
  private int reused;

  Campaign(
      Bench bench, List<Input> inputs, RunStore store, Executor executor, Consumer<String> log) {
    this.bench = bench;
    this.inputs = inputs;
    this.store = store;
    this.executor = executor;
    this.log = log;
  }

  List<Run> runs() {
    return List.copyOf(runs);
  }

  /** How many runs were found finished. */
  int reused() {
    return reused;
  }

  /** Adds a run for each point, or returns false having left some in a cluster's queue. */
  boolean add(List<List<Double>> points) throws IOException, InterruptedException {
    List<Trial> trials = points.stream().map(point -> bench.trial(inputs, point)).toList();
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
    Progress progress = new Progress(log, total - missing.size(), total);
    if (!missing.isEmpty() && !solve(List.copyOf(missing.values()), progress)) {
      return false;
    }
    for (int i = 0; i < trials.size(); i++) {
      Optional<Outcome> outcome = store.read(trials.get(i).key());
      runs.add(
          new Run(
              runs.size() + 1,
              points.get(i),
              outcome.orElseGet(
                  () -> Outcome.without(Status.FAILED, "Its result is unreadable."))));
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

  private boolean solve(List<Trial> trials, Progress progress)
      throws IOException, InterruptedException {
    if (executor instanceof Executor.Slurm slurm) {
      return new SlurmRuns(slurm, bench, trials, store, progress).solve();
    }
    LocalRuns.solve(bench, trials, store, ((Executor.Local) executor).threads(), progress);
    return true;
  }
}
