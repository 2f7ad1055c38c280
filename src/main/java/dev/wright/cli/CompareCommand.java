package dev.wright.cli;

import dev.wright.files.Destination;
import dev.wright.files.Refusal;
import dev.wright.files.ResultFolder;
import dev.wright.files.ResultSource;
import dev.wright.report.Comparison;
import dev.wright.report.Conversion;
import dev.wright.solve.NoPlanException;
import dev.wright.solve.SolverConfig;
import dev.wright.table.InputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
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
    description =
        "Compare the results of two or more runs, or solve scenarios together and compare them.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  wright compare --solve quick no-learning+quick",
      "  wright compare results/quick results/no-learning+quick",
      "  wright compare results/low results/mid results/high --out results/range"
    })
final class CompareCommand implements Callable<Integer> {
  private static final double PROOF_SOLVES = 100;

  @Parameters(
      paramLabel = "RESULT_DIR|SCENARIO",
      arity = "1..*",
      description =
          "Folders that 'wright run' wrote, or with --solve, scenarios. Differences are from the first.")
  List<String> names = List.of();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write the page and tables (default: results/comparison).")
  @Nullable Path out;

  @Option(
      names = "--folder-names",
      description = "Call each result by its folder's name, and not by its scenario's.")
  boolean folderNames;

  @Mixin CurrencyOption currency = new CurrencyOption();

  @Option(
      names = "--solve",
      description =
          "Solve the scenarios, restarting each from the others' plans until none improves. The options below need this.")
  boolean solve;

  @Option(names = "--case", paramLabel = "DIR", description = CaseOptions.CASE_HELP)
  @Nullable Path caseDir;

  @Mixin SolverOptions solver = new SolverOptions();

  @Option(
      names = "--proof-effort",
      paramLabel = "N",
      description =
          "The most LPs a region to spend on proving a scenario the dearer (default: 100).")
  @Nullable Double proofSolves;

  @Option(names = "--no-wedges", description = "Do not solve a and a+b on the way to a+b+c.")
  boolean noWedges;

  @Option(
      names = "--runs",
      paramLabel = "DIR",
      description = "Where each scenario's result folder goes (default: results).")
  @Nullable Path runs;

  /** The workbench sets a folder aside for each scenario. */
  @Option(names = "--run-out", hidden = true)
  List<Path> runFolders = List.of();

  @Spec
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    if (solve) {
      return solveAndCompare();
    }
    if (solver.isGiven() || caseDir != null || proofSolves != null || noWedges || runs != null) {
      throw new InputException(
          "Stored results are compared as they are. To solve scenarios, add --solve.");
    }
    List<Path> results = names.stream().map(Path::of).toList();
    Comparison comparison = Comparison.of(results, folderNames).in(currency.name);
    try (ResultFolder folder = claim(results)) {
      write(comparison, folder, false);
    }
    return ExitCode.OK;
  }

  private int solveAndCompare() throws IOException {
    double effort = proofSolves == null ? PROOF_SOLVES : proofSolves;
    if (!(effort >= 0)) {
      throw new InputException("--proof-effort must be 0 or more, not " + effort + ".");
    }
    PrintWriter err = spec.commandLine().getErr();
    Path chosen = CaseOptions.choose(caseDir);
    SolverConfig config = solver.config(chosen);
    try (CtrlC ctrlC = new CtrlC(err);
        JointRuns joint = new JointRuns(chosen, names, !noWedges, err)) {
      Conversion money = Conversion.of(joint.currency(), currency.name);
      try (ResultFolder folder = claim(joint.claim(runs, runFolders))) {
        JointRuns.Solved solved = joint.solve(config, effort, solver.deadline(ctrlC), ctrlC, money);
        List<Path> results = solved.folders();
        spec.commandLine()
            .getOut()
            .println(
                "Results are in "
                    + results.stream().map(Path::toString).collect(Collectors.joining(", "))
                    + ".");
        write(Comparison.of(results, folderNames).in(currency.name), folder, solved.stopped());
      }
    } catch (NoPlanException noPlan) {
      return RunCommand.refuse(noPlan, err);
    }
    return ExitCode.OK;
  }

  private ResultFolder claim(List<Path> results) throws IOException {
    Path target = out == null ? ResultFolder.defaultFor("comparison") : out;
    for (Path result : results) {
      if ((out != null || solve) && real(result).startsWith(real(target))) {
        throw Refusal.of(
            target,
            "the comparison would replace " + result + ", which it compares",
            "Choose another folder with --out.");
      }
    }
    ResultSource source = new ResultSource("compare", results, "");
    return Destination.claim(out, "comparison", source, spec.commandLine().getErr()::println);
  }

  private static Path real(Path path) throws IOException {
    return Files.exists(path) ? path.toRealPath() : path.toAbsolutePath().normalize();
  }

  private void write(Comparison comparison, ResultFolder folder, boolean stopped)
      throws IOException {
    comparison.write(folder.staging());
    Path written = CtrlC.publish(folder, stopped, spec.commandLine().getErr());
    PrintWriter print = spec.commandLine().getOut();
    comparison.findings().forEach(print::println);
    comparison.conversion().ifPresent(print::println);
    print.println("Tables are in " + written + ". Open " + written.resolve("report.html"));
  }
}
