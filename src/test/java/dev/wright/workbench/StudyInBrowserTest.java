package dev.wright.workbench;

import static dev.wright.cli.Invocation.wright;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import dev.wright.files.NewCase;
import dev.wright.table.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole pieces of work, from the first lever to the report. */
class StudyInBrowserTest {
  @TempDir Path dir;

  private static JsonNode json(Path file) {
    return Json.read(file).node();
  }

  @Test
  void aBudgetAndAWaveSubsidyArePreviewedSavedRunAndCompared() throws IOException {
    Path folder = Served.islands(dir);
    try (Analyst analyst = new Analyst(dir, folder)) {
      assertThat(analyst.preview()).contains("At the starting point");
      analyst.add("Carbon budget");
      analyst.field("Budget").fill("1");
      analyst.add("Subsidy");
      analyst.choose("Where", "North Island");
      analyst.field("Payment").fill("130");
      analyst.sees("it pays to build any amount of wave");
      analyst.field("Payment").fill("40");
      analyst.sees("no subsidy");
      assertThat(analyst.preview()).contains("1 Gt", "Gt less", "Wave in 2050", "Up from");
      assertThat(analyst.page.locator("#preview figcaption strong").allTextContents())
          .hasSize(5)
          .allMatch(title -> title.endsWith("(preview)"));

      analyst.saveAs("wave support");
      JsonNode saved = json(folder.resolve("model/scenarios/wave-support.json"));
      assertThat(saved.at("/patches/0/budget_gt").asDouble()).isEqualTo(1);
      assertThat(saved.at("/patches/1/payment_per_mwh").asDouble()).isEqualTo(40);

      analyst.goTo("Run");
      analyst.press("Run");
      analyst.page.locator(".job").waitFor();
      analyst.page.close();
      analyst.openTab();
      analyst.goTo("Run");
      Locator run = analyst.finished("Run wave-support");
      assertThat(run.locator("code").textContent())
          .contains("two isles")
          .endsWith("\nwright run wave-support");
      assertThat(analyst.report(run)).contains("Two islands", "wave-support");

      Path byHand = dir.resolve("by-hand");
      assertThat(wright("run", "wave-support", "--case", folder, "--out", byHand).exit()).isZero();
      JsonNode summary = json(folder.resolve("results/wave-support/summary.json"));
      assertThat(summary.path("objective_million").asDouble())
          .isPositive()
          .isEqualTo(json(byHand.resolve("summary.json")).path("objective_million").asDouble());

      Download all =
          analyst.page.waitForDownload(analyst.field("Download wave-support: All files")::click);
      try (ZipFile zip = new ZipFile(all.path().toFile())) {
        assertThat(zip.getInputStream(zip.getEntry("wave-support/capacity.csv")))
            .hasBinaryContent(Files.readAllBytes(byHand.resolve("capacity.csv")));
      }

      analyst.press("Run and compare");
      assertThat(analyst.report(analyst.finished("Compare wave-support with")))
          .contains("wave-support minus Two islands");
      analyst.sees("wave-support compared with Two islands");
    }
  }

  @Test
  void aLeverIsSwept() throws IOException {
    Path folder = Served.islands(dir);
    try (Analyst analyst = new Analyst(dir, folder)) {
      analyst.add("Learning rate and floor");
      analyst.saveAs("learning");
      analyst.goTo("Sweep");
      analyst.field("From").fill("5");
      analyst.field("To").fill("2");
      analyst.press("Run the sweep");
      analyst.sees("Give a number above the first");
      analyst.field("To").fill("35");
      analyst.field("Values to try").fill("3");
      analyst.press("Run the sweep");
      assertThat(analyst.report(analyst.finished("Sweep learning-sweep")))
          .containsIgnoringCase("learning rate");
      assertThat(
              Files.readAllLines(folder.resolve("results/learning-sweep/runs.csv")).stream()
                  .map(line -> line.split(",", -1)[1]))
          .containsExactly("learning_rate_percent", "5", "20", "35");
    }
  }

