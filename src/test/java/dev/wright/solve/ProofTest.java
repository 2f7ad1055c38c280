package dev.wright.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wright.results.Results;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Every part of the bound's proof, and the search, against SCIP's proven optimum. */
class ProofTest {
  private static final int CASES = 100;

  @Test
  void theSearchAloneFindsTheOptimumDespiteLockIn() {
    List<ProvenOptimum> optima =
        IntStream.range(0, CASES).parallel().mapToObj(ProvenOptimum::of).toList();
    SolverConfig search = SolverConfig.find("search", Path.of(".")).withThreads(1);
    int found = 0;
    int[] lockedIn = {0};
    for (int seed = 0; seed < CASES; seed++) {
      ProvenOptimum optimum = optima.get(seed);
      Solution solution = new Results(Solver.solve(RandomCase.of(seed), search)).solution();
      assertThat(solution.end().costMillion())
          .as("seed %d", seed)
          .isGreaterThan(optimum.cost() - optimum.tolerance());
      assertThat(solution.end().boundMillion())
          .as("seed %d", seed)
          .isLessThan(optimum.cost() + optimum.tolerance());
      found += solution.end().costMillion() < optimum.cost() + optimum.tolerance() ? 1 : 0;
      check(
          seed,
          (market, same) -> {
            Archive archive = new Archive(market, watch());
            double stuck =
                new Search(market, archive, 0, false).settle(atTodaysPrices(market.world), "").cost;
            lockedIn[0] += stuck > 1.001 * optimum.cost() ? 1 : 0;
          });
    }
    System.out.println(
        "The search found "
            + found
            + " optima; plain re-pricing was locked in "
            + lockedIn[0]
            + " times.");
    assertThat(lockedIn[0]).isGreaterThan(CASES / 2);
    assertThat(found).isGreaterThanOrEqualTo(99);
  }

  @Property(seed = "1", tries = 60)
  void rulesAndTheBudgetKeepTheOptimumInRange(@ForAll @IntRange(max = CASES - 1) int seed) {
    check(
        seed,
        (market, optimum) -> {
          assertHolds(new Ranges(market.world), optimum.paths(market.world));
          Ranges affordable = MilpStage.affordable(market.world, atTodaysPrices(market.world));
          assertHolds(affordable, optimum.paths(market.world));
          assertThat(affordable.most[0][0]).isFinite();
        });
  }

  @Property(seed = "2", tries = 60)
  void anyCutBoundsTheOptimumAndNarrowsAroundIt(@ForAll @IntRange(max = CASES - 1) int seed) {
    check(
        seed,
        (market, optimum) -> {
          Block world = market.world;
          Random random = new Random(seed);
          Ranges ranges = new Ranges(world);
          for (int i = 0; i < 60; i++) {
            double[][] slopes = ranges.chords();
            slopes[random.nextInt(slopes.length)][random.nextInt(world.periods())] *=
                3 * random.nextDouble();
            Cut cut;
            try {
              cut = new Cut(slopes, world.solve(slopes, null));
            } catch (Halt unbounded) {
              continue;
            }
            assertThat(ranges.bound(cut)).isLessThan(optimum.cost() + optimum.tolerance());
            ranges.narrow(List.of(cut), optimum.cost() + optimum.tolerance());
            assertHolds(ranges, optimum.paths(world));
          }
        });
  }

  @Property(seed = "3", tries = 60)
  void probesNarrowAroundTheOptimum(@ForAll @IntRange(max = CASES - 1) int seed) {
    check(
        seed,
        (market, optimum) -> {
          Candidate poor = atTodaysPrices(market.world);
          Ranges ranges = new Ranges(market.world);
          new Prover(market.world, poor, poor, Double.NEGATIVE_INFINITY)
              .narrow(ranges, optimum.cost() + optimum.tolerance(), 200);
          assertHolds(ranges, optimum.paths(market.world));
        });
  }

