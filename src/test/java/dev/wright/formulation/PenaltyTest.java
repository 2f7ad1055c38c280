package dev.wright.formulation;

import org.junit.jupiter.api.Test;

class PenaltyTest extends RuleCase {
  @Test
  void aHigherPenaltyTierReplacesTheLowerOnItsPart() {
    tiny.settings(
            "[2020]",
            2020,
            "'penalty': [{'above_share': 0.25, 'premium': 0.1}, {'above_share': 0.75, 'premium': 0.3}]")
        .with(
            "regions/capital_costs.csv",
            "region,technology,year,capex_per_kw",
            "A,plant,2020,1000");
    assertCost(tiny.solve(), 100 + 100 * (1 + 0.5 * 0.1 + 0.25 * 0.3));
  }
}
