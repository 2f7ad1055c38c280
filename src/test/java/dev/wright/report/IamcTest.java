package dev.wright.report;

import static dev.wright.report.ResultCopy.frozen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IamcTest {
  private static final String OWN = "iamc.csv";
  private static final String STANDARD = "iamc-standard.csv";
  private static final String PRICE = "Price|Secondary Energy|Electricity";
  private static final Map<String, String> SOUTH = Map.of("region", "South", "year", "2035");

  /** The US GDP deflator of 2010 over that of 2020. */
  private static final double DEFLATOR = 89.6285 / 105.362;

  @TempDir Path folder;
  ResultCopy result;

  @BeforeEach
  void mapTheTechnologies() throws IOException {
    String file = "inputs/data/technologies.csv";
    result =
        ResultCopy.in(folder)
            .replace(file, "(?m)^([a-z_]+),", "$1,,")
            .replace(file, "technology,,", "technology,iamc_variable,")
            .replace(file, "(?m)^wave,,", "wave,Ocean|Wave,")
            .replace(file, "(?m)^battery,,", "battery,Ocean|Lagoon,");
  }

  @Test
  void aStoreCountsInNoTotalOfGenerators() throws IOException {
    result.report();
    double stores = south("capacity", "capacity_gw", "battery");
    assertThat(stores).isPositive();
    for (String file : List.of(OWN, STANDARD)) {
      double all = frozen("capacity", "capacity_gw", SOUTH);
      assertValue(file, "Capacity|Electricity", "GW", all - stores);
      assertValue(
          file, "Capacity|Electricity|Ocean", "GW", south("capacity", "capacity_gw", "wave"));
    }
    assertValue(OWN, "Capacity|Electricity|Storage", "GW", stores);
    double built = frozen("capacity", "new_gw", SOUTH) - south("capacity", "new_gw", "battery");
    assertValue(STANDARD, "Capacity Additions|Electricity", "GW/yr", built / (2035 - 2028));
  }

  @Test
  void theStandardFileHasOnlyStandardNamesAndUnits() throws IOException {
    assertThat(result.report()).content().contains("as Other");
    String source = "(\\|(Wind|Gas|Ocean|Solar|Solar\\|PV|Other))?";
    assertThat(ResultCopy.rows(folder.resolve(STANDARD), Map.of()))
        .extracting(row -> row.get("variable") + " " + row.get("unit"))
        .contains("Capacity|Electricity|Solar|PV GW", "Capacity|Electricity|Other GW")
        .allMatch(
            line ->
                line.matches("[\\w ]+\\|Electricity" + source + " (GW|GW/yr|EJ/yr|USD_2010/kW)")
                    || line.equals(PRICE + " USD_2010/GJ")
                    || line.equals("Emissions|CO2|Energy|Supply|Electricity Mt CO2/yr"));
    double price = frozen("balance", "price_per_mwh", SOUTH);
    assertValue(STANDARD, PRICE, "USD_2010/GJ", price * DEFLATOR / 3.6);
    double capex = south("costs", "capex_per_kw", "wave");
    assertValue(STANDARD, "Capital Cost|Electricity|Ocean", "USD_2010/kW", capex * DEFLATOR);
  }

  @ParameterizedTest
  @ValueSource(strings = {"USD", "$2020", "kUSD2020", "CHF2020", "EUR1995", "USD2090"})
  void moneyThatCannotBeConvertedIsLeftOut(String currency) throws IOException {
    assertThat(result.summary(json -> json.put("currency", currency)).report())
        .content()
        .contains("leaves out money");
    assertThat(folder.resolve(STANDARD))
        .content()
        .contains("Capacity|")
        .doesNotContain("Price", "Cost");
    assertThat(folder.resolve(OWN)).content().contains(currency + "/MWh");
  }

  /** In 2020 a dollar bought 0.8774 euros, 0.7796 pounds, 1.4531 AUD and 6.8999 yuan. */
  @ParameterizedTest
  @CsvSource({
    "US$2020, 1",
    "usd_2020, 1",
    "2020 EUR, 0.8774",
    "£ (2020), 0.7796",
    "AUD2020, 1.4531",
    "CNY 2020, 6.8999"
  })
  void anyCurrencyConvertsToAnyOther(String name, double perDollar) {
    assertThat(new Currency("USD", 2020).in(Currency.named(name).orElseThrow()))
        .isCloseTo(perDollar, within(1e-4 * perDollar));
  }

  @Test
  void aScenarioNameThatPyamWouldLoseIsNoted() throws IOException {
    assertThat(result.summary(json -> json.put("scenario", "None")).report())
        .content()
        .contains("pyam reads the scenario's name, None,");
  }

  private static double south(String table, String column, String technology) throws IOException {
    return frozen(
        table, column, Map.of("region", "South", "year", "2035", "technology", technology));
  }

  private void assertValue(String file, String variable, String unit, double expected)
      throws IOException {
    var where = Map.of("region", "South", "variable", variable, "unit", unit);
    assertThat(ResultCopy.sum(folder.resolve(file), "2035", where))
        .isCloseTo(expected, within(1e-5 * expected));
  }
}
