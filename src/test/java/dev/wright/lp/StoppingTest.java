package dev.wright.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class StoppingTest {
  private static BooleanSupplier afterChecks(int checks) {
    AtomicInteger asked = new AtomicInteger();
    return () -> asked.incrementAndGet() > checks;
  }

  @Test
  void aCallLeftBehindEndsBeforeTheNextBeginsOrItsSolverIsFreed() {
    CompletableFuture<String> deaf = new CompletableFuture<>();
    CompletableFuture<String> freed = new CompletableFuture<>();
    StoppableCalls calls = new StoppableCalls(Duration.ZERO, () -> {});
    assertThat(calls.call(deaf::join, () -> true)).isEmpty();
    assertThat(calls.call(() -> freed.complete("overlapped"), () -> true)).isEmpty();
    calls.thenFree(() -> freed.complete("freed"));
    assertThat(freed).isNotDone();
    deaf.complete("late");
    assertThat(freed.join()).isEqualTo("freed");
  }

  @Test
  void aCallsFailureReachesItsCaller() {
    StoppableCalls calls = new StoppableCalls(Duration.ZERO, () -> {});
    assertThatThrownBy(() -> calls.call(() -> Integer.valueOf("x"), () -> false))
        .isInstanceOf(NumberFormatException.class);
  }

  /**
   * Pairs x + y >= 1 with x the cheaper, then with y: a pivot for each, from cold and from warm.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSimplexStoppedHalfWayGoesOnToTheOptimum(boolean portable) {
    int pairs = 51_000;
    LinearProgram lp = new LinearProgram();
    double[] turned = new double[2 * pairs];
    for (int i = 0; i < pairs; i++) {
      int x = lp.column(Name.of("x", "" + i), 1);
      int y = lp.column(Name.of("y", "" + i), 2);
      lp.atLeast(Name.of("r", "" + i), Terms.of(1, x).add(1, y), 1);
      turned[x] = 2;
      turned[y] = 1;
    }
    try (Simplex simplex = portable ? Simplex.portable(lp) : Simplex.of(lp)) {
      assertThat(simplex.solve(lp.costs(), null, afterChecks(1))).isEqualTo(Simplex.Status.STOPPED);
      assertThat(simplex.solve(lp.costs(), null, () -> false)).isEqualTo(Simplex.Status.OPTIMAL);
      assertThat(lp.objectiveAt(simplex.values())).isCloseTo(pairs, within(1e-3));
      assertThat(simplex.solve(turned, null, afterChecks(1))).isEqualTo(Simplex.Status.STOPPED);
      assertThat(simplex.solve(turned, null, () -> false)).isEqualTo(Simplex.Status.OPTIMAL);
      assertThat(lp.objectiveAt(simplex.values())).isCloseTo(2.0 * pairs, within(1e-3));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"SCIP", "CP_SAT"})
  void aMilpSolverStopsWithItsBestSolution(String solver) {
    Mip mip =
        new Mip(
            solver,
            solver.equals("SCIP") ? "" : "num_workers: 1",
            0,
            Double.POSITIVE_INFINITY,
            false);
    Mip.Outcome best = mip.solve(marketSplit(), null, afterChecks(50)).orElseThrow();
    assertThat(best.objective).isGreaterThan(best.bound);
  }

  @Test
  void highsAtItsTimeLimitEndsWithNoSolution() {
    Mip mip = new Mip("HIGHS", "", 0, 0.1, false);
    assertThat(mip.solve(marketSplit(), null, () -> false)).isEmpty();
  }

  @Test
  @Tag("slow")
  void cpSatStopsAtTheGapAndRepeatsOnTwoThreads() {
    Mip mip = new Mip("CP_SAT", "num_workers: 2", 0.05, Double.POSITIVE_INFINITY, false);
    Mip.Outcome first = mip.solve(marketSplit(), null, () -> false).orElseThrow();
    assertThat(1 - first.bound / first.objective).isBetween(1e-9, 0.05);
    assertThat(mip.solve(marketSplit(), null, () -> false).orElseThrow().values)
        .isEqualTo(first.values);
  }

  /** Cornuéjols and Dawande's problem: solutions come at once, and a proof takes days. */
  private static LinearProgram marketSplit() {
    Random random = new Random(1);
    LinearProgram milp = new LinearProgram();
    milp.addConstant(10_000);
    for (int j = 0; j < 60; j++) {
      milp.column(new LinearProgram.Column(Name.of("x", "" + j), 0, 1, true), 0);
    }
    for (int i = 0; i < 7; i++) {
      Terms terms =
          Terms.of(
              1, milp.column(new LinearProgram.Column(Name.of("slack", "" + i), 0, 1500, true), 1));
      for (int j = 0; j < 60; j++) {
        terms.add(random.nextInt(100), j);
      }
      milp.equal(Name.of("split", "" + i), terms, 1500);
    }
    return milp;
  }
}
