package dev.wright.formulation;

import dev.wright.lp.Terms;
import java.util.ArrayList;
import java.util.List;

/** Enough firm capacity for the highest load, with a margin. */
final class Reserve {
  private Reserve() {}

  static void add(Draft draft, Capacity capacity, double margin) {
    for (int p = draft.horizon().firstOpen(); p < draft.horizon().periods(); p++) {
      // sum of firm_share x capacity >= (1 + margin) x the highest slice load
      Terms firm = new Terms();
      for (int i = 0; i < draft.plants(); i++) {
        firm.add(draft.technology(i).firmShare(), capacity.capacity[i][p]);
      }
      double neededGw = 0;
      for (int s = 0; s < draft.slices(); s++) {
        neededGw = Math.max(neededGw, (1 + margin) * draft.loadGw(p, s));
      }
      int row = draft.programme().atLeast(draft.name("reserve", p), firm, neededGw);
      List<String> origins = new ArrayList<>(List.of("model/model.json reserve_margin"));
      origins.addAll(draft.origins(draft.region().demandTwh(), p));
      draft
          .rules()
          .add(
              new Rule(
                  row,
                  Rule.Kind.RESERVE,
                  "reserve_margin",
                  "all",
                  p,
                  neededGw,
                  Rule.Unit.GW,
                  "",
                  origins));
    }
  }
}
