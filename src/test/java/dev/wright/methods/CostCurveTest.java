package dev.wright.methods;

import static dev.wright.methods.Examples.assertNear;
import static dev.wright.methods.Examples.bundled;
import static dev.wright.methods.Examples.example;
import static dev.wright.methods.Examples.number;
import static dev.wright.methods.Examples.result;
import static dev.wright.methods.Examples.row;
import static dev.wright.methods.Examples.run;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The checks of Hayward (2021). */
class CostCurveTest {
  private static final JsonNode WSE = result(bundled("cost-curve", ""));

  @ParameterizedTest
  @CsvSource({
    "/bottom_up_learning_rate, 0.1823, 0.00005",
    "/curve/0/om_per_kw_year, 423, 0.5",
    "/curve/2/capex_per_kw, 3676, 1",
    "/curve/3/capex_per_kw, 1884, 1",
    "/curve/3/lcoe_per_kwh, 0.07, 0.005",
    "/curve/4/lcoe_per_kwh, 0.05, 0.005",
    "/tornado/capacity_factor/1, -0.20, 0.01",
    "/tornado/capacity_factor/0, 0.335, 0.01",
    "/tornado/learning_rate/1, -0.43, 0.01",
    "/tornado/learning_rate/0, 0.70, 0.02",
    "/break_even/0/mw, 1.6, 0.5%",
    "/break_even/1/mw, 25.3, 0.5%",
    "/break_even/2/mw, 1422, 0.5%",
    "/break_even/3/mw, 1203, 0.5%",
    "/break_even/4/mw, 50, 0.5%",
    "/break_even/5/mw, 1658, 0.5%",
    "/break_even/6/mw, 5543, 0.5%"
  })
  void matchesThePublishedFigures(String pointer, double published, String tolerance) {
    assertNear(WSE, pointer, published, tolerance);
  }

  @ParameterizedTest
  @CsvSource({
    "Offshore wind 2020, 0.15, 54, 3%",
    "Offshore wind 2020, 0.2, 18, 3%",
    "Onshore wind 2020, 0.2, 700, 3%",
    "Diesel 2020, 0.15, 1.7, 0.1",
    "Offshore wind 2030, 0.15, 125, 3%",
    "Offshore wind 2030, 0.2, 34, 3%",
    "Onshore wind 2030, 0.15, 10000, 4%",
    "Onshore wind 2030, 0.2, 800, 4%"
  })
  void matchesThePublishedParity(String rival, double rate, double mw, String tolerance) {
    assertNear(parity(rival, rate), "/mw", mw, tolerance);
  }

  @Test
  void thePublishedParityAt15PercentLiesBetweenSolarAndWind() {
    assertThat(7000.0)
        .isBetween(
            number(parity("Solar PV 2020", 0.15), "/mw"),
            number(parity("Onshore wind 2020", 0.15), "/mw"));
  }

  @ParameterizedTest
  @CsvSource({"0.75, 3234", "1.25, 1064"})
  void matchesThePublishedCostAtOtherRates(double factor, double capex) {
    JsonNode varied = result(bundled("cost-curve", "'learning_rate': " + 0.1823 * factor));
    assertNear(varied, "/curve/3/capex_per_kw", capex, 1);
  }

  @ParameterizedTest
  @CsvSource({"10, capacity_factor", "1000, learning_rate"})
  void theLargestBarIsThePublishedOne(int mw, String input) {
    JsonNode varied = result(bundled("cost-curve", "'tornado_mw': " + mw));
    assertThat(varied.get("largest_swing").asText()).isEqualTo(input);
  }

  @ParameterizedTest
  @CsvSource({
    "/crf, 0.078152, 0.1%",
    "/curve/0/lcoe_per_kwh, 0.49476, 0.1%",
    "/curve/1/capex_per_kw, 7174.2, 0.1%",
    "/curve/1/lcoe_per_kwh, 0.25354, 0.1%",
    "/curve/2/capex_per_kw, 789.40, 0.1%",
    "/curve/3/capex_per_kw, 585.41, 0.1%",
    "/tornado/learning_rate/0, 0.197, 0.001",
    "/tornado/learning_rate/1, -0.174, 0.001",
    "/tornado/discount_rate/0, -0.099, 0.001",
    "/tornado/discount_rate/1, 0.106, 0.001",
    "/tornado/lifetime_years/0, 0.111, 0.001",
    "/tornado/lifetime_years/1, -0.061, 0.001",
    "/tornado/om_fraction/0, -0.070, 0.001",
    "/tornado/om_fraction/1, 0.070, 0.001",
    "/tornado/construction_years/0, -0.005, 0.001",
    "/tornado/construction_years/1, 0.005, 0.001",
    "/components/2/contribution, 0.0709, 0.00005",
    "/break_even/0/mw, 2681, 1"
  })
  void matchesTheRecomputedFigures(String pointer, double recomputed, String tolerance) {
    String changes = "'at_mw': [1, 10, 20000, 180000], 'tornado_mw': 10, 'targets_per_kwh': [0.05]";
    assertNear(result(bundled("cost-curve", changes)), pointer, recomputed, tolerance);
  }

  @Test
  void theComponentsGiveTheRateWhenNoneIsGiven() {
    assertNear(
        result(example("cost-curve", "'learning_rate': null")), "/learning_rate", 0.182268, 1e-6);
  }

  @Test
  void breakEvenIsTodayOrOnTheSecondStageOrNever() {
    String changes = "'variable_om_per_kwh': 0.01, 'targets_per_kwh': [1, 0.030688399, 0.01]";
    StudyRun study = run(example("cost-curve", changes));
    assertNear(study.result(), "/break_even/0/mw", 1, 0);
    assertNear(study.result(), "/break_even/1/mw", 180_000, "0.0001%");
    assertThat(study.result().at("/break_even/2/mw").isNull()).isTrue();
    assertThat(study.summary()).anyMatch(line -> line.contains("never"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -0.1, 1e-9})
  void aCostThatDoesNotFallNeverBreaksEven(double rate) {
    JsonNode flat = result(example("cost-curve", "'second_stage': null, 'learning_rate': " + rate));
    assertThat(flat.at("/break_even/0/mw").isNull()).isTrue();
  }

  @Test
  void interestDuringConstructionRaisesTheCapitalChargeOnly() {
    String changes = "'discount_rate': 0.1, 'construction_years': 3, 'lifetime_years': 1";
    JsonNode slow = result(example("cost-curve", changes));
    double idc = (1 + 1.1 + 1.21) / 3;
    assertNear(slow, "/idc", idc, 1e-12);
    assertNear(slow, "/curve/0/lcoe_per_kwh", 14000 * (idc * 1.1 + 0.0302) / (8760 * 0.35), 1e-12);
  }

  @Test
  void aTornadoLeavesOutARateThatWouldPass100Percent() {
    StudyRun study = run(example("cost-curve", "'learning_rate': 0.9"));
    assertThat(study.result().at("/tornado/learning_rate/1").isNull()).isTrue();
    assertThat(study.warnings()).anyMatch(line -> line.contains("tornado"));
  }

  private static JsonNode parity(String rival, double rate) {
    return row(WSE.get("parity"), "name", rival, "learning_rate", rate);
  }
}
