package dev.wright.formulation;

import dev.wright.lp.Terms;
import java.util.ArrayList;
import java.util.List;

/** Enough firm capacity for the highest load, with a margin. */
final class Reserve {
  private Reserve() {}

  static void add(RegionBuilder builder, Capacity capacity, double margin) {
    boolean shared =
        builder.region().reserveMargin().equals(builder.input().settings().reserveMargin());
    for (int p = builder.horizon().firstOpen(); p < builder.horizon().periods(); p++) {
      // sum of firm_share x capacity >= (1 + margin) x the highest slice load
      Terms firm = new Terms();
      for (int i = 0; i < builder.plants(); i++) {
        firm.add(builder.technology(i).firmShare(), capacity.capacity[i][p]);
      }
      double neededGw = 0;
      for (int s = 0; s < builder.slices(); s++) {
        neededGw = Math.max(neededGw, (1 + margin) * builder.loadGw(p, s));
      }
      int row = builder.programme().atLeast(builder.name("reserve", p), firm, neededGw);
      List<String> origins =
          new ArrayList<>(
              List.of(
                  shared
                      ? "model/model.json reserve_margin"
                      : "regions/regions.csv reserve_margin"));
      origins.addAll(builder.origins(builder.region().demandTwh(), p));
      builder.rule(
          row,
          Constraint.Kind.RESERVE,
          "reserve_margin",
          "all",
          p,
          neededGw,
          Constraint.Unit.GW,
          origins);
    }
  }
}
