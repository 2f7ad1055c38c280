package dev.wright.formulation;

import static dev.wright.TinyCase.column;

import dev.wright.Result;
import org.junit.jupiter.api.Test;

class DispatchTest extends RuleCase {
  @Test
  void theCheapestRunsFirstAndLikePlantsShareTheirCurtailment() {
    Result result =
        tiny.technologies(
                OM + ",variable_om_per_mwh", "wind,10,1,0", "sun,10,1,0", "peaker,10,1,50")
            .with(
                "regions/existing.csv",
                "region,technology,year,capacity_gw",
                "A,wind,2020,3",
                "A,sun,2020,1",
                "A,peaker,2020,1")
            .solve();
    assertClose(column(result, "generation", "A", "generation_twh"), 6.57, 2.19, 0);
    assertClose(column(result, "curtailment", "wind", "curtailment_twh"), 3 * 6.57);
  }

  @Test
  void aRegionsOwnHoursWeightItsSlices() {
    Result result =
        tiny.technologies(OM + ",variable_om_per_mwh", "plant,10,100,10")
            .with("data/slices.csv", "slice,day,hours", "high,d,4380", "low,d,4380")
            .with(
                "regions/load.csv",
                "region,slice,demand_share,hours",
                "A,high,0.5,2190",
                "A,low,0.5,6570")
            .solve();
    assertCost(result, 200 + 87.6);
    assertClose(column(result, "prices", "A", "hours"), 2190, 6570);
  }
}
