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
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checks of Hernandez-Negron, Baker and Goldstein. */
class RelatednessTest {
  private static final JsonNode WIND = with("");

  // The paper's hybrid fit from 2014 is no least-squares optimum, so that row is recomputed.
  @ParameterizedTest
  @CsvSource({
    "2010, emerging, 0.0693, 0.047",
    "2010, hybrid, 0.0819, 0.055",
    "2010, mature, 0.1115, 0.074",
    "2011, emerging, , 0.094",
    "2011, hybrid, , 0.114",
    "2011, mature, , 0.168",
    "2014, emerging, 0.3829, 0.233",
    "2014, mature, 0.7810, 0.418",
    "2014, hybrid, 0.4904, 0.2882"
  })
  void matchesThePublishedFits(int from, String model, Double b, double rate) {
    assertNear(fit(from, model), "/learning_rate", rate, 0.001);
    if (b != null) {
      assertNear(fit(from, model), "/b", b, 0.0002);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2010, emerging, 0.0182, 0.3305, 0.0146, 0.0946",
    "2010, hybrid, 0.0183, 0.3150, 0.0148, 0.0962",
    "2014, emerging, 0.0039, 0.9733, 0.0031, 0.0215",
    "2014, mature, 0.0043, 0.9679, 0.00272, 0.0184"
  })
  void matchesThePublishedErrors(
      int from, String model, double rmse, double r2, double mad, double mape) {
    assertNear(fit(from, model), "/rmse", rmse, 0.0001);
    assertNear(fit(from, model), "/r2", r2, 0.002);
    assertNear(fit(from, model), "/mad", mad, 0.0001);
    assertNear(fit(from, model), "/mape", mape, 0.0005);
  }

  @ParameterizedTest
  @CsvSource({"emerging, 0.1380", "hybrid, 0.1387", "mature, 0.1403"})
  void matchesThePublishedFittedCostOf2019(String model, double cost) {
    JsonNode rows = with("'growth': 'milestones', 'years': [2019]").get("fitted_projection");
    assertNear(
        row(rows, "scenario", "bau", "start_year", 2010, "model", model), "/cost", cost, 1e-4);
  }

  @ParameterizedTest
  @CsvSource({
    "transformative, 2010, emerging, 0.1202, 0.1081, 0.0003",
    "transformative, 2010, hybrid, 0.1204, 0.1087, 0.0003",
    "transformative, 2010, mature, 0.1203, 0.1091, 0.0003",
    "transformative, 2014, emerging, 0.0540, 0.0299, 0.0003",
    "transformative, 2014, mature, 0.0397, 0.0201, 0.0003",
    "transformative, 2014, hybrid, 0.0509, 0.0290, 0.0003",
    "bau, 2010, emerging, 0.130, 0.123, 0.002",
    "bau, 2014, emerging, 0.086, 0.061, 0.002"
  })
  void matchesTheProjectionsOfTheFits(
      String scenario, int from, String model, double in2030, double in2050, double tolerance) {
    JsonNode rows = WIND.get("fitted_projection");
    Map.of(2030, in2030, 2050, in2050)
        .forEach(
            (year, cost) ->
                assertNear(
                    row(
                        rows,
                        "scenario",
                        scenario,
                        "start_year",
                        from,
                        "model",
                        model,
                        "year",
                        year),
                    "/cost",
                    cost,
                    tolerance));
  }

  @Test
  void matchesThePublishedEquivalentRates() {
    assertNear(WIND, "/emerging_rate_matching_mature", 0.077, 0.001);
    assertNear(WIND, "/mature_rate_matching_emerging", 0.199, 0.002);
  }

  @ParameterizedTest
  @CsvSource({"transformative, 207518, 969590", "bau, 63448, 158201"})
  void matchesTheRecomputedLogisticCapacity(String scenario, double in2030, double in2050) {
    JsonNode chosen = with("'scenario_name': '" + scenario + "'");
    assertNear(chosen, "/projection/0/emerging_mw", in2030, "0.5%");
    assertNear(chosen, "/projection/1/emerging_mw", in2050, "0.5%");
  }

