package dev.wright.formulation;

import static dev.wright.TinyCase.column;

import org.junit.jupiter.api.Test;

class BuildRateTest extends RuleCase {
  @Test
  void capacityGrowsNoFasterThanTheBuildRate() {
    growing("2");
    assertClose(column(tiny.solve(), "capacity", "new", "capacity_gw"), 3, 6, 12, 48);
  }

  @Test
  void anEnormousBuildRateIsNoLimit() {
    growing("1e9");
    assertClose(column(tiny.solve(), "capacity", "new", "capacity_gw"), 3, 100, 100, 100);
  }

  @Test
  void theFastestPathDoublesFromTheFirstPeriod() {
    assertClose(
        column(fault("growth-overshoots", ""), "capacity", "pv", "capacity_gw"), 1, 2, 4, 8);
  }

  private void growing(String growth) {
    tiny.settings(
            "[2020, 2021, 2022, 2024]",
            2024,
            "'build_rate': {'max_growth': " + growth + ", 'free_below_gw': 3}")
        .technologies(
            "lifetime_years,fixed_om_per_kw_year,variable_om_per_mwh,free_below_gw",
            "old,10,0,100,1000",
            "new,10,1,0,")
        .with("regions/demand.csv", "region,year,demand_twh", "A,2020,876");
  }
}
