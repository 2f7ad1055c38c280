package dev.wright.formulation;

import static dev.wright.TinyCase.column;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wright.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SubsidiesTest extends RuleCase {
  @Test
  void grantsAndPaymentsLowerTheObjectiveAndNotTheReportedCost() {
    tiny.settings("[2020]", 2029, "")
        .technologies("lifetime_years,fixed_om_share", "plant,10,0.02");
    Result result =
        capex("A,plant,2020,1000")
            .with(
                "regions/subsidies.csv",
                "region,technology,from_year,until_year,grant_per_kw,payment_per_mwh,payment_years",
                "A,plant,2020,2020,300,10,2")
            .solve();
    assertCost(result, 1200 - 300 - 2 * 87.6);
    assertClose(column(result, "subsidies", "plant", "grants_million"), 300);
    assertClose(column(result, "subsidies", "plant", "present_value_million"), 300 + 2 * 87.6);
    assertClose(column(result, "costs", "plant", "lcoe_per_mwh"), 120 / 8.76);
  }

  /** Wind costs 11.42 a MWh, or 9.42 with a payment of 6 for a third of its life. Gas costs 8. */
  @ParameterizedTest
  @ValueSource(strings = {"", "myopic", "myopic-grant", "longer"})
  void aShortPaymentIsWorthNoMoreNearTheEndOfTheHorizonOrOfAWindow(String scenario) {
    Result result = fault("payment-inflated-at-horizon", scenario);
    assertThat(column(result, "capacity", "wind", "new_gw")).isNotEmpty().containsOnly(0);
    assertThat(result.objectiveMillion())
        .isCloseTo(8 * 8.76 * (scenario.equals("longer") ? 60 : 40), within(1e-6));
  }

  /** At 25% the plant's four years count 1, 0.8, 0.64 and 0.512, and the horizon holds two. */
  @ParameterizedTest
  @CsvSource({"1, 1", "2.5, 2.12", "4, 2.952", "9, 2.952"})
  void theHorizonCutsAPaymentAsItCutsCapital(double years, double discountedYears) {
    tiny.settings("[2020]", 2021, "'discount_rate': 0.25")
        .technologies("lifetime_years", "plant,4");
    Result result =
        capex("A,plant,2020,1000")
            .with(
                "regions/subsidies.csv",
                "region,technology,from_year,until_year,payment_per_mwh,payment_years",
                "A,plant,2020,2020,10," + years)
            .solve();
    double inside = 1.8 / 2.952;
    double payments = 87.6 * discountedYears;
    assertCost(result, (1250 - payments) * inside);
    assertClose(column(result, "subsidies", "plant", "present_value_million"), payments * inside);
    assertClose(column(result, "value", "plant", "subsidy_per_kw"), payments / 1.25);
    assertClose(
        column(result, "subsidies", "plant", "payments_million"), 87.6 * Math.min(2, years) / 2);
  }
}
