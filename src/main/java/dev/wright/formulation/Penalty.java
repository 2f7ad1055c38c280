package dev.wright.formulation;

import dev.wright.input.model.Curve;
import dev.wright.input.model.Horizon;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Settings.PenaltyTier;
import dev.wright.input.model.Technology;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Terms;
import java.util.List;

/** A premium on the part of a generator's build that dominates a period's new capacity. */
final class Penalty {
  private Penalty() {}

  static void add(RegionBuilder builder, Capacity capacity, List<PenaltyTier> tiers) {
    Horizon horizon = builder.horizon();
    LinearProgram lp = builder.programme();
    for (int p = horizon.firstOpen(); p < horizon.periods(); p++) {
      int total =
          lp.column(
              builder.name("all_builds", p), -LinearProgram.INFINITY, LinearProgram.INFINITY, 0);
      Terms sum = Terms.of(-1, total);
      for (int i = 0; i < builder.plants(); i++) {
        Technology technology = builder.technology(i);
        if (!technology.isGenerator()) {
          continue;
        }
        sum.add(1, capacity.build[i][p]);
        double weight =
            basePerKw(builder, builder.plant(i))
                * horizon.capitalWeight(builder.region(), technology, p);
        double premiumBelow = 0;
        for (int t = 0; t < tiers.size(); t++) {
          // excess >= build - above_share x all builds. The excess over a higher tier is also over
          // the lower one, so it pays only the difference of their premiums.
          PenaltyTier tier = tiers.get(t);
          String number = Integer.toString(t + 1);
          int excess =
              lp.column(
                  builder.name("excess", technology.id(), p, number),
                  (tier.premium() - premiumBelow) * weight);
          int row =
              lp.atMost(
                  builder.name("penalty", technology.id(), p, number),
                  Terms.of(1, capacity.build[i][p]).add(-tier.aboveShare(), total).add(-1, excess),
                  0);
          builder.rule(
              row,
              Constraint.Kind.PENALTY,
              "penalty",
              technology.id(),
              p,
              tier.aboveShare(),
              Constraint.Unit.NEW_GW,
              List.of());
          builder.zone().slacks.add(new ZoneBuilder.Slack(excess, row));
          premiumBelow = tier.premium();
        }
      }
      lp.equal(builder.name("sum_of_builds", p), sum, 0);
    }
  }

  // The base is given, or else the technology's whole capital cost here at the start.
  static double basePerKw(RegionBuilder builder, Plant plant) {
    double whole = plant.capexPerKw().at(builder.horizon().year(0));
    for (Curve curve : builder.input().curves()) {
      var smooth = curve.localStarts().getOrDefault(builder.region().id(), curve.smooth());
      for (Curve.Component component : curve.components()) {
        if (component.technology().id().equals(plant.technology().id())) {
          whole += component.weight() * smooth.price(smooth.start());
        }
      }
    }
    return plant.technology().penaltyBasePerKw().orElse(whole);
  }
}
