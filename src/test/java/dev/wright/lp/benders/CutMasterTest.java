package dev.wright.lp.benders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.wright.lp.ClpModel;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Name;
import dev.wright.lp.Simplex;
import dev.wright.lp.Terms;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The master holds columns and drops rows on its way to CLP, and none of that may show. */
class CutMasterTest {
  private static final int PLANTS = 6;
  private static final int PERIODS = 8;
  private static final int LIFE = 4;

  @BeforeAll
  static void needsClp() {
    assumeTrue(ClpModel.isAvailable());
  }

  @Test
  void itsOptimumAndItsDualsAreThoseOfTheWholeLpAsCostsChange() {
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      LinearProgram lp = fleet(random);
      List<MasterRow> rows = rowsOf(lp);
      try (CutMaster master = masterOf(lp, rows);
          Simplex whole = Simplex.of(lp)) {
        rows.forEach(master::add);
        double[] costs = lp.costs();
        CutMaster.State earlier = null;
        for (int solve = 0; solve < 70; solve++) {
          // Small changes let columns come to rest, and a large one then calls some back.
          int changed = random.nextInt(costs.length);
          costs[changed] = lp.cost(changed) * (solve % 23 == 22 ? 0.01 : 0.5 + random.nextDouble());
          if (solve % 30 == 29) {
            master.restore(earlier);
          }
          master.setCosts(costs.clone());
          assertThat(master.solve(true, () -> false)).isEqualTo(Simplex.Status.OPTIMAL);
          earlier = solve % 30 == 0 ? master.state() : earlier;
          assertThat(whole.solve(costs, null, () -> false)).isEqualTo(Simplex.Status.OPTIMAL);
          assertThat(master.cost).isCloseTo(master.costAt(whole.values()), within(1e-6));
          assertProvedOptimal(lp, costs, rows, master.point);
        }
      }
    }
  }

  @Test
  void aHeldColumnMovesWhenOnlyItCanMeetANewRow() {
    LinearProgram lp = new LinearProgram();
    int build = lp.column(Name.of("build"), 7);
    int capacity =
        lp.column(Name.of("capacity"), -LinearProgram.INFINITY, LinearProgram.INFINITY, 1);
    lp.equal(Name.of("vintages"), Terms.of(1, capacity).add(-1, build), 2);
    lp.atLeast(Name.of("enough"), Terms.of(1, capacity), 5);
    lp.atMost(Name.of("too little"), Terms.of(1, capacity), 4);
    List<MasterRow> rows = rowsOf(lp);
    try (CutMaster master = masterOf(lp, rows)) {
      master.setCosts(lp.costs());
      assertThat(master.solve(true, () -> false)).isEqualTo(Simplex.Status.OPTIMAL);
      assertThat(master.point).containsExactly(0, 2);

      master.add(rows.get(1));
      assertThat(master.solve(false, () -> false)).isEqualTo(Simplex.Status.OPTIMAL);
      assertThat(master.point).containsExactly(3, 5);
      assertThat(rows.get(1).dual).isEqualTo(8);

      master.add(rows.get(2));
      assertThat(master.solve(false, () -> false)).isEqualTo(Simplex.Status.INFEASIBLE);
    }
  }

  /** Plants that retire, under limits of each kind, which must meet a rising demand. */
  private static LinearProgram fleet(Random random) {
    LinearProgram lp = new LinearProgram();
    int[][] capacity = new int[PLANTS][PERIODS];
    for (int i = 0; i < PLANTS; i++) {
      int[] build = new int[PERIODS];
      for (int p = 0; p < PERIODS; p++) {
        String at = i + " " + p;
        build[p] =
            lp.column(Name.of("build", at), 0, i == 1 ? 2 : LinearProgram.INFINITY, 10 + 9 * i);
        capacity[i][p] =
            lp.column(Name.of("capacity", at), -LinearProgram.INFINITY, LinearProgram.INFINITY, 1);
        Terms change = Terms.of(1, capacity[i][p]).add(-1, build[p]);
        change.add(p > 0 ? -1 : 0, capacity[i][Math.max(0, p - 1)]);
        change.add(p >= LIFE ? 1 : 0, build[Math.max(0, p - LIFE)]);
        lp.equal(Name.of("vintages", at), change, p == 0 ? random.nextInt(2) : 0);
        Terms pace = Terms.of(1, build[p]);
        if (i % 2 == 0) {
          pace.add(-1, lp.column(Name.of("excess", at), 5 + 20 * random.nextDouble()));
        }
        lp.atMost(Name.of("pace", at), pace, 1 + random.nextInt(3));
        lp.atMost(Name.of("sites", at), Terms.of(2, capacity[i][p]), 12 + 4 * random.nextInt(4));
        if (random.nextInt(12) == 0) {
          lp.atMost(Name.of("target", at), Terms.of(-1, capacity[i][p]), -1);
        }
      }
    }
    for (int p = 0; p < PERIODS; p++) {
      Terms supply = new Terms();
      for (int i = 0; i < PLANTS; i++) {
        supply.add(0.6 + 0.4 * random.nextDouble(), capacity[i][p]);
      }
      lp.atLeast(Name.of("demand", "" + p), supply, 4 + 1.5 * p);
    }
    return lp;
  }

  private static List<MasterRow> rowsOf(LinearProgram lp) {
    return IntStream.range(0, lp.rows().size())
        .mapToObj(row -> new MasterRow(lp.sparse(row), row, 1))
        .toList();
  }

  private static CutMaster masterOf(LinearProgram lp, List<MasterRow> rows) {
    return new CutMaster(new TwoStage(lp, new BitSet(), new BitSet(), new BitSet()), rows);
  }

  /** The point is feasible, and only what lies on a bound has a price, of the right sign. */
  private static void assertProvedOptimal(
      LinearProgram lp, double[] costs, List<MasterRow> rows, double[] x) {
    double[] reducedCosts = costs.clone();
    for (MasterRow row : rows) {
      assertOnBound(row.terms.sumAt(x), row.terms.lower, row.terms.upper, row.dual);
      row.terms.addTo(reducedCosts, -row.dual);
    }
    for (int c = 0; c < x.length; c++) {
      LinearProgram.Column column = lp.columns().get(c);
      assertOnBound(x[c], column.lower(), column.upper(), reducedCosts[c]);
    }
  }

  private static void assertOnBound(double value, double lower, double upper, double price) {
    assertThat(value)
        .isBetween((price < -1e-6 ? upper : lower) - 1e-6, (price > 1e-6 ? lower : upper) + 1e-6);
  }
}
