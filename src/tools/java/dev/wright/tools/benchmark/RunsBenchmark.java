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
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Whole runs of the world: as shipped, under each lever, and in real hours. */
final class RunsBenchmark {
  private static final String DATA = "src/tools/data/benchmark/";
  private static final Path WORLD = Benchmark.WORK.resolve("world");
  private static final double SHORT_SECONDS = 20;

  private RunsBenchmark() {}

  static void runs() throws IOException {
    heading();
    run("The world", WORLD);
    run("`quick`", other(), "quick");
    run("`edition-2020`", other(), "edition-2020");
    run(
        "`edition-2020`, until 0.5% is proved",
        other(), "edition-2020", "--solver", DATA + "half-percent.json");
    run("`edition-2020+quick`", other(), "edition-2020+quick");
  }

  static void levers() throws IOException {
    heading();
    run("The world", WORLD);
    run("Without its link", other(), DATA + "no-link.json");
    run("`carbon-budget`", other(), "carbon-budget");
    run("`market`", other(), "market");
    run(
        "`interconnected+quick`, with all 13 regions in one grid",
        other(),
        "interconnected+" + DATA + "atlantic-link.json+quick");
  }

  static void stress(String series) throws IOException {
    String result = world().toString();
    header("Command", "Whole process", "Peak memory");
    MeasuredProcess child =
        MeasuredProcess.wright(
            "", "stress", result, "--hourly", series, "--out", other().toString());
    row("`stress` of the world in 2050", format("%.1f s", child.seconds()), memory(child));
  }

  /** The result of the world's default run, which is made if no earlier part has. */
  static Path world() throws IOException {
    if (!Files.exists(WORLD)) {
      timed(WORLD);
    }
    return WORLD;
  }

  private static void heading() {
    header("Run", "First plan", "Within 0.1%", "Cost", "Gap", "Whole process", "Peak memory");
  }

  private static Path other() throws IOException {
    return Files.createTempDirectory(Benchmark.WORK, "run");
  }

  private record Timed(MeasuredProcess child, SolverTrace trace) {}

  private static Timed timed(Path out, String... args) throws IOException {
    MeasuredProcess child =
        MeasuredProcess.wright(
            "",
            Stream.concat(Stream.of("run", "--out", out.toString()), Stream.of(args))
                .toArray(String[]::new));
    return new Timed(child, SolverTrace.ofResult(out));
  }

  /** A short run is the median of three. */
  private static void run(String name, Path out, String... args) throws IOException {
    List<Timed> tries = new ArrayList<>(List.of(timed(out, args)));
    while (tries.size() < 3 && tries.get(0).child().seconds() < SHORT_SECONDS) {
      tries.add(timed(out, args));
    }
    tries.sort(Comparator.comparingDouble(one -> one.child().seconds()));
    MeasuredProcess child = tries.get(tries.size() / 2).child();
    SolverTrace trace = tries.get(tries.size() / 2).trace();
    Progress end = trace.last();
    row(
        name,
        seconds(trace.secondsUntil(at -> true)),
        seconds(trace.secondsToNear(end.costMillion())),
        format("%,.0f", end.costMillion()),
        gap(end),
        format("%.1f s", child.seconds()),
        memory(child));
  }
}
