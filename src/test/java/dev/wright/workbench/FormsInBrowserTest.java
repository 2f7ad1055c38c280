package dev.wright.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.wright.input.CaseFiles;
import dev.wright.table.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Numbers as they are typed into cards and forms, and the forms of the studies. */
class FormsInBrowserTest {
  @TempDir Path dir;
  private Path folder;

  @BeforeEach
  void copy() throws IOException {
    folder = Served.islands(dir);
  }

  private static Locator part(Analyst analyst, String legend) {
    return analyst.page.locator("fieldset:has(> legend:text-is(\"" + legend + "\"))");
  }

  private static Locator answer(Analyst analyst, String text) {
    Locator answer = analyst.page.locator(".answer", new Page.LocatorOptions().setHasText(text));
    answer.waitFor();
    return answer;
  }

  private static void open(Analyst analyst, String study, String label) {
    analyst.page.locator(".studies .list small:text-is('" + study + "')").click();
    analyst.sees(label);
  }

  private JsonNode report(Analyst analyst, String study) {
    analyst.press("Write the report");
    analyst.press("Save and write the report");
    analyst.page.locator("body:not(:has(dialog))").waitFor();
    return Json.read(folder.resolve("model/studies/my-" + study + ".json")).node();
  }

  @Test
  void aCardTakesWhatWasMeantOrAsksAndOutlastsDroppedRequests() throws IOException {
    try (Analyst analyst = new Analyst(dir, folder)) {
      analyst.press("Discount rate");
      Locator rate = analyst.page.locator(".explore .card input.amount");
      rate.fill("2,500");
      analyst.sees("Do you mean 2.5 or 2500?");
      analyst.press("2.5");
      assertThat(rate.inputValue()).isEqualTo("2.5");

      rate.fill("+40,1 %");
      analyst.settle();
      Locator slider = analyst.page.locator(".explore .card input[type=range]");
      assertThat(Double.parseDouble(slider.inputValue())).isBetween(39.5, 40.5);
      assertThat(rate.inputValue()).isEqualTo("+40,1 %");
      analyst.saveAs("rate");
      assertThat(CaseFiles.read(folder, "rate").check().settings().discountRate()).isEqualTo(0.401);

      // More are dropped in a row than one request tries again.
      AtomicInteger drops = new AtomicInteger(5);
      analyst.page.route(
          url -> url.contains("/api/preview"),
          route -> {
            if (route.request().method().equals("POST") && drops.getAndDecrement() > 0) {
              route.abort();
            } else {
              route.resume();
            }
          });
      rate.fill("3,5%");
      analyst.page.keyboard().press("Control+s");
      analyst.preview();
      assertThat(drops.get()).isNegative();
      assertThat(CaseFiles.read(folder, "rate").check().settings().discountRate()).isEqualTo(0.035);
    }
  }

  @Test
  void aCostCurveIsEditedInEveryWay() throws IOException {
    JsonNode saved;
    try (Analyst analyst = new Analyst(dir, folder)) {
      analyst.goTo("Cost studies");
      answer(analyst, "At a learning rate of 18.23%");
      analyst.field("Learning rate").fill("12,5");
      answer(analyst, "At a learning rate of 12.5%");
      analyst.field("Yearly O&M, of capital cost").fill("0,8");
      analyst.field("Capital cost today").fill("13.000");
      answer(analyst, "Mend what is marked");
      analyst.press("13000");
      analyst.field("Other learning rates to try 3").fill("22,5%");
      analyst.field("Test the inputs at").fill("");
      analyst.press("Remove second stage");
      analyst.field("Currency").fill("EUR2024");
      analyst.sees("EUR2024/kWh");
      assertThat(analyst.page.locator(".study").innerText()).doesNotContain("AUD");

      Locator components = part(analyst, "Components");
      components.locator(".tabulator-cell").first().click();
      analyst.keys("Control+a");
      components.getByText("Remove selected rows").click();
      analyst.field("Capacity factor").fill("");
      analyst.sees("The value is missing");
      analyst.page.reload();
      assertThat(analyst.field("Capacity factor").locator("..").innerText()).isEqualTo("%");
      analyst.field("Capacity factor").fill("35 %");
      analyst.paste(
          components.locator(".tabulator-tableholder"),
          IntStream.rangeClosed(1, 15)
              .mapToObj(i -> "Part %d\t100\t%d%%\r\n".formatted(i, i))
              .collect(Collectors.joining()));
      analyst.press("Use the components");
      answer(analyst, "At a learning rate of 8%");
      analyst.keys("Control+z");
      answer(analyst, "At a learning rate of 12.5%");
      analyst.press("Redo");
      answer(analyst, "At a learning rate of 8%");

      analyst.type(analyst.cell("Offshore wind 2020", "name"), "Diesel 2020");
      analyst.sees("Another row has the same name");
      answer(analyst, "Mend what is marked");
      analyst.type(part(analyst, "Rivals' LCOE").locator("[aria-invalid=true]"), "Gas");
      answer(analyst, "Gas");
      saved = report(analyst, "cost-curve");
    }
    assertThat(saved.path("om_fraction").asDouble()).isEqualTo(0.008);
    assertThat(saved.path("capex_per_kw").asDouble()).isEqualTo(13000);
    assertThat(saved.path("parity_rates").toString()).isEqualTo("[0.15,0.2,0.225]");
    assertThat(saved.path("components")).hasSize(15);
    assertThat(saved.path("targets_per_kwh")).hasSize(7);
    assertThat(List.of("learning_rate", "second_stage", "tornado_mw")).noneMatch(saved::has);
  }

