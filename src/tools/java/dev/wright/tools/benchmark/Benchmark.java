package dev.wright.tools.benchmark;

import static dev.wright.tools.benchmark.BenchmarkTable.format;
import static dev.wright.tools.benchmark.BenchmarkTable.gap;
import static dev.wright.tools.benchmark.BenchmarkTable.header;
import static dev.wright.tools.benchmark.BenchmarkTable.memory;
import static dev.wright.tools.benchmark.BenchmarkTable.row;
import static dev.wright.tools.benchmark.BenchmarkTable.seconds;

import dev.wright.files.Trees;
import dev.wright.solve.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Measures the figures of {@code docs/performance.md}, one process at a time, and prints them as
 * its tables. Arguments name the parts to run, or a file of hourly series for {@code stress}; with
 * none it runs all parts.
 */
public final class Benchmark {
  static final Path WORK = Path.of("target", "benchmark");
  private static final List<String> PARTS =
      List.of(
          "small",
          "quick",
          "world",
          "runs",
          "rerun",
          "levers",
          "stops",
          "thorough",
          "scaling",
          "commands",
          "previews",
          "market",
          "sweeps");
  private static final String SMALL = "src/test/resources/cases/all-rules-1";

  /** Time for a rival to build its model and to stop, on top of its limit. */
  private static final double GRACE_SECONDS = 45;

  private record Setting(String name, String solver, String parameters) {}

  private record Entry(String name, SolverTrace trace, MeasuredProcess child) {}

  private Benchmark() {}

  public static void main(String[] args) throws IOException {
    Trees.delete(WORK);
    Files.createDirectories(WORK);
    MeasuredProcess.wright("", "--version");
    for (String part : args.length == 0 ? PARTS : List.of(args)) {
      System.out.println("\n## " + part + "\n");
      switch (part) {
        case "small" -> race(SMALL, "", 30);
        case "quick" -> race(".", "edition-2020+quick", 120);
        case "world" -> race(".", "edition-2020", 450);
        case "runs" -> RunsBenchmark.runs();
        case "rerun" -> RerunBenchmark.run();
        case "levers" -> RunsBenchmark.levers();
        case "stops" -> StopBenchmark.run();
        case "thorough" -> thorough();
        case "scaling" -> scaling();
        case "commands" -> commands();
        case "previews" -> PreviewBenchmark.run();
        case "market" -> market();
        case "sweeps" -> sweeps();
        default -> {
          if (!Files.isRegularFile(Path.of(part))) {
            throw new IllegalArgumentException("Name a file of hourly series, or one of " + PARTS);
          }
          RunsBenchmark.stress(part);
        }
      }
    }
  }

  private static List<Setting> rivals(boolean small) {
    return List.of(
        new Setting("SCIP", "SCIP", small ? "" : "lp/pricing = q\npresolving/maxrounds = 0"),
        new Setting("HiGHS", "HIGHS", "mip_rel_gap=1e-6"),
        new Setting(
            "CP-SAT",
            "CP_SAT",
            "mip_max_bound: 1e9 "
                + (small
                    ? "num_workers: 1 linearization_level: 2 search_branching: LP_SEARCH cut_level: 0"
                    : "num_workers: 2")));
  }

  private static void race(String caseDir, String scenario, int limit) throws IOException {
    List<Entry> entries = new ArrayList<>(List.of(run("default", caseDir, scenario)));
    for (Setting rival : rivals(caseDir.equals(SMALL))) {
      MeasuredProcess child =
          MeasuredProcess.java(
              limit + GRACE_SECONDS,
              RivalSolver.class,
              caseDir,
              scenario,
              rival.solver(),
              rival.parameters(),
              "" + limit);
      entries.add(
          new Entry(
              rival.name() + ", " + limit + " s allowed",
              SolverTrace.ofRival(rival.solver(), child.lines()),
              child));
    }
    double best =
        entries.stream()
            .mapToDouble(entry -> entry.trace().last().costMillion())
            .min()
            .orElseThrow();
    header("Solver", "Within 0.1%", "Final cost", "Bound", "Gap", "Whole process", "Peak memory");
    for (Entry entry : entries) {
      Progress end = entry.trace().last();
      row(
          entry.name(),
          seconds(entry.trace().secondsToNear(best)),
          Double.isFinite(end.costMillion()) ? format("%,.0f", end.costMillion()) : "no plan",
          Double.isFinite(end.boundMillion()) ? format("%,.0f", end.boundMillion()) : "none",
          gap(end),
          format("%.1f s", entry.child().seconds()),
          memory(entry.child()));
    }
  }

