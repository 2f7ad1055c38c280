package dev.wright.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wright.formulation.WholeMilp;
import dev.wright.input.model.Area;
import dev.wright.input.model.Case;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Mip;
import dev.wright.lp.Name;
import dev.wright.lp.Terms;
import dev.wright.results.Results;
import dev.wright.solve.problem.Instance;
import dev.wright.solve.range.CapacityQuestion;
import dev.wright.solve.range.CapacityRanges;
import dev.wright.solve.start.WarmStart;
import dev.wright.threads.Workers;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each end must be a plan, so no further out than SCIP's; and should be nearly as far. */
class CapacityRangesTest {
  private static final SolverConfig SEARCH =
      new SolverConfig("s", 0, Double.POSITIVE_INFINITY, 1, 10, 0, Optional.empty());

  private static final Deadline NEVER = new Deadline(Double.POSITIVE_INFINITY, () -> false);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 6, 7, 10})
  void withLockIn(int seed) {
    Case input = RandomCase.of(seed);
    CapacityQuestion question =
        question(input, seed % 2 == 0 ? Set.of("wave") : Set.of("pv", "tidal"), seed % 3 == 0);
    double share = seed % 4 == 0 ? 0.001 : 0.02;
    assertMatchesScip(
        CapacityRanges.find(input, SEARCH, List.of(), List.of(question), share, NEVER, at -> {}));
  }

  @ParameterizedTest
  @CsvSource({"1, wave, true", "2, pv, true", "3, wave, false", "4, pv, false"})
  @Tag("slow")
  void withALinkOrWithSharedLimitsPriced(int seed, String technology, boolean linked) {
    Case input =
        linked
            ? LeverPropertiesTest.variant(seed, "")
            : LeverPropertiesTest.variant(seed, "", "{'table': 'links', 'remove': true}");
    Solution solution = WarmStartTest.solve(input, SEARCH, List.of(), linked);
    List<CapacityQuestion> questions = List.of(question(input, Set.of(technology), false));
    assertMatchesScip(
        CapacityRanges.around(
            solution, List.of(), questions, 0.005, () -> false, at -> {}, linked));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6, 8, 9, 102})
  void withLearningScipMakesASmallCasesRangeExact(int seed) {
    Case input = RandomCase.of(seed);
    CapacityRanges ranges =
        CapacityRanges.find(
            input,
            SolverConfig.find("default", Path.of(".")).withThreads(1),
            List.of(),
            List.of(question(input, Set.of("wave", "tidal"), false)),
            0.01,
            NEVER,
            at -> {});
    assertIsScips(ranges, 1e-5);
  }

  /** Every lever at once, with the shared limits in one LP or across two. */
  @ParameterizedTest
  @CsvSource({
    "1, wave, true",
    "2, pv, true",
    "3, electrolyser, false",
    "4, wind, false",
    "5, gas, false"
  })
  void withNoLearningEveryLeverLeavesTheRangeExact(int seed, String technology, boolean linked) {
    Case input =
        linked
            ? LeverPropertiesTest.variant(seed, "", LeverPropertiesTest.NO_LEARNING)
            : LeverPropertiesTest.variant(
                seed, "", LeverPropertiesTest.NO_LEARNING, LeverPropertiesTest.NO_LINK);
    Solution solution = WarmStartTest.solve(input, SEARCH, List.of(), linked);
    List<CapacityQuestion> questions = List.of(question(input, Set.of(technology), seed % 2 == 0));
    assertIsScips(
        CapacityRanges.around(solution, List.of(), questions, 0.005, () -> false, at -> {}, linked),
        1e-6);
  }

  @Test
  void aCheaperPlanMetOnTheWayMovesTheAllowanceDown() {
    int bettered = 0;
    for (int seed = 1; seed <= 12; seed++) {
      Case input = RandomCase.of(seed);
      List<WarmStart> nothingBuilt = List.of(WarmStart.of(List.of()));
      CapacityRanges ranges =
          CapacityRanges.find(
              input,
              SEARCH.withLpsAlone(0),
              nothingBuilt,
              List.of(question(input, Set.of("wave"), false)),
              0.001,
              NEVER,
              at -> {});
      assertEndsArePlans(ranges);
      bettered += ranges.bestMillion() < 0.999 * ranges.solution().end().costMillion() ? 1 : 0;
    }
    assertThat(bettered).isPositive();
  }

  @Test
  void aStopLeavesTheCheapestPlanAsBothEnds() {
    Case input = RandomCase.of(1);
    Solution solution = Solver.solve(input, SolveOptions.of(SEARCH));
    CapacityRanges ranges =
        CapacityRanges.around(
            solution,
            List.of(),
            List.of(question(input, Set.of("pv"), false)),
            0.01,
            () -> true,
            at -> {},
            true);
    assertThat(ranges.finished()).isFalse();
    assertThat(ranges.answers().get(0).most().gw()).isEqualTo(ranges.answers().get(0).least().gw());
  }

  private static CapacityQuestion question(
      Case input, Set<String> technologies, boolean oneRegion) {
    Area area =
        oneRegion
            ? Area.of(input, 0)
            : new Area("World", IntStream.range(0, input.regions().size()).boxed().toList());
    return new CapacityQuestion("it", technologies, area, input.settings().years().get(2));
  }

  private static void assertEndsArePlans(CapacityRanges ranges) {
    for (CapacityRanges.Witness end :
        List.of(ranges.answers().get(0).least(), ranges.answers().get(0).most())) {
      Results.audit(ranges.solution().input(), end.plan(), end.costMillion());
      assertThat(end.costMillion())
          .isLessThanOrEqualTo((1 + ranges.share() + 1e-12) * ranges.bestMillion());
    }
  }

  private static void assertMatchesScip(CapacityRanges ranges) {
    assertEndsArePlans(ranges);
    CapacityRanges.Answer answer = ranges.answers().get(0);
    double least = scip(ranges, 1);
    double most = -scip(ranges, -1);
    double near = 0.02 * (most - least) + 1e-3;
    assertThat(answer.least().gw()).isBetween(least - 1e-3, least + near);
    assertThat(answer.most().gw()).isBetween(most - near, most + 1e-3);
  }

  private static void assertIsScips(CapacityRanges ranges, double share) {
    assertEndsArePlans(ranges);
    CapacityRanges.Answer answer = ranges.answers().get(0);
    double most = -scip(ranges, -1);
    assertThat(answer.least().gw()).isCloseTo(scip(ranges, 1), within(share * (1 + most)));
    assertThat(answer.most().gw()).isCloseTo(most, within(share * (1 + most)));
    assertThat(answer.proof()).isEqualTo(CapacityRanges.Proof.EXACT);
  }

  /** The least of sign x the capacity, over the whole MILP with its cost as a constraint. */
  private static double scip(CapacityRanges ranges, int sign) {
    Case input = ranges.solution().input();
    CapacityQuestion question = ranges.answers().get(0).question();
    try (Workers workers = new Workers(1);
        Instance instance = Instance.of(input, true, workers, () -> false)) {
      LinearProgram lp =
          new WholeMilp(
                  instance.model,
                  instance.world.each((a, p) -> 0),
                  instance.world.each((a, p) -> 4000))
              .programme();
      Terms cost = new Terms();
      for (int c = 0; c < lp.columns().size(); c++) {
        cost.add(lp.cost(c), c);
        Name name = lp.columns().get(c).name();
        boolean counts =
            name.family().equals("capacity")
                && name.year() == question.year()
                && question.technologies().contains(name.keys().get(1))
                && question.area().regions().stream()
                    .anyMatch(r -> input.regions().get(r).id().equals(name.keys().get(0)));
        lp.addCost(c, (counts ? sign : 0) - lp.cost(c));
      }
      lp.atMost(
          Name.of("allowance"), cost, (1 + ranges.share()) * ranges.bestMillion() - lp.constant());
      lp.addConstant(-lp.constant());
      String parameters =
          "numerics/feastol = 1e-9\nseparating/maxrounds = 0\nseparating/maxroundsroot = 3\npresolving/maxrestarts = 0";
      return new Mip("SCIP", parameters, 0, Double.POSITIVE_INFINITY, false)
          .solve(lp, null, () -> false)
          .orElseThrow()
          .objective;
    }
  }
}
