package dev.wright.cli;

import dev.wright.files.Destination;
import dev.wright.files.Refusal;
import dev.wright.files.ResultFolder;
import dev.wright.files.ResultSource;
import dev.wright.report.Comparison;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code wright compare}. */
@Command(
    name = "compare",
    description = "Compare the results of two or more runs.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  wright compare results/quick results/no-learning+quick",
      "  wright compare results/low results/mid results/high --out results/range"
    })
final class CompareCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "RESULT_DIR",
      arity = "1..*",
      description = "Folders that 'wright run' wrote. Differences are from the first.")
  List<Path> results = List.of();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write the page and tables (default: results/comparison).")
  @Nullable Path out;

  @Mixin CurrencyOption currency = new CurrencyOption();

  @Spec
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    Comparison comparison = Comparison.of(results).in(currency.name);
    for (Path result : results) {
      if (out != null && Files.exists(out) && result.toRealPath().startsWith(out.toRealPath())) {
        throw Refusal.of(
            out,
            "the comparison would replace " + result + ", which it compares",
            "Choose another folder with --out.");
      }
    }
    ResultSource source = new ResultSource("compare", results, "");
    PrintWriter err = spec.commandLine().getErr();
    try (ResultFolder folder = Destination.claim(out, "comparison", source, err::println)) {
      comparison.write(folder.staging());
      Path written = folder.publish();
      PrintWriter print = spec.commandLine().getOut();
      comparison.findings().forEach(print::println);
      comparison.conversion().ifPresent(print::println);
      print.println("Tables are in " + written + ". Open " + written.resolve("report.html"));
    }
    return ExitCode.OK;
  }
}
