package dev.wright.formulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.Result;
import dev.wright.TinyCase;
import dev.wright.Wright;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FinancePremiumTest extends RuleCase {
  @Test
  void aRegionPaysItsOwnRateOnCapitalThatDoesNotLearn() {
    tiny.technologies("lifetime_years", "plant,1");
    Result result =
        capex("A,plant,2020,1000")
            .with("regions/finance.csv", "region,technology,year,cost_of_capital", "A,*,2020,0.1")
            .solve();
    assertCost(result, 1100);
  }

  @Test
  void aGlobalCurveIsFinancedAtTheLowestRateAndTheRestOnTheReferencePrice() {
    Result result =
        dearB().with("data/reference_prices.csv", "curve,year,price_per_kw", "c,2020,80").solve();
    assertCost(result, 150 * Math.log(2) + 0.25 * 80);
  }

  @Test
  void missingReferencePricesComeFromAFirstSearchAndAreStored(@TempDir Path out) {
    Result result = dearB().solve();
    assertCost(result, 150 * Math.log(2) + 0.25 * 34.6574);
    Path inputs = result.write(out.resolve("result")).resolve("inputs");
    assertThat(inputs.resolve("data/reference_prices.csv")).content().contains("c,2020,34.6574");
    assertCost(Wright.open(inputs).gap(0).solve(), result.objectiveMillion());
  }

  private TinyCase dearB() {
    learning();
    return twoRegions("*,plant,*,1")
        .with("regions/finance.csv", "region,technology,year,cost_of_capital", "B,*,2020,0.25");
  }
}
