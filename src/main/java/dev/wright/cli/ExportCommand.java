package dev.wright.cli;

import dev.wright.files.Refusal;
import dev.wright.files.ResultFile;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.lp.Export;
import dev.wright.lp.LinearProgram;
import dev.wright.solve.MemoryNeed;
import dev.wright.solve.Solver;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code wright export}. */
@Command(
    name = "export",
    description = "Write a case's whole MILP as an MPS or LP file, for any other solver.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  wright export quick --out quick.mps",
      "  wright export --case my-case --out my.lp"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ExportCommand implements Runnable {
  private static final String MARK = "Written by Wright";

  @Spec CommandSpec spec;
  @Mixin CaseOptions options;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "A name that ends in .mps or .lp.")
  private Path file;

  @Override
  public void run() {
    String name = file.toString().toLowerCase(Locale.ROOT);
    boolean mps = name.endsWith(".mps");
    if (!mps && !name.endsWith(".lp")) {
      throw Refusal.of(
          file, "the name does not say which format to write", "End it in .mps or .lp.");
    }
    Case input = CaseFiles.read(options.caseDir(), options.scenario()).check();
    PrintWriter err = spec.commandLine().getErr();
    input.warnings().forEach(warning -> err.println("Warning: " + warning));
    if (input.settings().foresightYears().isPresent()) {
      err.println(
          "Warning: foresight_years is left out; this is the programme of perfect foresight.");
    }
    // The programme is held twice over while it is written.
    MemoryNeed.of(input, 2).check();
    LinearProgram milp = Solver.milp(input, Runtime.getRuntime().availableProcessors());
    ResultFile.write(
        file,
        MARK,
        writer -> {
          writer.write((mps ? "* " : "\\ ") + MARK + ". The objective is in millions.\n");
          if (mps) {
            Export.mps(milp, writer);
          } else {
            Export.lp(milp, writer);
          }
        });

    spec.commandLine()
        .getOut()
        .printf(
            Locale.ROOT,
            "Wrote %s: %,d rows and %,d columns, %,d of them binary.%n",
            file,
            milp.rows().size(),
            milp.columns().size(),
            milp.binaries());
  }
}
