package dev.wright.tools.benchmark;

import static dev.wright.tools.benchmark.BenchmarkTable.format;
import static dev.wright.tools.benchmark.BenchmarkTable.header;
import static dev.wright.tools.benchmark.BenchmarkTable.row;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wright.files.NewCase;
import dev.wright.files.Trees;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;

/** Times the workbench's previews of {@code quick}, from the request to the figures' arrival. */
final class PreviewBenchmark {
  private static final int FIRST_SECONDS = 10;
  private static final int LATER_SECONDS = 3;
  private static final String SUBSIDY =
      "{'lever': 'subsidy', 'technology': 'wave_energy', 'from': 2030, 'until': 2040,"
          + " 'payment_per_mwh': %d, 'payment_years': 15}";
  private static final String BUDGET =
      "{'lever': 'carbon-budget', 'from': 2025, 'until': 2050, 'budget_gt': %d}";
  private static final String LEARNING =
      "{'lever': 'learning', 'curve': 'wave', 'learning_rate_percent': %d}";
  static final String SCALED =
      "{'lever': '%s', 'from': 2027, 'full_by': 2035, 'change_percent': %d}";

  private final WorkbenchClient page;

  private PreviewBenchmark(WorkbenchClient page) {
    this.page = page;
  }

  static void run() throws IOException {
    Path dir = Benchmark.WORK.resolve("workbench-case");
    Trees.delete(dir);
    NewCase.create(dir);
    serving(dir, page -> new PreviewBenchmark(page).measure());
  }

  /** Starts the workbench on a case, for as long as some work takes. */
  static void serving(Path dir, Consumer<WorkbenchClient> work) throws IOException {
    Process server =
        new ProcessBuilder("./wright", "serve", "--no-browser", "--case", dir.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      String line = Objects.requireNonNull(server.inputReader(UTF_8).readLine());
      work.accept(new WorkbenchClient(line));
    } finally {
      server.destroy();
    }
  }

  private void measure() {
    header("Preview of `quick`", "First look", "Target", "Wider search", "First look's extra cost");
    time("The first, in a new server", scenario(""), FIRST_SECONDS);
    lever("A wave subsidy", SUBSIDY.formatted(100), SUBSIDY.formatted(120));
    lever("Wave's learning rate", LEARNING.formatted(20), LEARNING.formatted(22));
    lever(
        "Carbon prices",
        SCALED.formatted("scale-carbon-prices", -50),
        SCALED.formatted("scale-carbon-prices", -40));
    lever("Demand", SCALED.formatted("demand", 10), SCALED.formatted("demand", 15));
    lever("A world carbon budget", BUDGET.formatted(115), BUDGET.formatted(110));
    page.preview(scenario(SUBSIDY.formatted(150)), "FIRST_LOOK", "SEARCHED");
    time(
        "A subsidy, moved during the last one's search",
        scenario(SUBSIDY.formatted(170)),
        LATER_SECONDS);
    time(
        "Market investors",
        scenario("{'lever': 'investors', 'investors': 'market'}"),
        LATER_SECONDS);
  }

  private void lever(String name, String added, String moved) {
    page.preview(scenario(""), "SEARCHED");
    time(name + ", added", scenario(added), LATER_SECONDS);
    time(name + ", moved", scenario(moved), LATER_SECONDS);
  }

  private void time(String name, String scenario, int targetSeconds) {
    long started = System.nanoTime();
    JsonNode first = page.preview(scenario, "FIRST_LOOK", "SEARCHED");
    double firstSeconds = (System.nanoTime() - started) / 1e9;
    JsonNode last = first;
    while (last.path("stage").asText().equals("FIRST_LOOK")) {
      last = page.get("/api/preview?after=" + last.path("version"));
    }
    if (!last.path("stage").asText().equals("SEARCHED")) {
      throw new IllegalStateException(name + " has no preview: " + last);
    }
    row(
        name,
        format("%.1f s", firstSeconds),
        targetSeconds + " s, " + (firstSeconds <= targetSeconds ? "met" : "missed"),
        format("%.1f s", (System.nanoTime() - started) / 1e9),
        format("%.3f%%", 100 * (cost(first) / cost(last) - 1)));
  }

  private static double cost(JsonNode state) {
    return state
        .path(state.hasNonNull("changed") ? "changed" : "start")
        .path("costMillion")
        .asDouble();
  }

  static String scenario(String patch) {
    return "{'extends': 'quick', 'patches': [" + patch + "]}";
  }
}
