package dev.wright.formulation;

import dev.wright.input.model.Horizon;
import dev.wright.input.model.Settings;
import dev.wright.lp.LinearProgram;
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
    LinearProgram lp = builder.programme();
    double perMwh = builder.input().settings().gridCostPerMwh();
    rows = new int[horizon.periods()][perMwh > 0 ? Settings.GRID_STEPS : 0];
    for (int p = horizon.firstOpen(); p < horizon.periods(); p++) {
      for (int k = 0; k < rows[p].length; k++) {
        // excess >= the TWh available - (k + 1/2) tenths of demand, at a tenth of the cost
        String number = Integer.toString(k + 1);
        int excess =
            lp.column(builder.name("excess_grid", p, number), horizon.weight(p) * perMwh / 10);
        Terms sum = Terms.of(-1, excess);
        for (int i = 0; i < builder.plants(); i++) {
          sum.add(twhPerGw(i), capacity.capacity[i][p]);
        }
        double twh = (k + 0.5) / 10 * builder.region().demandTwh().at(horizon.year(p));
        rows[p][k] = lp.atMost(builder.name(FAMILY, p, number), sum, twh);
        builder.zone().slacks.add(new ZoneBuilder.Slack(excess, rows[p][k]));
      }
    }
  }

  void readPrices(double[] duals, int p, RegionPlan plan) {
    double perMwh = 0;
    for (int k = 0; k < rows[p].length; k++) {
      double price = Math.abs(duals[rows[p][k]]) / builder.horizon().weight(p);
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
