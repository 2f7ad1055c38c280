package dev.wright.sweep;

import static dev.wright.cli.Invocation.wright;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.TinyCase;
import dev.wright.cli.Invocation;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnboundedSweepTest {
  /** Each tonne that it captures earns the carbon price, and the store wastes what it makes. */
  @Test
  void anEndlessProfitIsNotCalledInfeasible(@TempDir Path dir) {
    new TinyCase(dir)
        .technologies(
            "lifetime_years,fixed_om_per_kw_year,fuel,efficiency,capture_rate,storage_hours",
            "beccs,10,1,wood,0.3,0.9,",
            "store,10,1,,0.5,,4")
        .with("data/fuels.csv", "fuel,co2_t_per_mwh,uptake_t_per_mwh", "wood,0.4,0.4")
        .with("regions/fuel_prices.csv", "region,fuel,year,price_per_mwh", "A,wood,2020,10")
        .with("regions/carbon_prices.csv", "region,year,price_per_t", "A,2020,200")
        .with(
            "model/studies/prices.json",
            """
            {"kind": "grid", "inputs": [{"name": "price", "table": "carbon_prices",
              "set": "price_per_t", "values": [200, 300]}]}""");
    Invocation sweep = wright("sweep", "prices", "--case", dir, "--out", dir.resolve("out"));
    assertThat(sweep.exit()).as(sweep.err()).isEqualTo(3);
    assertThat(sweep.err()).contains("ended as unbounded").doesNotContain("infeasible");
    assertThat(dir.resolve("out/runs.csv")).content().contains(",unbounded,");
  }
}
