package dev.wright.formulation;

import static dev.wright.TinyCase.column;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wright.Result;
import org.junit.jupiter.api.Test;

class RetirementTest extends RuleCase {
  @Test
  void aDearFleetClosesFromTheYearAllowedAndNeverReopens() {
    tiny.settings("[2020, 2021, 2022]", 2022, "'early_retirement_from': 2021")
        .technologies(OM, "old,10,100", "new,10,30")
        .with("regions/existing.csv", "region,technology,year,capacity_gw", "A,old,2020,1")
        .with(
            "regions/demand.csv",
            "region,year,demand_twh",
            "A,2020,8.76",
            "A,2021,0",
            "A,2022,8.76");
    Result result = tiny.solve();
    assertCost(result, 100 + 30);
    assertClose(column(result, "retirement", "old", "closing_gw"), 0, 1, 0);
    // With nothing to take its place, it must be kept through the idle year.
    assertCost(tiny.limits("A,all,max_build_gw_per_year,2020,0").solve(), 300);
  }

  @Test
  void aFleetThatCostsNothingToKeepIsKept() {
    Result result =
        tiny.settings("[2020]", 2020, "'early_retirement_from': 2020")
            .technologies(OM, "old,10,0")
            .with("regions/existing.csv", "region,technology,year,capacity_gw", "A,old,2020,5")
            .solve();
    assertClose(column(result, "retirement", "old", "closed_gw"), 0);
  }

  @Test
  void aFleetClosesAtItsPaceInShortAndLongPeriods() {
    tiny.settings(
            "[2020, 2021, 2024]",
            2024,
            "'early_retirement_from': 2021, 'early_retirement_share': 0.1")
        .technologies(OM, "old,10,100")
        .with("regions/existing.csv", "region,technology,year,capacity_gw", "A,old,2020,5");

    Result result = tiny.solve();

    assertClose(column(result, "retirement", "old", "closed_gw"), 0, 0.5, 2);
    assertClose(column(result, "binding", "early_retirement_share", "value"), 0.1, 0.1);
    assertThatThrownBy(() -> tiny.limits("A,old,max_capacity_gw,2024,2").solve())
        .hasMessageContainingAll("max_capacity_gw of 2", "early_retirement_share of 0.1 for old");
  }
}
