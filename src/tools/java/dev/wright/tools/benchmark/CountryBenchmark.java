package dev.wright.tools.benchmark;

import static dev.wright.tools.benchmark.BenchmarkTable.format;
import static dev.wright.tools.benchmark.BenchmarkTable.gap;
import static dev.wright.tools.benchmark.BenchmarkTable.header;
import static dev.wright.tools.benchmark.BenchmarkTable.memory;
import static dev.wright.tools.benchmark.BenchmarkTable.row;
import static dev.wright.tools.benchmark.PreviewBenchmark.SCALED;
import static dev.wright.tools.benchmark.PreviewBenchmark.scenario;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Times the making, solving and previewing of a large, a middling and a small country. */
final class CountryBenchmark {
  private CountryBenchmark() {}

  static void run() throws IOException {
    header("Country", "`init`", "Yearly run", "Gap", "Peak memory", "Slowest of four previews");
    for (String country : List.of("China", "Chile", "Tonga")) {
      Path dir = Benchmark.WORK.resolve(country);
      MeasuredProcess init =
          MeasuredProcess.wright("", "init", dir.toString(), "--country", country);
      MeasuredRun run =
          MeasuredRun.into(Benchmark.WORK.resolve(country + "-result"), "--case", dir.toString());
      PreviewBenchmark.serving(
          dir,
          page ->
              row(
                  country,
                  format("%.1f s", init.seconds()),
                  format("%.1f s", run.process().seconds()),
                  gap(run.end()),
                  memory(run.process()),
                  format("%.2f s", slowestPreview(page))));
    }
  }

  /** Of two levers, each added and then moved. */
  private static double slowestPreview(WorkbenchClient page) {
    double slowest = 0;
    for (String lever : List.of("scale-carbon-prices", "demand")) {
      page.preview(scenario(""), "SEARCHED");
      for (int percent : List.of(10, 20)) {
        long started = System.nanoTime();
        page.preview(scenario(SCALED.formatted(lever, percent)), "FIRST_LOOK", "SEARCHED");
        slowest = Math.max(slowest, (System.nanoTime() - started) / 1e9);
      }
    }
    return slowest;
  }
}
