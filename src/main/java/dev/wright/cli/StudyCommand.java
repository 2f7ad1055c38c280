package dev.wright.cli;

import dev.wright.files.Destination;
import dev.wright.files.Lookup;
import dev.wright.files.ResultFolder;
import dev.wright.files.ResultSource;
import dev.wright.methods.Studies;
import dev.wright.methods.StudyRun;
import dev.wright.methods.market.MarketScenario;
import dev.wright.odds.DrawnCase;
import dev.wright.odds.OddsStudy;
import dev.wright.odds.StudyReport;
import dev.wright.outlook.MarketStudy;
import dev.wright.solve.NoPlanException;
import dev.wright.solve.SolverConfig;
import dev.wright.table.InputException;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code wright study}. */
@Command(
    name = "study",
    description = "Study the odds, a technology's whole market, or a cost question with no solver.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  wright study odds                  costs, shares and emissions with ranges",
      "  wright study odds --scenario coal-phase-out --against base",
      "  wright study market                wave's share, break-even and support",
      "  wright study market --technology tidal --odds",
      "  wright study market-device         a device's first markets",
      "  wright study cost-curve            when does a device match its rivals?",
      "  wright study learning-investment   what subsidy does it need?",
      "  wright study future-cost           what will an uncertain design cost?",
      "  wright study relatedness           what learning rate does history support?",
      "  wright study cost-targets-wave     what may each part cost today?",
      "  wright study cost-targets-wave --from results/quick",
      "  wright study my-device.json --out results/device"
    })
