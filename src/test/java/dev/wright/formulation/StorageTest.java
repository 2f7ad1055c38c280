package dev.wright.formulation;

import static dev.wright.TinyCase.column;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.Result;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StorageTest extends RuleCase {
  @Test
  void aStoreCarriesTheDayIntoTheNightWithLosses() {
    tiny.technologies(OM + ",efficiency,storage_hours", "sun,10,100,,", "store,10,10,0.8,4")
        .with("data/slices.csv", "slice,day,hours", "day,d,4380", "night,d,4380")
        .with("regions/load.csv", "region,slice,demand_share", "A,day,0.5", "A,night,0.5")
        .with(
            "regions/availability.csv",
            "region,technology,slice,availability",
            "A,sun,day,1",
            "A,sun,night,0",
            "A,store,*,1");
    Result result = tiny.solve();
    assertCost(result, 2.25 * 100 + 3 * 10);
    assertClose(column(result, "balance", "A", "storage_loss_twh"), 0.25 * 4.38);
    assertThat(column(result, "generation", "store", "generation_twh")).isEmpty();
  }

  @Test
  void aLongerCycleNeedsMoreEnergy() {
    tiny.technologies(OM + ",storage_hours", "sun,10,100,", "store,10,10,4")
        .with(
            "data/slices.csv", "slice,day,hours,cycle_hours", "day,w,4380,168", "night,w,4380,168")
        .with("regions/load.csv", "region,slice,demand_share", "A,*,0.5")
        .with(
            "regions/availability.csv",
            "region,technology,slice,availability",
            "A,sun,day,1",
            "A,sun,night,0",
            "A,store,*,1");
    assertClose(column(tiny.solve(), "capacity", "store", "capacity_gw"), 84 / 4.0);
  }

  @Test
  void aStoreThatGainsNothingStandsIdleAndTheSurplusIsCurtailed() {
    Result result =
        tiny.technologies(OM + ",efficiency,storage_hours", "sun,10,1,,", "store,10,1,0.8,4")
            .with(
                "regions/existing.csv",
                "region,technology,year,capacity_gw",
                "A,sun,2020,3",
                "A,store,2020,5")
            .solve();
    assertClose(column(result, "storage", "store", "charge_twh"), 0);
    assertClose(column(result, "curtailment", "sun", "curtailment_twh"), 2 * 8.76);
    assertThat(result.warnings()).noneMatch(warning -> warning.contains("WASTED"));
  }

  @Test
  void lossesThatMeetATargetOrEarnRemovalsAreNamed() {
    assertThat(fault("losses-meet-target", "").warnings())
        .anySatisfy(
            warning ->
                assertThat(warning)
                    .contains("WASTED ENERGY", "battery", "TWh", "min_share for renewable in A"));
    assertThat(fault("storage-burns-energy", "").warnings())
        .anySatisfy(
            warning ->
                assertThat(warning)
                    .contains("battery", "8.76 TWh", "the carbon price on the removals of beccs"));
  }

  @Test
  void aSeasonalStoresLcoeIsForOneCycleAYear() {
    assertClose(column(fault("long-store-lcoe", ""), "costs", "cavern", "lcoe_per_mwh"), 100);
  }

  /** The store costs 73 a kW-year, and takes 1.25 hours to charge for each hour that it gives. */
  @ParameterizedTest
  @CsvSource({
    "4, 24, 4, 1460",
    "4, 12, 2, 1460",
    "100, 24, 4, 3893.3333333333",
    "42, 168, 7, 2190",
    "4, 168, 14, 1460",
    "500, 8760, 12, 500"
  })
  void aStoresLcoeIsForTheCyclesThatTheSlicesAllow(
      double storageHours, int cycleHours, int slices, double fullLoadHours) {
    Result result =
        tiny.technologies(
                OM + ",storage_hours,efficiency",
                "plant,10,100,,",
                "store,10,73," + storageHours + ",0.8")
            .with(
                "data/slices.csv",
                "slice,day,hours,cycle_hours",
                IntStream.range(0, slices)
                    .mapToObj(s -> "s" + s + ",d," + 8760.0 / slices + "," + cycleHours)
                    .collect(Collectors.joining("\n")))
            .with("regions/load.csv", "region,slice,demand_share", "A,*," + 1.0 / slices)
            .solve();
    assertClose(column(result, "costs", "store", "lcoe_per_mwh"), 73_000 / fullLoadHours);
  }

  /**
   * Wind is paid to run, so the store takes 1 GW in one half of the day to give 0.5 in the other.
   */
  @Test
  void aStoreThatCyclesOnlyToLosePowerIsNamed() {
    Result result =
        tiny.technologies(
                "lifetime_years,variable_om_per_mwh,storage_hours,efficiency",
                "wind,10,-20,,",
                "store,10,0,24,0.5")
            .with("data/slices.csv", "slice,day,hours", "day,d,4380", "night,d,4380")
            .with("regions/load.csv", "region,slice,demand_share", "A,*,0.5")
            .with(
                "regions/availability.csv",
                "region,technology,slice,availability",
                "A,wind,day,1",
                "A,wind,night,0.2",
                "A,store,day,1",
                "A,store,night,0.5")
            .with(
                "regions/existing.csv",
                "region,technology,year,capacity_gw",
                "A,wind,2020,3",
                "A,store,2020,1")
            .limits("A,all,max_build_gw_per_year,2020,0")
            .solve();
    assertThat(result.warnings())
        .anyMatch(
            warning ->
                warning.startsWith(
                    "WASTED ENERGY: the storage store in A delivers power at a price below zero, losing up to 2.19 TWh"));
  }
}
