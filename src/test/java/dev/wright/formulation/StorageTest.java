package dev.wright.formulation;

import static dev.wright.TinyCase.column;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.Result;
import org.junit.jupiter.api.Test;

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
}
