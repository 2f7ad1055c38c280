package dev.wright.formulation;

import static dev.wright.TinyCase.column;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wright.Result;
import dev.wright.TinyCase;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule on a case whose answer is worked out by hand, and would change without the rule. */
class RulesTest {
  private static final String OM = "lifetime_years,fixed_om_per_kw_year";
  private TinyCase tiny;

  @BeforeEach
  void start(@TempDir Path dir) {
    tiny = new TinyCase(dir);
  }

  @Test
  void aVintageCountsForTheShareOfAPeriodItServes() {
    tiny.settings("[2020, 2026]", 2033, "")
        .with(
            "regions/capital_costs.csv",
            "region,technology,year,capex_per_kw",
            "A,plant,2020,1000");
    Result result = tiny.solve();
    assertClose(column(result, "capacity", "plant", "new_gw"), 1, 0.5);
    assertCost(result, 14 * 100 + 1000 + 0.5 * 1000 * 8 / 10);
  }

  @Test
  void capitalIsAnAnnuityWithInterestDuringConstruction() {
    tiny.settings("[2020]", 2021, "'discount_rate': 0.1")
        .technologies("lifetime_years,construction_years,fixed_om_share", "plant,2,2,0.05")
        .with(
            "regions/capital_costs.csv",
            "region,technology,year,capex_per_kw",
            "A,plant,2020,1000");
    Result result = tiny.solve();
    double yearly = 1000 * (1.05 * 0.121 / 0.21 + 0.05);
    assertCost(result, yearly * (1 + 1 / 1.1));
    assertClose(column(result, "costs", "plant", "lcoe_per_mwh"), yearly / 8.76);
  }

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
  void bioenergyWithCaptureEarnsTheCarbonPrice() {
    tiny.technologies("lifetime_years,fuel,efficiency,capture_rate", "beccs,10,wood,0.25,0.9")
        .with("data/fuels.csv", "fuel,co2_t_per_mwh,uptake_t_per_mwh", "wood,0.4,0.4")
        .with("regions/fuel_prices.csv", "region,fuel,year,price_per_mwh", "A,wood,2020,30")
        .with("regions/carbon_prices.csv", "region,year,price_per_t", "A,2020,50");
    Result result = tiny.solve();
    assertClose(column(result, "emissions", "A", "emissions_mt"), -8.76 * 1.44);
    assertCost(result, 8.76 * (120 - 50 * 1.44));
  }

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
  void aHigherPenaltyTierReplacesTheLowerOnItsPart() {
    tiny.settings(
            "[2020]",
            2020,
            "'penalty': [{'above_share': 0.25, 'premium': 0.1}, {'above_share': 0.75, 'premium': 0.3}]")
        .with(
            "regions/capital_costs.csv",
            "region,technology,year,capex_per_kw",
            "A,plant,2020,1000");
    assertCost(tiny.solve(), 100 + 100 * (1 + 0.5 * 0.1 + 0.25 * 0.3));
  }

  @Test
  void capacityGrowsNoFasterThanTheBuildRate() {
    growing("2");
    assertClose(column(tiny.solve(), "capacity", "new", "capacity_gw"), 3, 6, 12, 48);
  }

  @Test
  void anEnormousBuildRateIsNoLimit() {
    growing("1e9");
    assertClose(column(tiny.solve(), "capacity", "new", "capacity_gw"), 3, 100, 100, 100);
  }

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

  private void growing(String growth) {
    tiny.settings(
            "[2020, 2021, 2022, 2024]",
            2024,
            "'build_rate': {'max_growth': " + growth + ", 'free_below_gw': 3}")
        .technologies(
            "lifetime_years,fixed_om_per_kw_year,variable_om_per_mwh,free_below_gw",
            "old,10,0,100,1000",
            "new,10,1,0,")
        .with("regions/demand.csv", "region,year,demand_twh", "A,2020,876");
  }

  // At a rate of 50% the price is 100 / X, so the steps from 1 to 2 and 2 to 4 cost 100 ln 2 each.
  private TinyCase learning() {
    return tiny.technologies("lifetime_years", "plant,1")
        .with(
            "data/curves.csv",
            "curve,scope,start_gw,start_cost_per_kw,learning_rate,breakpoints_gw",
            "c,global,1,100,0.5,2 4")
        .with("data/components.csv", "technology,curve,weight", "plant,c,1");
  }

  private static void assertCost(Result result, double million) {
    assertThat(result.objectiveMillion()).isCloseTo(million, within(1e-6));
    assertThat(result.isOptimal()).isTrue();
  }

  private static void assertClose(double[] actual, double... expected) {
    assertThat(actual).containsExactly(expected, within(1e-6));
  }
}
