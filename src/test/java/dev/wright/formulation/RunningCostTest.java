package dev.wright.formulation;

import static dev.wright.TinyCase.column;

import dev.wright.Result;
import org.junit.jupiter.api.Test;

class RunningCostTest extends RuleCase {
  @Test
  void bioenergyWithCaptureEarnsTheCarbonPrice() {
    tiny.technologies("lifetime_years,fuel,efficiency,capture_rate", "beccs,10,wood,0.25,0.9")
        .with("data/fuels.csv", "fuel,co2_t_per_mwh,uptake_t_per_mwh", "wood,0.4,0.4")
        .with("regions/fuel_prices.csv", "region,fuel,year,price_per_mwh", "A,wood,2020,30")
        .with("regions/carbon_prices.csv", "region,year,price_per_t", "A,2020,50");
    Result result = tiny.solve();
    assertClose(column(result, "emissions", "A", "emissions_mt"), -8.76 * 1.44);
    assertCost(result, 8.76 * (120 - 50 * 1.44));
  }
}
