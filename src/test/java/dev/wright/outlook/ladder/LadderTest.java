package dev.wright.outlook.ladder;

import static dev.wright.cli.Invocation.wright;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wright.Study;
import dev.wright.TinyCase;
import dev.wright.cli.Invocation;
import dev.wright.country.TextTable;
import dev.wright.table.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ladders worked out by hand, and set beside the solver and the cost methods. */
class LadderTest {
  @TempDir Path dir;

  /**
   * Three grids of 1 GW burn fuel at 300, 150 and 50 a MWh. A kW of wave makes 4.38 MWh a year for
   * five years, so it breaks even at 6,570, 3,285 and 1,095, for 2 GW in each.
   */
  private TinyCase threeGrids(String curve) {
    return new TinyCase(dir.resolve("case"))
        .settings("[2020, 2025, 2030]", 2034, "'report_until': 2030")
        .with(
            "data/technologies.csv",
            "technology,lifetime_years,fuel,groups",
            "diesel,50,oil,",
            "wave,5,,wave_energy")
        .with("data/fuels.csv", "fuel,co2_t_per_mwh", "oil,0")
        .with("regions/regions.csv", "region,name", "A,Atoll", "B,Bay", "C,Coast")
        .with("regions/demand.csv", "region,year,demand_twh", "*,2020,8.76")
        .with("regions/load.csv", "region,slice,demand_share", "*,year,1")
        .with(
            "regions/availability.csv",
            "region,technology,slice,availability",
            "*,diesel,*,1",
            "*,wave,*,0.5")
        .with("regions/existing.csv", "region,technology,year,capacity_gw", "*,diesel,2020,2")
        .with(
            "regions/capital_costs.csv", "region,technology,year,capex_per_kw", "*,diesel,2020,900")
        .with(
            "regions/fuel_prices.csv",
            "region,fuel,year,price_per_mwh",
            "A,oil,2020,300",
            "B,oil,2020,150",
            "C,oil,2020,50")
        .with("data/curves.csv", "curve,scope,start_gw,start_cost_per_kw,learning_rate", curve)
        .with("data/components.csv", "technology,curve,weight", "wave,sea,1");
  }

  private Invocation study(String keys, Object... more) throws IOException {
    Files.writeString(
        dir.resolve("study.json"), ("{'method': 'market', " + keys + "}").replace('\'', '"'));
    return wright(
        Stream.concat(
                Stream.of(
                    "study",
                    dir.resolve("study.json"),
                    "--case",
                    dir.resolve("case"),
                    "--out",
                    dir.resolve("out")),
                Stream.of(more))
            .toArray());
  }

  private JsonNode ladder(Invocation run) {
    assertThat(run.exit()).as(run.err()).isZero();
    return Json.read(dir.resolve("out/result.json")).node().get("ladder");
  }

  private TextTable rungs() {
    return TextTable.read(dir.resolve("out/markets.csv"));
  }

  @Test
  void anOfferJustUnderARungIsBuiltThereAndAboveAndOneJustOverIsNot() throws IOException {
    TinyCase grids = threeGrids("sea,global,1,20000,0.01");
    ladder(study("'name': 'x'"));
    assertThat(rungs().lines())
        .extracting(
            line ->
                line.text("market")
                    + " "
                    + line.text("break_even_per_kw")
                    + " "
                    + line.text("capacity_gw"))
        .containsExactly("A 6570 2", "B 3285 2", "C 1095 2");

    List<String> markets = rungs().distinct("market");
    for (int rung = 0; rung < 3; rung++) {
      for (double by : List.of(0.99, 1.01)) {
        grids.with(
            "data/curves.csv",
            "curve,scope,start_gw,start_cost_per_kw,learning_rate",
            "sea,global,1," + by * rungs().lines().get(rung).number("break_even_per_kw") + ",0");
        assertThat(
                grids.solve().table("capacity").stream()
                    .filter(
                        row ->
                            row.text("technology").equals("wave") && row.number("capacity_gw") > 0)
                    .map(row -> row.text("region"))
                    .distinct())
            .containsExactlyElementsOf(markets.subList(0, by < 1 ? rung + 1 : rung));
      }
    }
  }

