package dev.wright.sweep.executor;

import dev.wright.input.model.Shocks;
import dev.wright.sweep.design.Factor;
import dev.wright.sweep.outcome.SweepRun;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** The runs of one sweep so far. It solves only those that the store does not hold. */
public final class Scheduler {
  private final Experiment experiment;
  private final List<Factor> inputs;
  private final RunStore store;
  private final TrialSolver solver;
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
    this.solver = new TrialSolver(experiment, store, executor);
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
    return add(points, points.stream().map(point -> experiment.trial(inputs, point)).toList());
  }

  /** The same for drawn futures. */
  public boolean addFutures(List<Shocks> futures) throws IOException, InterruptedException {
    return add(
        Collections.nCopies(futures.size(), List.of()),
        futures.stream().map(experiment::trial).toList());
  }

  private boolean add(List<List<Double>> points, List<Trial> trials)
      throws IOException, InterruptedException {
    List<Trial> missing = solver.missing(trials);
    int found = (int) trials.stream().filter(trial -> store.has(trial.key())).count();
    if (runs.isEmpty()) {
      log.accept(opening(trials.size(), found));
    }
    reused += found;
    int total = runs.size() + trials.size();
    if (!solver.solve(missing, new SweepProgress(log, total - missing.size(), total))) {
      return false;
    }
    for (int i = 0; i < trials.size(); i++) {
      runs.add(new SweepRun(runs.size() + 1, points.get(i), solver.outcome(trials.get(i))));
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
}
