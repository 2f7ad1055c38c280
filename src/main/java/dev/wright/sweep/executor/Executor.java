package dev.wright.sweep.executor;

import java.util.List;
import java.util.Map;

/** Where the runs of a sweep are solved. */
public sealed interface Executor {
  /** On this machine, so many runs at a time. */
  record Local(int threads) implements Executor {}

  /**
   * As a Slurm job array.
   *
   * @param options long options of sbatch, by name without the dashes
   * @param maxTasks the most tasks in an array; the cluster's own limit may be lower
   * @param detach whether to return once the array is in the queue
   * @param worker the command that calls {@link Batch#solveTask} with two more arguments
   */
  record Slurm(Map<String, String> options, int maxTasks, boolean detach, List<String> worker)
      implements Executor {}
}