  // The paper's Table A3 needs a start of 0.171, where it states 0.183.
  @ParameterizedTest
  @CsvSource({
    "bau, emerging, 0.117, 0.099, 0.1242, 0.1042, 0.1228, 0.1035",
    "bau, hybrid, 0.121, 0.103, 0.1302, 0.1096, 0.1293, 0.1092",
    "bau, mature, 0.130, 0.110, 0.1391, 0.1177, 0.1390, 0.1176",
    "transformative, emerging, 0.092, 0.069, 0.0989, 0.0735, 0.0981, 0.0730",
    "transformative, hybrid, 0.101, 0.079, 0.1095, 0.0865, 0.1089, 0.0861",
    "transformative, mature, 0.117, 0.099, 0.1255, 0.1061, 0.1250, 0.1057"
  })
  void matchesTheProjectionsAtTheGivenRate(
      String scenario,
      String model,
      double published2030,
      double published2050,
      double logistic2030,
      double logistic2050,
      double milestone2030,
      double milestone2050) {
    String chosen = "'scenario_name': '" + scenario + "'";
    assertPath(with(chosen + ", 'start_cost': 0.171"), model, published2030, published2050, 0.002);
    assertPath(with(chosen), model, logistic2030, logistic2050, 0.0003);
    assertPath(
        with(chosen + ", 'growth': 'milestones'"), model, milestone2030, milestone2050, 3e-4);
  }

  @Test
  void aHybridAtItsEquivalentRateCostsWhatTheOtherModelDoes() {
    JsonNode rates = WIND.get("equivalent_rates");
    JsonNode hybrid =
        row(
            rates,
            "scenario",
            "transformative",
            "year",
            2050,
            "model",
            "hybrid",
            "matching",
            "mature");
    JsonNode matched = with("'learning_rate': " + hybrid.get("learning_rate"));
    assertNear(matched, "/projection/1/hybrid", number(WIND, "/projection/1/mature"), 1e-12);
  }

  @Test
  void milestonesGrowAtAConstantRateBetweenPointsAndPastTheLast() {
    StudyRun study = run(example("relatedness", "'years': [2035, 2060]"));
    assertNear(study.result(), "/projection/0/emerging_mw", Math.sqrt(216103 * 539799.8), 1e-6);
    assertNear(study.result(), "/projection/1/emerging_mw", 999452.1 * 999452.1 / 539799.8, 1e-6);
    assertThat(study.warnings()).anyMatch(line -> line.contains("extrapolated"));
  }

  @Test
  void componentsGiveTheRelatedness() {
    String parts =
        "[{'name': 'a', 'cost': 3, 'relatedness': 0.5}, {'name': 'b', 'cost': 1, 'relatedness': 0.1}]";
    JsonNode built = with("'relatedness': null, 'components': " + parts);
    assertNear(built, "/projection/1/hybrid", number(WIND, "/projection/1/hybrid"), 1e-12);
  }

  @Test
  void aPlainHistoryGivesItsRate() {
    String plain =
        """
        {"method": "relatedness", "history": [[2001, 10, 1000], [2002, 20, 800], [2004, 80, 512]]}
        """;
    JsonNode fits = StudyRun.of(plain, Examples.FOLDER, Examples.WORLD).result().get("fits");
    assertThat(fits.fieldNames()).toIterable().containsExactly("emerging");
    assertNear(fits, "/emerging/learning_rate", 0.2, 1e-9);
    assertNear(fits, "/emerging/r2", 1, 1e-12);
    assertNear(fits, "/emerging/standard_error", 0, 1e-9);
  }

  private static void assertPath(
      JsonNode result, String model, double in2030, double in2050, double tolerance) {
    assertNear(result, "/projection/0/" + model, in2030, tolerance);
    assertNear(result, "/projection/1/" + model, in2050, tolerance);
  }

  private static JsonNode fit(int from, String model) {
    return row(WIND.get("all_fits"), "start_year", from, "model", model);
  }

  private static JsonNode with(String changes) {
    return result(bundled("relatedness", changes));
  }
}
