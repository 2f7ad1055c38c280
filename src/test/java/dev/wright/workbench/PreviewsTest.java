package dev.wright.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wright.files.NewCase;
import dev.wright.input.CaseFiles;
import dev.wright.solve.SolveOptions;
import dev.wright.solve.Solver;
import dev.wright.solve.SolverConfig;
import dev.wright.table.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreviewsTest {
  private static final String BUDGET =
      "{'patches': [{'table': 'budgets', 'add': [{'region': 'World', 'from_year': 2025,"
          + " 'until_year': 2059, 'emissions_mt': %s}]}]}";

  private static final String SUBSIDY =
      "{'patches': [{'lever': 'subsidy', 'technology': 'wave', 'from': 2025, 'until': 2040,"
          + " 'payment_per_mwh': %d}]}";

  @TempDir Path dir;
  private Path folder;
  private Served served;

  @BeforeEach
  void serve() throws IOException {
    folder = Served.islands(dir);
    served = Served.on(folder);
  }

  @AfterEach
  void stop() throws IOException {
    served.close();
  }

  private JsonNode searched(String scenario) {
    return served.client.preview(scenario, "SEARCHED");
  }

  private static double emitted(JsonNode plan) {
    return plan.findValues("emissionsMt").stream()
        .flatMapToDouble(
            region ->
                IntStream.range(0, region.size())
                    .mapToDouble(p -> region.get(p).asDouble() * plan.at("/lengths/" + p).asInt()))
        .sum();
  }

  @Test
  void theRegionsAddUpAndTheStartingPointHoldsStill() {
    JsonNode start = searched("{}").path("start");
    assertThat(
            start
                .path("regions")
                .valueStream()
                .mapToDouble(r -> r.path("costMillion").asDouble())
                .sum())
        .isCloseTo(start.path("costMillion").asDouble(), withinPercentage(1e-6));
    for (String scenario : List.of(SUBSIDY.formatted(10), BUDGET.formatted(1000), "{}")) {
      assertThat(searched(scenario).path("start")).isEqualTo(start);
    }
  }

  @Test
  void bothSidesCostWhatAFullRunFinds() throws IOException {
    JsonNode preview =
        searched(Files.readString(folder.resolve("model/scenarios/wave-payment.json")));
    SolverConfig full = SolverConfig.find("default", folder);
    for (String side : List.of("start", "changed")) {
      var input = CaseFiles.read(folder, side.equals("start") ? "" : "wave-payment").check();
      assertThat(preview.at("/" + side + "/costMillion").asDouble())
          .isCloseTo(
              Solver.solve(input, SolveOptions.of(full)).end().costMillion(),
              withinPercentage(0.001));
    }
  }

  @Test
  void aLeverThatBindsNothingShowsNoChangeEvenAfterOneThatDid() {
    searched(BUDGET.formatted(1000));
    JsonNode preview = searched(BUDGET.formatted(1e6));
    assertThat(preview.at("/changed/costMillion").asDouble())
        .isCloseTo(preview.at("/start/costMillion").asDouble(), withinPercentage(1e-5));
    assertThat(emitted(preview.path("changed")))
        .isCloseTo(emitted(preview.path("start")), withinPercentage(1e-3));
  }

  @Test
  void theNewestChangeIsTheOneShown() {
    for (int budget = 1500; budget > 1000; budget -= 100) {
      served.client.post("/api/preview", "{'json': " + BUDGET.formatted(budget) + "}");
    }
    JsonNode preview = searched(BUDGET.formatted(1000));
    assertThat(preview.path("edit").asInt()).isEqualTo(6);
    assertThat(emitted(preview.path("changed"))).isCloseTo(1000, withinPercentage(0.01));
    assertThat(emitted(preview.path("start"))).isGreaterThan(1100);
  }

  @Test
  void aCancelledSolveLeavesNoPlan() {
    PreviewPlan plan = new PreviewPlan(CaseFiles.read(folder, ""));
    assertThatThrownBy(() -> plan.solve(SolverConfig.find("search", folder), List.of(), () -> true))
        .isInstanceOf(CancellationException.class);
    assertThat(plan.hasPlan()).isFalse();
  }

  @Test
  void aYearlyCaseIsPreviewedInFiveYearPeriods() {
    String years = Json.text(IntStream.rangeClosed(2025, 2045).boxed().toList());
    assertThat(searched("{'settings': {'years': " + years + "}}").at("/changed/years"))
        .hasToString("[2025,2030,2035,2040,2045]");
  }

  @Test
  void marketInvestorsPayNoLessThanThePlanner() {
    JsonNode preview = searched("{'settings': {'investors': 'market'}}");
    assertThat(preview.at("/changed/costMillion").asDouble())
        .isGreaterThanOrEqualTo(preview.at("/start/costMillion").asDouble() * (1 - 1e-9));
  }

  @Test
  void anImpossibleLeverIsExplained() {
    assertThat(served.client.preview(BUDGET.formatted(-5), "NO_PLAN").path("message").asText())
        .containsIgnoringCase("budget");
  }

  @Test
  void aSubsidyThatPaysWithoutEndOnlyOnceWaveHasLearntIsExplained() {
    searched("{}");
    assertThat(served.client.preview(SUBSIDY.formatted(40), "NO_PLAN").path("message").asText())
        .contains("unbounded", "wave");
  }

  @Test
  void aWorkbookThatIsSavedAgainIsReadAgain() throws IOException {
    Path book = dir.resolve("book");
    NewCase.convert(folder, book, true);
    Files.writeString(
        folder.resolve("regions/carbon_prices.csv"), "region,year,price_per_t\n*,2025,50\n");
    NewCase.convert(folder, dir.resolve("dearer"), true);
    try (Served other = Served.on(book)) {
      double before = other.client.preview("{}", "SEARCHED").at("/start/costMillion").asDouble();
      Files.write(book.resolve("case.xlsx"), Files.readAllBytes(dir.resolve("dearer/case.xlsx")));
      assertThat(other.client.preview("{}", "SEARCHED").at("/start/costMillion").asDouble())
          .isGreaterThan(1.01 * before);
    }
  }

  @Test
  void aTableSavedFromASpreadsheetIsReadAgain() throws IOException {
    double before = searched("{}").at("/start/costMillion").asDouble();
    Files.writeString(
        folder.resolve("regions/carbon_prices.csv"), "region,year,price_per_t\n*,2025,50\n");
    assertThat(searched("{}").at("/start/costMillion").asDouble()).isGreaterThan(1.01 * before);
  }
}
