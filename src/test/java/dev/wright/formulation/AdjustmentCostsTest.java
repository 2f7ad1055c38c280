package dev.wright.formulation;

import static dev.wright.TinyCase.column;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wright.Result;
import dev.wright.TinyCase;
import dev.wright.input.CaseFiles;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AdjustmentCostsTest extends RuleCase {
  private static final String FILE = "regions/adjustment.csv";

  /** Plant that lasts a year and costs 100, so that each year builds its whole load. */
  private TinyCase yearly(String header, String... rows) {
    tiny.technologies("lifetime_years", "plant,1");
    return capex("A,plant,2020,100")
        .with(FILE, "region,technology," + header, String.join("\n", rows));
  }

  /** A GW is 0.4 of the doubling share: 0.25 GW pays 10%, 0.25 pays 20%, 0.25 30% and 0.125 40%. */
  @Test
  void theLevelPaysStepByStep() {
    Result result = yearly("doubling_share", "A,plant,2.5").solve();

    assertCost(result, 120);
    assertClose(column(result, "costs", "plant", "capex_per_kw"), 100);
    assertClose(column(result, "costs", "plant", "premium_per_kw"), 20);
    assertClose(column(result, "costs", "plant", "last_premium_per_kw"), 40);
    assertClose(column(result, "value", "plant", "limits_per_kw"), -40);
    assertClose(column(result, "system_costs", "adjustment", "cost_million"), 20);
  }

  @Test
  void growthPaysForWhatLiesBeyondEachStep() {
    Result result =
        yearly("growth_premium,seed_share,previous_gw_per_year", "A,plant,2,0.25,0.9").solve();
    double first = 1.25 - 1.15 * Math.exp(0.005);
    double second = 1.25 - 1.15 * Math.exp(0.05);

    assertCost(result, 100 + 100 * 2 * (0.0275 * (first - second) + 0.085 * second));
    assertClose(column(result, "costs", "plant", "last_premium_per_kw"), 17);
  }

  @Test
  void aDeclinePaysTooAndMayBeWorthSlowing() {
    Result cheap = yearly("decline_premium,previous_gw_per_year", "A,plant,2,1.02").solve();
    assertCost(cheap, 100 + 100 * 2 * 0.0275 * (1.02 * Math.exp(-0.005) - 1));
    assertClose(column(cheap, "costs", "plant", "premium_per_kw"), 0);

    // From a fall of 0.2 on, a kW less costs 132.5, and an idle one only 100.
    Result dear = yearly("decline_premium,previous_gw_per_year", "A,plant,5,2").solve();
    assertClose(column(dear, "capacity", "plant", "new_gw"), 2 * Math.exp(-0.2));
  }

  @Test
  void nothingIsPaidBeforeItsYearOrOnGrowthFromAnUnknownPast() {
    assertCost(yearly("growth_premium,decline_premium", "A,plant,9,9").solve(), 100);
    tiny.settings("[2020, 2021]", 2021, "");
    // The steps of 2021 start 3/7 of a tenth later than those of 2020, at 13/140 of 2.5 GW.
    double first = 2.5 * 13 / 140;
    double premium = 0.25 * (20 + 34 + 48) / 140 + (0.25 - first) * 62 / 140;
    assertCost(yearly("doubling_share,from_year", "A,plant,2.5,2021").solve(), 200 + 100 * premium);
  }

  @Test
  void aGroupIsSummedAndAStarTakesEachOtherTechnologyAlone() {
    tiny.technologies("lifetime_years,groups", "one,1,pair", "two,1,pair");
    capex("A,one,2020,100", "A,two,2020,100");
    String header = "region,technology,doubling_share";

    assertCost(tiny.with(FILE, header, "*,pair,2.5", "A,*,1").solve(), 120);
    // Half a GW each: 0.25 pays 10% and 0.125 pays 20%.
    assertCost(tiny.with(FILE, header, "*,*,2.5").solve(), 110);
  }

  @Test
  void buildingThatStopsAtAStepOfTheLevelCountsAsSetByALimit() {
    tiny.technologies("lifetime_years", "plant,1", "other,1");
    Result result =
        capex("A,plant,2020,100", "A,other,2020,125")
            .with(FILE, "region,technology,doubling_share", "A,plant,2.5")
            .solve();

    assertClose(column(result, "limited", "build_level", "new_gw"), 0.625);
  }

  /** Demand grows so that yearly building rises by 12% a year, whatever the periods. */
  @Test
  void fiveYearPeriodsCostAboutWhatSingleYearsDo() {
    assertThat(premiumMillion(5)).isCloseTo(premiumMillion(1), withinPercentage(15)).isPositive();
  }

  private double premiumMillion(int every) {
    List<Integer> years = IntStream.rangeClosed(2020, 2040).boxed().toList();
    StringBuilder demand = new StringBuilder("region,year,demand_twh");
    double gw = 10;
    for (int year : years) {
      gw += Math.pow(1.12, year - 2020);
      demand.append("\nA,").append(year).append(',').append(8.76 * gw);
    }
    Result result =
        tiny.settings(years.toString(), 2040, "'every_years': " + every + ", 'discount_rate': 0.06")
            .technologies(OM, "plant,100,1000")
            .with("regions/demand.csv", demand.toString())
            .with("regions/existing.csv", "region,technology,year,capacity_gw", "A,plant,2020,10")
            .with(
                FILE,
                "region,technology,growth_premium,doubling_share,base_per_kw",
                "A,plant,5,0.3,100")
            .solve();
    double[] perKw = column(result, "costs", "plant", "premium_per_kw");
    double[] newGw = column(result, "capacity", "plant", "new_gw");
    return IntStream.range(0, perKw.length).mapToDouble(p -> perKw[p] * newGw[p]).sum();
  }

  @Test
  void aRowThatCannotBeMeantIsRefusedOrDoubted() {
    assertThatThrownBy(() -> yearly("growth_premium", "A,plnat,1").solve())
        .hasMessageContainingAll("adjustment.csv line 2", "unknown technology or group", "plant");
    assertThatThrownBy(() -> yearly("growth_premium", "A,plant,-1").solve())
        .hasMessageContainingAll("adjustment.csv line 2", "growth_premium", "out of range");
    assertThat(
            CaseFiles.read(yearly("doubling_share,from_year", "A,plant,3,2030").dir, "")
                .check()
                .warnings())
        .anyMatch(warning -> warning.contains("300% of demand"))
        .anyMatch(warning -> warning.contains("the last period starts in 2020"));
  }
}
