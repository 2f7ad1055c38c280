package dev.wright.formulation;

import dev.wright.input.model.Horizon;
import dev.wright.input.model.Settings;
import dev.wright.lp.Name;
import dev.wright.lp.Terms;

/** The grid costs more for each MWh of the group {@code variable} as its share of demand rises. */
final class GridCost {
  static final String FAMILY = "grid";

  private final RegionBuilder builder;

  /** Rows by period and step; none if there is no such cost. */
  private final int[][] rows;

  GridCost(RegionBuilder builder, Capacity capacity) {
    this.builder = builder;
    Horizon horizon = builder.horizon();
    double perMwh = builder.input().settings().gridCostPerMwh();
    rows = new int[horizon.periods()][perMwh > 0 ? Settings.GRID_STEPS : 0];
    for (int p = horizon.firstOpen(); p < horizon.periods(); p++) {
      if (perMwh > 0) {
        add(capacity, p, horizon.weight(p) * perMwh);
      }
    }
  }

  // The TWh available beyond k + 1/2 tenths of demand pay a tenth of the cost more.
  private void add(Capacity capacity, int p, double weight) {
    Terms available = new Terms();
    for (int i = 0; i < builder.plants(); i++) {
      available.add(twhPerGw(i), capacity.capacity[i][p]);
    }
    double demandTwh = builder.region().demandTwh().at(builder.horizon().year(p));
    SteppedCost cost = new SteppedCost(builder.zone(), builder.name("cost_grid", p), weight);
    for (int k = 0; k < rows[p].length; k++) {
      Name name = builder.name(FAMILY, p, Integer.toString(k + 1));
      rows[p][k] = cost.add(name, available, (k + 0.5) / 10 * demandTwh, 0.1);
    }
  }

  void readPrices(double[] duals, int p, RegionPlan plan) {
    double perMwh = 0;
    double price = 0;
    // A step is paid in its own row and in all later ones.
    for (int k = rows[p].length - 1; k >= 0; k--) {
      price += 0.1 * Math.abs(duals[rows[p][k]]) / builder.horizon().weight(p);
      perMwh += price;
      plan.gridReliefPerMwh[p] += price * (k + 0.5) / 10;
    }
    for (int i = 0; i < builder.plants(); i++) {
      plan.gridPerKwYear.set(i, p, perMwh * twhPerGw(i));
    }
  }

  private double twhPerGw(int plant) {
    return builder.technology(plant).isVariable()
        ? builder.region().twh(builder.plant(plant).availability()::get)
        : 0;
  }
}
