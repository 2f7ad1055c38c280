package dev.wright.input.lever;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.Subsidy;
import dev.wright.input.model.TimeSeries;
import dev.wright.input.read.CaseTable;
import dev.wright.table.InputException;
import dev.wright.table.Json;
import dev.wright.table.JsonValue;
import dev.wright.table.NumberWords;
import dev.wright.table.Problems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Levers on the bundled world, as a person writes them. */
class LeversTest {
  private static final CaseFiles QUICK = CaseFiles.read(Path.of("."), "quick");

  private static JsonValue scenario(String patches) {
    String text = "{\"patches\": [" + patches.replace('\'', '"') + "]}";
    return Json.parse(text, "mine.json", new Problems()).orElseThrow();
  }

  private static CaseFiles under(CaseFiles start, String patches) {
    return start.patched(scenario(patches), Path.of("."));
  }

  private static Region region(CaseFiles files, String id) {
    return files.check().regions().stream().filter(r -> r.id().equals(id)).findAny().orElseThrow();
  }

  private static LeverEntry.Card card(CaseFiles start, String lever) {
    List<LeverEntry.Card> cards = new ArrayList<>();
    start.patched(scenario(lever), Path.of("."), (entry, index) -> cards.add(entry.card()));
    return cards.get(cards.size() - 1);
  }

  @Test
  void aCarbonPriceLeavesTheScenariosEarlierPricesAndQuotesThem() {
    CaseFiles pledges = CaseFiles.read(Path.of("."), "announced-pledges+quick");
    String lever =
        "{'lever': 'carbon-price', 'region': 'India', 'from': 2040, 'price_per_t': 70,"
            + " 'later_year': 2050, 'later_price_per_t': 100}";
    TimeSeries before = region(pledges, "IND").carbonPricePerT();
    TimeSeries after = region(under(pledges, lever), "IND").carbonPricePerT();
    assertThat(after.at(2039)).isCloseTo(before.at(2039), within(1e-9)).isCloseTo(64, within(0.5));
    assertThat(List.of(after.at(2040), after.at(2045), after.at(2080)))
        .containsExactly(70.0, 85.0, 100.0);
    assertThat(card(pledges, lever).now().text())
        .startsWith(NumberWords.plain(before.at(2040)) + " USD2020/t in 2040")
        .doesNotStartWith("70 ");
  }

  @Test
  void aScaledPriceFollowsTheCardAboveIt() {
    CaseFiles files =
        under(
            QUICK,
            "{'lever': 'carbon-price', 'from': 2030, 'price_per_t': 100, 'later_year': 2045,"
                + " 'later_price_per_t': 250},"
                + "{'lever': 'Scale carbon prices', 'from': 2035, 'change_percent': '-50%'}");
    assertThat(
            IntStream.of(2030, 2035, 2040, 2045, 2050)
                .mapToDouble(region(files, "CHI").carbonPricePerT()::at))
        .containsExactly(100.0, 75.0, 100.0, 125.0, 125.0);
    assertThat(files.check().warnings()).isEmpty();
  }

  @Test
  void aSubsidyForAllSolarAddsToWhatRooftopsGet() {
    CaseFiles files =
        under(
            QUICK,
            "{'lever': 'subsidy', 'technology': 'solar', 'region': ['Western Europe', 'india'],"
                + " 'from': 2030, 'until': 2040, 'payment_per_mwh': 20}");
    BiFunction<String, String, Double> paid =
        (region, technology) ->
            region(files, region).plants().stream()
                .filter(plant -> plant.technology().id().equals(technology))
                .flatMap(plant -> plant.subsidies().stream())
                .filter(subsidy -> subsidy.covers(2035))
                .mapToDouble(Subsidy::paymentPerMwh)
                .sum();
    assertThat(paid.apply("EUW", "pv_rooftop")).isEqualTo(50);
    assertThat(paid.apply("IND", "pv_rooftop")).isEqualTo(35);
    assertThat(paid.apply("IND", "pv_large")).isEqualTo(20);
    assertThat(paid.apply("CHI", "pv_rooftop")).isEqualTo(15);
    assertThat(files.check().warnings()).isEmpty();
  }

  @Test
  void aCopyHasTheOriginalsPresentRateAndNoneOfItsFleet() {
    CaseFiles files =
        under(
            QUICK,
            "{'table': 'data/curves', 'where': {'curve': 'tidal'}, 'set': {'learning_rate': 0.21}},"
                + "{'lever': 'copy-technology', 'name': 'Tidal kite', 'original': 'tidal'},"
                + "{'lever': 'learning', 'curve': 'tidal', 'learning_rate_percent': '12,5'}");
    assertThat(files.table(CaseTable.CURVES).rows())
        .filteredOn(row -> row.text("curve").startsWith("tidal"))
        .extracting(row -> row.text("curve") + " " + row.text("learning_rate"))
        .containsExactly("tidal 0.125", "tidal_kite 0.21");
    List<Plant> both =
        region(files, "EUW").plants().stream()
            .filter(plant -> plant.technology().id().startsWith("tidal"))
            .toList();
    assertThat(both.get(1).availability()).isEqualTo(both.get(0).availability());
    CaseFiles reactors =
        under(QUICK, "{'lever': 'copy-technology', 'name': 'Twin', 'original': 'nuclear'}");
    assertThat(region(reactors, "EUW").plants())
        .filteredOn(plant -> !plant.existingGw().isEmpty())
        .extracting(plant -> plant.technology().id())
        .contains("nuclear")
        .doesNotContain("twin");
  }

