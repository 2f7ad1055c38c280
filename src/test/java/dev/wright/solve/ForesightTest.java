package dev.wright.solve;

import static dev.wright.TinyCase.column;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wright.Result;
import dev.wright.TinyCase;
import dev.wright.Wright;
import dev.wright.input.model.Case;
import dev.wright.input.model.Settings;
import dev.wright.results.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Limited foresight, and the learning investment that it decides against. */
class ForesightTest {
  private static final String YEARS = "[2020, 2021, 2022, 2023]";
  private static final double STEP = 100 * Math.log(2);

  // The newcomer costs 69.3 for its first GW and 34.7 from then on; the incumbent always costs 50.
  private static TinyCase race(Path dir, String more) {
    return new TinyCase(dir)
        .settings(YEARS, 2023, more)
        .technologies("lifetime_years,fixed_om_per_kw_year", "old,1,50", "new,1,0")
        .with(
            "data/curves.csv",
            "curve,scope,start_gw,start_cost_per_kw,learning_rate,breakpoints_gw",
            "c,global,1,100,0.5,2 4")
        .with("data/components.csv", "technology,curve,weight", "new,c,1");
  }

  @Test
  void shortSightNeverPaysForLearning(@TempDir Path dir) {
    Result result = race(dir, "'foresight_years': 2").solve();
    assertThat(result.objectiveMillion()).isCloseTo(200, within(1e-5));
    assertThat(result.boundMillion()).isLessThanOrEqualTo(2.5 * STEP);
    assertThat(result.isOptimal()).isFalse();
    assertThat(column(result, "prices", "A", "price_per_mwh")).hasSize(4);
  }

  @Test
  void supportCarriesExperienceIntoLaterWindows(@TempDir Path dir) {
    Result result =
        race(dir, "'foresight_years': 1")
            .limits("A,new,min_capacity_gw,2020,1", "A,new,min_capacity_gw,2021,0")
            .solve();
    assertThat(result.objectiveMillion()).isCloseTo(2.5 * STEP, within(1e-5));
    assertThat(result.isOptimal()).isFalse();
  }

  @Test
  void aWindowAsLongAsTheHorizonGivesTheOrdinaryAnswer(@TempDir Path dir) {
    double ordinary = race(dir, "").solve().objectiveMillion();
    assertThat(ordinary).isCloseTo(2.5 * STEP, within(1e-6));
    assertThat(race(dir, "'foresight_years': 4").solve().objectiveMillion()).isEqualTo(ordinary);
  }

  @Test
  void aTargetSeenTooLateIsExplained(@TempDir Path dir) {
    TinyCase tiny =
        new TinyCase(dir)
            .settings(
                YEARS,
                2023,
                "'foresight_years': 1, 'build_rate': {'max_growth': 2, 'free_below_gw': 3}")
            .limits("A,plant,min_capacity_gw,2023,20");
    assertThatThrownBy(tiny::solve)
        .hasMessageContainingAll(
            "foresight_years of 1", "before 2023", "min_capacity_gw of 20", "build_rate");
  }

  @Test
  void learningInvestmentIsTheCostAboveMarketValue(@TempDir Path dir) {
    // With the newcomer held to half the load, the incumbent sets the value of a GW-year at 50.
    Result result =
        race(dir, "")
            .limits("A,new,min_capacity_gw,2020,0.5", "A,new,max_capacity_gw,2020,0.5")
            .solve();
    double above = (STEP - 50) / 2;
    assertThat(column(result, "learning_investment", "new", "market_value_million"))
        .containsExactly(new double[] {25, 25, 25, 25}, within(1e-6));
    assertThat(column(result, "learning_investment", "new", "investment_million"))
        .containsExactly(new double[] {above, above, 0, 0}, within(1e-6));
    Path out = result.write(dir.resolve("out"));
    assertThat(out.resolve("summary.json")).content().containsPattern("\"parity_year\" ?: 2022");
  }

  @Test
  @Tag("slow")
  void theWorldCanBePlannedTenYearsAtATime(@TempDir Path dir) throws IOException {
    Path scenario =
        Files.writeString(
            dir.resolve("ten.json"),
            "{\"extends\": \"quick\", \"settings\": {\"foresight_years\": 10}}");
    Result result =
        Wright.open(Path.of(".")).scenario(scenario.toString()).solver("search").solve();
    assertThat(result.isOptimal()).isFalse();
    assertThat(result.objectiveMillion()).isGreaterThan(result.boundMillion());
    assertThat(result.warnings()).isEmpty();
  }

  @Property(seed = "8", tries = 20)
  void aShortSightedPlanPassesTheAuditAndNeverBeatsTheOptimum(
      @ForAll @IntRange(max = 99) int draw, @ForAll @IntRange(min = 1, max = 12) int years) {
    int seed = draw % 3 == 0 ? RandomCase.FIRST_ADJUSTED + draw : draw;
    Case c = RandomCase.of(seed);
    Settings s = c.settings();
    Settings shortSighted =
        new Settings(
            s.name(),
            s.currency(),
            s.years(),
            s.endYear(),
            s.discountRate(),
            s.reportUntil(),
            s.reserveMargin(),
            s.unservedCostPerMwh(),
            s.buildRate(),
            s.penalty(),
            OptionalInt.of(years),
            s.earlyRetirementFrom(),
            false,
            s.earlyRetirementShare(),
            s.creditFromSlices(),
            s.gridCostPerMwh());
    Case input =
        new Case(
            shortSighted,
            c.slices(),
            c.technologies(),
            c.curves(),
            c.regions(),
            c.sharedLimits(),
            c.budgets(),
            c.links(),
            c.warnings());
    Solution solution =
        new Results(
                Solver.solve(input, SolveOptions.of(SolverConfig.find("default", Path.of(".")))))
            .solution();
    ProvenOptimum optimum = ProvenOptimum.of(seed);
    assertThat(solution.end().costMillion()).isGreaterThan(optimum.cost() - optimum.tolerance());
    assertThat(solution.end().boundMillion()).isLessThan(optimum.cost() + optimum.tolerance());
  }
}
