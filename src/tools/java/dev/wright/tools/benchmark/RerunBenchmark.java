package dev.wright.tools.benchmark;

import static dev.wright.tools.benchmark.BenchmarkTable.format;
import static dev.wright.tools.benchmark.BenchmarkTable.header;
import static dev.wright.tools.benchmark.BenchmarkTable.row;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** {@code quick} with one value changed, from its stored plan: as a new process, and watched. */
final class RerunBenchmark {
  private static final int TRIES = 5;

  private final Path scenario = Benchmark.WORK.resolve("dearer-gas.json");
  private final Path stored = Benchmark.WORK.resolve("rerun-start");
  private final List<Double> shown = new ArrayList<>();
  private final List<Double> written = new ArrayList<>();
  private int edits;

  private RerunBenchmark() {}

  static void run() throws IOException {
    RerunBenchmark rerun = new RerunBenchmark();
    MeasuredProcess.wright("", "run", "quick", "--out", rerun.stored.toString());
    header("Re-run of `quick`", "Plan shown", "Every file written", "The slowest");
    rerun.watched();
    rerun.afresh();
  }

  private void watched() throws IOException {
    edit();
    Process process =
        new ProcessBuilder(
                Stream.of(List.of("./wright"), arguments(), List.of("--watch"))
                    .flatMap(List::stream)
                    .toList())
            .redirectErrorStream(true)
            .start();
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      await(lines, "Watching");
      for (int n = 0; n < TRIES; n++) {
        long saved = System.nanoTime();
        edit();
        await(lines, "Emissions, Mt");
        shown.add((System.nanoTime() - saved) / 1e9);
        await(lines, "Watching");
        written.add((System.nanoTime() - saved) / 1e9);
      }
    } finally {
      process.destroy();
      process.onExit().join();
    }
    report("Kept warm by `--watch`, from saving the file");
  }

  private void afresh() throws IOException {
    for (int n = 0; n < TRIES; n++) {
      edit();
      MeasuredProcess child = MeasuredProcess.wright("", arguments().toArray(String[]::new));
      shown.add(child.planSeconds());
      written.add(child.seconds());
    }
    report("A new process, from the command");
  }

  private List<String> arguments() {
    String out = Benchmark.WORK.resolve("rerun").toString();
    return List.of(
        "run", "quick+" + scenario, "--from", stored.toString(), "--solver", "rerun", "--out", out);
  }

  /** Each edit makes gas in Western Europe in 2035 a tenth dearer again. */
  private void edit() throws IOException {
    Files.writeString(
        scenario,
        format(
            """
            {"patches": [{"table": "fuel_prices", "scale": {"price_per_mwh": %.1f},
              "where": {"region": "EUW", "fuel": "gas", "year": 2035}}]}
            """,
            1.1 + 0.1 * (edits++ % (TRIES + 1))));
  }

  private static void await(BufferedReader lines, String text) {
    if (lines.lines().noneMatch(line -> line.contains(text))) {
      throw new IllegalStateException("The run ended before it said " + text);
    }
  }

  private void report(String name) {
    Collections.sort(shown);
    Collections.sort(written);
    row(
        name,
        format("%.1f s", shown.get(TRIES / 2)),
        format("%.1f s", written.get(TRIES / 2)),
        format("%.1f s", written.get(TRIES - 1)));
    shown.clear();
    written.clear();
  }
}
