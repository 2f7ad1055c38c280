package dev.wright.cli;

import dev.wright.files.Destination;
import dev.wright.files.ResultFolder;
import dev.wright.files.ResultSource;
import dev.wright.methods.Studies;
import dev.wright.methods.StudyRun;
import dev.wright.methods.market.MarketScenario;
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
    description = "Answer a cost question about one technology, with no solver.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  wright study cost-curve            when does a device match its rivals?",
      "  wright study learning-investment   what subsidy does it need?",
      "  wright study future-cost           what will an uncertain design cost?",
      "  wright study relatedness           what learning rate does history support?",
      "  wright study cost-targets-wave     what may each part cost today?",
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
          "The case that the study's market scenario is for. Default: the current folder if it is"
              + " a case, else the bundled world.")
  private @Nullable Path caseDir;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write. Default: results/NAME.")
  private @Nullable Path out;

  @Override
  public Integer call() throws IOException {
    Path found = Studies.find(file, caseDir);
    // A bundled study is written for the world, and still answers from inside any other case.
    boolean mayNotFit = caseDir == null && Studies.isBundled(found);
    StudyRun study = StudyRun.of(found, CaseOptions.choose(caseDir), mayNotFit);
    ResultSource source =
        new ResultSource("study", List.of(found, CaseOptions.choose(caseDir)), "");
    PrintWriter err = Objects.requireNonNull(spec).commandLine().getErr();
    try (ResultFolder folder = Destination.claim(out, Studies.name(found), source, err::println)) {
      study.writeTo(folder.staging());
      print(study, folder.publish());
    }
    return ExitCode.OK;
  }

  private void print(StudyRun study, Path written) {
    CommandLine command = Objects.requireNonNull(spec).commandLine();
    PrintWriter text = command.getOut();
    text.println(printable(study.name()));
    text.println();
    study.summary().forEach(line -> text.println("  " + printable(line)));
    text.println();
    study.warnings().forEach(line -> command.getErr().println("Warning: " + printable(line)));
    text.println("Report: " + written.resolve("report.html"));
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
