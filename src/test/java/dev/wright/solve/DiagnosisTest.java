package dev.wright.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.wright.TinyCase;
import dev.wright.Wright;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiagnosisTest {
  private TinyCase tiny;

  @BeforeEach
  void start(@TempDir Path dir) {
    tiny = new TinyCase(dir).settings("[2020, 2021, 2022]", 2022, "");
  }

  @Test
  void twoLimitsAreNamedWithTheirRowsAndABystanderIsNot() {
    tiny.limits(
        "A,plant,max_generation_twh,2020,50",
        "A,plant,min_capacity_gw,2021,5",
        "A,plant,max_capacity_gw,2020,3");
    assertThat(infeasible())
        .contains(
            "region A",
            "min_capacity_gw of 5 for plant",
            "max_capacity_gw of 3 for plant",
            "2021",
            "violated by 2 GW")
        .contains("regions/limits.csv line 3", "regions/limits.csv line 4")
        .doesNotContain("max_generation_twh");
  }

  @Test
  void aTargetBeyondTheBuildRateNamesBoth() {
    tiny.settings("[2020, 2021, 2022]", 2022, "'build_rate': {'max_growth': 2, 'free_below_gw': 3}")
        .limits("A,plant,min_capacity_gw,2022,20");
    assertThat(infeasible())
        .contains(
            "min_capacity_gw of 20 for plant in 2022 is violated by 8 GW",
            "build_rate of 2-fold a year for plant",
            "model.json");
  }

  @Test
  void aCapBelowTheFleetNamesTheFleet() {
    tiny.limits("A,plant,max_capacity_gw,2021,3")
        .with("regions/existing.csv", "region,technology,year,capacity_gw", "A,plant,2020,4");
    assertThat(infeasible())
        .contains("violated by 1 GW", "the existing 4 GW of plant", "regions/existing.csv line 2");
  }

  @Test
  void aCapBelowDemandNamesDemand() {
    tiny.limits("A,all,max_generation_twh,2022,8");
    assertThat(infeasible())
        .contains(
            "violated by 0.76 TWh",
            "the demand of 1 GW in slice year in 2022",
            "regions/demand.csv line 2");
  }

  @Test
  void inTheWorldTheScenariosOwnRowLeadsAndOnlyNeededRulesFollow(@TempDir Path dir)
      throws IOException {
    String row =
        "{'region': 'JPN', 'technology': 'all', 'limit': 'max_emissions_mt', 'year': 2021, 'value': -2000}";
    String patch =
        "{'extends': ['edition-2020', 'quick'], 'patches': [{'table': 'regions/limits.csv', 'add': ["
            + row
            + "]}]}";
    Path scenario = Files.writeString(dir.resolve("too-clean.json"), patch.replace('\'', '"'));
    NoPlanException failure =
        catchThrowableOfType(
            NoPlanException.class, Wright.open(Path.of(".")).scenario(scenario.toString())::solve);
    assertThat(failure.getMessage())
        .contains(
            "In region JPN, max_emissions_mt of -2000 for all in 2021 is violated by",
            "too-clean.json")
        .doesNotContain("AUS");
  }

  @Test
  void aReserveWithNothingFirmSaysWhereToLook() {
    tiny.settings("[2020]", 2020, "'reserve_margin': 0.1");
    assertThat(infeasible()).contains("1.1 GW of firm capacity", "firm_share");
  }

  @Test
  void anEndlessProfitIsCalledUnbounded() {
    tiny.technologies(
            "lifetime_years,fixed_om_per_kw_year,fuel,efficiency,capture_rate,storage_hours",
            "beccs,10,1,wood,0.3,0.9,",
            "store,10,1,,0.5,,4")
        .with("data/fuels.csv", "fuel,co2_t_per_mwh,uptake_t_per_mwh", "wood,0.4,0.4")
        .with("regions/fuel_prices.csv", "region,fuel,year,price_per_mwh", "A,wood,2020,10")
        .with("regions/carbon_prices.csv", "region,year,price_per_t", "A,2020,200");
    NoPlanException failure = catchThrowableOfType(NoPlanException.class, tiny::solve);
    assertThat(failure.reason()).isEqualTo(NoPlanException.Reason.UNBOUNDED);
    assertThat(failure.getMessage()).contains("unbounded", "region A", "beccs from 2020", "store");
  }

  @Test
  void unservedEnergyIsTheFirstWarning() {
    tiny.settings("[2020]", 2020, "'unserved_cost_per_mwh': 1000")
        .limits("A,plant,max_capacity_gw,2020,0.5");
    assertThat(tiny.solve().warnings().get(0))
        .startsWith("UNSERVED ENERGY")
        .contains("region A", "4.38 TWh", "2020");
  }

  private String infeasible() {
    NoPlanException failure = catchThrowableOfType(NoPlanException.class, tiny::solve);
    assertThat(failure.reason()).isEqualTo(NoPlanException.Reason.INFEASIBLE);
    return failure.getMessage();
  }

  @Test
  void plantBuiltInAnEarlierWindowIsNamedAsTheCause() {
    assertThatThrownBy(Wright.open(Path.of("src/test/resources/faults/myopic-wrong-cause"))::solve)
        .hasMessageContainingAll(
            "max_capacity_gw of 0 for coal in 2030",
            "the 1 GW of coal that was built earlier and still stands in 2020")
        .hasMessageNotContaining("availability.csv");
  }
}
