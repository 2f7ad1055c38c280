package dev.wright.cli;

import dev.wright.files.Bundle;
import dev.wright.files.NewCase;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code wright init}. */
@Command(
    name = "init",
    description = "Copy the world case into a new folder, to edit as CSV files or a workbook.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  wright init my-case",
      "  wright run quick --case my-case",
      "  wright init my-book --workbook",
      "  wright run quick --case my-book/case.xlsx"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class InitCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
  Path folder;

  @Option(
      names = "--workbook",
      description = "Write the settings and tables as one case.xlsx, not as CSV files.")
  boolean workbook;

  @Option(
      names = "--case",
      paramLabel = "DIR",
      description = "Copy this case, a folder or an .xlsx workbook, in place of the world.")
  @Nullable Path from;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    try (CtrlC ctrlC = new CtrlC(err)) {
      if (workbook || from != null) {
        NewCase.convert(from == null ? Bundle.worldCase() : from, folder, workbook, ctrlC::pressed)
            .forEach(warning -> err.println("Warning: " + warning));
      } else {
        NewCase.create(folder, ctrlC::pressed);
      }
    } catch (CancellationException stopped) {
      err.println(stopped.getMessage());
      return RunCommand.NO_PLAN_IN_TIME;
    }
    PrintWriter out = spec.commandLine().getOut();
    out.println("Copied " + (from == null ? "the world case" : from) + " to " + folder);
    if (workbook) {
      out.println("  case.xlsx         settings and tables: open it in Excel or LibreOffice");
      out.println("  model/            scenarios and studies");
    } else {
      out.println("  model/            settings, scenarios and studies");
      out.println("  data/             technologies, fuels and learning curves");
      out.println("  regions/          demand, fleets, costs and limits by region");
    }
    if (Files.isDirectory(folder.resolve("solver-configs"))) {
      out.println("  solver-configs/   how hard to search");
    }
    out.println("Next, in that folder: " + (from == null ? "wright run quick" : "wright check"));
    return ExitCode.OK;
  }
}
