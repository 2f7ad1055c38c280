package dev.wright.cli;

import dev.wright.files.Destination;
import dev.wright.files.ResultFolder;
import dev.wright.report.Conversion;
import dev.wright.report.RangeReport;
import dev.wright.solve.NoPlanException;
import dev.wright.solve.SolverConfig;
import dev.wright.solve.range.CapacityQuestion;
import dev.wright.solve.range.CapacityRanges;
import dev.wright.solve.start.WarmStart;
import dev.wright.table.InputException;
import dev.wright.table.Names;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code wright range}. */
@Command(
    name = "range",
    description = "Find the least and most of a technology among plans of nearly the least cost.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  wright range quick --technology wave",
      "  wright range quick --technology wave,tidal --year 2040,2050 --within 0.5%%",
      "  wright range quick --technology renewable --region AUS --from results/quick"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class RangeCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin CaseOptions options;
  @Mixin QuestionOptions asked;
  @Mixin SolverOptions solver;
  @Mixin StartOption start;
  @Mixin CurrencyOption currency;

  @Option(
      names = "--within",
      paramLabel = "SHARE",
      description = "How much more a plan may cost, as 0.1%% (the default) or 0.001.")
  private String within = "0.1%";

  @Option(names = "--out", paramLabel = "DIR", description = "Default: results/range-SCENARIO.")
  private @Nullable Path out;

  @Override
  public Integer call() throws IOException {
    ScenarioRun run = ScenarioRun.read(options.caseDir(), options.scenario());
    List<CapacityQuestion> questions = asked.questions(run);
    double share = share();
    SolverConfig config = solver.config(options.caseDir());
    Conversion money = Conversion.of(run.input().settings().currency(), currency.name);
    PrintWriter err = spec.commandLine().getErr();
    Consumer<String> warn = warning -> err.println("Warning: " + warning);
    run.input().warnings().forEach(warn);
    List<WarmStart> starts = start.plans(run.input(), warn);
    String subjects =
        questions.stream()
            .map(CapacityQuestion::subject)
            .distinct()
            .collect(Collectors.joining(","));
    try (CtrlC ctrlC = new CtrlC(err);
        ResultFolder folder =
            Destination.claim(
                out,
                "range-" + run.name(),
                run.source("range of " + subjects + " in"),
                err::println)) {

      CapacityRanges ranges;
      try (Ticker ticker = new Ticker(err)) {
        ranges =
            CapacityRanges.find(
                run.input(),
                config,
                starts,
                questions,
                share,
                solver.deadline(ctrlC),
                ticker::update);
      }
      boolean stopped = ctrlC.pressed();
      ranges.solution().warnings().forEach(warn);
      RangeReport report = new RangeReport(ranges, run.scenario(), money);
      report.write(folder.staging());
      Path written = CtrlC.publish(folder, stopped, err);
      PrintWriter print = spec.commandLine().getOut();
      report.findings().forEach(print::println);
      print.println(report.caveat());
      money.statement().ifPresent(print::println);
      print.println("Tables are in " + written + ". Open " + written.resolve("report.html"));
      return ExitCode.OK;
    } catch (NoPlanException noPlan) {
      return RunCommand.refuse(noPlan, err);
    }
  }

  private double share() {
    String text = within.strip();
    double share =
        text.matches("(\\d+\\.?\\d*|\\.\\d+)([eE]-?\\d+)? ?%?")
            ? Double.parseDouble(text.replace("%", "")) / (text.endsWith("%") ? 100 : 1)
            : Double.NaN;
    if (!(share >= 0.999e-5 && (text.endsWith("%") ? share <= 0.5 : share < 0.1))) {
      throw new InputException(
          "--within "
              + Names.quoted(within)
              + " is not a share from 0.001% to 50%. Write it with its sign, as in 0.1%.");
    }
    return share;
  }
}
