package dev.wright.formulation;

import static dev.wright.TinyCase.column;

import dev.wright.Result;
import org.junit.jupiter.api.Test;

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
}
