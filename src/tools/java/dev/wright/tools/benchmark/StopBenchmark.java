package dev.wright.tools.benchmark;

import static dev.wright.tools.benchmark.BenchmarkTable.format;
import static dev.wright.tools.benchmark.BenchmarkTable.header;
import static dev.wright.tools.benchmark.BenchmarkTable.row;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.input.CaseFiles;
import dev.wright.table.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** One region in 8,760 slices: how long it takes, and how soon a time limit or Ctrl-C ends it. */
final class StopBenchmark {
  private static final int HOURS = 8760;
  private static final int EARLY_SECONDS = 5;

  private StopBenchmark() {}

  static void run() throws IOException {
    Path dir = Benchmark.WORK.resolve("hourly-case");
    write(dir);
    header("8,760 slices", "Exit code", "Whole process", "After the stop");
    MeasuredProcess whole =
        measure("To the end", dir, MeasuredProcess.NEVER, MeasuredProcess.NEVER);
    // Half way from the first plan to the end there is a plan to write.
    SolverTrace trace = SolverTrace.ofResult(dir.resolve("out"));
    double first = trace.secondsUntil(at -> true).orElseThrow();
    double end = trace.last().seconds();
    // While the case is being read Ctrl-C simply ends Java, which is not worth timing.
    double reading = whole.planSeconds() - end;
    for (double at : new double[] {Math.min(EARLY_SECONDS, first / 2), (first + end) / 2}) {
      measure(format("`--time-limit %.1f`", at), dir, at, MeasuredProcess.NEVER);
      double pressed = Math.max(reading, at);
      measure(format("Ctrl-C at %.1f s", pressed), dir, MeasuredProcess.NEVER, pressed);
    }
  }

  private static MeasuredProcess measure(String name, Path dir, double limit, double ctrlC) {
    List<String> args =
        new ArrayList<>(
            List.of("run", "--case", dir.toString(), "--out", dir.resolve("out").toString()));
    if (Double.isFinite(limit)) {
      args.addAll(List.of("--time-limit", "" + limit));
    }
    MeasuredProcess child = MeasuredProcess.interrupted(ctrlC, args);
    double stop = Math.min(limit, ctrlC);
    row(
        name,
        "" + child.exitCode(),
        format("%.1f s", child.seconds()),
        Double.isFinite(stop) ? format("%.1f s", child.seconds() - stop) : "");
    return child;
  }

  /** The manual's North Island in one period, with made-up weather for every hour. */
  private static void write(Path dir) throws IOException {
    Random random = new Random(1);
    ObjectNode scenario = Json.object();
    scenario.putObject("settings").put("end_year", 2054).putArray("years").add(2025);
    ArrayNode patches = scenario.putArray("patches");
    for (String table : List.of("regions", "demand", "existing")) {
      patches
          .addObject()
          .put("table", table)
          .put("remove", true)
          .putObject("where")
          .put("region", "South");
    }
    patches
        .addObject()
        .put("table", "carbon_prices")
        .putArray("add")
        .addObject()
        .put("region", "North")
        .put("year", 2025)
        .put("price_per_t", 100);
    ArrayNode slices = patches.addObject().put("table", "slices").putArray("replace");
    ArrayNode load = patches.addObject().put("table", "load").putArray("replace");
    ArrayNode available = patches.addObject().put("table", "availability").putArray("replace");
    List.of("coal", "gas", "battery").forEach(id -> availability(available, id, "*", 0.9));
    double wind = 0;
    double swell = 0;
    for (int hour = 0; hour < HOURS; hour++) {
      String id = "h" + hour;
      double day = -Math.cos(2 * Math.PI * hour / 24);
      double winter = Math.cos(2 * Math.PI * hour / HOURS);
      wind = 0.97 * wind + 0.06 * random.nextGaussian();
      swell = 0.95 * swell + 0.05 * wind;
      slices.addObject().put("slice", id).put("day", "d" + hour / 24).put("hours", 1);
      load.addObject()
          .put("region", "North")
          .put("slice", id)
          .put("demand_share", (1 + 0.2 * day + 0.1 * winter) / HOURS);
      availability(available, "pv", id, day * (0.6 - 0.2 * winter));
      availability(available, "wind", id, 0.34 + 0.1 * winter + wind);
      availability(available, "wave", id, 0.4 + 0.12 * winter + swell);
    }
    CaseFiles.read(Path.of("docs/examples/islands"), "")
        .patched(scenario, "the benchmark")
        .writeTo(dir);
  }

  private static void availability(ArrayNode rows, String technology, String slice, double value) {
    rows.addObject()
        .put("region", "North")
        .put("technology", technology)
        .put("slice", slice)
        .put("availability", Math.rint(1000 * Math.max(0, Math.min(1, value))) / 1000);
  }
}
