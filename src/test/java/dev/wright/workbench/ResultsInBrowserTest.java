package dev.wright.workbench;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.wright.files.NewCase;
import dev.wright.files.Trees;
import dev.wright.table.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Results are the user's work: each job keeps its own, and only the user takes one away. */
class ResultsInBrowserTest {
  @TempDir Path dir;

  private static Locator button(Analyst analyst, String name) {
    return analyst.page.getByRole(
        AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  private static Locator row(Analyst analyst, String result) {
    Locator row = analyst.page.locator(".results tr[aria-label='" + result + "']:visible");
    row.waitFor();
    return row;
  }

  private static double number(Path result, String key) {
    return Json.read(result.resolve("summary.json")).node().path(key).asDouble();
  }

  @Test
  void twoRunsOfOneScenarioAreNamedComparedAndDeleted() throws IOException {
    Path folder = Served.islands(dir);
    Path results = folder.resolve("results");
    try (Analyst analyst = new Analyst(dir, folder)) {
      analyst.press("Carbon budget");
      analyst.field("Budget").fill("0.05");
      analyst.saveAs("cap");
      analyst.goTo("Run");
      button(analyst, "Run").dblclick();
      analyst.finished("Run cap");
      assertThat(analyst.page.locator(".job")).hasCount(1);
      double tight = number(results.resolve("cap"), "objective_million");

      analyst.goTo("Explore");
      analyst.field("Budget").fill("1");
      analyst.goTo("Run");
      analyst.press("Run");
      row(analyst, "cap-2");
      assertThat(number(results.resolve("cap"), "objective_million"))
          .isEqualTo(tight)
          .isGreaterThan(number(results.resolve("cap-2"), "objective_million"));

      analyst.press("Rename: cap");
      analyst.field("Name").fill("cap-2");
      analyst.press("Rename");
      analyst.sees("There is a result");
      analyst.field("Name").fill("Tight, für Öl");
      analyst.press("Rename");
      analyst.sees("Kept as Tight, für Öl.");
      assertThat(analyst.report(analyst.page.locator(".job").last())).contains("of its 50 Mt");

      analyst.field("Compare cap-2").check();
      analyst.field("Compare Tight, für Öl").check();
      analyst.page.setViewportSize(1280, 400);
      analyst.press("Compare the ticked runs");
      assertThat(analyst.page.locator(".job[aria-label^=Compare] h3")).isInViewport();
      assertThat(analyst.report(analyst.finished("Compare cap-2")))
          .contains("Tight, für Öl minus cap-2");

      analyst.press("Dismiss");
      assertThat(analyst.page.locator(".job")).hasCount(2);
      analyst.press("Delete: cap-2");
      analyst.press("Cancel");
      assertThat(results.resolve("cap-2")).exists();
      analyst.press("Delete: cap-2");
      analyst.press("Delete");
      assertThat(analyst.page.locator(".job")).hasCount(1);
      assertThat(analyst.page.locator(".results:visible tbody tr")).hasCount(2);
      assertThat(Trees.children(results))
          .extracting(result -> result.getFileName().toString())
          .containsExactlyInAnyOrder("Tight, für Öl", "Tight-für-Öl-vs-cap-2");
    }
  }

  @Test
  void aReadyPolicyIsComparedWithWhatItStartsFrom() throws IOException {
    Path folder = Served.islands(dir);
    Files.writeString(
        folder.resolve("model/scenarios/cheap-money.json"),
        "{\"extends\": \"budget\", \"settings\": {\"name\": \"Isles\"}}");
    try (Analyst analyst = new Analyst(dir, folder)) {
      analyst.goTo("Run");
      analyst.sees("There is nothing to compare yet");
      assertThat(button(analyst, "Run and compare")).isDisabled();

      analyst.goTo("Explore");
      analyst.choose("Start from", "cheap-money");
      analyst.goTo("Run");
      analyst.sees("Solves it together with budget,");
      analyst.press("Run and compare");
      assertThat(analyst.report(analyst.finished("Compare cheap-money")))
          .contains("cheap-money compared with budget");
      assertThat(row(analyst, "budget")).containsText("solved for a comparison");
      row(analyst, "cheap-money");
      row(analyst, "cheap-money-vs-budget");
    }
  }

  @Test
  void aDoubleClickOnStopKeepsThePlan() throws IOException {
    Path folder = dir.resolve("world");
    NewCase.create(folder);
    try (Analyst analyst = new Analyst(dir, folder)) {
      analyst.goTo("Run");
      analyst.page.evaluate(
          "async () => (await import('/app/jobs.js' + location.search)).start({kind: 'run', scenario: 'edition-2020+quick', solver: 'thorough'})");
      analyst.page.locator(".standing dd:has-text('%')").waitFor();
      button(analyst, "Stop").dblclick();
      assertThat(row(analyst, "edition-2020+quick")).containsText("Stopped early");
      String gap = row(analyst, "edition-2020+quick").locator(".number").last().innerText();
      assertThat(analyst.report(analyst.page.locator(".job[data-status=STOPPED]")))
          .contains("The run was interrupted", "could save at most " + gap + " of its cost");
    }
  }

  @Test
  void aStoppedSweepIsMarkedAfterARestartAndGoesOnWithTheScenarioThatItHad() throws Exception {
    Path folder = Served.islands(dir);
    Path scenario = folder.resolve("model/scenarios/mine.json");
    Files.writeString(scenario, "{\"extends\": \"budget\"}");
    Files.writeString(
        folder.resolve("model/studies/many.json"),
        """
        {"kind": "grid", "scenario": "mine", "inputs": [{"name": "demand", "table": "demand",
          "scale": "demand_twh", "min": 0.5, "max": 1, "points": 40}]}""");
    try (Served served = Served.on(folder)) {
      served.client.post("/api/jobs", "{'kind': 'sweep', 'name': 'many'}");
      served.awaitJob(job -> job.path("lines").toString().contains("runs done"));
    }
    Files.writeString(scenario, "no longer a scenario");

    try (Analyst analyst = new Analyst(dir, folder)) {
      analyst.goTo("Sweep");
      assertThat(row(analyst, "many")).containsText("Stopped, with no report");
      analyst.press("Go on: many");
      analyst.finished("Sweep many");
      assertThat(row(analyst, "many")).not().containsText("Stopped");
    }
    assertThat(Files.readAllLines(folder.resolve("results/many/runs.csv"))).hasSize(41);
    assertThat(Trees.children(folder.resolve("results"))).hasSize(1);
  }
}
