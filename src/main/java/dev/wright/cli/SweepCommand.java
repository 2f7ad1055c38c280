package dev.wright.cli;

import dev.wright.sweep.Sweep;
import dev.wright.sweep.executor.Executor;
import dev.wright.sweep.outcome.RunStatus;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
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
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "A sweep file, or its name in model/studies.")
  String file;

  @Option(names = "--case", paramLabel = "DIR", description = CaseOptions.CASE_HELP)
  @Nullable Path caseDir;

  @Option(names = "--out", paramLabel = "DIR", description = "Default: results/NAME.")
  @Nullable Path out;

  @Mixin ExecutorOptions where;

  @Override
  @SuppressWarnings("try") // The handler only has to be in place.
  public Integer call() throws IOException, InterruptedException {
    PrintWriter screen = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Executor executor = where.executor(spec);
    Optional<Sweep.Result> finished;
    try (var unused = CtrlC.quitting(err)) {
      finished = Sweep.read(file, CaseOptions.choose(caseDir)).run(out, executor, err::println);
    } catch (CancellationException cancelled) {
      err.println(cancelled.getMessage());
      return RunCommand.NO_PLAN_IN_TIME;
    }
    if (finished.isEmpty()) {
      screen.println(ExecutorOptions.QUEUED);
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
}
