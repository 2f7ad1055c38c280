package dev.wright.formulation;

import static dev.wright.TinyCase.column;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.Result;
import dev.wright.input.CaseFiles;
import org.junit.jupiter.api.Test;

class GridCostTest extends RuleCase {
  /** Wind saves 8.76 a kW-year, or 1 a MWh, and its last MWh pays 0.3, 0.6, 0.9 and then 1.2. */
  @Test
  void variablePlantGrowsUntilTheGridTakesWhatItSaves() {
    Result result =
        tiny.settings("[2020]", 2020, "'grid_cost_per_mwh': 3")
            .technologies(OM + ",groups", "plant,10,100,", "wind,10,91.24,variable")
            .solve();

    assertClose(column(result, "capacity", "wind", "capacity_gw"), 0.35);
    assertCost(result, 100 - 8.76 * (0.35 - 0.1 * (0.3 + 0.6 + 0.9)));
    assertClose(column(result, "value", "wind", "running_per_kw_year"), 100);
    assertClose(column(result, "limited", "grid", "new_gw"), 0.35);
    // The cost is in proportion to demand, so the last MWh costs what the mean one does.
    assertClose(
        column(result, "balance", "A", "full_price_per_mwh"), result.objectiveMillion() / 8.76);
  }

  @Test
  void withNoVariablePlantItIsSaidToHaveNoEffect() {
    tiny.settings("[2020]", 2020, "'grid_cost_per_mwh': 3");

    assertThat(CaseFiles.read(tiny.dir, "").check().warnings())
        .anyMatch(warning -> warning.contains("no generator is in the group variable"));
  }
}
