package dev.wright.cli;

import dev.wright.files.Destination;
import dev.wright.files.ResultFolder;
import dev.wright.input.model.Case;
import dev.wright.lp.StoppableCalls;
import dev.wright.report.Conversion;
import dev.wright.report.RunSummary;
import dev.wright.results.Results;
import dev.wright.solve.NoPlanException;
import dev.wright.solve.Solution;
import dev.wright.solve.SolveOptions;
import dev.wright.solve.Solver;
import dev.wright.solve.SolverConfig;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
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
      "  wright run quick --from results/quick   start from a stored plan",
      "  wright run my-change+quick --watch      run again whenever a file is saved",
      "  wright run --case my-case --out results/mine"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class RunCommand implements Callable<Integer> {
  static final int INFEASIBLE = 3;
  static final int NO_PLAN_IN_TIME = 4;

  private static final Duration GRACE = Duration.ofSeconds(2);

  @Spec CommandSpec spec;
  @Mixin CaseOptions options;
  @Mixin CurrencyOption currency;
  @Mixin SolverOptions solver;
  @Mixin StartOption start;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Default: results/SCENARIO, or results/base.")
  private @Nullable Path out;

  @Option(
      names = "--watch",
      description = "Stay open, and run again whenever the case or the scenario is changed.")
  private boolean watch;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Solver.loadInBackground();
    Optional<InputWatch> inputs =
        watch
            ? Optional.of(new InputWatch(options.caseDir(), options.scenario()))
            : Optional.empty();
    ScenarioRun first = ScenarioRun.read(options.caseDir(), options.scenario());
    try (CtrlC ctrlC = new CtrlC(spec.commandLine().getErr())) {
      int code = run(first, ctrlC);
      return inputs.isEmpty() ? code : runAtEachChange(inputs.get(), code, ctrlC);
    }
  }

  /** Returns the last run's exit code. A slip in an edit is shown, and the next may mend it. */
  private int runAtEachChange(InputWatch inputs, int firstCode, CtrlC ctrlC)
      throws InterruptedException {
    PrintWriter err = spec.commandLine().getErr();
    int code = firstCode;
    while (!ctrlC.pressed() && code != ExitCode.SOFTWARE) {
      err.println("\nWatching the case and the scenario for changes. Ctrl-C ends.");
      if (inputs.awaitChange(ctrlC::pressed)) {
        err.println("A file has changed, so it runs again.\n");
        try {
          code = run(ScenarioRun.read(options.caseDir(), options.scenario()), ctrlC);
        } catch (IOException | RuntimeException e) {
          code = Main.failure(e, err);
        }
      }
    }
    return code;
  }

  private int run(ScenarioRun run, CtrlC ctrlC) throws IOException {

    SolverConfig config = solver.config(options.caseDir());
    List<String> warnings = new ArrayList<>(run.input().warnings());
    SolveOptions asked = SolveOptions.of(config).from(start.plans(run.input(), warnings::add));
    Case input = run.input().withWarnings(warnings);
    Conversion money = Conversion.of(input.settings().currency(), currency.name);
    PrintWriter err = spec.commandLine().getErr();
    try (ResultFolder folder =
        Destination.claim(out, run.name(), run.source("run"), err::println)) {
      Optional<Solution> solution = solve(input, asked, ctrlC);
      boolean stopped = ctrlC.pressed();
      if (solution.isEmpty()) {
        err.println(
            (stopped ? "The run was interrupted" : "The time limit came")
                + " while the model was being built, so there is no plan.");
        return NO_PLAN_IN_TIME;
      }
      Results results = new Results(solution.get());
      RunSummary summary = run.write(results, folder.staging(), money);
      summary.print(
          spec.commandLine().getOut(),
          err,
          start.outcome(solution.get(), money),
          CtrlC.publish(folder, stopped, err));
      return ExitCode.OK;
    } catch (NoPlanException noPlan) {
      input.warnings().forEach(warning -> err.println("Warning: " + warning));
      return refuse(noPlan, err);
    }
  }

  /** The solver heeds a stop once it has built its LPs. Until then there is no plan to wait for. */
  private Optional<Solution> solve(Case input, SolveOptions asked, CtrlC ctrlC) {
    long started = System.nanoTime();
    AtomicBoolean built = new AtomicBoolean();
    try (Ticker ticker = new Ticker(spec.commandLine().getErr())) {
      return new StoppableCalls(GRACE, () -> {})
          .call(
              () ->
                  Solver.solve(
                      input,
                      asked.watched(
                          ctrlC::pressed,
                          progress -> {
                            built.set(true);
                            ticker.update(progress);
                          })),
              () ->
                  !built.get()
                      && (ctrlC.pressed()
                          || (System.nanoTime() - started) / 1e9
                              > asked.config().timeLimitSeconds()));
    }
  }

  /** Says why there is no plan, and returns the exit code. */
  static int refuse(NoPlanException noPlan, PrintWriter err) {
    err.println(noPlan.getMessage());
    return noPlan.reason() == NoPlanException.Reason.STOPPED ? NO_PLAN_IN_TIME : INFEASIBLE;
  }
}
