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
 * Measures the figures of {@code docs/evidence/performance.md}, one process at a time, and prints
 * them as its tables. Arguments name the parts to run, or a file of hourly series for {@code
 * stress}; with none it runs all parts.
 */
public final class Benchmark {
  static final Path WORK = Path.of("target", "benchmark");
  private static final List<String> PARTS =
      List.of(
          "small",
          "quick",
          "edition",
          "world",
          "runs",
          "spread",
          "rerun",
          "levers",
          "stops",
          "thorough",
          "master",
          "scaling",
          "commands",
          "previews",
          "countries",
          "comparing",
          "odds",
          "market",
          "sweeps");

  private Benchmark() {}

  public static void main(String[] args) throws IOException {
    Trees.delete(WORK);
    Files.createDirectories(WORK);
    MeasuredProcess.wright("", "--version");
    for (String part : args.length == 0 ? PARTS : List.of(args)) {
      System.out.println("\n## " + part + "\n");
      switch (part) {
        case "small" -> RaceBenchmark.small();
        case "quick" -> RaceBenchmark.large("quick");
        case "edition" -> RaceBenchmark.large("edition-2020");
        case "world" -> RaceBenchmark.large("");
        case "runs" -> RunsBenchmark.runs();
        case "spread" -> RunsBenchmark.spread();
        case "rerun" -> RerunBenchmark.run();
        case "levers" -> RunsBenchmark.levers();
        case "stops" -> StopBenchmark.run();
        case "thorough" -> RunsBenchmark.thorough();
        case "master" -> RunsBenchmark.master();
        case "scaling" -> scaling();
        case "commands" -> commands();
        case "previews" -> PreviewBenchmark.run();
        case "countries" -> CountryBenchmark.run();
        case "comparing" -> comparing();
        case "odds" -> odds();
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
            ScaledWorld.class, "src/tools/data/benchmark/no-link.json+quick", what, "" + threads);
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
      MeasuredProcess median =
          List.of(1, 2, 3).stream()
              .map(n -> wright(command, "command"))
              .sorted(Comparator.comparingDouble(MeasuredProcess::seconds))
              .toList()
              .get(1);
      row(
          "`" + command.replace("src/test/resources/cases/", "") + "`",
          format("%.1f s", median.seconds()),
          memory(median));
    }
    MeasuredProcess report =
        MeasuredProcess.java(ReportAlone.class, RunsBenchmark.world().toString());
    row(
        "the world's report, workbook and IAMC table; " + String.join(" ", report.lines()),
        format("%.1f s", report.seconds()),
        memory(report));
  }

  private static void comparing() {
    header("Command", "Whole process", "Peak memory");
    once(
        "`compare --solve quick quick+coal-phase-out`",
        "compare --solve quick quick+coal-phase-out --runs " + WORK.resolve("compared"),
        "comparison");
    once("`range quick --technology wave`", "range quick --technology wave", "range");
  }

  private static void market() {
    header("Command", "Whole process", "Peak memory");
    once("`study market`", "study market", "market");
    once("the same again, which resumes", "study market", "market");
    once("`--odds` on top of it", "study market --odds", "market");
    once("`study market-device`", "study market-device", "device");
  }

  private static void odds() {
    header("Command", "Whole process", "Peak memory");
    once("`study odds`: 200 futures of `quick`", "study odds", "odds");
    once("`costs` of that", "costs " + WORK.resolve("odds"), "costs");
  }

  private static void once(String name, String command, String folder) {
    MeasuredProcess child = wright(command, folder);
    row(name, format("%.0f s", child.seconds()), memory(child));
  }

  private static MeasuredProcess wright(String command, String folder) {
    return MeasuredProcess.wright("", (command + " --out " + WORK.resolve(folder)).split(" ", -1));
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
}
