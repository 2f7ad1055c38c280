package dev.wright.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.WaitForSelectorState;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.model.Region;
import dev.wright.table.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What each control writes, and what the page must keep or refuse. */
class EditingInBrowserTest {
  @TempDir Path dir;
  private Path folder;

  @BeforeEach
  void copy() throws IOException {
    folder = Served.islands(dir);
  }

  private JsonNode scenario(String name) {
    return Json.read(folder.resolve("model/scenarios/" + name + ".json")).node();
  }

  @Test
  void everyLeverWritesAValidScenarioAndOpensAsItself() throws IOException {
    Files.writeString(
        folder.resolve("regions/carbon_prices.csv"),
        "region,year,price_per_t\n*,2025,10\n*,2035,30\n*,2055,30\n");
    List<String> levers =
        List.of(
            "Freeze carbon prices",
            "Scale carbon prices",
            "Carbon price",
            "Carbon budget",
            "Phase-out",
            "Share target",
            "Capacity target",
            "Capacity limit",
            "Build limit",
            "Subsidy",
            "Demand",
            "Fuel price",
            "Cost of capital",
            "Learning rate and floor",
            "Discount rate",
            "Planner or market",
            "Foresight");
    try (Analyst analyst = new Analyst(dir, folder)) {
      analyst.preview();
      levers.forEach(analyst::add);
      analyst.field("Floor").fill("900");
      analyst.saveAs("all");
      analyst.press("New");
      analyst
          .page
          .locator(".explore .cards:empty")
          .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.ATTACHED));
      analyst.press("Open");
      analyst.page.locator(".choices strong:text-is('all')").click();
      analyst.sees("Years ahead");
      assertThat(analyst.page.locator(".explore .card:not(.kept) .today").allTextContents())
          .hasSameSizeAs(levers)
          .noneMatch(text -> text.matches(".*(undefined|NaN).*"))
          .anyMatch(
              text -> text.contains("17% with a floor of 1,200, from 7,000 USD2020/kW at 0.05 GW"));
    }
    Case before = CaseFiles.read(folder, "").check();
    Case after = CaseFiles.read(folder, "all").check();
    Region north = after.regions().get(0);
    assertThat(List.of(2025, 2029, 2030, 2059).stream().map(north.carbonPricePerT()::at))
        .containsExactly(10.0, 18.0, 100.0, 250.0);
    assertThat(north.demandTwh().at(2050) / before.regions().get(0).demandTwh().at(2050))
        .isBetween(1.0999, 1.1001);
    assertThat(north.demandTwh().at(2025)).isEqualTo(before.regions().get(0).demandTwh().at(2025));
    assertThat(north.limits())
        .extracting(limit -> limit.kind())
        .containsExactlyInAnyOrder("max_share", "min_share");
    assertThat(after.sharedLimits()).hasSize(3);
    assertThat(after.settings().marketInvestors()).isTrue();
  }

  @Test
  void aTechnologyIsAddedByFormAndAsACopyAndItsNameStaysText() throws IOException {
    String name = "<img src=x onerror=alert(1)> Kite";
    try (Analyst analyst = new Analyst(dir, folder)) {
      analyst.press("New technology");
      analyst.field("Name").fill(name);
      analyst.field("Learning rate").fill("120");
      analyst.press("Add it");
      analyst.sees("below 100%");
      analyst.field("Learning rate").fill("20");
      analyst.field("Capital cost today").fill("900");
      analyst.field("Floor").fill("300");
      analyst.press("Add it");
      analyst.sees("New technology: " + name);
      assertThat(analyst.preview()).contains(name + " in 2050", "Up from 0%");
      analyst.page.locator("#preview .canvas").first().hover();

      analyst.press("Copy a technology");
      analyst.field("Name").fill("wave");
      analyst.choose("A copy of", "Wave");
      analyst.press("Add it");
      analyst.sees("of this name already");
      analyst.field("Name").fill("Wave two");
      analyst.press("Add it");
      analyst.sees("New technology: Wave two");
      analyst.saveAs("kites");
      analyst.goTo("Tables");
      assertThat(analyst.cell("Kite", "technology").textContent())
          .isEqualTo("img_src_x_onerror_alert_1_kite");
      assertThat(analyst.page.locator("img").count()).isZero();
    }
    Case input = CaseFiles.read(folder, "kites").check();
    assertThat(input.curves().get(3).smooth()).isEqualTo(input.curves().get(0).smooth());
    assertThat(
            input.regions().get(0).plants().stream()
                .filter(plant -> plant.technology().id().startsWith("wave"))
                .map(plant -> plant.availability())
                .toList())
        .hasSize(2)
        .satisfies(both -> assertThat(both.get(0)).isEqualTo(both.get(1)));
  }

  @Test
  void aScenarioWrittenByHandLosesNothingAndIsNotSavedOverAnothersChange() throws IOException {
    Files.writeString(
        folder.resolve("model/scenarios/prices.csv"), "region,year,price_per_t\n*,2030,20\n");
    String text =
        """
        {"description": "<b>By hand</b>", "format_version": 1, "extends": ["link", "target"],
         "settings": {"build_rate": {"max_growth": 2, "free_below_gw": 5}, "reserve_margin": null},
         "patches": [
          {"table": "carbon_prices", "add": "prices.csv", "note": "kept"},
          {"table": "budgets", "source": "A treaty", "note": "mine",
           "add": [{"region": "World", "from_year": 2025, "until_year": 2059, "emissions_mt": 1000}]},
          {"table": "subsidies", "add": [{"region": "North", "technology": "wave", "from_year": 2025,
           "until_year": 2030, "grant_per_kw": 5, "note": "in the row"}]}]}
        """;
    Path file = Files.writeString(folder.resolve("model/scenarios/hand.json"), text);
    JsonNode expected = scenario("hand").deepCopy();
    try (Analyst analyst = new Analyst(dir, folder)) {
      analyst.press("Open");
      analyst.sees("<b>By hand</b>").click();
      long opened = file.toFile().length();
      analyst.field("Budget").fill("1.2");
      analyst.page.keyboard().press("Control+s");
      // The page says Saved from the start, until the typed number has been read.
      analyst.page.waitForCondition(() -> file.toFile().length() != opened);
      analyst.page.locator("#save-state:text-is('Saved')").waitFor();
      JsonNode saved = scenario("hand");
      for (String kept :
          List.of("/description", "/format_version", "/extends", "/settings", "/patches/0")) {
        assertThat(saved.at(kept)).isEqualTo(expected.at(kept));
      }
      assertThat(saved.findValuesAsText("note")).containsExactly("kept", "mine", "in the row");
      assertThat(saved.at("/patches/1/source").asText()).isEqualTo("A treaty");
      Files.writeString(file.resolveSibling("meant.json"), text.replace("1000}", "1200}"));
      assertThat(CaseFiles.read(folder, "hand").hash())
          .isEqualTo(CaseFiles.read(folder, "meant").hash());

      Files.writeString(file, text);
      analyst.field("Budget").fill("1.3");
      analyst.press("Save");
      analyst.sees("was changed outside the workbench");
      assertThat(file).hasContent(text);
    }
  }

  @Test
  void theKeyboardAloneChoosesAFolderAndMovesALever() throws IOException {
    try (Analyst analyst = new Analyst(dir, null)) {
      analyst.sees("Where shall your work be kept?");
      analyst.page.keyboard().press("Control+a");
      analyst.page.keyboard().insertText(folder.toString());
      analyst.page.keyboard().press("Enter");
      analyst.preview();
      for (int tabs = 0;
          tabs < 40 && analyst.page.locator(":focus:text-is('Discount rate')").count() == 0;
          tabs++) {
        analyst.page.keyboard().press("Tab");
      }
      analyst.page.keyboard().press("Enter");
      analyst.page.locator(".card input:focus").waitFor();
      List.of("Tab", "ArrowRight").forEach(analyst.page.keyboard()::press);
      assertThat(analyst.field("Real rate a year").inputValue()).isEqualTo("5.25");
      assertThat(analyst.preview())
          .contains("Not comparable: discounted at 5.25%")
          .doesNotContainPattern("illion (more|less)");
      assertThat(analyst.page.evaluate("document.documentElement.scrollWidth")).isEqualTo(1280);

      analyst.page.close();
      analyst.openTab();
      assertThat(analyst.field("Real rate a year").inputValue()).isEqualTo("5.25");
    }
  }

  @Test
  void theTutorialsFormGivesTheCaseOfItsScenarioFile() throws IOException {
    String tutorial = Files.readString(Path.of("docs/tutorial.md"));
    Files.writeString(folder.resolve("model/scenarios/quick.json"), "{}");
    Files.writeString(
        folder.resolve("model/scenarios/typed.json"),
        tutorial.split("```json\\R", -1)[1].split("```", -1)[0]);
    try (Analyst analyst = new Analyst(dir, folder)) {
      analyst.choose("Start from", "quick");
      analyst.press("New technology");
      analyst.sees("Fuel, storage, groups and more").click();
      tutorial
          .lines()
          .dropWhile(line -> !line.startsWith("| Field"))
          .skip(2)
          .takeWhile(line -> line.startsWith("| "))
          .map(line -> line.split(" *\\| *", -1))
          .forEach(row -> analyst.field(row[1]).fill(row[2]));
      analyst.press("Add it");
      analyst.sees("New technology: Kite");
      analyst.saveAs("kites");
    }
    assertThat(CaseFiles.read(folder, "kites").hash())
        .isEqualTo(CaseFiles.read(folder, "typed").hash())
        .isNotEqualTo(CaseFiles.read(folder, "").hash());
  }

  @Test
  void aFaultInTheCasesOwnFileIsShownUntilItIsMended() throws IOException {
    Path file = folder.resolve("regions/demand.csv");
    String sound = Files.readString(file);
    Files.writeString(file, sound.replaceFirst("North,2025,", "North,2o25,"));
    try (Analyst analyst = new Analyst(dir, folder)) {
      assertThat(analyst.sees("regions/demand.csv line 2").innerText()).contains("2o25");
      List.of("Tables", "Run", "Sweep", "Explore").forEach(analyst::goTo);
      Files.writeString(file, sound);
      analyst.page.evaluate("dispatchEvent(new Event('focus'))");
      assertThat(analyst.preview()).contains("At the starting point");
    }
  }
}
