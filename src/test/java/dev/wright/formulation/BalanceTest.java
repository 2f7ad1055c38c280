package dev.wright.formulation;

import static dev.wright.TinyCase.column;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.Result;
import org.junit.jupiter.api.Test;

class BalanceTest extends RuleCase {
  @Test
  void demandThatIsDearerThanItsPriceGoesUnserved() {
    Result result = tiny.settings("[2020]", 2020, "'unserved_cost_per_mwh': 10").solve();
    assertCost(result, 87.6);
    assertClose(column(result, "balance", "A", "unserved_twh"), 8.76);
  }

  @Test
  void aYearWithNoDemandHasNoPrice() {
    Result result =
        tiny.settings("[2020, 2021]", 2021, "")
            .with("regions/demand.csv", "region,year,demand_twh", "A,2020,0", "A,2021,8.76")
            .solve();
    assertThat(column(result, "balance", "2020", "price_per_mwh")[0]).isNaN();
    assertThat(column(result, "prices", "2020", "price_per_mwh")[0]).isNaN();
    assertClose(column(result, "balance", "2021", "price_per_mwh"), 100 / 8.76);
  }

  @Test
  void theFullPriceIsWhatOneMoreMegawattHourCosts() {
    Result result = fault("price-omits-share-cost", "");
    assertClose(column(result, "balance", "A", "price_per_mwh"), 20);
    assertClose(column(result, "balance", "A", "full_price_per_mwh"), 29);
    assertCost(fault("price-omits-share-cost", "more"), result.objectiveMillion() + 29);
  }
}
