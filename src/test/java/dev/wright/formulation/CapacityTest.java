package dev.wright.formulation;

import static dev.wright.TinyCase.column;

import dev.wright.Result;
import org.junit.jupiter.api.Test;

class CapacityTest extends RuleCase {
  @Test
  void aVintageCountsForTheShareOfAPeriodItServes() {
    tiny.settings("[2020, 2026]", 2033, "")
        .with(
            "regions/capital_costs.csv",
            "region,technology,year,capex_per_kw",
            "A,plant,2020,1000");
    Result result = tiny.solve();
    assertClose(column(result, "capacity", "plant", "new_gw"), 1, 0.5);
    assertCost(result, 14 * 100 + 1000 + 0.5 * 1000 * 8 / 10);
  }

  @Test
  void capitalIsAnAnnuityWithInterestDuringConstruction() {
    tiny.settings("[2020]", 2021, "'discount_rate': 0.1")
        .technologies("lifetime_years,construction_years,fixed_om_share", "plant,2,2,0.05")
        .with(
            "regions/capital_costs.csv",
            "region,technology,year,capex_per_kw",
            "A,plant,2020,1000");
    Result result = tiny.solve();
    double yearly = 1000 * (1.05 * 0.121 / 0.21 + 0.05);
    assertCost(result, yearly * (1 + 1 / 1.1));
    assertClose(column(result, "costs", "plant", "lcoe_per_mwh"), yearly / 8.76);
  }
}
