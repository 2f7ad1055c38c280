package dev.wright.formulation;

import dev.wright.input.model.Adjustment;
import dev.wright.input.model.Horizon;
import dev.wright.input.model.Plant;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Premiums on the growth of building, on its decline, and on its level against demand. A period's
 * new capacity serves from its first year, so it is taken as built over the years since the period
 * before began.
 */
final class AdjustmentCosts {
  static final List<String> FAMILIES = List.of("build_growth", "build_decline", "build_level");

  /** A step that allows e to this power over one period is out of reach, and would cost digits. */
  private static final double OUT_OF_REACH = 10;

  private final RegionBuilder builder;
  private final Capacity capacity;
  private final Horizon horizon;
  private final List<Group> groups = new ArrayList<>();

  /** {@code pulls} are, by period, the coefficient of each of its builds in each row. */
  private record Group(Adjustment terms, List<Integer> plants, List<Terms> pulls) {}

  AdjustmentCosts(RegionBuilder builder, Capacity capacity) {
    this.builder = builder;
    this.capacity = capacity;
    horizon = builder.horizon();
    for (List<Integer> plants : builder.region().adjustmentGroups()) {
      Group group =
          new Group(
              builder.plant(plants.get(0)).adjustment().orElseThrow(),
              plants,
              Stream.generate(Terms::new).limit(horizon.periods()).toList());
      groups.add(group);
      for (int p = horizon.firstOpen(); p < horizon.periods(); p++) {
        if (horizon.year(p) >= group.terms.fromYear()) {
          add(group, p);
        }
      }
    }
  }

  /** What one more kW adds to these costs, in this period and the next, as a present value. */
  void readPrices(double[] duals, int p, RegionPlan plan) {
    for (Group group : groups) {
      double perKw = -group.pulls.get(p).valueAt(duals);
      group.plants.forEach(i -> plan.adjustmentPerKw.set(i, p, perKw));
    }
  }

  private void add(Group group, int p) {
    Adjustment terms = group.terms;
    Plant first = builder.plant(group.plants.get(0));
    double meanAvailability = first.meanAvailability(builder.region());
    if (meanAvailability == 0) {
      return;
    }
    double weight =
        terms.basePerKw().orElseGet(() -> Penalty.basePerKw(builder, first))
            * horizon.capitalWeight(builder.region(), first.technology(), p);
    // The GW that would supply all demand, summed over the years of building.
    double allGw =
        IntStream.range(0, span(p))
                .mapToDouble(back -> builder.region().demandTwh().at(horizon.year(p) - back))
                .sum()
            / 8.76
            / meanAvailability;

    // excess >= builds - share x that
    List<Adjustment.Step> levels = terms.levelSteps();
    for (int k = 0; k < levels.size(); k++) {
      int row =
          step(
              "build_level",
              group,
              p,
              k,
              1,
              0,
              levels.get(k).from() * allGw,
              weight * rise(levels, k));
      builder.zone().paces.add(new ZoneBuilder.PaceRow(row, p));
    }
    if (p == 0 && terms.previousGwPerYear().isEmpty()) {
      return;
    }
    double between = (span(p) + span(p - 1)) / 2.0;
    double ratio = span(p) / (double) span(p - 1);
    double givenGw = p == 0 ? terms.previousGwPerYear().orElseThrow() : 0;

    // excess >= builds + seed - exp(x D) x (the builds before + seed)
    List<Adjustment.Step> rises = terms.growthSteps();
    for (int k = 0; k < rises.size() && rises.get(k).from() * between < OUT_OF_REACH; k++) {
      double times = Math.exp(rises.get(k).from() * between);
      double freeGw = (times - 1) * terms.seedShare() * allGw + times * givenGw;
      step(
          "build_growth",
          group,
          p,
          k,
          1,
          -times * ratio,
          freeGw,
          weight * rise(rises, k) / between);
    }
    // excess >= exp(-x D) x the builds before - builds
    List<Adjustment.Step> falls = terms.declineSteps();
    for (int k = 0; k < falls.size() && falls.get(k).from() * between < OUT_OF_REACH; k++) {
      double times = Math.exp(-falls.get(k).from() * between);
      step(
          "build_decline",
          group,
          p,
          k,
          -1,
          times * ratio,
          -times * givenGw,
          weight * rise(falls, k) / between);
    }
  }

  /** Writes now x builds + before x the builds before - excess &lt;= bound, and returns the row. */
  private int step(
      String family,
      Group group,
      int p,
      int k,
      double now,
      double before,
      double bound,
      double cost) {
    LinearProgram lp = builder.programme();
    String subject = group.terms.subject();
    String number = Integer.toString(k + 1);
    int excess = lp.column(builder.name("excess_" + family, subject, p, number), cost);
    Terms sum = Terms.of(-1, excess);
    for (int i : group.plants) {
      sum.add(now, capacity.build[i][p]);
      if (p > 0) {
        sum.add(before, capacity.build[i][p - 1]);
      }
    }
    int row = lp.atMost(builder.name(family, subject, p, number), sum, bound);
    builder.zone().slacks.add(new ZoneBuilder.Slack(excess, row));
    group.pulls.get(p).add(now, row);
    if (p > 0) {
      group.pulls.get(p - 1).add(before, row);
    }
    return row;
  }

  /** What lies beyond a step is beyond those below it too, so it pays only the difference. */
  private static double rise(List<Adjustment.Step> steps, int k) {
    return steps.get(k).premium() - (k == 0 ? 0 : steps.get(k - 1).premium());
  }

  private int span(int p) {
    return p <= 0 ? 1 : horizon.length(p - 1);
  }
}
