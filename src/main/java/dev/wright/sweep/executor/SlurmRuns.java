package dev.wright.sweep.executor;

import dev.wright.files.Trees;
import dev.wright.sweep.outcome.Outcome;
import dev.wright.sweep.outcome.RunStatus;
import dev.wright.table.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;

/** Solves runs as a Slurm job array, submitting again whatever goes missing uncancelled. */
final class SlurmRuns {
  /** Arrays in a row that may add no result before the rest are reported as failed. */
  private static final int FRUITLESS_ARRAYS = 2;

  /** Each task counts as a job against these limits, which an ordinary user may not look up. */
  private static final Pattern TOO_MANY_JOBS =
      Pattern.compile("(Max|Grp)SubmitJob|job submit limit");

  private static final int QUEUE_FAILURES = 10;
  private static final Duration SHORTEST_PAUSE = Duration.ofMillis(500);
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

  private final Executor.Slurm slurm;
  private final Experiment experiment;
  private final RunStore store;
  private final SweepProgress progress;
  private final String jobName;
  private List<Trial> missing;
  private Set<String> cancelledEarlier = Set.of();

  SlurmRuns(
      Executor.Slurm slurm,
      Experiment experiment,
      List<Trial> trials,
      RunStore store,
      SweepProgress progress)
      throws IOException {
    this.slurm = slurm;
    this.experiment = experiment;
    this.store = store;
    this.progress = progress;
    this.missing = trials;
    // By this name a later call finds the job again, with no record to go stale.
    this.jobName =
        "wright-" + experiment.key(store.folder().toRealPath().toString()).substring(0, 12);
  }

  /** Whether every run now has an outcome; false if they were left in the queue. */
  boolean solve() throws IOException, InterruptedException {
    SlurmCommands.Queue queue = SlurmCommands.queue(jobName);
    // To repeat the command after scancel is to ask for the rest.
    cancelledEarlier = queue.cancelled();
    if (queue.active()) {
      progress.say("Job " + jobName + " is still in the queue; " + missing.size() + " runs to go.");
      if (slurm.detach()) {
        return false;
      }
      await();
    }
    gather();
    int fruitless = 0;
    while (!missing.isEmpty()) {
      int before = missing.size();
      Path batch = submit();
      if (slurm.detach()) {
        return false;
      }
      await();
      fruitless = missing.size() < before ? 0 : fruitless + 1;
      if (fruitless == FRUITLESS_ARRAYS) {
        giveUp(batch);
      }
    }
    return true;
  }

  private Path submit() throws IOException, InterruptedException {
    int tasks = Math.min(missing.size(), Math.min(slurm.maxTasks(), SlurmCommands.arrayLimit()));
    while (true) {
      Path batch = Batch.write(store, experiment, missing, tasks);
      Files.writeString(batch.resolve("task.sh"), SlurmCommands.script(batch, slurm.worker()));
      try {
        SlurmCommands.Job job = SlurmCommands.submit(batch, jobName, tasks, slurm.options());
        progress.say(
            "Submitted %d runs in %d tasks as Slurm job %s. To stop it: %s"
                .formatted(missing.size(), tasks, job.id(), job.cancelCommand()));
        return batch;
      } catch (InputException refused) {
        if (tasks == 1 || !TOO_MANY_JOBS.matcher(String.valueOf(refused.getMessage())).find()) {
          throw refused;
        }
        Trees.delete(batch);
        progress.say(
            "Slurm's limits refuse %d tasks, so trying %d with more runs each."
                .formatted(tasks, tasks / 2));
        tasks /= 2;
      }
    }
  }

  /** Waits until the job has left the queue, asking less and less often to spare the controller. */
  private void await() throws IOException, InterruptedException {
    long start = System.nanoTime();
    int failures = 0;
    boolean queued = true;
    boolean cancelled = false;
    while (queued && !missing.isEmpty()) {
      long tenth = Duration.ofNanos(System.nanoTime() - start).toMillis() / 10;
      Thread.sleep(Math.max(SHORTEST_PAUSE.toMillis(), Math.min(tenth, LONGEST_PAUSE.toMillis())));
      try {
        SlurmCommands.Queue queue = SlurmCommands.queue(jobName);
        queued = queue.active();
        cancelled |= !cancelledEarlier.containsAll(queue.cancelled());
        failures = 0;
      } catch (InputException busyController) {
        if (++failures == QUEUE_FAILURES) {
          throw busyController;
        }
      }
      gather();
    }
    if (cancelled && !missing.isEmpty()) {
      throw new CancellationException(
          "The Slurm job was cancelled with %d runs to go. Repeat this command to submit them."
              .formatted(missing.size()));
    }
  }

  private void gather() {
    int before = missing.size();
    missing = missing.stream().filter(trial -> !store.has(trial.key())).toList();
    progress.advance(before - missing.size());
  }

  private void giveUp(Path batch) throws IOException {
    String cause =
        "Its Slurm task ended twice without a result. Check --time and --mem, and the logs in "
            + batch;
    for (Trial trial : missing) {
      store.keep(trial.key(), Outcome.without(RunStatus.FAILED, cause));
    }
    gather();
  }
}
