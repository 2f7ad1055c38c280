package dev.wright.formulation;

import static dev.wright.TinyCase.column;

import dev.wright.Result;
import org.junit.jupiter.api.Test;

class InnovationsTest extends RuleCase {
  @Test
  void anInnovationCutsThePriceKeepsExperienceAndCostsItsProgramme() {
    learning()
        .settings("[2020, 2021, 2022]", 2022, "")
        .with(
            "data/innovations.csv",
            "curve,year,reduction,transition_years,programme_cost_million,programme_years",
            "c,2020,0.5,2,7,3");
    Result result = tiny.solve();
    assertCost(result, 7 + 100 * Math.log(2) * (1 + 0.75 / 2 + 0.5 / 2));
    assertClose(column(result, "learning", "c", "experience_gw"), 2, 3, 4);
  }
}
