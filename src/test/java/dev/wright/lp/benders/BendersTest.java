package dev.wright.lp.benders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.wright.formulation.Past;
import dev.wright.formulation.WorldModel;
import dev.wright.formulation.ZoneModel;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.model.Horizon;
import dev.wright.lp.ClpModel;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Name;
import dev.wright.lp.Simplex;
import dev.wright.lp.Terms;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BendersTest {
  @BeforeAll
  static void needsClp() {
    assumeTrue(ClpModel.isAvailable());
  }

  /** The first stage starts at nothing built, where neither period's demand can be met. */
  @Test
  void aPlantIsBuiltForTheHigherOfTwoDemands() {
    Assembly plan = solve(plant(LinearProgram.INFINITY, 100), false).orElseThrow().better().get();
    assertThat(plan.values).containsExactly(new double[] {5, 3, 5}, within(1e-6));
  }

  @Test
  void itGivesNoAnswerWhereThereIsNoOptimumOrItIsStopped() {
    assertThat(solve(plant(4, 100), false)).as("demand cannot be met").isEmpty();
    assertThat(solve(plant(LinearProgram.INFINITY, -1), false)).as("building pays").isEmpty();
    assertThat(solve(plant(LinearProgram.INFINITY, 100), true)).as("stopped").isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cases/all-rules-1",
        "cases/all-rules-2",
        "levers/all-levers-1",
        "levers/all-levers-2",
        "levers/carbon-budget",
        "levers/early-retirement",
        "levers/hydrogen",
        "levers/long-cycle-and-own-reserve",
        "levers/trade"
      })
  void eachAnswerIsFeasibleAndBracketsTheSimplexsOptimum(String name) {
    Random random = new Random(1);
    for (ZoneModel zone : zones(name)) {
      LinearProgram lp = zone.programme();
      try (Benders benders = new Benders(zone.twoStage());
          Simplex simplex = Simplex.of(lp)) {
        double[] known = null;
        Benders.Start start = null;
        for (double tolerance : new double[] {1e-2, 1e-6, 1e-3, 1e-6}) {
          double[] costs = lp.costs();
          for (int plant = 0; plant < zone.plants().size(); plant++) {
            for (int period = 0; period < zone.horizon().periods(); period++) {
              costs[zone.buildColumn(plant, period)] += 500 + 2000 * random.nextDouble();
            }
          }
          assertThat(simplex.solve(costs, null, () -> false)).isEqualTo(Simplex.Status.OPTIMAL);
          double optimum = dot(costs, simplex.values());
          double rounding = 1e-8 * Math.abs(optimum);
          Benders.Answer answer;
          do {
            double before = known == null ? optimum : dot(costs, known);
            answer = benders.solve(costs, start, known, tolerance, () -> false).orElseThrow();
            start = answer.start();
            known = answer.better().map(found -> found.values).orElse(known);
            assertFeasible(lp, known);
            assertThat(dot(costs, known) - optimum)
                .isBetween(-rounding, answer.shortfall() + rounding);
            if (answer.tolerance() > tolerance) {
              assertThat(answer.shortfall())
                  .as("only a long step may stop short")
                  .isLessThan(0.1 * (before - dot(costs, known)) + rounding);
            }
          } while (answer.tolerance() > tolerance);
          assertThat(answer.shortfall()).isLessThan(1.02 * tolerance * Math.abs(optimum));
        }
      }
    }
  }

  /** One plant, and two periods with demands of 3 and 5. */
  private static TwoStage plant(double mostGw, double cost) {
    LinearProgram lp = new LinearProgram();
    int built = lp.column(Name.of("built"), 0, mostGw, cost);
    BitSet balances = new BitSet();
    for (int demand : new int[] {3, 5}) {
      int output = lp.column(Name.of("output", "" + demand), 2);
      lp.atMost(Name.of("available", "" + demand), Terms.of(1, output).add(-1, built), 0);
      balances.set(lp.equal(Name.of("balance", "" + demand), Terms.of(1, output), demand));
    }
    return new TwoStage(lp, BitSet.valueOf(new long[] {1L << built}), balances, new BitSet());
  }

  private static Optional<Benders.Answer> solve(TwoStage stages, boolean stopped) {
    try (Benders benders = new Benders(stages)) {
      return benders.solve(stages.programme.costs(), null, null, 1e-9, () -> stopped);
    }
  }

  private static List<ZoneModel> zones(String name) {
    Case input = CaseFiles.read(Path.of("src/test/resources", name), "").check();
    return new WorldModel(
            input,
            Horizon.of(input.settings()),
            new Past(),
            false,
            (count, zone) -> IntStream.range(0, count).mapToObj(zone).toList())
        .zones;
  }

  private static void assertFeasible(LinearProgram lp, double[] values) {
    for (int row = 0; row < lp.rows().size(); row++) {
      assertThat(lp.sparse(row).missedAt(values)).as("%s", lp.rows().get(row)).isLessThan(1e-6);
    }
    for (int c = 0; c < values.length; c++) {
      LinearProgram.Column column = lp.columns().get(c);
      assertThat(values[c])
          .as("%s", column)
          .isBetween(column.lower() - 1e-6, column.upper() + 1e-6);
    }
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }
}
