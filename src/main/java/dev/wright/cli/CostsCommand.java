package dev.wright.cli;

import dev.wright.files.Destination;
import dev.wright.files.ResultFolder;
import dev.wright.files.ResultSource;
import dev.wright.report.CostReport;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code wright costs}. */
@Command(
    name = "costs",
    description = "Write a table of technology costs from results, for a report or another model.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  wright costs results/base results/current-policies",
      "  wright costs results/odds --region AUS --currency AUD2025"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class CostsCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "RESULT_DIR",
      arity = "1..*",
      description = "Folders that 'wright run' or 'wright study odds' wrote.")
  List<Path> results;

  @Option(
      names = "--region",
      paramLabel = "NAME",
      description = "Default: the mean over all regions.")
  String region = "";

  @Option(
      names = "--currency",
      paramLabel = "MONEY",
      description = "Of every file, such as EUR2024. Default: the first result's.")
  @Nullable String currency;

  @Option(names = "--out", paramLabel = "DIR", description = "Default: results/costs.")
  @Nullable Path out;

  @Override
  public Integer call() throws IOException {
    CostReport report = new CostReport(results, region, currency);
    ResultSource source = new ResultSource(("costs " + region).strip(), results, "");
    try (ResultFolder folder =
        Destination.claim(out, "costs", source, spec.commandLine().getErr()::println)) {
      report.write(folder.staging());
      PrintWriter screen = spec.commandLine().getOut();
      Path written = folder.publish();
      screen.println(report.summary().replaceAll("\\p{Cc}", " "));
      screen.println(
          "They are in "
              + written
              + ": report.html, costs.xlsx, costs.csv, and the folders pypsa and osemosys.");
    }
    return ExitCode.OK;
  }
}
