package dev.wright.cli;

import dev.wright.sweep.Sweep;
import dev.wright.sweep.executor.Executor;
import dev.wright.sweep.outcome.RunStatus;
import dev.wright.table.InputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code wright sweep}. */
@Command(
    name = "sweep",
    description =
        "Solve many variants of a case: a grid, a sample, a tipping point or the least support.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  wright sweep wave-sweep",
      "  wright sweep wave-tipping --out tipping",
      "  wright sweep wave-least-payment",
      "  wright sweep big.json --executor slurm --partition short --time 30 --detach",
      "",
      "A sweep that was stopped or detached goes on when the command is repeated."
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class SweepCommand implements Callable<Integer> {
  private static final List<String> SBATCH_OPTIONS = List.of("partition", "account", "time", "mem");

  enum Place {
    local,
    slurm
  }

  @Spec CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "A sweep file, or its name in model/studies.")
  String file;

  @Option(names = "--case", paramLabel = "DIR", description = CaseOptions.CASE_HELP)
  @Nullable Path caseDir;

  @Option(names = "--out", paramLabel = "DIR", description = "Default: results/NAME.")
  @Nullable Path out;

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

  @Override
  @SuppressWarnings("try") // The handler only has to be in place.
  public Integer call() throws IOException, InterruptedException {
    PrintWriter screen = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Executor executor = executor();
    Optional<Sweep.Result> finished;
    try (var unused = CtrlC.quitting(err)) {
      finished = Sweep.read(file, CaseOptions.choose(caseDir)).run(out, executor, err::println);
    } catch (CancellationException cancelled) {
      err.println(cancelled.getMessage());
      return RunCommand.NO_PLAN_IN_TIME;
    }
    if (finished.isEmpty()) {
      screen.println("The runs are in Slurm's queue. Repeat this command to gather them.");
      return ExitCode.OK;
    }
    Sweep.Result result = finished.get();
    result.answers().forEach(screen::println);
    result.warnings().forEach(warning -> err.println("WARNING: " + warning));
    screen.println("Results are in " + result.folder() + "; open report.html there.");
    return exitCode(result.best());
  }

  static int exitCode(RunStatus ending) {
    return switch (ending) {
      case OPTIMAL, FEASIBLE -> ExitCode.OK;
      case INVALID -> ExitCode.USAGE;
      case INFEASIBLE, UNBOUNDED -> RunCommand.INFEASIBLE;
      case NO_PLAN -> RunCommand.NO_PLAN_IN_TIME;
      case FAILED -> ExitCode.SOFTWARE;
    };
  }

  private Executor executor() {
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
