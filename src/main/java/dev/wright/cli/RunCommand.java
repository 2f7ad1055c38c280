package dev.wright.cli;

import dev.wright.files.ResultFolder;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.report.RunReport;
import dev.wright.results.Results;
import dev.wright.solve.NoPlanException;
import dev.wright.solve.Solution;
import dev.wright.solve.Solver;
import dev.wright.solve.SolverConfig;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code wright run}. */
@Command(
    name = "run",
    description = "Solve a case and write its results. Ctrl-C stops with the best plan so far.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  wright run                              the world, year by year",
      "  wright run wave-achievable+quick        a scenario in five-year periods",
      "  wright run --solver thorough --gap 0.01 work until a gap of 1%% is proved",
      "  wright run --case my-case --out results/mine"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class RunCommand implements Callable<Integer> {
  static final int INFEASIBLE = 3;
  static final int NO_PLAN_IN_TIME = 4;

  @Spec CommandSpec spec;
  @Mixin CaseOptions options;

  @Option(
      names = "--solver",
      paramLabel = "NAME|FILE",
      description = "default, search, thorough, scip, cp-sat, or a config of your own.")
  private String solver = "default";

  @Option(
      names = "--gap",
      paramLabel = "G",
      description = "Stop once the plan is proved within this fraction of the optimum.")
  private @Nullable Double gap;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop after this long, with the best plan so far.")
  private @Nullable Double seconds;

  @Option(names = "--threads", paramLabel = "N", description = "Default: every core.")
  private @Nullable Integer threads;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Default: results/SCENARIO, or results/base.")
  private @Nullable Path out;

  @Override
  public Integer call() throws IOException {
    CaseFiles files = CaseFiles.read(options.caseDir(), options.scenario());
    Case input = files.check();
    SolverConfig config = config();
    PrintWriter err = spec.commandLine().getErr();
    try (CtrlC ctrlC = new CtrlC()) {
      try (ResultFolder folder = ResultFolder.claim(out, folderName())) {
        Solution solution;
        try (Ticker ticker = new Ticker(err)) {
          solution = Solver.solve(input, config, ctrlC::pressed, ticker::update);
        }
        Results results = new Results(solution);
        results.write(folder.staging(), files, options.scenario());
        RunReport.write(folder.staging());
        new RunSummary(results, files, spec.commandLine().getOut())
            .print(options.scenario(), folder.publish());
        results.warnings().forEach(warning -> err.println("Warning: " + warning));
      } catch (NoPlanException noPlan) {
        input.warnings().forEach(warning -> err.println("Warning: " + warning));
        err.println(noPlan.getMessage());
        return ctrlC.exitWith(
            noPlan.reason() == NoPlanException.Reason.STOPPED ? NO_PLAN_IN_TIME : INFEASIBLE);
      }
      return ctrlC.exitWith(0);
    }
  }

  private SolverConfig config() {
    SolverConfig config = SolverConfig.find(solver, options.caseDir());
    config = gap == null ? config : config.withGap(gap);
    config = seconds == null ? config : config.withTimeLimit(seconds);
    return threads == null ? config : config.withThreads(threads);
  }

  /** The scenario, with any folder and {@code .json} left off its parts. */
  private String folderName() {
    String name =
        options.scenario().replaceAll("[^+]*[/\\\\]", "").replaceAll("\\.json(?=\\+|$)", "");
    return name.isEmpty() ? "base" : name;
  }
}
