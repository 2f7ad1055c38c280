package dev.wright.formulation;

import static dev.wright.TinyCase.column;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wright.Result;
import dev.wright.TinyCase;
import org.junit.jupiter.api.Test;

class FuelBalanceTest extends RuleCase {
  @Test
  void demandIsMadeAsFarAsItCanBeAndBoughtBeyond() {
    Result result =
        demanded()
            .with("regions/fuel_prices.csv", "region,fuel,year,price_per_mwh", "A,gas,2020,200")
            .solve();
    assertCost(result, 200 + 10 + 8.76 + 4.38 * 200);
    assertClose(column(result, "fuels", "gas", "bought_twh"), 4.38);
    assertClose(column(result, "fuels", "gas", "price_per_mwh"), 200);
  }

  @Test
  void aFuelWithNoPriceCannotBeBought() {
    assertThatThrownBy(demanded()::solve)
        .hasMessageContainingAll(
            "the fuel demand of 8.76 TWh of gas", "max_capacity_gw of 1 for maker");
  }

  private TinyCase demanded() {
    return tiny.technologies(
            OM + ",fuel,makes,efficiency,variable_om_per_mwh",
            "sun,10,100,,,,",
            "maker,10,10,,gas,0.5,1",
            "turbine,10,20,gas,,0.5,")
        .with("data/fuels.csv", "fuel,co2_t_per_mwh", "gas,0")
        .with("regions/fuel_demand.csv", "region,fuel,year,demand_twh", "A,gas,2020,8.76")
        .limits("A,maker,max_capacity_gw,2020,1");
  }
}
