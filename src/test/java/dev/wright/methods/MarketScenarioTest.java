package dev.wright.methods;

import static dev.wright.methods.Examples.bundled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.model.Curve;
import dev.wright.input.model.Technology;
import dev.wright.table.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A study's scenario puts its result on a case, in that case's units and names. */
class MarketScenarioTest {
  private static final Path SMALL = Path.of("src/test/resources/cases/all-rules-1");

  @TempDir Path folder;

  @Test
  void aCostCurveGoesOnEveryTierOfTheWorldInItsUnits() throws IOException {
    Case world = patched(bundled("cost-curve", market("wave", 0.69)), Examples.WORLD, "quick+");
    Curve curve = curve(world, "wave");
    assertThat(weights(curve)).isEqualTo(Map.of("wave", 1.0, "wave_moderate", 1.0));
    assertThat(curve.smooth().price(0.001)).isEqualTo(14000 * 0.69);
    assertThat(curve.smooth().price(180)).isCloseTo(585.41 * 0.69, within(0.01));
    assertThat(world.warnings())
        .isEqualTo(CaseFiles.read(Examples.WORLD, "quick").check().warnings());
  }

  @Test
  void aCurveOfAnotherNameKeepsThatName() throws IOException {
    Case small = patched(bundled("cost-curve", market("Wave", 1)), SMALL, "");
    assertThat(curve(small, "wave_device").smooth().price(1)).isCloseTo(1883.9, within(0.01));
    assertThat(curve(small, "wave_device").steps()).isEmpty();
  }

  @Test
  void aSharedCurveIsLeftToTheOthersAndTheFixedCostGoes() throws IOException {
    String changes = market("offshore", 2) + ", 'variable_om_per_kwh': 0.004";
    Case small = patched(bundled("cost-curve", changes), SMALL, "");
    assertThat(weights(curve(small, "turbine"))).containsOnlyKeys("wind");
    assertThat(curve(small, "turbine").smooth().startPrice()).isEqualTo(1100);
    assertThat(curve(small, "offshore").smooth().startPrice()).isEqualTo(28_000);
    assertThat(fixedCapex(small, "offshore")).isNotEmpty().containsOnly(0.0);
    Technology offshore = technology(small, "offshore");
    assertThat(offshore.variableOmPerMwh()).isEqualTo(8);
    assertThat(offshore.fixedOmPerKwYear()).isZero();
    assertThat(offshore.fixedOmShare()).isEqualTo(0.0302);
    assertThat(offshore.lifetimeYears()).isEqualTo(25);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pv", "gas"})
  void aLocalCurveOrNoneBecomesAGlobalOne(String id) throws IOException {
    Case small = patched(bundled("cost-curve", market(id, 1)), SMALL, "");
    assertThat(small.curves().stream().filter(curve -> weights(curve).containsKey(id)))
        .singleElement()
        .matches(curve -> !curve.local() && curve.smooth().startPrice() == 14_000);
  }

  @Test
  void aFutureCostRunsFromItsUpperBoundThroughItsProjectionToItsBaseline() throws IOException {
    Case small = patched(bundled("future-cost", market("wave", 1)), SMALL, "");
    Curve curve = curve(small, "wave_device");
    assertThat(curve.smooth().price(0.018)).isCloseTo(281_388_447 / 18e3, within(0.01));
    assertThat(curve.smooth().price(1)).isCloseTo(223_045_158 / 18e3, within(0.01));
    assertThat(curve.smooth().floor()).isCloseTo(210_412_696 / 18e3, within(0.01));
    Technology wave = technology(small, "wave");
    assertThat(wave.fixedOmPerKwYear()).isCloseTo(5_271_943 / 18e3, within(0.01));
    assertThat(wave.fixedOmShare()).isZero();
    assertThat(wave.lifetimeYears()).isEqualTo(20);
  }

  @Test
  void relatednessSplitsTheCostAndKeepsItsSum() throws IOException {
    String market = "'market': {'technology': 'offshore', 'mature_technology': 'wind'}";
    Case small = patched(bundled("relatedness", market), SMALL, "");
    assertThat(weights(curve(small, "turbine"))).isEqualTo(Map.of("wind", 1.0, "offshore", 0.48));
    Curve own = curve(small, "offshore");
    assertThat(own.smooth().price(28.155)).isEqualTo(792);
    assertThat(own.smooth().rate()).isEqualTo(0.125);
    assertThat(fixedCapex(small, "offshore")).containsOnly(2591.798);
  }

  @Test
  void aWhollyMatureTechnologyHasNoCurveOfItsOwn() throws IOException {
    String market =
        "'relatedness': 1, 'market': {'technology': 'wave', 'mature_technology': 'wind',"
            + " 'capex_per_kw': 1100, 'exchange_rate': 3}";
    Case small = patched(bundled("relatedness", market), SMALL, "");
    assertThat(small.curves()).extracting(Curve::id).doesNotContain("wave_device");
    assertThat(weights(curve(small, "turbine"))).containsEntry("wave", 3.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          cost-curve | 'market': {'technology': 'wave'} | no rate to the case's currency, USD2020
          cost-curve | 'market': {'technology': 'wave', 'exchange_rate': {'EUR': 1}} | no rate
          cost-curve | 'market': {'technology': 'wvae', 'exchange_rate': 1} | Did you mean "wave"?
          cost-curve | 'market': {} | market.technology: the value is missing
          cost-curve | 'learning_rate': -0.1, 'market': {'technology': 'wave'} | negative learning
          relatedness | 'market': {'technology': 'wave'} | mature_technology: the value is missing
          relatedness | 'market': {'technology': 'wave', 'mature_technology': 'gas'} | no learning curve
          relatedness | 'market': {'technology': 'wave', 'mature_technology': 'wave'} | its own mature
          """)
  void aRequestThatDoesNotFitTheCaseIsRefused(String name, String changes, String message) {
    assertThatThrownBy(() -> patched(bundled(name, changes), SMALL, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aBundledStudyStillAnswersInsideACaseThatItDoesNotFit() {
    StudyRun study = StudyRun.of(Examples.BUNDLED.resolve("relatedness.json"), SMALL, true);
    assertThat(study.hasScenario()).isFalse();
    assertThat(study.warnings()).anyMatch(line -> line.contains("No scenario was written"));
  }

  private Case patched(JsonNode study, Path caseDir, String before) throws IOException {
    StudyRun.of(study.toString(), Examples.BUNDLED, caseDir).writeTo(folder);
    return CaseFiles.read(caseDir, before + folder.resolve("scenario.json")).check();
  }

  private static String market(String technology, double rate) {
    return "'market': {'technology': '%s', 'exchange_rate': %s}".formatted(technology, rate);
  }

  private static Curve curve(Case model, String id) {
    return model.curves().stream().filter(curve -> curve.id().equals(id)).findAny().orElseThrow();
  }

  private static Technology technology(Case model, String id) {
    return model.technologies().stream().filter(t -> t.id().equals(id)).findAny().orElseThrow();
  }

  private static Map<String, Double> weights(Curve curve) {
    Map<String, Double> weights = new TreeMap<>();
    curve.components().forEach(part -> weights.put(part.technology().id(), part.weight()));
    return weights;
  }

  private static List<Double> fixedCapex(Case model, String id) {
    return model.regions().stream()
        .flatMap(region -> region.plants().stream())
        .filter(plant -> plant.technology().id().equals(id))
        .map(plant -> plant.capexPerKw().at(2021))
        .toList();
  }
}
