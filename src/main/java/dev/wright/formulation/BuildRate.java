package dev.wright.formulation;

import dev.wright.input.model.Horizon;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Settings.Growth;
import dev.wright.input.model.Technology;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Terms;
import java.util.List;

/**
 * Capacity may jump to S at any time and grow g-fold a year from there. It is split as A + B, with
 * the free part A between 0 and S and the grown part B at least 0.
 */
final class BuildRate {
  /** Growth within one period is counted up to this factor, beyond which the LP loses digits. */
  private static final double MOST_GROWTH = 1e6;

  /** How capacity is split is no decision, and stays open to later periods. */
  static final String FREE_PART = "free_capacity";

  private BuildRate() {}

  static void add(RegionBuilder builder, Capacity capacity, Growth growth) {
    Horizon horizon = builder.horizon();
    LinearProgram lp = builder.programme();
    double g = growth.maxGrowth();
    for (int i = 0; i < builder.plants(); i++) {
      Technology technology = builder.technology(i);
      double freeGw = freeGw(technology, growth);
      List<String> origins =
          technology.freeBelowGw().isPresent()
              ? List.of("model/model.json build_rate", "data/technologies.csv free_below_gw")
              : List.of("model/model.json build_rate");
      int freeBefore = 0;
      for (int p = 0; p < horizon.periods(); p++) {
        int free = lp.column(builder.name(FREE_PART, technology.id(), p), 0, freeGw, 0);
        Terms grown = Terms.of(1, capacity.capacity[i][p]).add(-1, free);
        lp.atLeast(builder.name("grown_capacity", technology.id(), p), grown, 0);
        double bound;
        if (p == 0) {
          // B <= max(0, g x existing - S)
          bound = firstGw(builder.plant(i), horizon, growth) - freeGw;
        } else {
          // B' <= g^D B + (g^D - g^(D-1)) A + (g^(D-1) - 1) S
          //     = g^D capacity - g^(D-1) A + (g^(D-1) - 1) S
          double all = Math.min(Math.pow(g, horizon.length(p - 1)), MOST_GROWTH);
          double allButOne = Math.min(Math.pow(g, horizon.length(p - 1) - 1), MOST_GROWTH);
          grown.add(-all, capacity.capacity[i][p - 1]).add(allButOne, freeBefore);
          bound = (allButOne - 1) * freeGw;
        }
        int row = lp.atMost(builder.name("build_rate", technology.id(), p), grown, bound);
        builder.rule(
            row,
            Constraint.Kind.BUILD_RATE,
            "build_rate",
            technology.id(),
            p,
            g,
            Constraint.Unit.GW,
            origins);
        freeBefore = free;
      }
    }
  }

  /** The most capacity that the rule allows in a period. */
  static double fastestGw(Plant plant, Horizon horizon, Growth growth, int period) {
    return firstGw(plant, horizon, growth)
        * Math.pow(growth.maxGrowth(), horizon.year(period) - horizon.year(0));
  }

  private static double firstGw(Plant plant, Horizon horizon, Growth growth) {
    return Math.max(
        freeGw(plant.technology(), growth),
        growth.maxGrowth() * plant.existingGw().at(horizon.year(0)));
  }

  static double freeGw(Technology technology, Growth growth) {
    return technology.freeBelowGw().orElse(growth.freeBelowGw());
  }
}
