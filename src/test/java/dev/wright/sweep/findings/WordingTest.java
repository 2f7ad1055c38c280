package dev.wright.sweep.findings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.sweep.design.Change;
import dev.wright.sweep.design.Distribution;
import dev.wright.sweep.design.Factor;
import dev.wright.table.Json;
import dev.wright.table.Problems;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
  private static final Wording WORDS = Wording.inWords(Map.of("pv_large", "Large PV"), "EUR");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "table": "curves", "where": {"curve": "wave"}, "set": "learning_rate" | Learning rate of wave (%)
          "table": "t", "where": {"technology": "PV_large"}, "set": "capex_per_kw" | Capital cost of Large PV (EUR/kW)
          "table": "regions/carbon_prices.csv", "scale": "price_per_t" | Carbon price (× the scenario's)
          "table": "limits", "where": {"limit": "max_capacity_gw"}, "set": "value" | Maximum capacity (GW)
          "setting": "build_rate.max_growth" | Build rate maximum growth
          "setting": "penalty[1].premium" | Penalty 1 premium (%)
          """)
  void anInputHasWordsAndAUnit(String json, String heading) {
    Problems problems = new Problems();
    Change change = Change.read(Json.parse("{" + json + "}", "", problems).orElseThrow(), problems);
    Factor input =
        new Factor(change.defaultName(), change, new Distribution.Uniform(0, 1), 2, false);
    assertThat(WORDS.input(input).heading()).isEqualTo(heading);
  }

  @Test
  void aGroupIsItsIdInWords() {
    assertThat(WORDS.subject("wave_energy")).isEqualTo("Wave energy");
  }

  @Test
  void aValueHasJustTheDigitsThatTellItFromItsNeighbour() {
    Quantity rate = new Quantity("", Quantity.PERCENT);
    assertThat(rate.text(0.086666667, 0.08)).isEqualTo("8.67%");
    assertThat(rate.text(0.086666667, 0.08665)).isEqualTo("8.6667%");
    assertThat(new Quantity("", "EUR/kW").text(5432.1, 6000)).isEqualTo("5,432 EUR/kW");
    assertThat(new Quantity("", "").text(2032, 2100)).isEqualTo("2032");
  }
}
