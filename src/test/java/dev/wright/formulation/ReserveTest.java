package dev.wright.formulation;

import static dev.wright.TinyCase.column;

import dev.wright.Result;
import org.junit.jupiter.api.Test;

class ReserveTest extends RuleCase {
  @Test
  void theReserveNeedsFirmCapacity() {
    Result result =
        tiny.settings("[2020]", 2020, "'reserve_margin': 0.2")
            .technologies(OM + ",firm_share", "plant,10,100,0.8")
            .solve();
    assertCost(result, 150);
    assertClose(column(result, "balance", "A", "reserve_price_per_kw_year"), 125);
  }

  @Test
  void aRegionsOwnMarginReplacesTheSetting() {
    tiny.settings("[2020]", 2020, "'reserve_margin': 0.2")
        .technologies(OM + ",firm_share", "plant,10,100,1");
    Result result =
        twoRegions("*,plant,*,1")
            .with("regions/regions.csv", "region,reserve_margin", "A,", "B,0.5")
            .solve();
    assertClose(column(result, "capacity", "plant", "capacity_gw"), 1.2, 1.5);
    assertClose(column(result, "balance", "B", "full_price_per_mwh"), 150 / 8.76);
  }
}