  @Test
  void theAreaIsTheLearningInvestmentOfTheMethodAndTheFirstRungIsTheCostTargetsBudget()
      throws IOException {
    threeGrids("sea,global,1,20000,0.01");

    JsonNode ladder =
        ladder(
            study(
                "'device': {'capex_per_kw': 15000, 'start_mw': 10, 'learning_rate': 0.15, 'om_fraction': 0, 'capacity_factor': 0.5}"));

    // A cost of 15,000 a kW over 21.9 MWh is 685 a MWh. The method pays each month's plant its
    // opening cost.
    Study method =
        Study.runJson(
            """
            {"method": "learning-investment", "learning_rate": 0.15, "initial_mw": 10, "start_mw": 10,
             "start_lcoe": 684.93, "target_lcoe": 300, "support_years": 5, "growth": 0.05,
             "capacity_factor": 0.5, "discount_rate": 0}""");
    // The ladder knows only that the first rung's value falls by less than 2% over its 2 GW.
    assertThat(1e6 * ladder.get("area_million").asDouble() / method.number("/total").orElseThrow())
        .isCloseTo(1, within(0.015));
    assertThat(
            1000 * ladder.get("parity_gw").asDouble() / method.number("/parity_mw").orElseThrow())
        .isCloseTo(1, within(0.025));
    assertThat(
            Study.run(dir.resolve("out/cost-targets.json")).number("/capex_budget").orElseThrow())
        .isCloseTo(6570, within(10.0));
  }

  @Test
  void haywardsDeviceReachesParityWithDieselWhereTheCostCurveDoes() throws IOException {
    threeGrids("sea,global,1,90000,0.01")
        .settings("[2020, 2025, 2030, 2050]", 2054, "'report_until': 2030, 'discount_rate': 0.0599")
        .with(
            "data/technologies.csv",
            "technology,lifetime_years,fuel,construction_years",
            "diesel,50,oil,",
            "wave,25,,1")
        .with("regions/fuel_prices.csv", "region,fuel,year,price_per_mwh", "*,oil,2020,431.6");

    JsonNode ladder =
        ladder(
            study(
                "'device': {'capex_per_kw': 14000, 'learning_rate': 0.1823, 'om_fraction': 0.0302, 'capacity_factor': 0.35}"));

    double mw = Study.run("cost-curve").number("/break_even/0/mw").orElseThrow();
    assertThat(mw).isCloseTo(1.6, within(0.05));
    assertThat(1000 * ladder.get("parity_gw").asDouble()).isCloseTo(mw, within(0.02));
  }

  @Test
  void supportRaisesTheOddsAndTheLadderClimbsAsTheSolverDoes() throws IOException {
    threeGrids("sea,global,0.001,12000,0.1")
        .with(
            "data/uncertainty.csv",
            "input,name,sd,yearly_sd",
            "learning,*,0.05,0.05",
            "yield,wave,0.2,",
            "fuel_price,*,,0.02");

    assertThat(study("'ladder_year': 2020, 'support': {'region': 'C'}", "--draws", 40).exit())
        .isZero();

    List<Double> chances =
        TextTable.read(dir.resolve("out/odds.csv")).where("goal", "1 GW").lines().stream()
            .map(line -> line.number("chance"))
            .toList();
    assertThat(chances).isSorted();
    assertThat(chances.get(0)).isLessThan(0.2);
    assertThat(chances.get(4)).isGreaterThan(chances.get(0) + 0.3);
    Matcher check =
        Pattern.compile("in (\\d+) of the solved futures, the ladder in (\\d+), and both in (\\d+)")
            .matcher(Files.readString(dir.resolve("out/report.html")));
    assertThat(check.find()).isTrue();
    assertThat(Integer.parseInt(check.group(3)))
        .as(check.group() + chances)
        .isGreaterThan(5)
        .isGreaterThanOrEqualTo(Integer.parseInt(check.group(1)) - 2)
        .isGreaterThanOrEqualTo(Integer.parseInt(check.group(2)) - 2);
  }