  /** From a poor plan the cutoffs pass the optimum, so a branch that lost it would show. */
  @Property(seed = "4", tries = 40)
  void branchingRisesToTheOptimumAndNeverPast(@ForAll @IntRange(max = CASES - 1) int seed) {
    check(
        seed,
        (market, optimum) -> {
          Candidate poor = atTodaysPrices(market.world);
          Prover prover = new Prover(market.world, poor, poor, Double.NEGATIVE_INFINITY);
          for (int solves = 0; solves < 3000 && !prover.isDone(); ) {
            solves += prover.advance(1);
            assertThat(prover.bound()).isLessThan(optimum.cost() + optimum.tolerance());
          }
          assertThat(prover.best().cost).isLessThan(1.002 * optimum.cost());
          assertThat(prover.bound()).isGreaterThan(0.998 * optimum.cost());
        });
  }

  @Property(seed = "5", tries = 60)
  void theSplitNeverOverstatesAPlanAndItsRegionsBoundTheWorld(
      @ForAll @IntRange(max = CASES - 1) int seed) {
    check(
        seed,
        (market, optimum) -> {
          Block world = market.world;
          Candidate poor = atTodaysPrices(world);
          Candidate relaxed = world.solve(new Ranges(world).chords(), null);
          Candidate best = world.solve(world.tangents(optimum.paths(world)), null);
          List<Block> blocks = Split.of(market, seed % 2 == 0 ? poor : best, relaxed);
          for (Candidate plan : List.of(poor, relaxed, best)) {
            double split = world.constant();
            for (int r = 0; r < blocks.size(); r++) {
              split += blocks.get(r).candidate(List.of(plan.vertices.get(r))).cost;
            }
            assertThat(split).isLessThan(plan.cost * (1 + 1e-9));
          }
          double bound = world.constant();
          for (int r = 0; r < blocks.size(); r++) {
            Candidate start = blocks.get(r).candidate(List.of(poor.vertices.get(r)));
            Prover prover = new Prover(blocks.get(r), start, start, Double.NEGATIVE_INFINITY);
            prover.advance(300);
            assertThat(prover.bound())
                .isLessThan(
                    blocks.get(r).candidate(List.of(best.vertices.get(r))).cost
                        + optimum.tolerance());
            bound += prover.bound();
          }
          assertThat(bound).isLessThan(optimum.cost() + optimum.tolerance());
        });
  }

  @Property(seed = "6", tries = 25)
  void withNoMilpTheBoundStageProvesTheOptimum(@ForAll @IntRange(max = CASES - 1) int seed) {
    Solution solution =
        Solver.solve(
            RandomCase.of(seed),
            new SolverConfig("bound", 0, Double.POSITIVE_INFINITY, 1, 0, 500, Optional.empty()));
    ProvenOptimum optimum = ProvenOptimum.of(seed);
    assertThat(solution.isOptimal()).isTrue();
    assertThat(solution.end().costMillion()).isCloseTo(optimum.cost(), within(optimum.tolerance()));
  }

  @Property(seed = "7", tries = 15)
  void aHigherLearningRateNeverRaisesTheOptimalCost(@ForAll @IntRange(max = CASES - 1) int seed) {
    ProvenOptimum optimum = ProvenOptimum.of(seed);
    assertThat(ProvenOptimum.of(RandomCase.of(seed, 0.03)).cost())
        .isLessThan(optimum.cost() + optimum.tolerance());
  }

  private static void assertHolds(Ranges ranges, double[][] paths) {
    assertThat(ranges.isEmpty()).isFalse();
    for (int a = 0; a < paths.length; a++) {
      for (int p = 0; p < paths[a].length; p++) {
        assertThat(paths[a][p])
            .as("axis %d period %d", a, p)
            .isBetween(ranges.least[a][p] - 1e-5, ranges.most[a][p] + 1e-5);
      }
    }
  }

  private static Candidate atTodaysPrices(Block world) {
    return world.solve(world.tangents(world.each((a, p) -> 0)), null);
  }

  private static Watch watch() {
    return new Watch(Double.POSITIVE_INFINITY, () -> false, progress -> {});
  }

  private static void check(int seed, BiConsumer<Market, ProvenOptimum> property) {
    try (Workers workers = new Workers(1);
        Market market = new Market(RandomCase.of(seed), workers, () -> false)) {
      property.accept(market, ProvenOptimum.of(seed));
    }
  }
}
