package dev.wright.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.input.model.Case;
import dev.wright.input.model.Limit;
import dev.wright.input.model.Region;
import dev.wright.input.model.Settings;
import dev.wright.input.model.TimeSeries;
import dev.wright.input.patch.Scenario;
import dev.wright.input.read.CaseTable;
import dev.wright.table.InputException;
import dev.wright.table.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenariosTest {
  @TempDir Path folder;
  private CaseCopy copy;

  @BeforeEach
  void copyTheCase() throws IOException {
    copy = CaseCopy.in(folder.resolve("case"));
  }

  @Test
  void appliesEveryKindOfPatch() {
    Case input = copy.read("policy").check();
    assertThat(CaseCopy.warnings(input)).isEmpty();
    assertThat(input.settings().penalty()).isEmpty();
    assertThat(input.settings().foresightYears()).hasValue(10);
    assertThat(input.settings().buildRate()).contains(new Settings.Growth(1.4, 3));
    assertThat(input.curves().get(0).smooth().rate()).isEqualTo(0.15);
    assertThat(input.curves().get(0).smooth().floor()).isZero();
    assertThat(input.regions().get(0).demandTwh().points().get(0))
        .isEqualTo(
            new TimeSeries.Point(
                2025,
                110,
                "regions/demand.csv line 2, changed by model/scenarios/policy.json line 8 (patch 2)"));
    Region isle = input.regions().get(1);
    assertThat(isle.demandTwh().at(2025)).isEqualTo(20);
    assertThat(isle.limits()).map(Limit::kind).containsExactly("min_share", "max_emissions_mt");
    assertThat(isle.carbonPricePerT().at(2035)).isEqualTo(150);
    assertThat(isle.carbonPricePerT().points().get(0).origin())
        .isEqualTo("model/scenarios/policy/carbon_prices.csv line 2");
  }

  @Test
  void aNewValueIsNotCreditedToTheOldSource() throws IOException {
    copy.replace("regions/demand.csv", "assumption", "IEA");
    copy.replace("data/fuels.csv", "assumption", "IPCC");
    CaseFiles files =
        copy.under(
            """
            {'patches': [
              {'table': 'demand', 'where': {'region': 'isle'}, 'set': {'demand_twh': 30}},
              {'table': 'fuels', 'set': {'co2_t_per_mwh': 0.2}, 'source': 'My survey'}]}
            """);
    assertThat(files.table(CaseTable.DEMAND).rows())
        .map(row -> row.text("source"))
        .containsExactly(
            "IEA", "IEA", "assumption: demand_twh set in model/scenarios/s.json line 2 (patch 1)");
    assertThat(files.table(CaseTable.FUELS).rows())
        .map(row -> row.text("source"))
        .containsExactly(
            "IPCC",
            "My survey: co2_t_per_mwh set in model/scenarios/s.json line 3 (patch 2); before that change: IPCC");
  }

  @Test
  void anAddedRowReplacesTheOneWithItsKeyInPlace() throws IOException {
    Case input =
        copy.under(
                "{'patches': [{'table': 'regions', 'add': [{'region': 'NA', 'name': 'North'}]}]}")
            .check();
    assertThat(input.regions()).map(Region::name).containsExactly("North", "Île");
  }

  @Test
  void joinedScenariosApplyInOrderAndEachOnce() throws IOException {
    copy.under("{'extends': ['policy'], 'settings': {'foresight_years': 20}}");
    assertThat(copy.read("policy+s").check().regions().get(0).demandTwh().at(2025)).isEqualTo(110);
    copy.under("{'settings': {'foresight_years': 20}}");
    assertThat(copy.read("Policy + s.json").check().settings().foresightYears()).hasValue(20);
    assertThat(copy.read("s+policy").check().settings().foresightYears()).hasValue(10);
  }

  @Test
  void aFileElsewhereMayExtendTheScenarioOfItsOwnName() throws IOException {
    Path mine = Files.createDirectory(folder.resolve("c++")).resolve("policy.json");
    Files.writeString(mine, "{\"extends\": \"policy\"}");
    CaseFilesTest.assertSameCase(copy.read(mine + "+short-sighted"), copy.read("policy"));
  }

  @Test
  void threadsPatchOneCaseWithoutChangingIt() {
    CaseFiles base = copy.read("");
    String hash = base.hash();
    assertThat(IntStream.range(0, 50).parallel().mapToDouble(i -> scaledDemand(base, i)).toArray())
        .isEqualTo(IntStream.range(0, 50).mapToDouble(i -> 20 * i).toArray());
    assertThat(base.hash()).isEqualTo(hash);
  }

  @Test
  void listsScenariosAndSuggestsOne() {
    assertThat(CaseFiles.scenarios(copy.folder()))
        .containsExactly(
            new Scenario("policy", "Uses every kind of patch."),
            new Scenario("short-sighted", "Plans ten years ahead, with no penalty."));
    assertThatThrownBy(() -> copy.read("short-sighted+polcy"))
        .hasMessage("Unknown scenario \"polcy\". Did you mean \"policy\"?");
    assertThatThrownBy(() -> copy.read(copy.folder().toString()))
        .hasMessageContaining("put --case before it");
  }

  @Test
  void namesACircle() throws IOException {
    copy.replace(
        "model/scenarios/short-sighted.json",
        "\"settings\"",
        "\"extends\": \"policy\", \"settings\"");
    assertThatThrownBy(() -> copy.read("policy"))
        .hasMessageContaining("in a circle: policy -> short-sighted -> policy");
  }

  @Test
  void aPatchMayMatchNothingIfItSaysSo() throws IOException {
    String patch =
        "{'patches': [{'table': 'existing', 'where': {'technology': '%s'}, 'remove': true%s}]}";
    CaseFiles none = copy.under(patch.formatted("fusion", ", 'if_any': true"));

    assertThat(CaseCopy.warnings(none.check())).isEmpty();
    assertThat(none.hash()).isEqualTo(copy.read("").hash());
    assertThat(copy.under(patch.formatted("gas", ", 'if_any': true")).hash())
        .isEqualTo(copy.under(patch.formatted("gas", "")).hash())
        .isNotEqualTo(none.hash());
  }

  @Test
  void warnsOfAListedNameThatHasNoRow() throws IOException {
    Case input =
        copy.under(
                "{'patches': [{'table': 'existing', 'where': {'technology': ['gas', 'pv']}, 'remove': true}]}")
            .check();
    assertThat(CaseCopy.warnings(input))
        .singleElement()
        .asString()
        .contains("\"pv\": the patch matches no row");
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'extends': 's'} | in a circle: s -> s
          {'extends': 'polcy'} | key extends, value "polcy": unknown scenario. Did you mean "policy"?
          {'patch': []} | unknown key. Did you mean "patches"?
          {'format_version': 2} | newer format
          {'settings': {'penalti': null}} | s.json line 1, key settings.penalti: unknown key
          {'settings': {'penalti': []}} | s.json line 1, key settings.penalti: unknown key
          {'settings': {'discount_rate': 7}} | s.json line 1, key settings.discount_rate, value "7"
          {'settings': {'build_rate': {'max_growth': null}}} | half given
          {'method': 'cost-curve', 'name': 'x'} | this is a study, not a scenario
          [] | expected an object
          """)
  void refusesAFaultyScenario(String json, String message) {
    assertRefused(json, message);
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'table': 'regions/demnd.csv', 'remove': true | unknown table. Did you mean "regions/demand.csv"?
          'table': 'curves', 'remove': true | two tables have this name
          'table': 'demand' | the patch does nothing
          'table': 'demand', 'replace': [], 'if_any': true | "if_any" does not go with
          'table': 'existing', 'remove': true, 'if_any': 'maybe' | key patches[1].if_any
          'table': 'demand', 'remove': true, 'add': [] | more than one thing
          'table': 'demand', 'wher': {'region': 'NA'}, 'remove': true | Did you mean "where"?
          'table': 'demand', 'where': {'region': ['NA', 'Ilse']}, 'set': {'demand_twh': 1} | matches no row of regions/demand.csv with this region. Did you mean "Isle"?
          'table': 'demand', 'where': {'region': 'Isle', 'year': 2045}, 'remove': true | No row meets all
          'table': 'demand', 'where': {'year': 2030}, 'remove': true | Its rows have: 2025, 2045
          'table': 'demand', 'where': {'regio': 'NA'}, 'remove': true | unknown column of regions/demand.csv
          'table': 'carbon_prices', 'where': {'region': 'NA'}, 'remove': true | A * row is matched only by "*"
          'table': 'demand', 'set': {'demand_twh': -1} | key patches[1].set.demand_twh, value "-1": out of range
          'table': 'demand', 'set': {'demand_twh': null} | the value is missing
          'table': 'demand', 'set': {'year': 2025} | duplicate of
          'table': 'demand', 'scale': {'demand_twh': '20%'} | a percentage, but this is no rate or share. Give a factor, such as 1.2 for 20% more
          'table': 'demand', 'set': {'demand_twh': '+20 %'} | a percentage, but this is no rate or share
          'table': 'limits', 'add': [{'value': '20%', 'region': 'NA', 'technology': 'gas', 'limit': 'max_capacity_gw', 'year': 2030}] | a percentage, but this is no rate or share
          'table': 'demand', 'scale': {'region': 2} | only numbers can be scaled
          'table': 'availability', 'where': {'technology': 'gas'}, 'scale': {'availability': 2} | (patch 1), column availability of regions/availability.csv line 2, value "1.8"
          'table': 'technologies', 'where': {'technology': 'pv'}, 'scale': {'efficiency': 2} | blank in every matched row
          'table': 'demand', 'add': [{'region': 'Mars', 'year': 2030, 'demand_twh': 1}] | s.json line 1 (patches[1].add[1]), column region, value "Mars": unknown region
          'table': 'demand', 'replace': 'gone.csv' | no such file
          """)
  void refusesAFaultyPatch(String patch, String message) {
    assertRefused("{'patches': [{" + patch + "}]}", message);
  }

  private void assertRefused(String json, String message) {
    assertThatThrownBy(() -> copy.under(json).check())
        .isInstanceOfSatisfying(InputException.class, e -> assertThat(e.problems()).hasSize(1))
        .hasMessageContaining(message);
  }

  private static double scaledDemand(CaseFiles base, int factor) {
    ObjectNode scenario = Json.object();
    scenario
        .putArray("patches")
        .addObject()
        .put("table", "demand")
        .putObject("scale")
        .put("demand_twh", factor);
    return base.patched(scenario, "sweep").check().regions().get(1).demandTwh().at(2025);
  }
}
