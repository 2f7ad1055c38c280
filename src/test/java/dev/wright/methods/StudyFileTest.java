package dev.wright.methods;

import static dev.wright.methods.Examples.assertNear;
import static dev.wright.methods.Examples.example;
import static dev.wright.methods.Examples.result;
import static dev.wright.methods.Examples.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wright.table.InputException;
import dev.wright.table.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every study file. */
class StudyFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"cost-curve", "learning-investment", "future-cost", "relatedness", "cost-targets"})
  void anExampleGivesItsResultKeyForKey(String name) {
    StudyRun study = StudyRun.of(Examples.FOLDER.resolve(name + ".json"), Examples.WORLD, false);
    assertHolds(
        study.result(), Json.read(Examples.FOLDER.resolve(name + ".result.json")).node(), "");
    assertThat(study.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          cost-curve | 'learning_rate': 1 | must be above -1 and below 1
          cost-curve | 'learning_rate': 18.23 | for 18.23% write 0.1823
          cost-curve | 'learning_rate': null, 'components': null | Give learning_rate or components
          cost-curve | 'capacity_factor': 35, 'start_mw': 0 | 2 problems
          cost-curve | 'lifetime_yeras': 25 | Did you mean "lifetime_years"?
          cost-curve | 'second_stage': {'from_mw': null} | second_stage.from_mw: the value is missing
          cost-curve | 'at_mw': [0.5] | below start_mw
          cost-curve | 'components': 'absent.csv' | no such file
          cost-targets | 'centres': [] | no rows
          cost-curve | 'method': 'cost-curv' | Did you mean "cost-curve"?
          cost-curve | 'method': null | wright sweep
          cost-curve | 'format_version': 2 | newer Wright
          learning-investment | 'learning_rate': 0 | parity never comes, as the cost does not fall
          learning-investment | 'growth': 0 | parity never comes, as capacity does not grow
          learning-investment | 'growth': -0.1 | parity would never come
          learning-investment | 'learning_rate': 0.001 | parity never comes within 500 years
          learning-investment | 'growth': 30 | for 30% a year write 0.3
          learning-investment | 'wholesale_price': 60 | above target_lcoe
          learning-investment | 'innovation': null | pathway 2b needs an innovation
          learning-investment | 'innovation': {'reduction': 1} | out of range
          learning-investment | 'pathway': '3' | unknown
          learning-investment | 'market': {'technology': 'wave'} | unknown key
          future-cost | 'target_mw': 18 | must be above first_mw
          future-cost | 'monte_carlo': {'samples': 1e9} | out of range
          relatedness | 'start_year': 2009 | not a year of the history
          relatedness | 'start_year': 2019 | a fit needs a year after 2019
          relatedness | 'relatedness': 40 | for 40% write 0.4
          relatedness | 'history': [[2014, 1]] | wrong number of cells
          relatedness | 'scenario': [[2030, 216, 2309]] | less than in 2019
          relatedness | 'scenario': [[2015, 1e6, 1e7]] | must come after the history
          relatedness | 'scenario': [[2030, 1e6, 1e7]], 'growth': 'logistic' | two milestones
          relatedness | 'years': [9999] | too far beyond
          cost-targets | 'target_mw': 0.5 | below today_mw
          cost-targets | 'contingency_share': 1 | out of range
          cost-targets | 'om_maturity': 'lwo' | Did you mean "low"?
          cost-targets | 'rate_shift': 0.85 | reaches 100%
          cost-targets | 'actual_per_kw': {'Structur': 1} | Did you mean "Structure"?
          cost-targets | 'compare': ['cost-targets-wave.json'] | different currencies
          """)
  void impossibleInputGetsAClearMessage(String name, String changes, String message) {
    assertThatThrownBy(() -> run(example(name, changes)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"cost-curve", "learning-investment", "future-cost", "relatedness", "cost-targets"})
  void anyValueAtAnyKeyGivesAnAnswerOrAMessageAndNeverNaN(String name) {
    List<String> values =
        List.of("null", "0", "-1", "1e-12", "1e-320", "0.999", "1e18", "'x'", "[]", "[[]]");
    for (String key : example(name, "").properties().stream().map(Map.Entry::getKey).toList()) {
      for (String value : values) {
        String changes = "'" + key + "': " + value;
        String said;
        try {
          said = result(example(name, changes)).toString();
        } catch (InputException e) {
          said = e.getMessage();
        }
        assertThat(said).as(changes).doesNotContain("NaN", "Infinity");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"'capex_per_kw': 14e6", "'targets_per_kwh': [60]"})
  void aLikelyUnitSlipGetsAWarning(String changes) {
    assertThat(run(example("cost-curve", changes)).warnings())
        .singleElement()
        .asString()
        .contains("per MW");
  }

  @Test
  void tablesMayKeepThePapersHeadingsAndASpreadsheetsHabits() throws IOException {
    Files.writeString(
        folder.resolve("parts.csv"),
        "\ufeffLearning rate;Component;capex_aud_per_kw\r\n10%;Hull;3000\r\n0,2;Drive;1000\r\n");
    assertNear(
        in("cost-curve", "'learning_rate': null, 'components': 'parts.csv'"),
        "/learning_rate",
        0.125,
        1e-12);

    String history = Files.readString(Examples.BUNDLED.resolve("relatedness-history.csv"));
    Files.writeString(
        folder.resolve("history.csv"),
        history.replaceFirst(".*", "year,offshore_mw,onshore_mw,offshore_lcoe_usd2019_per_kwh"));
    assertThat(in("relatedness", "'history': 'history.csv'"))
        .isEqualTo(result(example("relatedness", "")));
  }

  private JsonNode in(String name, String changes) {
    return StudyRun.of(example(name, changes).toString(), folder, Examples.WORLD).result();
  }

  private static void assertHolds(JsonNode result, JsonNode expected, String pointer) {
    if (expected.isNumber()) {
      assertNear(result, pointer, expected.doubleValue(), 1e-7 * Math.abs(expected.doubleValue()));
    } else if (expected.isArray()) {
      assertThat(result.at(pointer)).as(pointer).hasSameSizeAs(expected);
      for (int at = 0; at < expected.size(); at++) {
        assertHolds(result, expected.get(at), pointer + "/" + at);
      }
    } else {
      expected.forEachEntry((key, value) -> assertHolds(result, value, pointer + "/" + key));
    }
  }
}
