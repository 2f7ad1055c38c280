package dev.wright.formulation;

import dev.wright.lp.Terms;
import java.util.OptionalDouble;

/** Supply equals load in every slice, with unserved energy only where it has a price. */
final class Balance {
  /** Rows by period and slice. */
  final int[][] rows;

  /** Columns by period and slice, or {@link Dispatch#NONE}. */
  final int[][] unserved;

  Balance(Draft draft, Dispatch dispatch, Storage storage) {
    Horizon horizon = draft.horizon();
    OptionalDouble price = draft.input().settings().unservedCostPerMwh();
    rows = new int[horizon.periods()][draft.slices()];
    unserved = new int[horizon.periods()][draft.slices()];
    for (int p = horizon.firstOpen(); p < horizon.periods(); p++) {
      for (int s = 0; s < draft.slices(); s++) {
        // output + discharge - charge + unserved = load
        Terms supply = new Terms();
        for (int[][] pool : dispatch.output) {
          if (pool[p][s] != Dispatch.NONE) {
            supply.add(1, pool[p][s]);
          }
        }
        for (int i : storage.stores) {
          supply.add(1, storage.discharge[i][p][s]).add(-1, storage.charge[i][p][s]);
        }
        unserved[p][s] = Dispatch.NONE;
        if (price.isPresent()) {
          double cost = horizon.weight(p) * draft.twhPerGw(s) * price.getAsDouble();
          unserved[p][s] =
              draft.programme().column(draft.name("unserved", p, draft.sliceId(s)), cost);
          supply.add(1, unserved[p][s]);
        }
        double loadGw = draft.loadGw(p, s);
        rows[p][s] =
            draft.programme().equal(draft.name("balance", p, draft.sliceId(s)), supply, loadGw);
        draft
            .rules()
            .add(
                new Rule(
                    rows[p][s],
                    Rule.Kind.DEMAND,
                    "demand",
                    draft.sliceId(s),
                    p,
                    loadGw,
                    Rule.Unit.GW,
                    "",
                    draft.origins(draft.region().demandTwh(), p)));
      }
    }
  }
}
