package dev.wright.methods;

import static dev.wright.methods.Examples.assertNear;
import static dev.wright.methods.Examples.bundled;
import static dev.wright.methods.Examples.number;
import static dev.wright.methods.Examples.result;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The checks of Kerr et al. (2021). */
class LearningInvestmentTest {
  private static final JsonNode BASE = with("");

  @ParameterizedTest
  @CsvSource({
    "/total, 674e9, 0.5e9",
    "/present_value, 175e9, 0.5e9",
    "/peak_annual, 32e9, 0.5e9",
    "/peak_year, 40, 0",
    "/committed_share, 0.0675, 0.0025",
    "/pathways/1/total, 200e9, 5e9"
  })
  void matchesThePublishedFigures(String pointer, double published, double tolerance) {
    assertNear(BASE, pointer, published, tolerance);
  }

  @Test
  void onePointOfLearningRateMoreThanHalvesTheTotal() {
    double slow = number(with("'learning_rate': 0.10"), "/total");
    assertThat(slow / number(with("'learning_rate': 0.11"), "/total")).isGreaterThan(2.5);
  }

  @Test
  void innovatingFirstKeepsThePeakUnderTenBillion() {
    assertThat(number(with("'pathway': '2a'"), "/peak_annual")).isLessThan(10e9);
  }

  @ParameterizedTest
  @CsvSource({
    "2a, 0.1, 0.3, 0.3334, 1",
    "2b, 0.1, 0.3, 0.3334, 1",
    "2a, 0.5, 0.3, 0.85, 0.96",
    "2b, 0.5, 0.3, 0.85, 0.96",
    "2b, 0.5, 0.6, 0.85, 0.96"
  })
  void aStepSavesThePublishedShare(
      String pathway, double step, double growth, double least, double most) {
    String changes = "'pathway': '%s', 'growth': %s, 'innovation': {'reduction': %s}";
    JsonNode varied = with(changes.formatted(pathway, growth, step));
    assertThat(number(varied, "/saving_share")).isBetween(least, most);
  }

  @ParameterizedTest
  @CsvSource({
    "0.3, 0.1, missed, 269.4",
    "0.3, 0.25, missed, 224.5",
    "0.3, 0.5, met, 149.6",
    "0.6, 0.1, missed, 165.5",
    "0.6, 0.25, met, 137.9",
    "0.6, 0.5, met, 92.0"
  })
  void thePublishedStepsMeetThe2030Target(double growth, double step, String verdict, double lcoe) {
    String changes = "'pathway': '2b', 'growth': %s, 'innovation': {'reduction': %s, 'years': 5}";
    JsonNode varied = with(changes.formatted(growth, step));
    assertNear(varied, "/milestone_lcoe", lcoe, 0.1);
    assertThat(varied.get("summary").toString()).contains("2030 target is " + verdict);
  }

  @ParameterizedTest
  @ValueSource(strings = {"'support_years': 10", "'capacity_factor': 0.175"})
  void theTotalIsProportionalToSupportAndOutput(String halved) {
    JsonNode varied = with(halved);
    assertNear(varied, "/total", number(BASE, "/total") / 2, "1e-7%");
    assertThat(varied.get("parity_month")).isEqualTo(BASE.get("parity_month"));
  }

  @Test
  void theTotalHardlyDependsOnGrowth() {
    assertNear(with("'growth': 0.6"), "/total", number(BASE, "/total"), "1%");
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.3, 0.15, 400, 673.900, 175.356, 470, 725640",
    "1, 0.6, 0.15, 400, 679.794, 275.924, 262, 715418",
    "1, 0.3, 0.20, 400, 92.335, 33.172, 359, 64083",
    "1, 0.3, 0.15, 200, 34.508, 13.013, 334, 37099",
    "2a, 0.3, 0.15, 400, 197.051, 42.550, 533, 208685",
    "2b, 0.3, 0.15, 400, 200.307, 61.731, 413, 208685",
    "2b, 0.6, 0.15, 400, 227.407, 102.546, 231, 212447"
  })
  void matchesTheRecomputedFigures(
      String pathway,
      double growth,
      double rate,
      double lcoe,
      double total,
      double presentValue,
      int month,
      double mw) {
    String changes = "'pathway': '%s', 'growth': %s, 'learning_rate': %s, 'start_lcoe': %s";
    JsonNode varied = with(changes.formatted(pathway, growth, rate, lcoe));
    assertNear(varied, "/total", total * 1e9, "0.01%");
    assertNear(varied, "/present_value", presentValue * 1e9, "0.01%");
    assertNear(varied, "/parity_month", month, 0);
    assertNear(varied, "/parity_mw", mw, "0.01%");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "2a", "2b"})
  void theYearsAddUpToTheTotalAndToTheUndiscountedPresentValue(String pathway) {
    JsonNode varied =
        with("'discount_rate': 0, 'support_years': 7.3, 'pathway': '" + pathway + "'");
    double total = number(varied, "/total");
    int last = varied.get("annual").size() - 1;
    assertNear(varied, "/annual/" + last + "/cumulative_spend", total, "1e-9%");
    assertNear(varied, "/annual/" + last + "/committed", number(varied, "/revenue_support"), 0);
    assertNear(varied, "/present_value", total, "1e-9%");
  }

  @Test
  void aTechnologyAtParityPaysOnlyForItsProgramme() {
    JsonNode cheap = with("'pathway': '2b', 'start_lcoe': 50, 'innovation': {'years': 0}");
    assertNear(cheap, "/revenue_support", 0, 0);
    assertNear(cheap, "/parity_month", 0, 0);
    assertNear(cheap, "/committed_share", 0, 0);
    assertNear(cheap, "/present_value", 50e6, 1e-6);
    assertNear(cheap, "/peak_year", 1, 0);
  }

  @Test
  void aStepAloneCanBringParity() {
    String changes = "'pathway': '2b', 'learning_rate': 0, 'start_lcoe': 60";
    JsonNode stepped = with(changes + ", 'innovation': {'transition_years': 0}");
    assertNear(stepped, "/parity_month", 120, 0);
    assertThat(stepped.get("saving").isNull()).isTrue();
  }

  private static JsonNode with(String changes) {
    return result(bundled("learning-investment", changes));
  }
}
