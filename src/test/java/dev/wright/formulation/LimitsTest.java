package dev.wright.formulation;

import static dev.wright.TinyCase.column;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.Result;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest extends RuleCase {
  /** The cheap plant burns 1 t a MWh, and each limit holds it to a quarter of the load. */
  @ParameterizedTest
  @CsvSource({
    "cheap, max_capacity_gw, 0.25, 125, 100",
    "cheap, max_build_gw_per_year, 0.125, 125, 200",
    "cheap, max_generation_twh, 2.19, 125, 11.415525114",
    "cheap, max_share, 0.25, 125, 11.415525114",
    "all, max_emissions_mt, 2.19, 125, 11.415525114",
    "clean, min_share, 0.75, 125, 11.415525114",
    "dear, min_capacity_gw, 0.75, 125, 100",
    "dear, min_build_gw_per_year, 0.375, 125, 200",
    "clean, min_generation_twh, 6.57, 125, 11.415525114"
  })
  void aLimitBindsAtItsShadowPrice(
      String subject, String limit, double value, double yearly, double shadowPrice) {
    tiny.settings("[2020]", 2021, "")
        .technologies(OM + ",groups,fuel,efficiency", "cheap,10,50,,coal,1", "dear,10,150,clean,,")
        .with("data/fuels.csv", "fuel,co2_t_per_mwh", "coal,1")
        .with("regions/fuel_prices.csv", "region,fuel,year,price_per_mwh", "A,coal,2020,0")
        .limits("A," + subject + "," + limit + ",2020," + value);
    Result result = tiny.solve();
    assertCost(result, 2 * yearly);
    assertClose(column(result, "binding", limit, "shadow_price"), shadowPrice);
  }

  @Test
  void aCapacityFactorLimitNeedsMoreCapacityFromItsFirstYearOn() {
    Result result =
        tiny.settings("[2020, 2021]", 2021, "")
            .limits("A,plant,max_capacity_factor,2021,0.5")
            .solve();
    assertClose(column(result, "capacity", "plant", "capacity_gw"), 1, 2);
  }

  @Test
  void aBanIsWorthWhatItsFirstKilowattWouldSave() {
    Result result =
        tiny.technologies(OM, "plant,10,100", "cheap,10,70", "dear,10,130")
            .limits("A,cheap,max_build_gw_per_year,2020,0", "A,dear,max_capacity_gw,2020,0")
            .solve();
    assertClose(column(result, "binding", "A", "shadow_price"), 30);
  }

  @Test
  void aLimitWhoseRemovalSavesNothingHasNoShadowPrice() {
    Result result = fault("shadow-price-of-idle-limit", "");
    assertCost(fault("shadow-price-of-idle-limit", "eased"), result.objectiveMillion());
    assertThat(result.table("binding")).isEmpty();
  }

  @Test
  void aLimitOnAGroupIsOneLimitBesideEachRegionsOwn() {
    coalAndClean();
    Result result =
        twoRegions("*,coal,*,1", "*,clean,*,1")
            .limits("both,clean,min_share,2020,0.5", "*,coal,max_share,2020,0.9")
            .solve();
    assertCost(result, 8.76 * 40);
    assertClose(column(result, "binding", "both", "shadow_price"), 20);
    assertThat(Arrays.stream(column(result, "generation", "coal", "share")).max().orElseThrow())
        .isLessThan(0.9 + 1e-9);
  }

  @Test
  void pricedLimitsStackIntoTiers() {
    Result result =
        tiny.settings("[2020]", 2021, "")
            .with(
                "regions/limits.csv",
                "region,technology,limit,year,value,label,excess_price",
                "A,plant,max_build_gw_per_year,2020,0.1,easy,10",
                "A,plant,max_build_gw_per_year,2020,0.25,hard,30",
                "A,plant,max_capacity_gw,2020,0.9,,5")
            .solve();
    assertCost(result, 200 + 0.8 * 10 + 0.5 * 30 + 2 * 0.1 * 5);
    assertClose(column(result, "excess", "A", "excess"), 0.8, 0.5, 0.1);
    assertThat(result.table("limited")).isEmpty();
  }

  @Test
  void buildingThatMeetsAHardLimitIsListed() {
    Result result =
        tiny.technologies(OM, "cheap,10,50", "dear,10,150")
            .limits("A,cheap,max_build_gw_per_year,2020,0.25")
            .solve();
    assertThat(result.table("limited"))
        .singleElement()
        .asString()
        .contains("cheap", "0.25", "max_build_gw_per_year");
  }

  @Test
  void buildingThatStopsAtAPricedLimitIsReportedAndThePriceOfExceedingOneIsAPremium() {
    tiny.technologies(OM, "plant,1,100", "other,1,150")
        .with(
            "regions/limits.csv",
            "region,technology,limit,year,value,label,excess_price",
            "A,plant,max_build_gw_per_year,2020,0.2,slow,10",
            "A,plant,max_build_gw_per_year,2020,0.8,fast,90");

    Result result = tiny.solve();

    assertClose(column(result, "limited", "priced", "new_gw"), 0.8);
    assertClose(column(result, "costs", "plant", "premium_per_kw"), 7.5);
    assertClose(column(result, "costs", "plant", "last_premium_per_kw"), 10);
  }
}