  @Test
  void everyOptionalPartCanBeAddedAndNoAnswerOutlivesItsStudy() throws IOException {
    try (Analyst analyst = new Analyst(dir, folder)) {
      analyst.goTo("Cost studies");
      answer(analyst, "At a learning rate of 18.23%");
      analyst.page.route(url -> url.contains("/api/trial"), route -> route.abort());
      open(analyst, "relatedness", "Years to project to");
      assertThat(analyst.page.locator(".answer").innerText()).doesNotContain("18.23%");
      answer(analyst, "Wright is not answering");
      analyst.page.unrouteAll();

      open(analyst, "learning-investment", "Yearly growth");
      analyst.field("Yearly growth").fill("700");
      assertThat(analyst.sees("Out of range").innerText())
          .isEqualTo("Out of range: must be above -100% and below 500%.");
      analyst.field("Yearly growth").fill("150");
      assertThat(analyst.sees("more than doubles").innerText())
          .isEqualTo("Yearly growth: Capacity more than doubles every year.");

      for (String study :
          List.of(
              "cost-curve",
              "future-cost-wave",
              "wave-learning-investment",
              "relatedness",
              "cost-targets-wave")) {
        open(analyst, study, "The answer");
        analyst.page.locator(".list [aria-current=true] small:text-is('" + study + "')").waitFor();
        Locator add = analyst.page.locator(".study button:text-matches('^Add (?!a row)')");
        while (add.count() > 0) {
          add.first().click();
        }
        // The server names any key of the form that the method does not know.
        analyst.page.evaluate(
            """
            () => document.querySelectorAll(".study input.amount").forEach((box) => {
              if (box.value === "") Object.assign(box, { value: "1" }).oninput();
            })
            """);
        analyst.settle();
        Object request =
            analyst.page.evaluate(
                "async name => JSON.stringify({ json: (await import('/app/draft.js' + location.search)).draft.forms.studies[name].json })",
                study);
        assertThat(
                analyst
                    .served
                    .client
                    .post("/api/trial", request.toString().replace("'", ""))
                    .toString())
            .as(study)
            .doesNotContainIgnoringCase("unknown key");
        assertThat(analyst.page.locator(".study pre").count()).as(study).isZero();
      }
    }
  }

  @Test
  void studiesKnowTheScenariosOwnTechnologyAndWhereItHasSites() throws IOException {
    Files.writeString(
        folder.resolve("model/scenarios/kites.json"),
        """
        {"patches": [
          {"table": "data/technologies.csv", "note": "New technology: Kite",
           "add": [{"technology": "kite", "name": "Kite", "lifetime_years": 20}]},
          {"table": "capital_costs", "add": [{"region": "North", "technology": "kite", "year": 2025, "capex_per_kw": 900}]},
          {"table": "availability", "add": [{"region": "North", "technology": "kite", "slice": "*", "availability": 0.4}]}]}
        """);
    try (Analyst analyst = new Analyst(dir, folder)) {
      analyst.press("Open");
      analyst.page.locator(".choices strong:text-is('kites')").click();
      analyst.preview();
      analyst.goTo("Market study");
      analyst.choose("Technology", "Kite");
      assertThat(analyst.field("Who gives the support").locator("option").allTextContents())
          .contains("North Island")
          .doesNotContain("South Island");

      analyst.goTo("Cost studies");
      analyst.press("Add scenario for the market model");
      analyst.choose("Technology", "Kite");
      analyst.field("Exchange rate").fill("0,69");
      answer(analyst, "the scenario starts kite at 9,660");
      assertThat(report(analyst, "cost-curve").at("/market/scenario").asText()).isEqualTo("kites");
      analyst.finished("Study my-cost-curve");
    }
    try (var files = Files.walk(folder.resolve("results"))) {
      Path written = files.filter(file -> file.endsWith("scenario.json")).findFirst().orElseThrow();
      assertThat(CaseFiles.read(folder, written.toString()).check().curves())
          .anyMatch(curve -> curve.id().startsWith("kite"));
    }
  }
}
