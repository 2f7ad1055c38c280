package dev.wright.report;

import static dev.wright.cli.Invocation.wright;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wright.TinyCase;
import dev.wright.cli.Invocation;
import dev.wright.country.TextTable;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One gas plant at 1,000 a kW and then 800, with O&amp;M of 20 and 1% of its cost. */
class CostReportTest {
  @TempDir Path dir;

  @BeforeEach
  void solve() {
    new TinyCase(dir.resolve("case"))
        .with(
            "model/model.json",
            """
            {"name": "=tiny/1", "currency": "USD2020", "years": [2020, 2030], "end_year": 2039, "discount_rate": 0}""")
        .technologies(
            "lifetime_years,fixed_om_per_kw_year,fixed_om_share,variable_om_per_mwh,fuel,efficiency",
            "plant,10,20,0.01,3.6,gas,0.5")
        .with("data/fuels.csv", "fuel,co2_t_per_mwh", "gas,0.2")
        .with("regions/fuel_prices.csv", "region,fuel,year,price_per_mwh", "A,gas,2020,25")
        .with(
            "regions/capital_costs.csv",
            "region,technology,year,capex_per_kw",
            "A,plant,2020,1000",
            "A,plant,2030,800");
    assertThat(wright("run", "--case", dir.resolve("case"), "--out", dir.resolve("run")).exit())
        .isZero();
  }

  private Invocation costs(Object... words) {
    return wright(
        Stream.concat(Stream.of("costs", "--out", dir.resolve("out")), Stream.of(words)).toArray());
  }

  private TextTable read(String file) {
    return TextTable.read(dir.resolve("out").resolve(file));
  }

  @Test
  void everyFileIsInTheChosenMoneyAndTheOtherModelsUnits() {
    assertThat(costs(dir.resolve("run"), "--currency", "EUR2024", "--region", "a").exit()).isZero();

    double rate = Conversion.of("USD2020", "EUR2024").factor();
    TextTable later = read("costs.csv").where("year", "2030");
    assertThat(later.sum("capex_per_kw") / rate).isCloseTo(800, within(0.01));
    assertThat(later.sum("lcoe_per_mwh") / rate)
        .isCloseTo((80 + 28) / 8.76 + 3.6 + 50, within(0.001));
    assertThat(later.lines().get(0).text("capex_per_kw_p5")).isEmpty();

    TextTable pypsa = read("pypsa/_tiny_1/costs_2030.csv");
    Map.of(
            "investment",
            800 * rate,
            "FOM",
            3.5,
            "VOM",
            3.6 * rate,
            "efficiency",
            0.5,
            "lifetime",
            10.0,
            "fuel",
            25 * rate,
            "CO2 intensity",
            0.2)
        .forEach(
            (parameter, value) ->
                assertThat(pypsa.where("parameter", parameter).sum("value"))
                    .as(parameter)
                    .isCloseTo(value, within(1e-5 * value)));
    assertThat(pypsa.where("parameter", "investment").distinct("unit")).containsExactly("EUR/kW");
    assertThat(pypsa.distinct("currency_year")).containsExactly("2024");

    Map.of(
            "CapitalCost",
            900 * rate,
            "FixedCost",
            29 * rate,
            "VariableCost",
            rate,
            "InputActivityRatio",
            2.0)
        .forEach(
            (file, value) ->
                assertThat(
                        read("osemosys/_tiny_1/" + file + ".csv")
                            .where("YEAR", "2025")
                            .sum("VALUE"))
                    .as(file)
                    .isCloseTo(value, within(1e-5 * value)));
    assertThat(dir.resolve("out/costs.xlsx")).isNotEmptyFile();
  }

  @Test
  void aStudyOfOddsBringsItsRangesAndNamesStayApart() {
    Path odds = dir.resolve("odds");
    assertThat(
            wright("study", "odds", "--draws", 20, "--case", dir.resolve("case"), "--out", odds)
                .exit())
        .isZero();

    assertThat(costs(dir.resolve("run"), odds, dir.resolve("run"), "--currency", "AUD2025").exit())
        .isZero();

    assertThat(read("costs.csv").distinct("scenario")).hasSize(3).endsWith("odds", "run");
    TextTable drawn =
        TextTable.read(odds.resolve("quantiles.csv"))
            .where("quantity", "capex_per_kw")
            .where("year", "2030");
    assertThat(
            read("costs.csv")
                .where("scenario", "odds")
                .where("year", "2030")
                .sum("capex_per_kw_p95"))
        .isCloseTo(Conversion.of("USD2020", "AUD2025").factor() * drawn.sum("p95"), within(0.01));
    assertThat(drawn.sum("p95")).isGreaterThan(800);
  }

  @Test
  void whatCannotBeTabulatedIsRefusedByName() {
    assertThat(costs(dir.resolve("run"), "--region", "B").err()).contains("no region \"B\"");
    assertThat(costs(dir.resolve("run"), "--currency", "XYZ").err()).contains("no factor for");
    assertThat(costs(dir.resolve("case")).exit()).isEqualTo(2);
    assertThat(dir.resolve("out")).doesNotExist();
  }
}
