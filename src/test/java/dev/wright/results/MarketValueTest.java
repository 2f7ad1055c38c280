package dev.wright.results;

import static dev.wright.TinyCase.column;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wright.Result;
import dev.wright.TinyCase;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Values worked out by hand. Power costs 20 by night and 80 by day, and nothing is discounted. */
class MarketValueTest {
  @TempDir Path dir;

  private TinyCase market(String settings, String... limits) {
    return new TinyCase(dir)
        .settings("[2020]", 2024, settings)
        .with("data/slices.csv", "slice,day,hours", "night,d,4380", "day,d,4380")
        .with("regions/load.csv", "region,slice,demand_share", "A,night,0.25", "A,day,0.75")
        .with("data/fuels.csv", "fuel,co2_t_per_mwh", "coal,0.5")
        .with("regions/fuel_prices.csv", "region,fuel,year,price_per_mwh", "A,coal,2020,30")
        .technologies(
            "lifetime_years,variable_om_per_mwh,fixed_om_per_kw_year,storage_hours,efficiency,fuel,groups",
            "base,10,20,,,,,",
            "peak,10,80,,,,,",
            "sea,10,,38,,,,green",
            "dam,10,,,,,,",
            "store,10,,,4,0.8,,",
            "coal,10,,,,1,coal,",
            "bio,10,90,,,,,green")
        .with(
            "regions/existing.csv",
            "region,technology,year,capacity_gw",
            "A,base,2020,1",
            "A,peak,2020,5",
            "A,bio,2020,5")
        .with("regions/capital_costs.csv", "region,technology,year,capex_per_kw", dear())
        .limits(limits);
  }

  private static String dear() {
    return String.join(
        ",2020,90000\nA,", "A,base", "peak", "sea", "dam", "store", "coal", "bio,2020,90000");
  }

  private static void assertCell(Result result, String technology, String column, double value) {
    assertThat(column(result, "value", technology, column))
        .as(technology + " " + column)
        .containsExactly(new double[] {value}, within(1e-3));
  }

  @Test
  void eachKindOfPlantRunsWhenItPays() {
    Result result = market("", "A,dam,max_capacity_factor,2020,0.25").solve();
    // The horizon cuts earnings and annuities alike, so ten years of margin repay the capital.
    assertCell(result, "sea", "value_per_mwh", 50);
    assertCell(result, "sea", "break_even_per_kw", 10 * (438 - 38));
    assertCell(result, "coal", "capacity_factor", 0.5);
    assertCell(result, "coal", "break_even_per_kw", 10 * 4.38 * (80 - 30));
    assertCell(result, "dam", "value_per_mwh", 80);
    assertCell(result, "dam", "break_even_per_kw", 10 * 2.19 * 80);
    assertCell(result, "store", "break_even_per_kw", 10 * 0.365 * 4 * (80 - 20 / 0.8));
  }

  @Test
  void aTargetIsPartOfTheValueAndASubsidyStandsApart() {
    Result result =
        market("", "A,green,min_share,2020,0.1")
            .with(
                "regions/subsidies.csv",
                "region,technology,from_year,until_year,grant_per_kw,payment_per_mwh,payment_years",
                "A,sea,2020,2020,500,10,2")
            .solve();
    assertCell(result, "sea", "targets_per_kw_year", 8.76 * (90 - 80));
    assertCell(result, "sea", "lifetime_value_per_mwh", 60);
    assertCell(result, "sea", "break_even_per_kw", 10 * (8.76 * 60 - 38));
    assertCell(result, "sea", "subsidy_per_kw", 500 + 2 * 87.6);
  }

  @Test
  void plantThatMayNotBeBuiltKeepsItsValueAndNamesTheRule() {
    Result result =
        market("", "A,sea,max_build_gw_per_year,2020,0")
            .with(
                "regions/capital_costs.csv",
                "region,technology,year,capex_per_kw",
                dear().replace("sea,2020,90000", "sea,2020,1000"))
            .solve();
    assertCell(result, "sea", "break_even_per_kw", 4000);
    assertCell(result, "sea", "limits_per_kw", -3000);
    assertThat(result.table("value"))
        .filteredOn(row -> !row.text("rule").isEmpty())
        .extracting(row -> row.text("technology") + " " + row.text("rule"))
        .containsExactly("sea max_build_gw_per_year");
  }

  @Test
  void marketInvestorsSeeTheSameValuesWhereNothingLearns() {
    assertCell(
        market("'investors': 'market'", "A,dam,max_capacity_factor,2020,0.25").solve(),
        "sea",
        "break_even_per_kw",
        4000);
  }
}
