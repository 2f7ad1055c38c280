package dev.wright.methods;

import static dev.wright.methods.Examples.assertNear;
import static dev.wright.methods.Examples.bundled;
import static dev.wright.methods.Examples.example;
import static dev.wright.methods.Examples.number;
import static dev.wright.methods.Examples.result;
import static dev.wright.methods.Examples.row;
import static dev.wright.methods.Examples.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.table.InputException;
import dev.wright.table.Json;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checks of Ruiz-Minguela et al. (2023). */
class FutureCostTest {
  private static final JsonNode RM5 = result(bundled("future-cost", ""));

  @ParameterizedTest
  @CsvSource({
    "very_high, -0.33, 1.01",
    "high, -0.24, 0.51",
    "medium, -0.18, 0.30",
    "low, -0.14, 0.20",
    "very_low, -0.08, 0.10"
  })
  void eachClassHasThePublishedRange(String uncertainty, double below, double above) {
    JsonNode one = result(oneUnknown(uncertainty));
    assertNear(one, "/nodes/5/lower", 1 + below, 0.005);
    assertNear(one, "/nodes/5/upper", 1 + above, 0.005);
  }

  @Test
  void theWidestClassHasThePublishedMedianAndMean() {
    JsonNode one = result(oneUnknown("very_high"));
    assertNear(one, "/first_farm_median", 1.159, 0.001);
    assertNear(one, "/first_farm_mean", 1.249, 0.001);
  }

  @ParameterizedTest
  @CsvSource({
    "1/value, 240016908, 5",
    "2/value, 5870427, 5",
    "4/value, 44101201, 5",
    "3/value, 0.11, 0.005",
    "5/value, 0.72, 0.005",
    "1/std, 0.114, 0.001",
    "2/std, 0.090, 0.001",
    "3/std, 0.121, 0.001",
    "4/std, 0.356, 0.001",
    "5/std, 0.382, 0.001",
    "1/lower, 210033907, 0.1%",
    "1/upper, 281374854, 0.1%",
    "2/lower, 5271888, 0.1%",
    "2/upper, 6642826, 0.1%",
    "4/lower, 31118603, 0.1%",
    "4/upper, 77555818, 0.1%",
    "5/lower, 0.50, 0.005",
    "5/upper, 1.33, 0.005",
    "1.3.1/upper, 130845643, 0.1%",
    "1.3.1/projection, 80700943, 0.1%",
    "1/projection, 223023237, 0.1%",
    "2/projection, 5270454, 0.1%",
    "1/baseline, 210412696, 5",
    "2/baseline, 4478928, 5",
    "4/projection, 44071015, 0.1%",
    "1/effective_learning_rate, 0.039, 0.001",
    "2/effective_learning_rate, 0.039, 0.001",
    "4/effective_learning_rate, -0.062, 0.001",
    "5/baseline, 0.62, 0.005"
  })
  void matchesThePublishedFigures(String pointer, double published, String tolerance) {
    assertNear(RM5, "/nodes/" + pointer, published, tolerance);
  }

  @Test
  void theProjectionFollowsFromThePapersInputs() {
    assertNear(RM5, "/nodes/5/projection", 0.6657, 0.001);
    assertNear(RM5, "/nodes/5/effective_learning_rate", 0.1123, 0.0005);
    assertNear(RM5, "/final_range/0", 0.5715, 0.002);
    assertNear(RM5, "/final_range/1", 0.8024, 0.002);
  }

  @Test
  void thePublishedProjectionNeedsADiscountRateOf95PerThousand() {
    JsonNode variant = result(edited("3.1.1", "baseline", "0.0545"));
    assertNear(variant, "/nodes/5/projection", 0.69, 0.005);
    assertNear(variant, "/nodes/5/effective_learning_rate", 0.106, 0.0005);
    assertNear(variant, "/final_range/0", 0.60, 0.005);
    assertNear(variant, "/final_range/1", 0.83, 0.005);
  }

  @Test
  void aRateOnAClassBoundaryBelongsToTheLowerClass() {
    assertThat(RM5.at("/nodes/1.5.3.4/maturity").asText()).isEqualTo("mature");
    assertThat(RM5.at("/nodes/1.6/maturity").asText()).isEqualTo("evolving");
    assertThat(RM5.at("/nodes/1.1.2/maturity").asText()).isEqualTo("emerging");
  }

  @ParameterizedTest
  @CsvSource({
    "2, uncertainty outweighs learning",
    "16, uncertainty roughly balances learning",
    "1000, learning outweighs uncertainty"
  })
  void theVerdictFollowsTheLearning(int mw, String verdict) {
    assertThat(result(oneUnknown("high").put("target_mw", mw)).get("verdict").asText())
        .isEqualTo(verdict);
  }

  @Test
  void littleLearningGivesANegativeRateAndAWarning() {
    StudyRun early = run(example("future-cost", "'target_mw': 36"));
    assertThat(number(early.result(), "/nodes/5/effective_learning_rate")).isNegative();
    assertThat(early.warnings()).anyMatch(line -> line.contains("negative"));
  }