  @Test
  void aDiscountRateIsGivenInPercent() {
    assertThat(
            under(QUICK, "{'lever': 'discount-rate', 'rate_percent': 3.5}")
                .check()
                .settings()
                .discountRate())
        .isEqualTo(0.035);
  }

  @Test
  void everyNewCardIsValidAsItStarts() {
    for (LeverKind kind : LeverKind.values()) {
      ObjectNode lever = Json.object().put("lever", kind.id()).put("technology", "wave_energy");
      LeverEntry.Card card = LeverEntry.starting(kind, lever, QUICK.forLever());
      lever.retain("lever");
      card.values().forEach(lever::putPOJO);
      if (kind.id().endsWith("technology")) {
        lever.put("name", "Kite");
      }
      assertThat(under(QUICK, Json.text(lever)).check().warnings()).as("%s", lever).isEmpty();
      assertThat(card.now().text()).doesNotContain("n/a", "null");
    }
  }

  @Test
  void aLocalCurveQuotesEachRegionsOwnStart() {
    assertThat(card(QUICK, "{'lever': 'learning', 'curve': 'pv_local'}").now().byRegion())
        .containsEntry("AUS", "19.8% with a floor of 130, from 470 USD2020/kW at 38.5 GW");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'lever': 'phase-ot'                                                        | lever, value "phase-ot": unknown lever. Did you mean "phase-out"?
          'lever': 'phase-out', 'technology': 'coal', 'region': 'Indai', 'from': 2040 | region, value "Indai": the case has no such name. Did you mean "I
          'lever': 'phase-out', 'technology': 'coal', 'form': 2040                   | unknown key. Did you mean "from"?
          'lever': 'phase-out', 'technology': 'coal', 'from': 2040, 'until': 2030    | until, value "2030": comes before the first year, 2040.
          'lever': 'phase-out', 'technology': 'coal', 'from': 40                     | must be a year, such as 2040.
          'lever': 'share-target', 'technology': 'wind', 'from': 2030, 'share_percent': 150 | must be a number from 0 to 100%.
          'lever': 'capacity-target', 'technology': 'wind', 'from': 2030             | capacity_gw: the value is missing. Give a number of at least 0 GW.
          'lever': 'demand', 'from': 2030, 'change_percent': -120                    | must be a number of at least -100%.
          'lever': 'demand', 'from': 2030, 'change_percent': 1e300                   | too large
          'lever': 'carbon-budget', 'from': 2030, 'until': 2050, 'budget_gt': '1,500' | 1500
          'lever': 'carbon-budget', 'region': ['IND', 'CHI'], 'from': 2030, 'until': 2050, 'budget_gt': 1 | needs a group
          'lever': 'subsidy', 'technology': 'nuclear', 'from': 2030, 'until': 2040, 'payment_per_mwh': 9 | Give a grant
          'lever': 'learning', 'curve': 'wave', 'floor_per_kw': 9000                 | the floor of 9,000 is above today's price of 7,040
          'lever': 'learning', 'curve': 'pv_local', 'start_cost_per_kw': 900         | each region has its own price
          'lever': 'copy-technology', 'name': 'Wave', 'original': 'tidal'            | of this name already
          """)
  void anErrorNamesItsKeyAndSpeaksInTheLeversUnit(String lever, String message) {
    assertThatThrownBy(() -> under(QUICK, "{" + lever + "}"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("mine.json line 1, key patches[1]")
        .hasMessageContaining(message);
  }

  /** So a scenario that builds on one of them finds the rows that it names. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          cheap-finance | {'table': 'finance', 'where': {'region': ['AFR', 'FSU', 'IND', 'LAM', 'MEA', 'SEA'], 'year': 2035}, 'set': {'cost_of_capital': 0.05}}, {'table': 'finance', 'where': {'region': ['AFR', 'FSU', 'IND', 'LAM', 'MEA', 'SEA'], 'year': 2060}, 'remove': true}
          carbon-budget | {'table': 'limits', 'where': {'label': 'net zero'}, 'remove': true}, {'table': 'carbon_prices', 'where': {'year': [2035, 2040, 2050]}, 'remove': true}, {'table': 'budgets', 'add': [{'region': 'World', 'from_year': 2025, 'until_year': 2049, 'emissions_mt': 150000}, {'region': 'World', 'from_year': 2050, 'until_year': 2100, 'emissions_mt': 0}]}
          """)
  void aShippedPolicyMakesTheSameRowsAsPlainPatches(String policy, String patches) {
    assertThat(CaseFiles.read(Path.of("."), "quick+" + policy).hash())
        .isEqualTo(under(QUICK, patches).hash());
  }

  @Test
  void aLeverThatALaterScenarioUndoesIsReported() {
    assertThat(CaseFiles.read(Path.of("."), "carbon-budget+current-policies").check().warnings())
        .singleElement(STRING)
        .contains("carbon-budget.json", "(patch 2)", "undoes it");
  }
}
