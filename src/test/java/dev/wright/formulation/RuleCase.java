package dev.wright.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wright.Result;
import dev.wright.TinyCase;
import dev.wright.Wright;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each rule is tested on a case whose answer is worked out by hand, and would change without it.
 */
abstract class RuleCase {
  static final String OM = "lifetime_years,fixed_om_per_kw_year";

  TinyCase tiny;

  @BeforeEach
  void start(@TempDir Path dir) {
    tiny = new TinyCase(dir);
  }

  /** Coal at 10 a MWh and 1 t, and a clean plant at 30 a MWh, with nothing else to pay. */
  TinyCase coalAndClean() {
    return tiny.technologies(
            "lifetime_years,variable_om_per_mwh,fuel,efficiency",
            "coal,50,10,coal,1",
            "clean,50,30,,")
        .with("data/fuels.csv", "fuel,co2_t_per_mwh", "coal,1")
        .with("regions/fuel_prices.csv", "region,fuel,year,price_per_mwh", "*,coal,2020,0");
  }

  /** A second region B with the same load, and these rows of availability. */
  TinyCase twoRegions(String... availability) {
    return tiny.with("regions/regions.csv", "region,groups", "A,both", "B,both")
        .with("regions/demand.csv", "region,year,demand_twh", "*,2020,8.76")
        .with("regions/load.csv", "region,slice,demand_share", "*,year,1")
        .with(
            "regions/availability.csv",
            "region,technology,slice,availability",
            String.join("\n", availability));
  }

  TinyCase capex(String... rows) {
    return tiny.with(
        "regions/capital_costs.csv",
        "region,technology,year,capex_per_kw",
        String.join("\n", rows));
  }

  // At a rate of 50% the price is 100 / X, so the steps from 1 to 2 and 2 to 4 cost 100 ln 2 each.
  TinyCase learning() {
    return tiny.technologies("lifetime_years", "plant,1")
        .with(
            "data/curves.csv",
            "curve,scope,start_gw,start_cost_per_kw,learning_rate,breakpoints_gw",
            "c,global,1,100,0.5,2 4")
        .with("data/components.csv", "technology,curve,weight", "plant,c,1");
  }

  static Result fault(String name, String scenario) {
    return Wright.open(Path.of("src/test/resources/faults", name))
        .scenario(scenario)
        .gap(0)
        .solve();
  }

  static void assertCost(Result result, double million) {
    assertThat(result.objectiveMillion()).isCloseTo(million, within(1e-6));
    assertThat(result.isOptimal()).isTrue();
  }

  static void assertClose(double[] actual, double... expected) {
    assertThat(actual).containsExactly(expected, within(1e-6));
  }
}
