package dev.wright.cli;

import dev.wright.sweep.executor.Executor;
import dev.wright.table.InputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** Where the runs of a sweep or a study are solved. */
final class ExecutorOptions {
  static final String QUEUED = "The runs are in Slurm's queue. Repeat this command to gather them.";

  private static final List<String> SBATCH_OPTIONS = List.of("partition", "account", "time", "mem");

  enum Place {
    local,
    slurm
  }

  @Option(names = "--executor", paramLabel = "local|slurm", description = "Default: local.")
  Place place = Place.local;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Local runs at a time. Default: one a core.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--partition", paramLabel = "NAME", description = "Slurm's partition.")
  @Nullable String partition;

  @Option(names = "--account", paramLabel = "NAME", description = "Slurm's account.")
  @Nullable String account;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "Slurm's time for a task, as in 30 or 2:00:00.")
  @Nullable String time;

  @Option(
      names = {"--mem", "--memory"},
      paramLabel = "SIZE",
      description = "Slurm's memory for a task, as in 2G.")
  @Nullable String memory;

  @Option(
      names = "--max-tasks",
      paramLabel = "N",
      description = "The most tasks in a Slurm array. Default: 1000.")
  int maxTasks = 1000;

  @Option(names = "--detach", description = "Return once Slurm has the job.")
  boolean detach;

  Executor executor(CommandSpec spec) {
    if (threads < 1 || maxTasks < 1) {
      throw new InputException("--threads and --max-tasks must be at least 1");
    }
    List<String> misplaced =
        place == Place.slurm
            ? List.of("threads")
            : List.of("partition", "account", "time", "mem", "max-tasks", "detach");
    for (String option : misplaced) {
      if (spec.commandLine().getParseResult().hasMatchedOption("--" + option)) {
        throw new InputException("--" + option + " does not apply to --executor " + place);
      }
    }
    if (place == Place.local) {
      return new Executor.Local(threads);
    }
    Map<String, String> options = new LinkedHashMap<>();
    for (String option : SBATCH_OPTIONS) {
      String value = spec.findOption("--" + option).getValue();
      if (value != null) {
        options.put(option, value);
      }
    }
    return new Executor.Slurm(options, maxTasks, detach, SweepTaskCommand.command());
  }
}
