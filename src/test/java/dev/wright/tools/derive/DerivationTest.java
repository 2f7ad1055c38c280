package dev.wright.tools.derive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wright.table.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The derivation's arithmetic, on made-up files. */
class DerivationTest {
  private static final String ASSUMED = "src/tools/data/assumptions/";

  @TempDir Path folder;

  private Evidence evidence;

  @BeforeEach
  void moneyOf2024And2025IsWorthHalf() throws IOException {
    evidence = new Evidence(folder, folder);
    write(
        "update/finance/deflators_exchange_rates",
        "year,us_gdp_deflator_2017_100,aud_per_usd",
        "2020,100,1",
        "2024,200,1",
        "2025,200,1.6");
  }

  private Facts write(String name, String... lines) throws IOException {
    Path file = folder.resolve(name + ".csv");
    Files.createDirectories(file.getParent());
    return Facts.read(Files.write(file, List.of(lines)));
  }

  private Facts written(DerivedTable table) throws IOException {
    Path file = folder.resolve("out.csv");
    table.write(file);
    return Facts.read(file);
  }

  @Test
  void moneyIsExchangedInItsOwnYearAndThenDeflated() {
    assertThat(evidence.usd("aud", 2025)).isEqualTo(0.5 / 1.6);
  }

  @Test
  void aMissingFileRowOrNumberIsNamed() throws IOException {
    Facts facts = write("a", "name,value", "x,many");

    assertThatThrownBy(() -> evidence.published("absent"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("absent.csv cannot be read");
    assertThatThrownBy(() -> facts.where("name", "y").value("value"))
        .hasMessageContaining("a.csv, name y: one row is needed, and there are 0");
    assertThatThrownBy(() -> facts.value("value"))
        .hasMessageContainingAll("a.csv line 2", "many", "a number is needed");
  }

  @Test
  void aVintageLeavesEvenlyAroundTheEndOfItsLifeAndOverduePlantWaits() {
    var fleet = new Vintages(Map.of(2000, 10.0, 1950, 20.0));

    assertThat(fleet.leftGw(2026, 40, 10, 2026)).isEqualTo(30);
    assertThat(fleet.leftGw(2031, 40, 10, 2026)).isEqualTo(10 + 10);
    assertThat(fleet.leftGw(2040, 40, 10, 2026)).isEqualTo(5);
    assertThat(fleet.leftGw(2045, 40, 10, 2026)).isZero();
  }

  @Test
  void bandsOfAgeLeaveOutThePlantOf2025And2026() throws IOException {
    var ages = Vintages.ofBands(write("bands", "age_in_2026,capacity_gw", "0-9,10", "50+,20"));

    assertThat(ages.totalGw()).isEqualTo(8 + 20);
    assertThat(ages.gwByStart())
        .containsEntry(2017, 1.0)
        .containsEntry(1976, 2.0)
        .doesNotContainKey(2025);
    assertThat(ages.scaledTo(14).gwByStart()).containsEntry(1967, 1.0);
  }

  @Test
  void aYearsGrowthServesForPartOfIt() throws IOException {
    write(ASSUMED + "numbers", "name,value", "part_year,0.5");
    write(
        "regional/history_irena",
        "region,year,fuel,capacity_gw",
        "A,2022,solar,10",
        "A,2023,solar,30");
    write("update/regional/generation", "region,year,solar_twh", "A,2023,35.04");

    assertThat(new History(evidence).capacityFactor("A", "solar", 2023))
        .isCloseTo(0.2, within(1e-12));
  }

  @Test
  void thePartYearIsTheOneThatMadeTheRecord() throws IOException {
    var capacity = new ArrayList<>(List.of("region,year,fuel,capacity_gw"));
    var output = new ArrayList<>(List.of("region,year,solar_twh"));
    double gw = 10;
    for (int year = 2013; year <= 2024; year++) {
      double added = year % 3 * 20;
      output.add("A," + year + "," + 0.2 * (gw + 0.3 * added) * History.twhPerGw(year));
      gw += added;
      capacity.add("A," + year + ",solar," + gw);
    }
    write("regional/history_irena", capacity.toArray(String[]::new));
    write("update/regional/generation", output.toArray(String[]::new));

    PartYear part = PartYear.fitted(new History(evidence), List.of("A"), "solar");

    assertThat(part.share()).isEqualTo(0.3);
    assertThat(part.capacityFactor("A", 2024, 50, 100)).isCloseTo(0.2 * 0.65, within(1e-12));
  }

  @Test
  void anOldFleetIsSplitBetweenTiersToKeepItsYield() {
    assertThat(Yields.shareOfHigher(0.25, 0.2, 0.4)).isCloseTo(0.25, within(1e-12));
    assertThat(Yields.shareOfHigher(0.1, 0.2, 0.4)).isZero();
  }

  @Test
  void aCurveStartsAboveThePriceObservedTwoDoublingsLater() {
    assertThat(CurveAnchors.startPrice(64, 10, 40, 0.2)).isCloseTo(100, within(1e-9));
  }

  /**
   * A seed of nothing leaves the plain logarithms: one country doubles, and one falls to a quarter.
   */
  @Test
  void adjustmentCostsComeFromTheFastestTenthOfTheCountriesThatBuild() {
    List<double[]> means =
        List.of(new double[] {1, 2, 4}, new double[] {8, 2, 0.5}, new double[] {0, 0, 0});

    BuildingHistory history = BuildingHistory.of(means, 1, 1e-12);

    assertThat(history.record()).isCloseTo(7.6, within(1e-9));
    assertThat(history.growth()).isCloseTo(Math.log(2), within(1e-9));
    assertThat(history.decline()).isCloseTo(Math.log(4), within(1e-9));
  }

  @Test
  void nothingAfterTheCutOffAndNoSmallCountryEntersAnEstimate() throws IOException {
    write(
        ASSUMED + "numbers",
        "name,value",
        "pace_years,1",
        "large_country_twh,100",
        "seed_of_record,0.05");
    var generation = new ArrayList<>(List.of("iso3,year,total_twh"));
    var added = new ArrayList<>(List.of("iso3,technology,year,added_gw"));
    for (int year = 2001; year <= 2020; year++) {
      generation.addAll(
          List.of("BIG," + year + ",876", "WLD," + year + ",876", "TINY," + year + ",9"));
      added.addAll(
          List.of(
              "BIG,coal," + year + "," + (year <= 2015 ? 2 : 6),
              "WLD,coal," + year + ",50",
              "TINY,coal," + year + ",1"));
    }
    write("update/history/generation_by_country", generation.toArray(String[]::new));
    write("countries/fleet/additions_by_year", added.toArray(String[]::new));

    assertThat(BuildingHistory.of(evidence, "coal", 0.5, 2015).record())
        .isCloseTo(0.01, within(1e-12));
    assertThat(BuildingHistory.of(evidence, "coal", 0.5, 2020).record())
        .isCloseTo(0.03, within(1e-12));
  }

  @Test
  void demandGrowsAsTheWeosWithoutItsElectrolysisAndNetZeroIsNeverBelowStatedPolicies()
      throws IOException {
    write(ASSUMED + "numbers", "name,value", "electrolysis_kwh_per_kg,50", "trend_years,1");
    write("update/regional/generation", "region,year,demand_twh", "A,2024,110", "A,2025,115");
    write(
        "update/regional/weo2025_projections",
        "region,scenario,year,generation_twh",
        "A,history,2024,100",
        "A,STEPS,2035,150",
        "A,STEPS,2050,200");
    var world = new ArrayList<>(List.of("scenario,year,variable,product,value"));
    for (String row :
        List.of("STEPS,2035,1000,2", "NZE,2035,1100,6", "STEPS,2050,2000,4", "NZE,2050,4000,20")) {
      String[] cells = row.split(",", -1);
      world.add("%s,%s,generation,Total,%s".formatted(cells[0], cells[1], cells[2]));
      world.add(
          "%s,%s,low_emissions_hydrogen,Water electrolysis,%s"
              .formatted(cells[0], cells[1], cells[3]));
    }
    write("update/scenarios/weo2025_world", world.toArray(String[]::new));
    var demand =
        new DemandPaths(evidence, new History(evidence), write("outlook", "demand", "NZE").only());

    assertThat(demand.twh("A", 2035)).isCloseTo(110 * 1.5 * 0.9, within(1e-9));
    assertThat(demand.twh("A", 2050)).isCloseTo(110 * 2 * 1.5, within(1e-9));
  }

  @Test
  void aFuelFollowsItsMarketTo2025AndThenTheMeanOfTheScenarios() throws IOException {
    write(ASSUMED + "fuels", "fuel,market,follows,mwh_per_unit", "gas,Hub,spot,0.25");
    write(ASSUMED + "fuel_blends", "region,fuel,traded_as,market,weight", "A,gas,gas,Hub,0.5");
    write(ASSUMED + "flat_fuel_prices", "fuel,price_per_mwh");
    write("update/prices/fuel_prices_history", "year,spot", "2024,2", "2025,3");
    write(
        "update/scenarios/weo2025_fuel_prices",
        "fuel,market,scenario,year,price",
        "gas,Hub,history,2024,10",
        "gas,Hub,X,2035,4",
        "gas,Hub,Y,2035,8",
        "gas,Hub,Z,2035,99",
        "gas,Hub,X,2050,1");

    Facts prices = written(new FuelPrices(evidence, List.of("X", "Y")).table());

    assertThat(prices.where("year", 2025).value("price_per_mwh")).isEqualTo(15);
    assertThat(prices.where("year", 2035).value("price_per_mwh")).isEqualTo(6);
  }

  @Test
  void aCarbonMarketCountsForItsShareAndNetZeroForAll() throws IOException {
    write(ASSUMED + "carbon", "region,market,covered,net_zero_areas", "A,Union,0.5,Rich");
    twoCountries();
    write(ASSUMED + "carbon_schemes", "iso3,instrument,effective");
    write(
        "countries/policy/carbon_prices_2025",
        "iso3,level,covers_electricity,usd_per_t_2025",
        "EU,supranational,Yes,80",
        "ONE,national,Yes,500",
        "TWO,subnational,Yes,9",
        "TWO,national,No,9");
    var lines = new ArrayList<>(List.of("scenario,area,year,low_usd2024_per_t,high_usd2024_per_t"));
    for (int year : List.of(2035, 2040, 2050)) {
      lines.addAll(List.of("STEPS,Union," + year + ",120,120", "NZE,Rich," + year + ",100,300"));
    }
    write("update/scenarios/weo2025_carbon_prices", lines.toArray(String[]::new));

    Facts prices =
        written(new CarbonPrices(evidence, write("outlook", "prices", "STEPS|NZE").only()).table());

    assertThat(prices.where("year", 2026).value("price_per_t")).isEqualTo(20);
    assertThat(prices.where("year", 2040).value("price_per_t")).isEqualTo((30 + 100) / 2.0);
  }

  /** Two countries of region A with equal emissions, of which the first is in the EU. */
  private void twoCountries() throws IOException {
    write(
        ASSUMED + "numbers",
        "name,value",
        "coal_t_per_mwh,1",
        "gas_t_per_mwh,0.5",
        "oil_t_per_mwh,1");
    write("countries/countries", "iso3,region,eu_member", "ONE,A,1", "TWO,A,0", "FAR,B,0");
    write(
        "update/history/generation_by_country",
        "iso3,year,coal_twh,gas_twh,oil_twh",
        "ONE,2024,10,,",
        "ONE,2025,99,,",
        "TWO,2022,,20,");
  }

  @Test
  void aCoalPledgeCountsByItsCountrysFleetAndOneThatHasSlippedIsKeptIn2030() throws IOException {
    twoCountries();
    write(
        "countries/fleet/coal_vintages_2025",
        "iso3,status,capacity_mw",
        "ONE,operating,1000",
        "TWO,operating,3000",
        "TWO,construction,9000");
    write("countries/policy/coal_phase_out", "iso3,pledge,year", "ONE,year,2022", "TWO,year,2038");
    var countries = new Countries(evidence);

    assertThat(Stream.of(2027, 2030, 2040).map(year -> countries.coalShareDue("A", "year", year)))
        .containsExactly(0.0, 0.25, 1.0);
  }
}
