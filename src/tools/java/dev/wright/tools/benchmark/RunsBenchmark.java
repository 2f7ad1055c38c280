package dev.wright.tools.benchmark;

import static dev.wright.tools.benchmark.BenchmarkTable.format;
import static dev.wright.tools.benchmark.BenchmarkTable.gap;
import static dev.wright.tools.benchmark.BenchmarkTable.header;
import static dev.wright.tools.benchmark.BenchmarkTable.memory;
import static dev.wright.tools.benchmark.BenchmarkTable.row;
import static dev.wright.tools.benchmark.BenchmarkTable.seconds;

import dev.wright.solve.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Whole runs of the world: as shipped, under each lever and solver config, and in real hours. */
final class RunsBenchmark {
  private static final String DATA = "src/tools/data/benchmark/";
  private static final Path WORLD = Benchmark.WORK.resolve("world");
  private static final int SPREAD_RUNS = 11;

  private RunsBenchmark() {}

  static void runs() throws IOException {
    heading();
    report("The world", MeasuredRun.into(WORLD));
    run("`quick`", "quick");
    run("`edition-2020`", "edition-2020");
    run(
        "`edition-2020`, until 0.5% is proved",
        "edition-2020", "--solver", DATA + "half-percent.json");
    run("`edition-2020+quick`", "edition-2020+quick");
  }

  /** The work is the same each time, so the spread is the machine's. */
  static void spread() throws IOException {
    double[] times = new double[SPREAD_RUNS];
    for (int n = 0; n < times.length; n++) {
      times[n] = MeasuredRun.into(Benchmark.WORK.resolve("spread"), "quick").process().seconds();
    }
    Arrays.sort(times);
    header("Run", "Fastest", "Median", "Slowest");
    row(
        "`quick`, " + times.length + " times",
        format("%.1f s", times[0]),
        format("%.1f s", times[times.length / 2]),
        format("%.1f s", times[times.length - 1]));
  }

  static void levers() throws IOException {
    heading();
    report("The world", MeasuredRun.into(WORLD));
    run("Without its link", DATA + "no-link.json");
    run("`carbon-budget`", "carbon-budget");
    run("`market`", "market");
    run(
        "`interconnected+quick`, with all 13 regions in one grid",
        "interconnected+" + DATA + "atlantic-link.json+quick");
  }

  static void thorough() throws IOException {
    header(
        "1%", "0.5%", "0.25%", "0.1%", "Final cost", "Final gap", "Whole process", "Peak memory");
    MeasuredRun run = MeasuredRun.typical("--solver", "thorough");
    List<String> cells = new ArrayList<>();
    for (double gap : new double[] {0.01, 0.005, 0.0025, 0.001}) {
      cells.add(seconds(run.trace().secondsUntil(at -> at.gap() <= gap)));
    }
    cells.addAll(
        List.of(
            format("%,.0f", run.end().costMillion()),
            format("%.3f%%", 100 * run.end().gap()),
            format("%.0f s", run.process().seconds()),
            memory(run.process())));
    row(cells.toArray(String[]::new));
  }

  /** The search's plan, and what each solver's choice among the plans met makes of it. */
  static void master() throws IOException {
    heading();
    run("The search alone", "--solver", DATA + "default-search.json");
    run("Then the master on SCIP", "--solver", "master");
    run("Then the master on CP-SAT", "--solver", DATA + "master-cp-sat.json");
  }

  static void stress(String series) throws IOException {
    String result = world().toString();
    header("Command", "Whole process", "Peak memory");
    MeasuredProcess child =
        MeasuredProcess.wright(
            "",
            "stress",
            result,
            "--hourly",
            series,
            "--out",
            Benchmark.WORK.resolve("stress").toString());
    row("`stress` of the world in 2050", format("%.1f s", child.seconds()), memory(child));
  }

  /** The result of the world's default run, which is made if no earlier part has. */
  static Path world() throws IOException {
    if (!Files.exists(WORLD)) {
      MeasuredRun.into(WORLD);
    }
    return WORLD;
  }

  private static void heading() {
    header("Run", "First plan", "Within 0.1%", "Cost", "Gap", "Whole process", "Peak memory");
  }

  private static void run(String name, String... args) throws IOException {
    report(name, MeasuredRun.typical(args));
  }

  private static void report(String name, MeasuredRun run) {
    Progress end = run.end();
    row(
        name,
        seconds(run.trace().secondsUntil(at -> true)),
        seconds(run.trace().secondsToNear(end.costMillion())),
        format("%,.0f", end.costMillion()),
        gap(end),
        format("%.1f s", run.process().seconds()),
        memory(run.process()));
  }
}
