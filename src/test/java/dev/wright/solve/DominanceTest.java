package dev.wright.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.input.model.Case;
import dev.wright.solve.together.Dominance;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DominanceTest {
  private static final Case BASE = LeverPropertiesTest.variant(5, "");
  private static final double OPTIMUM = ProvenOptimum.of(BASE).cost();

  /** The sign is that of the change in the optimum, or 0 where it could go either way. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
           1 | | {'table': 'links', 'remove': true}
           1 | 'early_retirement_from': null |
           1 | 'reserve_margin': 0.2 |
          -1 | 'build_rate': null, 'penalty': null |
          -1 | | {'table': 'limits', 'where': {'technology': 'old_steam'}, 'remove': true}
           1 | | {'table': 'limits', 'where': {'limit': 'max_emissions_mt'}, 'scale': {'value': 0.9}}
           1 | | {'table': 'limits', 'scale': {'excess_price': 2}}
          -1 | | {'table': 'budgets', 'scale': {'emissions_mt': 1.2}}
          -1 | | {'table': 'capital_costs', 'scale': {'capex_per_kw': 0.9}}
          -1 | | {'table': 'data/curves', 'where': {'curve': 'wave_device'}, 'scale': {'learning_rate': 1.2}}
           1 | | {'table': 'reference_prices', 'scale': {'price_per_kw': 2}}
           0 | | {'table': 'data/curves', 'where': {'curve': 'wave_device'}, 'scale': {'learning_rate': 1.5, 'start_cost_per_kw': 1.2}}
           0 | | {'table': 'carbon_prices', 'scale': {'price_per_t': 0.5}}
           0 | | {'table': 'existing', 'scale': {'capacity_gw': 0.9}}
           0 | | {'table': 'links', 'remove': true}, {'table': 'budgets', 'remove': true}
           0 | 'discount_rate': 0.09 |
           0 | 'investors': 'market' |
          """)
  void findsWhichCaseOnlyAddsOptionsAndScipAgrees(
      int sign, @Nullable String settings, @Nullable String patch) {
    Case other =
        LeverPropertiesTest.variant(
            5, settings == null ? "" : settings, Stream.ofNullable(patch).toArray(String[]::new));
    assertThat(Dominance.onlyAddsOptions(other, BASE)).isEqualTo(sign < 0);
    assertThat(Dominance.onlyAddsOptions(BASE, other)).isEqualTo(sign > 0);
    if (sign != 0) {
      assertThat(sign * (ProvenOptimum.of(other).cost() - OPTIMUM)).isGreaterThan(-1e-7 * OPTIMUM);
    }
  }
}