  private static void thorough() throws IOException {
    header(
        "Case",
        "1%",
        "0.5%",
        "0.25%",
        "0.1%",
        "Final cost",
        "Final gap",
        "Whole process",
        "Peak memory");
    Entry entry = run("thorough", ".", "");
    List<String> cells = new ArrayList<>(List.of(entry.name()));
    for (double gap : new double[] {0.01, 0.005, 0.0025, 0.001}) {
      cells.add(seconds(entry.trace().secondsUntil(at -> at.gap() <= gap)));
    }
    Progress end = entry.trace().last();
    cells.addAll(
        List.of(
            format("%,.0f", end.costMillion()),
            gap(end),
            format("%.0f s", entry.child().seconds()),
            memory(entry.child())));
    row(cells.toArray(String[]::new));
  }

  private static void scaling() {
    header("Case", "Threads", "Within 0.1%", "Solve", "Gap", "Peak memory");
    scaled("`quick`", "none", 2);
    scaled("`quick`", "none", 1);
    scaled("`quick`, ten times the regions", "regions", 2);
    scaled("`quick`, ten times the slices", "slices", 2);
  }

  private static void scaled(String name, String what, int threads) {
    MeasuredProcess child =
        MeasuredProcess.java(
            Double.POSITIVE_INFINITY,
            ScaledWorld.class,
            "src/tools/data/benchmark/no-link.json+quick",
            what,
            "" + threads);
    SolverTrace trace = SolverTrace.ofProgress(child.lines());
    Progress end = trace.last();
    row(
        name,
        "" + threads,
        seconds(trace.secondsToNear(end.costMillion())),
        format("%.1f s", end.seconds()),
        gap(end),
        memory(child));
  }

  /** The median of three whole commands, start-up included. */
  private static void commands() throws IOException {
    header("Command", "Whole process", "Peak memory");
    List<String> commands = new ArrayList<>();
    List.of(1, 2, 3)
        .forEach(n -> commands.add("run --case src/test/resources/cases/all-rules-" + n));
    List.of("cost-curve", "learning-investment", "future-cost", "relatedness", "cost-targets-wave")
        .forEach(name -> commands.add("study " + name));
    for (String command : commands) {
      String[] words = (command + " --out " + WORK.resolve("command")).split(" ", -1);
      MeasuredProcess median =
          List.of(1, 2, 3).stream()
              .map(n -> MeasuredProcess.wright("", words))
              .sorted(Comparator.comparingDouble(MeasuredProcess::seconds))
              .toList()
              .get(1);
      row(
          "`" + command.replace("src/test/resources/cases/", "") + "`",
          format("%.1f s", median.seconds()),
          memory(median));
    }
    MeasuredProcess report =
        MeasuredProcess.java(
            Double.POSITIVE_INFINITY, ReportAlone.class, RunsBenchmark.world().toString());
    row(
        "the world's report, workbook and IAMC table; " + String.join(" ", report.lines()),
        format("%.1f s", report.seconds()),
        memory(report));
  }

  private static void market() {
    header("Command", "Whole process", "Peak memory");
    for (String name : List.of("`study market`", "the same again, which resumes")) {
      MeasuredProcess child =
          MeasuredProcess.wright("", "study", "market", "--out", WORK.resolve("market").toString());
      row(name, format("%.0f s", child.seconds()), memory(child));
    }
  }

  private static void sweeps() {
    header("Sweep", "Whole process", "Resident memory at 20%, 50% and 90% of the time");
    sweep(
        "`wave-sweep`: 100 runs of `edition-2020+quick`",
        MeasuredProcess.wright(
            "", "sweep", "wave-sweep", "--out", WORK.resolve("wave").toString()));
    sweep(
        "1,000 runs of `fine-learning`, heap fixed at 128 MB",
        MeasuredProcess.wright(
            "-Xms128m -Xmx128m -XX:+AlwaysPreTouch",
            "sweep",
            "src/tools/data/benchmark/thousand-runs.json",
            "--case",
            "src/test/resources/cases/fine-learning",
            "--out",
            WORK.resolve("thousand").toString()));
  }

  private static void sweep(String name, MeasuredProcess child) {
    List<Double> mb = child.memory();
    String memory =
        mb.isEmpty()
            ? "not measured"
            : format(
                "%.0f, %.0f, %.0f MB",
                mb.get(mb.size() / 5), mb.get(mb.size() / 2), mb.get(mb.size() * 9 / 10));
    row(name, format("%.0f s", child.seconds()), memory);
  }

  private static Entry run(String solver, String caseDir, String scenario) throws IOException {
    Path out = Files.createTempDirectory(WORK, solver);
    MeasuredProcess child =
        MeasuredProcess.wright(
            "", "run", scenario, "--case", caseDir, "--solver", solver, "--out", out.toString());
    String name =
        solver.equals("default")
            ? "Wright `default`"
            : scenario.isEmpty() ? "world" : "`" + scenario + "`";
    return new Entry(name, SolverTrace.ofResult(out), child);
  }
}
