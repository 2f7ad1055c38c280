package dev.wright.formulation;

import static dev.wright.TinyCase.column;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wright.Result;
import dev.wright.TinyCase;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

  /** A load of 1 GW, but of 2 GW for four hours of the day. */
  private TinyCase peaky(String... technologies) {
    return tiny.settings("[2020]", 2020, "'reserve_margin': 0.5, 'capacity_credit': 'slices'")
        .technologies(OM + ",firm_share,storage_hours", technologies)
        .with("data/slices.csv", "slice,day,hours", "peak,d,1460", "rest,d,7300")
        .with("regions/demand.csv", "region,year,demand_twh", "A,2020,10.22")
        .with(
            "regions/load.csv",
            "region,slice,demand_share",
            "A,peak," + 2 / 7.0,
            "A,rest," + 5 / 7.0);
  }

  /** The peak needs 3 GW, and the whole day 1.75 GW, for which a store counts nothing. */
  @Test
  void aStoreCountsForAsLongAsItLastsAndUntilTheDayRunsShortOfEnergy() {
    Result result = peaky("plant,10,100,1,", "store,10,10,,2").solve();

    assertClose(column(result, "capacity", "plant", "capacity_gw"), 1.75);
    assertClose(column(result, "capacity", "store", "capacity_gw"), 2.5);
    assertClose(column(result, "value", "store", "firm_per_kw_year"), 10);
    assertClose(column(result, "value", "store", "capacity_credit"), 0.1);
    assertClose(column(result, "balance", "A", "full_price_per_mwh"), 200 / 10.22);
  }

  @Test
  void sunCountsUntilItHasMovedThePeakToTheNight() {
    Result result =
        peaky("plant,10,100,1,", "sun,10,10,,")
            .with(
                "regions/availability.csv",
                "region,technology,slice,availability",
                "A,plant,*,1",
                "A,sun,peak,0.5",
                "A,sun,rest,0")
            .solve();

    assertClose(column(result, "capacity", "plant", "capacity_gw"), 1.5);
    assertClose(column(result, "capacity", "sun", "capacity_gw"), 3);
  }

  @Test
  void aDayOfTooManySlicesIsRefused() {
    tiny.settings("[2020]", 2020, "'reserve_margin': 0.5, 'capacity_credit': 'slices'")
        .with(
            "data/slices.csv",
            "slice,day,hours",
            IntStream.range(0, 120)
                .mapToObj(s -> "s" + s + ",d,73")
                .collect(Collectors.joining("\n")))
        .with("regions/load.csv", "region,slice,demand_share", "A,*," + 1 / 120.0);

    assertThatThrownBy(tiny::solve).hasMessageContaining("14281 runs of consecutive slices");
  }
}