  @Test
  void aWorkbookIsEditedAndItsMarketStudiedWithoutBeingWritten() throws IOException {
    Path folder = dir.resolve("book");
    NewCase.convert(Served.islands(dir), folder, true);
    byte[] before = Files.readAllBytes(folder.resolve("case.xlsx"));
    try (Analyst analyst = new Analyst(dir, folder)) {
      analyst.goTo("Tables");
      analyst.type(analyst.cell("Wave", "lifetime_years"), "3o");
      analyst.page.locator(".tabulator-row:has-text('Wave') .cell-error").waitFor();
      analyst.type(analyst.cell("Wave", "lifetime_years"), "30");
      analyst.saveAs("lasting");
      analyst.goTo("Market study");
      analyst.choose("Who gives the support", "North Island");
      analyst.press("Run the study");
      Locator job = analyst.finished("Market study of wave");
      assertThat(job.locator("code").textContent())
          .endsWith(
              "market --technology=wave --region=North --scenario=lasting --case ./case.xlsx");
      assertThat(analyst.report(job)).contains("lasting", "break");
    }
    assertThat(folder.resolve("case.xlsx")).hasBinaryContent(before);
  }

  @Test
  void aCostStudyIsEditedAndReported() throws IOException {
    Path folder = Served.islands(dir);
    try (Analyst analyst = new Analyst(dir, folder)) {
      analyst.goTo("Cost studies");
      analyst.sees("At a learning rate of 18.23%");
      analyst.type(analyst.cell("Foundation", "cost"), "12o0");
      analyst.page.locator(".tabulator-row:has-text('Foundation') .cell-error").waitFor();
      analyst.type(analyst.cell("Foundation", "cost"), "1200");
      analyst.field("Capacity factor").fill("135");
      analyst.sees("at most 100%");
      analyst.field("Capacity factor").fill("40");
      analyst.press("Write the report");
      analyst.press("Save and write the report");
      assertThat(analyst.report(analyst.finished("Study my-cost-curve")))
          .contains("Wave Swell Energy");
      JsonNode saved = json(folder.resolve("model/studies/my-cost-curve.json"));
      assertThat(saved.path("capacity_factor").asDouble()).isEqualTo(0.4);
      assertThat(saved.at("/components/1/cost").asDouble()).isEqualTo(1200);

      for (String study :
          new String[] {"cost-targets-wave", "future-cost", "learning-investment", "relatedness"}) {
        String before = analyst.page.locator(".answer").innerText();
        analyst.page.locator(".studies .list small:text-is('" + study + "')").click();
        analyst.page.waitForCondition(
            () -> !analyst.page.locator(".answer").innerText().equals(before));
        assertThat(analyst.page.locator(".answer .refusal").allTextContents()).as(study).isEmpty();
      }
    }
  }

  @Test
  void aPolicyGetsItsOddsAndADeviceItsFirstMarkets() throws IOException {
    Path folder = Served.islands(dir);
    try (Analyst analyst = new Analyst(dir, folder)) {
      analyst.add("Carbon price");
      analyst.saveAs("priced");
      analyst.goTo("Odds");
      analyst.field("Futures").fill("0");
      analyst.press("Draw the futures");
      analyst.sees("Give a whole number");
      analyst.field("Futures").fill("6");
      analyst.field("Measure the effect from the starting point").check();
      analyst.press("Draw the futures");
      assertThat(analyst.report(analyst.finished("Odds of priced, against base")))
          .contains("6 futures", "The policy's effect");

      analyst.goTo("Market study");
      analyst.choose("Study", "My own device");
      analyst.choose("It has the sites and hours of", "Wave");
      analyst.field("Name").fill("My buoy");
      analyst.field("Capital cost today").fill("1500");
      analyst.press("Run the study");
      assertThat(analyst.report(analyst.finished("Market study of wave")))
          .contains("First markets: My buoy", "North Island", "It would cost 1,500");
    }
  }

  @Test
  void theWelcomeMakesACountryWhoseLeversArePreviewed() throws IOException {
    try (Analyst analyst = new Analyst(dir, null)) {
      analyst.choose("What to model", "Tonga");
      analyst.field("Folder").fill(dir.resolve("tonga").toString());
      analyst.press("Start");
      analyst.preview();
      analyst.add("Carbon price");
      assertThat(analyst.preview()).containsPattern("illion (more|less)");
      assertThat(analyst.page.title()).startsWith("Tonga");
    }
  }
}
