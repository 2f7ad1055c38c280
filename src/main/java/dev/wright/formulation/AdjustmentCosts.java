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

    addLevel(group, p, allGw, weight);
    if (p > 0 || terms.previousGwPerYear().isPresent()) {
      addChange("build_growth", group, p, 1, terms.seedShare() * allGw, weight);
      addChange("build_decline", group, p, -1, 0, weight);
    }
  }

  // excess >= builds - share x allGw. Each step has its own column, on which the bound rests.
  private void addLevel(Group group, int p, double allGw, double weight) {
    LinearProgram lp = builder.programme();
    String subject = group.terms.subject();
    List<Adjustment.Step> steps = group.terms.levelSteps(horizon.year(p));
    for (int k = 0; k < steps.size(); k++) {
      String number = Integer.toString(k + 1);
      int excess =
          lp.column(
              builder.name("excess_build_level", subject, p, number), weight * rise(steps, k));
      int row =
          lp.atMost(
              builder.name("build_level", subject, p, number),
              builds(group, p).add(-1, excess),
              steps.get(k).from() * allGw);
      builder.zone().slacks.add(new ZoneBuilder.Slack(excess, row));
      builder.zone().paces.add(new ZoneBuilder.PaceRow(row, p));
      group.pulls.get(p).add(1, row);
    }
  }

  // excess >= sign x (builds + seed - exp(sign x D) x (the builds before + seed))
  private void addChange(
      String family, Group group, int p, int sign, double seedGw, double weight) {
    double between = (span(p) + span(p - 1)) / 2.0;
    List<Adjustment.Step> steps =
        (sign > 0 ? group.terms.growthSteps() : group.terms.declineSteps())
            .stream().filter(step -> step.from() * between < OUT_OF_REACH).toList();
    if (steps.isEmpty()) {
      return;
    }
    String subject = group.terms.subject();
    double ratio = span(p) / (double) span(p - 1);
    double givenGw = p == 0 ? group.terms.previousGwPerYear().orElseThrow() : 0;
    SteppedCost cost =
        new SteppedCost(builder.zone(), builder.name("cost_" + family, subject, p), weight);
    double now = 0;
    double before = 0;
    for (int k = 0; k < steps.size(); k++) {
      double times = Math.exp(sign * steps.get(k).from() * between);
      double price = rise(steps, k) / between;
      Terms change = new Terms().add(sign, builds(group, p));
      if (p > 0) {
        change.add(-sign * times * ratio, builds(group, p - 1));
      }
      int row =
          cost.add(
              builder.name(family, subject, p, Integer.toString(k + 1)),
              change,
              sign * ((times - 1) * seedGw + times * givenGw),
              price);
      now += sign * price;
      before -= sign * price * times * ratio;
      group.pulls.get(p).add(now, row);
      if (p > 0) {
        group.pulls.get(p - 1).add(before, row);
      }
    }
  }

  private Terms builds(Group group, int p) {
    Terms sum = new Terms();
    group.plants.forEach(i -> sum.add(1, capacity.build[i][p]));
    return sum;
  }

  /** What lies beyond a step is beyond those below it too, so it pays only the difference. */
  private static double rise(List<Adjustment.Step> steps, int k) {
    return steps.get(k).premium() - (k == 0 ? 0 : steps.get(k - 1).premium());
  }

  private int span(int p) {
    return p <= 0 ? 1 : horizon.length(p - 1);
  }
}
