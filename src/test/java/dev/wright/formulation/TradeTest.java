package dev.wright.formulation;

import static dev.wright.TinyCase.column;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wright.Result;
import org.junit.jupiter.api.Test;

class TradeTest extends RuleCase {
  @Test
  void aLinkGrowsToItsLimitAndLosesItsShare() {
    coalAndClean();
    Result result =
        twoRegions("B,coal,*,1", "A,clean,*,1")
            .with(
                "regions/links.csv",
                "from,to,existing_gw,loss,capex_per_kw,lifetime_years,max_gw",
                "A,B,0.2,0.1,100,10,0.5")
            .solve();
    assertCost(result, 8.76 * (1.5 * 10 + 0.55 * 30) + 0.3 * 10);
    assertClose(column(result, "links", "A", "new_gw"), 0.3);
    assertClose(column(result, "balance", "2020", "net_imports_twh"), 0.45 * 8.76, -0.5 * 8.76);
    assertClose(column(result, "binding", "max_link_gw", "shadow_price"), 8.76 * 17 - 10);
  }

  @Test
  void aLinkTooSmallForAnImporterIsNamed() {
    twoRegions("A,plant,*,1").with("regions/links.csv", "from,to,existing_gw", "A,B,0.25");
    assertThatThrownBy(tiny::solve)
        .hasMessageContainingAll(
            "In region B, the demand",
            "violated by 0.75 GW",
            "existing_gw of 0.25 of the link to B",
            "regions/links.csv line 2");
  }

  /** Wind is paid to run, and each link loses a tenth of the 1 GW that it carries. */
  @Test
  void powerSentOnlyToBeLostIsNamed() {
    Result result =
        tiny.technologies("lifetime_years,variable_om_per_mwh", "wind,10,-20")
            .with("regions/regions.csv", "region", "A", "B", "C")
            .with("regions/demand.csv", "region,year,demand_twh", "*,2020,8.76")
            .with("regions/load.csv", "region,slice,demand_share", "*,year,1")
            .with("regions/availability.csv", "region,technology,slice,availability", "*,wind,*,1")
            .with("regions/existing.csv", "region,technology,year,capacity_gw", "*,wind,2020,5")
            .with(
                "regions/links.csv",
                "from,to,existing_gw,loss",
                "A,B,1,0.1",
                "B,C,1,0.1",
                "C,A,1,0.1")
            .limits("*,all,max_build_gw_per_year,2020,0")
            .solve();
    assertThat(result.warnings())
        .filteredOn(warning -> warning.startsWith("WASTED ENERGY: the link"))
        .hasSize(3)
        .allMatch(warning -> warning.contains("losing up to 0.876 TWh"));
  }
}
