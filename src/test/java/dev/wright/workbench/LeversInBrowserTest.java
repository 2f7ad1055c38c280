package dev.wright.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Region;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cards hold as they read, and the preview answers for the place that they are about. */
class LeversInBrowserTest {
  @TempDir Path dir;
  private Path folder;

  @BeforeEach
  void copy() throws IOException {
    folder = Served.islands(dir);
  }

  private void scenario(String name, String json) throws IOException {
    Files.writeString(folder.resolve("model/scenarios/" + name + ".json"), json.replace('\'', '"'));
  }

  private static Locator card(Analyst analyst, int index) {
    return analyst.page.locator(".explore .card").nth(index);
  }

  @Test
  void aCardQuotesAndChangesTheCaseAsTheScenarioAndTheCardsAboveLeaveIt() throws IOException {
    scenario(
        "priced",
        "{'patches': [{'table': 'carbon_prices', 'add': [{'region': '*', 'year': 2025,"
            + " 'price_per_t': 10}, {'region': '*', 'year': 2055, 'price_per_t': 70}]}]}");
    try (Analyst analyst = new Analyst(dir, folder)) {
      analyst.open("priced");
      analyst.add("Carbon price");
      analyst.choose("Where", "North Island");
      analyst.choose("From", "2040");
      analyst.sees("Now, in North Island: 40 USD2020/t in 2040");
      analyst.field("Price in 2040").fill("80");
      analyst.choose("Later year", "2050");
      analyst.field("Price in 2050").fill("120");
      analyst.add("Scale carbon prices");
      analyst.choose("From", "2045");
      analyst.sees("Now, in all regions: 50 to 100 USD2020/t in 2045");
      analyst.saveAs("mine");
    }
    List<Region> regions = CaseFiles.read(folder, "mine").check().regions();
    assertThat(
            IntStream.of(2039, 2040, 2044, 2045, 2050)
                .mapToDouble(regions.get(0).carbonPricePerT()::at))
        .containsExactly(38.0, 80.0, 96.0, 50.0, 60.0);
    assertThat(IntStream.of(2044, 2045).mapToDouble(regions.get(1).carbonPricePerT()::at))
        .containsExactly(48.0, 25.0);
  }

  @Test
  void errorsAndIdleYearsAreShownOnTheCardInItsOwnWords() throws IOException {
    try (Analyst analyst = new Analyst(dir, folder)) {
      analyst.add("Share target");
      analyst.field("Share of demand").fill("150");
      analyst.sees("Must be a number from 0 to 100%.");
      analyst.field("Share of demand").fill("");
      analyst.sees("The value is missing. Give a number from 0 to 100%.");
      analyst.press("Remove Share target");
      analyst.add("Subsidy");
      analyst.choose("Built from", "2031");
      analyst.choose("Built until", "2034");
      assertThat(card(analyst, 0).locator(".caution:has-text('2034')").innerText())
          .contains("no effect, as no period starts");
    }
  }

  @Test
  void unmetDemandAndAConflictComeFirstAndMarkTheCardThatCausesThem() throws IOException {
    scenario(
        "dark",
        """
        {'settings': {'unserved_cost_per_mwh': 5000, 'reserve_margin': null}, 'patches': [
          {'lever': 'phase-out', 'technology': 'coal', 'from': 2030},
          {'lever': 'capacity-limit', 'technology': 'all', 'region': 'South', 'from': 2050, 'capacity_gw': 1},
          {'lever': 'demand', 'from': 2030, 'change_percent': 5}]}
        """);
    try (Analyst analyst = new Analyst(dir, folder)) {
      analyst.open("dark");
      assertThat(analyst.sees("Demand goes unmet, by").innerText())
          .containsPattern("in 2050: South Island, up to \\d\\d.*% in 2050\\.")
          .doesNotContain("North");
      assertThat(
              analyst
                  .sees("demand goes unmet. The preview")
                  .locator("../..")
                  .getAttribute("aria-label"))
          .isEqualTo("Capacity limit");

      analyst.add("Capacity target");
      analyst.choose("Technology", "Wind");
      analyst.choose("Where", "South Island");
      analyst.field("Capacity").fill("5000");
      Locator conflict = analyst.sees("there is no plan. In region");
      assertThat(conflict.locator("../..").getAttribute("aria-label")).isEqualTo("Capacity target");
      analyst.sees("the target of 5,000 GW for wind");
      assertThat(conflict.innerText()).doesNotContain("min_capacity_gw", "patch");
    }
  }

