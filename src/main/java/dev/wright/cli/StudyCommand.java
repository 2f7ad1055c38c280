package dev.wright.cli;

import dev.wright.files.Destination;
import dev.wright.files.Lookup;
import dev.wright.files.ResultFolder;
import dev.wright.files.ResultSource;
import dev.wright.methods.Studies;
import dev.wright.methods.StudyRun;
import dev.wright.methods.market.MarketScenario;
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
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code wright study}. */
@Command(
    name = "study",
    description = "Study one technology: its whole market, or a cost question with no solver.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  wright study market                wave's share, break-even and support",
      "  wright study market --technology tidal",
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
          "The case of a market study or a market scenario. Default: the current folder if it is"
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
      description = "For a market study: applied after its own, which is usually quick.")
  private String scenario = "";

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "For a market study. Default: every core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--from",
      paramLabel = "RESULT_DIR",
      description = "For cost targets: aim for the technology's market value in this result.")
  private @Nullable Path from;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path found = Studies.find(file, caseDir);
    if (MarketStudy.isIn(found)) {
      refuse("a study of the method cost-targets", "--from");
      return market(found);
    }
    refuse("a market study", "--scenario", "--threads");
    if (from == null) {
      refuse("a market study, or with --from", "--technology", "--region");
    }
    // A bundled study is written for the world, and still answers from inside any other case.
    boolean mayNotFit = caseDir == null && Studies.isBundled(found);
    Path against = from == null ? CaseOptions.choose(caseDir) : from;
    StudyRun study =
        from == null
            ? StudyRun.of(found, against, mayNotFit)
            : StudyRun.aimedAt(found, from, technology, region);
    ResultSource source = new ResultSource("study", List.of(found, against), "");
    PrintWriter err = Objects.requireNonNull(spec).commandLine().getErr();
    try (ResultFolder folder = Destination.claim(out, Lookup.nameOf(found), source, err::println)) {
      study.writeTo(folder.staging());
      print(study, folder.publish());
    }
    return ExitCode.OK;
  }

  @SuppressWarnings("try") // The handler only has to be in place.
  private int market(Path found) throws IOException, InterruptedException {
    if (!SolverConfig.THREADS.contains(threads)) {
      throw new InputException("--threads must be " + SolverConfig.THREADS + ".");
    }
    PrintWriter err = Objects.requireNonNull(spec).commandLine().getErr();
    try (var unused = CtrlC.quitting(err)) {
      MarketStudy study =
          new MarketStudy(
              found,
              CaseOptions.choose(caseDir),
              new MarketStudy.Choices(technology, scenario, region));
      MarketStudy.Report report = study.run(out, threads, line -> err.println(printable(line)));
      print(report.title(), report.findings(), report.warnings(), report.folder());
      return SweepCommand.exitCode(report.support());
    } catch (NoPlanException noPlan) {
      return RunCommand.refuse(noPlan, err);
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
