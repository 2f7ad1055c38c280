package dev.wright.formulation;

import static dev.wright.TinyCase.column;

import dev.wright.Result;
import org.junit.jupiter.api.Test;

class ExperienceStockTest extends RuleCase {
  @Test
  void experienceFromOutsideLowersEachPeriodsPricesForNothing() {
    Result result =
        learning()
            .settings("[2020, 2021]", 2021, "")
            .with("data/outside_experience.csv", "curve,year,experience_gw", "c,2020,0", "c,2021,2")
            .solve();
    // The second GW is bought on the step from 2 to 4, priced as from 4 to 6.
    assertCost(result, 100 * Math.log(2) + 50 * Math.log(1.5));
    assertClose(column(result, "learning", "c", "experience_gw"), 2, 3);
    assertClose(column(result, "learning", "c", "outside_experience_gw"), 0, 2);
  }
}
