package dev.wright.formulation;

import dev.wright.input.model.Horizon;
import dev.wright.input.model.Settings;
import dev.wright.input.model.TimeSeries;
import dev.wright.lp.Terms;
import java.util.List;

/** The existing fleet may close early. The oldest closes first, and nothing reopens. */
final class Retirement {
  /** Columns of existing(p) - kept(p), by plant and period; {@link Dispatch#NONE} where it is 0. */
  private final int[][] closed;

  Retirement(RegionBuilder builder) {
    Horizon horizon = builder.horizon();
    closed = new int[builder.plants()][horizon.periods()];
    for (int i = 0; i < builder.plants(); i++) {
      String id = builder.technology(i).id();
      TimeSeries existing = builder.plant(i).existingGw();
      for (int p = 0; p < horizon.periods(); p++) {
        double existingGw = existing.at(horizon.year(p));
        closed[i][p] = Dispatch.NONE;
        if (existingGw <= 0 || !isAllowed(builder.input().settings(), horizon.year(p))) {
          continue;
        }
        closed[i][p] = builder.zone().decision(builder.name("closed", id, p), p, existingGw, 0);
        builder.zone().tieBreak.add(horizon.weight(p), closed[i][p]);
        if (p >= horizon.firstOpen()) {
          addPace(builder, i, p, existingGw);
        }
        if (p > 0 && closed[i][p - 1] != Dispatch.NONE) {
          // kept(p) <= kept(p-1) + max(0, existing(p) - existing(p-1)), which is
          // closed(p) >= closed(p-1) - what would have retired anyway
          double retiringGw = Math.max(0, existing.at(horizon.year(p - 1)) - existingGw);
          builder
              .programme()
              .atLeast(
                  builder.name("stays_closed", id, p),
                  closedGw(i, p).add(-1, closed[i][p - 1]),
                  -retiringGw);
        }
      }
    }
  }

  // closed(p) <= closed(p-1) + share x existing(p) x the years in which it could close since then
  private void addPace(RegionBuilder builder, int i, int p, double existingGw) {
    Settings settings = builder.input().settings();
    if (settings.earlyRetirementShare().isEmpty()) {
      return;
    }
    Horizon horizon = builder.horizon();
    double share = settings.earlyRetirementShare().getAsDouble();
    int years =
        p == 0
            ? 1
            : Math.min(
                horizon.length(p - 1),
                horizon.year(p) + 1 - settings.earlyRetirementFrom().orElseThrow());
    Terms closing = p == 0 ? closedGw(i, p) : closedGw(i, p).add(-1, closedGw(i, p - 1));
    String id = builder.technology(i).id();
    int row =
        builder
            .programme()
            .atMost(builder.name("closing_pace", id, p), closing, share * years * existingGw);
    builder.rule(
        row,
        Constraint.Kind.RETIREMENT,
        "early_retirement_share",
        id,
        p,
        share,
        Constraint.Unit.GW,
        List.of("model/model.json early_retirement_share"));
  }

  static boolean isAllowed(Settings settings, int year) {
    return year >= settings.earlyRetirementFrom().orElse(Integer.MAX_VALUE);
  }

  Terms closedGw(int plant, int period) {
    return closed[plant][period] == Dispatch.NONE
        ? new Terms()
        : Terms.of(1, closed[plant][period]);
  }
}