  @Test
  void boughtPlantTakesTheRoomOfUnaidedPlantAndNoMoreIsBoughtThanFits() throws IOException {
    // Over 15 years only the Atoll pays 15,000, and it has sites for 0.01 GW.
    threeGrids("sea,global,1,15000,0.001")
        .with(
            "data/technologies.csv", "technology,lifetime_years,fuel", "diesel,50,oil", "wave,15,")
        .with(
            "regions/limits.csv",
            "region,technology,limit,year,value",
            "A,wave,max_capacity_gw,2020,0.01")
        .with("data/uncertainty.csv", "input,name,yearly_sd", "fuel_price,*,0.001");

    Invocation run =
        study(
            "'ladder_year': 2020, 'goals_gw': [0.009], 'support': {'region': 'A', 'instrument': 'capacity'}",
            "--draws",
            4);

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.err()).doesNotContain("infeasible");
    TextTable odds = TextTable.read(dir.resolve("out/odds.csv")).where("goal", "0.009 GW");
    assertThat(odds.max("support_gw")).isCloseTo(0.01, within(1e-6));
    assertThat(odds.lines())
        .extracting(line -> line.number("chance"))
        .startsWith(1.0)
        .endsWith(0.0, 0.0);
  }

  @Test
  void aMatrixGivesOneYieldHoweverItIsLaidOut() throws IOException {
    threeGrids("sea,global,1,20000,0.01")
        .with(
            "regions/availability.csv",
            "region,technology,slice,availability",
            "*,diesel,*,1",
            "*,wave,*,0.2");
    Files.writeString(
        dir.resolve("grid.csv"), "Hs;5;10;15\r\n0,5;0;;0\r\n2;50;100;50\r\n8;100;100;100\r\n");
    Files.writeString(
        dir.resolve("rows.csv"),
        "hs_m,te_s,power_kw\n0.5,5,0\n2,5,50\n2,10,100\n2,15,50\n8,5,100\n8,10,100\n8,15,100\n");
    Set<String> yields = new HashSet<>();
    for (String matrix :
        List.of(
            "grid.csv",
            "rows.csv",
            "5\\t10\\t15\\n0.5\\t0\\t0\\t0\\n2\\t50\\t100\\t50\\n8\\t100\\t100\\t100")) {
      ladder(
          study(
              "'device': {'capex_per_kw': 9000, 'learning_rate': 0.1, 'om_fraction': 0, 'power_matrix': '"
                  + matrix
                  + "'}"));
      yields.addAll(rungs().distinct("capacity_factor"));
    }
    // It is at full power from 2 m, so it yields far more than the reference device's 0.2.
    assertThat(yields)
        .singleElement()
        .satisfies(one -> assertThat(Double.parseDouble(one)).isBetween(0.45, 0.8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'capacity_factor': 0.3 | has no O&M",
        "'om_fraction': 0.03 | one kind of yield",
        "'om_fraction': 3, 'capacity_factor': 0.3 | write 0.03",
        "'om_fraction': 0, 'power_matrix': 'absent.csv' | absent.csv",
        "'om_fraction': 0, 'power_matrix': ',30,35\\n20,1,1\\n21,1,1' | no power in most real seas",
        "'om_fraction': 0, 'power_matrix': ',5,10\\n1,1,1\\n2,1,1,1' | has 4 cells",
        "'om_fraction': 0, 'power_matrix': ',5,10\\n1,1,1\\n2,1,lots' | lots"
      })
  void aBadDeviceIsRefusedBeforeAnyRun(String keys, String message) throws IOException {
    threeGrids("sea,global,1,20000,0.01");
    Invocation run = study("'device': {'capex_per_kw': 9000, 'learning_rate': 0.1, " + keys + "}");
    assertThat(run.exit()).as(run.err()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(dir.resolve("out")).doesNotExist();
  }
}
