package dev.wright.formulation;

import dev.wright.input.model.Horizon;
import dev.wright.lp.Terms;
import java.util.OptionalDouble;

/** Supply equals load in every slice, with unserved energy only where it has a price. */
final class Balance {
  /** Rows by period and slice. */
  final int[][] rows;

  /** Columns by period and slice, or {@link Dispatch#NONE}. */
  final int[][] unserved;

  Balance(
      RegionBuilder builder, Dispatch dispatch, Storage storage, FuelMaking making, Trade trade) {
    Horizon horizon = builder.horizon();
    OptionalDouble price = builder.input().settings().unservedCostPerMwh();
    rows = new int[horizon.periods()][builder.slices()];
    unserved = new int[horizon.periods()][builder.slices()];
    for (int p = horizon.firstOpen(); p < horizon.periods(); p++) {
      for (int s = 0; s < builder.slices(); s++) {
        // output + discharge - charge - intake + net imports + unserved = load
        Terms supply = trade.netImportsGw(builder.index(), p, s);
        for (Dispatch.Pool pool : dispatch.pools(p)) {
          if (pool.output().get(s) != Dispatch.NONE) {
            supply.add(1, pool.output().get(s));
          }
        }
        for (int i : storage.stores) {
          supply.add(1, storage.discharge[i][p][s]).add(-1, storage.charge[i][p][s]);
        }
        for (int i : making.makers) {
          supply.add(-1, making.intake[i][p][s]);
        }
        unserved[p][s] = Dispatch.NONE;
        if (price.isPresent()) {
          double cost = horizon.weight(p) * builder.twhPerGw(s) * price.getAsDouble();
          unserved[p][s] =
              builder.programme().column(builder.name("unserved", p, builder.sliceId(s)), cost);
          supply.add(1, unserved[p][s]);
        }
        double loadGw =
            builder.loadGw(p, s) * (1 - builder.region().importedShare(horizon.year(p)));
        rows[p][s] =
            builder
                .programme()
                .equal(builder.name("balance", p, builder.sliceId(s)), supply, loadGw);
        builder.rule(
            rows[p][s],
            Constraint.Kind.DEMAND,
            "demand",
            builder.sliceId(s),
            p,
            loadGw,
            Constraint.Unit.GW,
            builder.origins(builder.region().demandTwh(), p));
      }
    }
  }
}
