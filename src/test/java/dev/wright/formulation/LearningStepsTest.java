package dev.wright.formulation;

import static dev.wright.TinyCase.column;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.Result;
import dev.wright.Wright;
import org.junit.jupiter.api.Test;

class LearningStepsTest extends RuleCase {
  @Test
  void cheapStepsAreReachedOnlyThroughDearOnesAndTheLastPriceContinues() {
    learning().with("regions/demand.csv", "region,year,demand_twh", "A,2020,43.8");
    Result result = tiny.solve();
    assertCost(result, 300 * Math.log(2));
    assertClose(column(result, "learning", "c", "experience_gw"), 6);
    assertThat(result.warnings())
        .anyMatch(warning -> warning.contains("passes its last breakpoint of 4 GW in 2020"));
  }

  @Test
  void scipPaysForTheSameSteps() {
    learning().with("regions/demand.csv", "region,year,demand_twh", "A,2020,43.8");
    assertCost(Wright.open(tiny.dir).solver("scip").gap(0).solve(), 300 * Math.log(2));
  }
}