final class StudyCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "A study file, or a name from model/studies.")
  private String file = "";

  @Option(
      names = "--case",
      paramLabel = "DIR",
      description =
          "The case of a study of odds, a market study or a market scenario. Default: the current folder if it is"
              + " a case, else the bundled world.")
  private @Nullable Path caseDir;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write. Default: results/NAME.")
  private @Nullable Path out;

  @Option(
      names = "--technology",
      paramLabel = "NAME",
      description = "For a market study or --from. Default: the file's, else wave.")
  private String technology = "";

  @Option(
      names = "--region",
      paramLabel = "NAME",
      description = "Who gives a market study's support; with --from, whose market it is.")
  private String region = "";

  @Option(
      names = "--scenario",
      paramLabel = "NAME",
      description = "For odds or a market study: applied after its own, which is usually quick.")
  private String scenario = "";

  @Option(
      names = "--against",
      paramLabel = "NAME",
      description =
          "For odds: a scenario, or base, to solve in the same futures and measure the effect from.")
  private String against = "";

  @Option(
      names = "--draws",
      paramLabel = "N",
      description = "How many futures the odds have. Default: the file's, else 200.")
  private @Nullable Integer draws;

  @Option(names = "--odds", description = "For a market study: add the odds of taking off.")
  private boolean odds;

  @Mixin private ExecutorOptions where = new ExecutorOptions();

  @Option(
      names = "--from",
      paramLabel = "RESULT_DIR",
      description = "For cost targets: aim for the technology's market value in this result.")
  private @Nullable Path from;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path found = Studies.find(file, caseDir);
    String method = Studies.methodOf(found);
    if (!method.equals(OddsStudy.METHOD)) {
      refuse(
          "a study of odds",
          "--against",
          "--executor",
          "--partition",
          "--account",
          "--time",
          "--mem",
          "--max-tasks",
          "--detach");
    }
    if (method.equals(OddsStudy.METHOD) || method.equals(MarketStudy.METHOD)) {
      refuse("a study of the method cost-targets", "--from");
      return solving(found, method);
    }
    refuse("a market study or a study of odds", "--scenario", "--threads", "--draws", "--odds");
    if (from == null) {
      refuse("a market study, or with --from", "--technology", "--region");
    }
    // A bundled study is written for the world, and still answers from inside any other case.
    boolean mayNotFit = caseDir == null && Studies.isBundled(found);
    Path subject = from == null ? CaseOptions.choose(caseDir) : from;
    StudyRun study =
        from == null
            ? StudyRun.of(found, subject, mayNotFit)
            : StudyRun.aimedAt(found, from, technology, region);
    ResultSource source = new ResultSource("study", List.of(found, subject), "");
    PrintWriter err = Objects.requireNonNull(spec).commandLine().getErr();
    try (ResultFolder folder = Destination.claim(out, Lookup.nameOf(found), source, err::println)) {
      study.writeTo(folder.staging());
      print(study, folder.publish());
    }
    return ExitCode.OK;
  }

  @SuppressWarnings("try") // The handler only has to be in place.
  private int solving(Path found, String method) throws IOException, InterruptedException {
    if (!SolverConfig.THREADS.contains(where.threads)) {
      throw new InputException("--threads must be " + SolverConfig.THREADS + ".");
    }
    if (draws != null && !DrawnCase.DRAWS.contains(draws)) {
      throw new InputException("--draws must be " + DrawnCase.DRAWS + ".");
    }
    OptionalInt futures =
        draws != null
            ? OptionalInt.of(draws)
            : odds ? OptionalInt.of(DrawnCase.USUAL_DRAWS) : OptionalInt.empty();
    CommandSpec command = Objects.requireNonNull(spec);
    PrintWriter err = command.commandLine().getErr();
    Consumer<String> log = line -> err.println(printable(line));
    Path chosen = CaseOptions.choose(caseDir);
    try (var unused = CtrlC.quitting(err)) {
      Optional<StudyReport> done;
      if (method.equals(OddsStudy.METHOD)) {
        refuse("a market study, or with --from", "--technology", "--region");
        OddsStudy.Choices choices = new OddsStudy.Choices(scenario, against, futures);
        done = new OddsStudy(found, chosen, choices).run(out, where.executor(command), log);
      } else {
        MarketStudy.Choices choices =
            new MarketStudy.Choices(technology, scenario, region, futures);
        done = Optional.of(new MarketStudy(found, chosen, choices).run(out, where.threads, log));
      }
      done.ifPresentOrElse(
          report -> print(report.title(), report.findings(), report.warnings(), report.folder()),
          () -> command.commandLine().getOut().println(ExecutorOptions.QUEUED));
      return done.map(report -> SweepCommand.exitCode(report.ending())).orElse(ExitCode.OK);
    } catch (NoPlanException noPlan) {
      return RunCommand.refuse(noPlan, err);
    } catch (CancellationException cancelled) {
      err.println(cancelled.getMessage());
      return RunCommand.NO_PLAN_IN_TIME;
    }
  }

  private void refuse(String use, String... options) {
    for (String option : options) {
      if (Objects.requireNonNull(spec).commandLine().getParseResult().hasMatchedOption(option)) {
        throw new InputException(option + " applies only to " + use + ".");
      }
    }
  }

  private void print(String title, List<String> summary, List<String> warnings, Path written) {
    CommandLine command = Objects.requireNonNull(spec).commandLine();
    PrintWriter text = command.getOut();
    text.println(printable(title));
    text.println();
    summary.forEach(line -> text.println("  " + printable(line)));
    text.println();
    warnings.forEach(line -> command.getErr().println("Warning: " + printable(line)));
    text.println("Report: " + written.resolve("report.html"));
  }

  private void print(StudyRun study, Path written) {
    print(study.name(), study.summary(), study.warnings(), written);
    PrintWriter text = Objects.requireNonNull(spec).commandLine().getOut();
    if (study.hasScenario()) {
      text.println(
          "Market share: wright run "
              + argument(written.resolve(MarketScenario.FILE))
              + (caseDir == null ? "" : " --case " + argument(caseDir)));
    } else if (study.couldHaveScenario()) {
      text.println("For a market scenario too, add: \"market\": {\"technology\": \"NAME\"}");
    }
  }

  // A control character in a name must not drive the terminal.
  private static String printable(String line) {
    return line.replaceAll("\\p{Cc}", " ");
  }

  // Quoted so that a pasted command takes the path as text.
  private static String argument(Path path) {
    String text = printable(path.toString());
    if (text.matches("[\\p{L}\\p{N}_./:+-]+")) {
      return text;
    }
    return File.separatorChar == '\\' ? '"' + text + '"' : "'" + text.replace("'", "'\\''") + "'";
  }
}
