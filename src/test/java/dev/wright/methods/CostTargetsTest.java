package dev.wright.methods;

import static dev.wright.methods.Examples.assertNear;
import static dev.wright.methods.Examples.bundled;
import static dev.wright.methods.Examples.example;
import static dev.wright.methods.Examples.number;
import static dev.wright.methods.Examples.result;
import static dev.wright.methods.Examples.row;
import static dev.wright.methods.Examples.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The checks of Pennock et al. (2022), in thousands of EUR per MW. */
class CostTargetsTest {
  private static final Map<String, JsonNode> CASES =
      Map.of(
          "wind", result(bundled("cost-targets-floating-wind", "")),
          "tidal", result(bundled("cost-targets-tidal-stream", "")),
          "wave", result(bundled("cost-targets-wave", "")));

  // Recomputed where the paper does not follow from its inputs: tidal CAPEX, and wind's contingency
  // and total today.
  @ParameterizedTest
  @CsvSource({
    "wind, categories/Development, 125.7, 176.7",
    "wind, categories/Electrical infrastructure, 277.3, 474.8",
    "wind, categories/Mooring and foundation, 45.9, 92.4",
    "wind, categories/Structure and power take-off, 1097.3, 2104.3",
    "wind, categories/Installation, 269.3, 450.2",
    "wind, contingency, 179.6, 326.2",
    "wind, capex, 1995.0, 3624.7",
    "wind, lifetime_om, 596.1, 1200.3",
    "wave, categories/Development, 69.8, 120.3",
    "wave, categories/Electrical infrastructure, 109.7, 204.0",
    "wave, categories/Mooring and foundation, 304.2, 609.0",
    "wave, categories/Structure, 1139.7, 2533.0",
    "wave, categories/Power take-off, 264.3, 481.2",
    "wave, categories/Subsystem integration, 139.7, 312.5",
    "wave, categories/Installation, 241.9, 634.8",
    "wave, contingency, 226.9, 490.0",
    "wave, capex, 2496.2, 5384.8",
    "wave, lifetime_om, 745.1, 2580.6",
    "tidal, lifetime_om, 587.0, 2520.5",
    "tidal, categories/Development, 64.8, 129.9",
    "tidal, categories/Electrical infrastructure, 92.3, 229.7",
    "tidal, categories/Foundation and structure, 432.3, 789.5",
    "tidal, categories/Power take-off, 829.2, 1786.9",
    "tidal, categories/Subsystem integration, 133.6, 343.6",
    "tidal, categories/Installation, 233.8, 726.4",
    "tidal, contingency, 178.8, 401.1",
    "tidal, capex, 1964.8, 4407.2"
  })
  void matchesTheCosts(String name, String item, double commercial, double today) {
    assertNear(CASES.get(name), "/commercial/" + item, commercial, 0.2);
    assertNear(CASES.get(name), "/today/" + item, today, 0.2);
  }

  @ParameterizedTest
  @CsvSource({
    "wind, capex, 2500, 5200, 100",
    "wave, capex, 3600, 8300, 100",
    "tidal, capex, 2728, 7319, 1",
    "wind, lifetime_om, 800, 1800, 50",
    "wave, lifetime_om, 1700, 4100, 50",
    "tidal, lifetime_om, 1500, 4300, 50"
  })
  void matchesTheLearningCases(String name, String item, double low, double high, double within) {
    assertNear(CASES.get(name), "/today_low/" + item, low, within);
    assertNear(CASES.get(name), "/today_high/" + item, high, within);
  }

  @ParameterizedTest
  @CsvSource({
    "wind, /weighted_learning_rate, 0.078, 0.001",
    "tidal, /weighted_learning_rate, 0.081, 0.001",
    "wave, /weighted_learning_rate, 0.093, 0.001",
    "wind, /reduction_high/lifetime_om, 0.66, 0.01",
    "tidal, /reduction_high/lifetime_om, 0.87, 0.01",
    "wave, /reduction_high/lifetime_om, 0.82, 0.01",
    "tidal, /reduction_high/categories/Installation, 0.81, 0.01",
    "wave, /reduction_high/categories/Installation, 0.76, 0.01"
  })
  void matchesThePublishedRates(String name, String pointer, double published, double tolerance) {
    assertNear(CASES.get(name), pointer, published, tolerance);
  }

  @Test
  void thePublishedWindTotalNeedsAnotherContingency() {
    StudyRun study = run(bundled("cost-targets-floating-wind", "'contingency_share': 0.091"));
    assertNear(study.result(), "/today/contingency", 330.2, 0.2);
    assertNear(study.result(), "/today/capex", 3628.6, 0.2);
    assertThat(study.warnings()).anyMatch(line -> line.contains("in place of the table's 0.09"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"wind", "tidal", "wave"})
  void capacityFactorMattersMostAndThenTheRates(String name) {
    Map<Double, String> byWidth = new TreeMap<>(Collections.reverseOrder());
    for (JsonNode bar : CASES.get(name).get("sensitivity")) {
      double width = Math.abs(number(bar, "/raised") - number(bar, "/lowered"));
      byWidth.put(width, bar.get("input").asText());
    }
    assertThat(List.copyOf(byWidth.values()).subList(0, 3))
        .startsWith("capacity_factor")
        .contains("discount_rate", "learning_rates");
  }

  @Test
  void aShiftOfFivePointsIsTheHighCase() {
    JsonNode shifted = result(bundled("cost-targets-wave", "'rate_shift': 0.05"));
    assertThat(shifted.get("today")).isEqualTo(CASES.get("wave").get("today_high"));
  }

  @Test
  void withNoDiscountingTheAnnuityIsTheLifetime() {
    JsonNode plain = result(example("cost-targets", "'discount_rate': 0"));
    assertNear(plain, "/capex_budget", 150 * 8.76 * 0.33 * 20 / (1 + 0.04 * 20), 1e-9);
  }

  @Test
  void aGapIsNegativeWhenTheRealCostIsTooHigh() {
    ObjectNode study = example("cost-targets", "'actual_per_kw': {'structure': 5066.0276}");
    ((ObjectNode) row(study.get("centres"), "category", "Subsystem integration"))
        .put("actual_per_kw", 312.47439 / 2);
    JsonNode gaps = result(study).get("gaps");
    assertNear(row(gaps, "category", "Structure"), "/gap", -0.5, 1e-6);
    assertNear(row(gaps, "cost_centre", "Subsystem integration"), "/gap", 1, 1e-6);
    assertNear(row(gaps, "category", "Subsystem integration", "cost_centre", ""), "/gap", 1, 1e-6);
  }

  @Test
  void sharesThatMissOneAreUsedAsGivenWithAWarning() {
    assertThat(run(example("cost-targets", "")).warnings()).isEmpty();
    StudyRun under = run(example("cost-targets", "'contingency_share': 0.05"));
    assertThat(under.warnings()).anyMatch(line -> line.contains("add up to 0.96"));
    assertNear(under.result(), "/commercial/capex", 0.96 * 2493.8063, 0.001);
  }
}