  @Test
  void aContributorsShareIsTheVarianceThatCertaintyRemoves() {
    double variance = Math.pow(number(RM5, "/nodes/5/std"), 2);
    for (String id : List.of("4.3", "1.3.1", "3.1.1", "2.1")) {
      double left = Math.pow(number(result(edited(id, "uncertainty", "none")), "/nodes/5/std"), 2);
      assertNear(
          row(RM5.get("contributors"), "id", id), "/variance_share", 1 - left / variance, 1e-9);
    }
    assertThat(RM5.at("/contributors/0/name").asText()).isEqualTo("Availability");
  }

  @Test
  void samplingOneUnknownRecoversItsBounds() {
    ObjectNode study = oneUnknown("high");
    study.putObject("monte_carlo").put("samples", 100_000);
    JsonNode one = result(study);
    assertNear(one, "/monte_carlo/first_farm/p10", number(one, "/nodes/5/lower"), "0.5%");
    assertNear(one, "/monte_carlo/first_farm/p90", number(one, "/nodes/5/upper"), "0.5%");
    assertNear(one, "/monte_carlo/mature/p90", number(one, "/nodes/5/projection"), "0.5%");
  }

  @Test
  void theSeedDecidesTheSamples() {
    JsonNode samples = RM5.get("monte_carlo").get("first_farm");
    assertThat(result(bundled("future-cost", "")).at("/monte_carlo/first_farm")).isEqualTo(samples);
    JsonNode other = result(bundled("future-cost", "'monte_carlo': {'seed': 2}"));
    assertThat(other.at("/monte_carlo/first_farm")).isNotEqualTo(samples);
  }

  @Test
  void aLeafWithNoBaselineIsHeldOnlyByZeroOrOne() {
    JsonNode cost = result(edited("1.4.1.2", "baseline", null)).at("/nodes/1.4.1.2");
    assertNear(cost, "/effective_learning_rate", 0.07, 1e-12);
    assertNear(cost, "/baseline", 0, 0);
    assertNear(result(edited("4.2.2", "baseline", null)), "/nodes/4.2.2/baseline", 1, 0);
  }

  @Test
  void aProductThatIsNoFractionIsNotCapped() {
    ObjectNode study = oneUnknown("high");
    ArrayNode rows = study.withArray("rows");
    rows.add(((ObjectNode) rows.get(0)).deepCopy().put("id", "price").put("parent", "1"));
    rows.addObject().put("id", "tonnes").put("parent", "1").put("kind", "fixed").put("value", 3);
    rows.set(0, Json.object().put("id", "1").put("kind", "product"));
    assertNear(result(study), "/nodes/1/upper", 3 * 8766 * 1.5098859, 0.01);
  }

  @ParameterizedTest
  @CsvSource({
    "1.3, parent, 1.3.2, the parents form a cycle: 1.3 > 1.3.2 > 1.3",
    "1.3, parent, 1.3, the parents form a cycle: 1.3 > 1.3",
    "1, parent, 1.1, cycle",
    "1.3, parent, 9, no row has this id",
    "1.3, parent, , the parent is missing",
    "1.6, id, 1.1, duplicate",
    "1.6, id, 5, kept for the LCOE",
    "1.6, parent, 1.3.1, cannot have children",
    "3.2, parent, 3.1, needs two children",
    "1.6, kind, sum, has no children",
    "1.6, uncertainty, hihg, Did you mean \"high\"?",
    "1.6, uncertainty, 27, write 0.27",
    "1.6, value, , the value is missing",
    "1.6, learning_rate, 1, out of range",
    "4.3, value, 98, write 0.98",
    "3.1.1, value, 4.75, discount rate below 1",
    "4.1, value, 0, the annual energy is 0"
  })
  void anImpossibleTreeIsRefused(String id, String column, String value, String message) {
    assertThatThrownBy(() -> run(edited(id, column, value)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static ObjectNode edited(String id, String column, String value) {
    ObjectNode study = example("future-cost", "'monte_carlo': {'samples': 100}");
    ((ObjectNode) row(study.get("rows"), "id", id)).put(column, value);
    return study;
  }

  /** The LCOE is 1, and as uncertain as the capital cost. */
  private static ObjectNode oneUnknown(String uncertainty) {
    return example(
        "future-cost",
        """
        'units': 1, 'first_mw': 1, 'rows': [
          {'id': '1', 'kind': 'cost', 'value': 8766, 'uncertainty': '%s', 'learning_rate': 0.1},
          {'id': '2', 'kind': 'fixed', 'value': 0},
          {'id': '3', 'kind': 'fixed', 'value': 1},
          {'id': 'kW', 'parent': '4', 'kind': 'fixed', 'value': 1},
          {'id': '4', 'kind': 'aep'}]
        """
            .formatted(uncertainty));
  }
}
