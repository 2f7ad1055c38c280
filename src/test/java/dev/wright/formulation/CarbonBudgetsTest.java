package dev.wright.formulation;

import static dev.wright.TinyCase.column;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wright.Result;
import dev.wright.TinyCase;
import org.junit.jupiter.api.Test;

class CarbonBudgetsTest extends RuleCase {
  @Test
  void aBudgetCountsEachPeriodsYearsInsideItsWindow() {
    Result result = budget(8.76).settings("[2020, 2022]", 2023, "'discount_rate': 0.1").solve();
    // Coal is worth most in the first period, of which only one year counts.
    assertClose(column(result, "emissions", "A", "emissions_mt"), 8.76, 0);
    assertClose(column(result, "budgets", "World", "spent_mt"), 8.76, 8.76);
  }

  @Test
  void itsImpliedPriceRisesAtTheDiscountRate() {
    Result result = budget(12).settings("[2021, 2022, 2023]", 2023, "'discount_rate': 0.1").solve();
    assertClose(column(result, "emissions", "A", "implied_carbon_price_per_t"), 20 / 1.1, 20, 22);
  }

  @Test
  void aWindowGetsWhatIsLeftSharedEvenly() {
    Result result =
        budget(12)
            .settings("[2021, 2022, 2023]", 2023, "'discount_rate': 0.1, 'foresight_years': 2")
            .solve();
    assertClose(column(result, "emissions", "A", "emissions_mt"), 8, 4, 0);
  }

  @Test
  void anUnreachableBudgetIsNamed() {
    assertThatThrownBy(budget(-5).settings("[2021]", 2023, "")::solve)
        .hasMessageContainingAll(
            "the carbon budget of -5 Mt for 2021-2023 is violated by 5 Mt",
            "regions/budgets.csv line 2");
  }

  private TinyCase budget(double mt) {
    return coalAndClean()
        .with(
            "regions/budgets.csv",
            "region,from_year,until_year,emissions_mt",
            "World,2021,2023," + mt);
  }
}