  @Test
  void thePreviewFollowsTheLeversRegionAndSaysWhoseFiguresItShows() throws IOException {
    try (Analyst analyst = new Analyst(dir, folder)) {
      String start = analyst.preview();
      analyst.sees("Figures for all regions");
      analyst.add("Phase-out");
      analyst.choose("Where", "North Island");
      analyst.choose("From", "2030");
      analyst.sees("Figures for North Island");
      assertThat(analyst.preview()).contains("Coal in 2050", "Gt less");
      analyst.choose("Region", "South Island");
      analyst.sees("Emissions, South Island");
      analyst.add("Capacity limit");
      analyst.choose("Technology", "Gas");
      analyst.sees(
          "Now, in South Island: no such limit in 2040; 8 GW exist in 2025. In the starting");

      analyst.press("Remove Capacity limit");
      analyst.press("Remove Phase-out");
      analyst.choose("Region", "All regions");
      assertThat(analyst.preview()).isEqualTo(start);
    }
  }

  @Test
  void scenariosCombineAsAStartingPoint() throws IOException {
    try (Analyst analyst = new Analyst(dir, folder)) {
      analyst.choose("Start from", "link");
      analyst.press("Combine with another scenario");
      analyst.choose("and then", "target");
      analyst.saveAs("both");
    }
    assertThat(CaseFiles.read(folder, "both").hash())
        .isEqualTo(CaseFiles.read(folder, "link+target").hash());
  }

  @Test
  void aTechnologyIsCopiedAsItStandsAndItsEditsFollowItsRenamingAndRemoval() throws IOException {
    try (Analyst analyst = new Analyst(dir, folder)) {
      analyst.goTo("Tables");
      analyst.type(analyst.cell("Wave", "lifetime_years"), "31");
      analyst.goTo("Explore");
      analyst.press("Copy a technology");
      analyst.field("Name").fill("Buoy");
      analyst.press("Add it");
      analyst.sees("New technology: Buoy");
      analyst.add("Subsidy");
      analyst.field("Payment").fill("5");
      analyst.goTo("Tables");
      assertThat(analyst.cell("Buoy", "lifetime_years").textContent()).isEqualTo("31");
      analyst.type(analyst.cell("Buoy", "lifetime_years"), "33");
      analyst.goTo("Explore");
      analyst.press("Edit or rename");
      analyst.field("Name").fill("Raft");
      analyst.press("Change it");
      analyst.sees("New technology: Raft");
      analyst.saveAs("raft");
      assertThat(Files.readString(folder.resolve("model/scenarios/raft.json")))
          .doesNotContainIgnoringCase("buoy");
      assertThat(CaseFiles.read(folder, "raft").check().regions().get(0).plants())
          .filteredOn(plant -> plant.technology().id().equals("raft"))
          .singleElement()
          .matches(raft -> raft.technology().lifetimeYears() == 33 && raft.subsidies().size() == 1);

      analyst.press("Remove New technology: Raft");
      analyst.sees("2 levers or table edits name it");
      analyst.press("Remove");
      analyst.page.locator("body:not(:has(dialog))").waitFor();
      analyst.preview();
      assertThat(analyst.page.locator(".explore .card h3").allTextContents())
          .containsExactly("Table edits");
    }
  }
}
