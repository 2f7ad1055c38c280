package dev.wright.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wright.table.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** One edit to a clean case draws one warning, one error, or nothing. */
class EditedCaseTest {
  private CaseCopy copy;

  @BeforeEach
  void copyTheCase(@TempDir Path folder) throws IOException {
    copy = CaseCopy.in(folder);
  }

  @ParameterizedTest(name = "{1}")
  @CsvFileSource(resources = "/input/warned.txt", delimiter = '|', quoteCharacter = '`')
  void isWarnedOf(String edits, String message) throws IOException {
    assertThat(warnings(edits)).singleElement().asString().contains(message);
  }

  @ParameterizedTest(name = "{1}")
  @CsvFileSource(resources = "/input/quiet.txt", delimiter = '|', quoteCharacter = '`')
  void drawsNoWarning(String edits, String reason) throws IOException {
    assertThat(warnings(edits)).as(reason).isEmpty();
  }

  @ParameterizedTest(name = "{1}")
  @CsvFileSource(resources = "/input/refused.txt", delimiter = '|', quoteCharacter = '`')
  void isRefused(String edits, String message) {
    assertThatThrownBy(() -> copy.edited(edits).check())
        .isInstanceOfSatisfying(InputException.class, e -> assertThat(e.problems()).hasSize(1))
        .hasMessageContaining(message);
  }

  private List<String> warnings(String edits) throws IOException {
    return CaseCopy.warnings(copy.edited(edits).check());
  }

  @Test
  void aRunOfLikeRowsIsOneWarning() throws IOException {
    assertThat(
            warnings(
                "regions/capital_costs.csv + Isle,beccs,2025,900;Isle,beccs,2030,800;NA,wave,2025,90"))
        .singleElement()
        .asString()
        .contains("line 8, column region", "(see also line 9, 10)");
  }

  @Test
  void aScenarioForTheEarlierEditionIsToldHowToRun() throws IOException {
    String scenario =
        "{'patches': [{'table': 'demand', 'where': {'year': 2020}, 'scale': {'demand_twh': 2}}]}";
    assertThatThrownBy(() -> copy.under(scenario)).hasMessageNotContaining("edition");
    copy.edited(
        "model/scenarios/edition-2020.json = {'patches': [{'table': 'demand', 'where': {'year': 2025}, 'set': {'year': 2020}}, {'table': 'fuels', 'add': [{'fuel': 'oil', 'co2_t_per_mwh': 0.3}]}]}");
    assertThatThrownBy(() -> copy.under(scenario))
        .hasMessageContaining("matches no row")
        .hasMessageEndingWith(
            "The bundled world has changed, and this scenario fits an earlier one. Run it as edition-2020+s");
    assertThat(copy.read("edition-2020+s").check().regions().get(1).demandTwh().at(2025))
        .isEqualTo(40);

    CaseFiles failsOnlyInTheCheck =
        copy.under(
            "{'patches': [{'table': 'fuel_prices', 'add': [{'region': '*', 'fuel': 'oil', 'year': 2025, 'price_per_mwh': 50}]}]}");
    assertThatThrownBy(failsOnlyInTheCheck::check).hasMessageEndingWith("edition-2020+s");
    assertThatThrownBy(() -> copy.under(scenario.replace("2020", "2019")))
        .hasMessageNotContaining("bundled world");
    assertThatThrownBy(
            () -> copy.under("{'extends': 'edition-2020', 'settings': {'end_year': 2000}}").check())
        .hasMessageNotContaining("bundled world");
  }

  @Test
  void yearsThatALaterScenarioListsAreNotThinned() throws IOException {
    copy.edited("model/scenarios/thin.json = {'settings': {'every_years': 20}}");
    assertThat(copy.under("{'extends': 'thin'}").check().settings().years())
        .containsExactly(2025, 2040);
    assertThat(
            copy.under("{'extends': 'thin', 'settings': {'years': [2025, 2026, 2031]}}")
                .check()
                .settings()
                .years())
        .containsExactly(2025, 2026, 2031);
  }
}
