package dev.wright.formulation;

import dev.wright.input.Curve;
import dev.wright.input.Plant;
import dev.wright.input.Settings.PenaltyTier;
import dev.wright.input.Technology;
import dev.wright.lp.Programme;
import dev.wright.lp.Terms;
import java.util.List;

/** A premium on the part of a generator's build that dominates a period's new capacity. */
final class Penalty {
  private Penalty() {}

  static void add(Draft draft, Capacity capacity, List<PenaltyTier> tiers) {
    Horizon horizon = draft.horizon();
    Programme lp = draft.programme();
    for (int p = horizon.firstOpen(); p < horizon.periods(); p++) {
      int total =
          lp.column(draft.name("all_builds", p), -Programme.INFINITY, Programme.INFINITY, 0);
      Terms sum = Terms.of(-1, total);
      for (int i = 0; i < draft.plants(); i++) {
        Technology technology = draft.technology(i);
        if (technology.isStorage()) {
          continue;
        }
        sum.add(1, capacity.build[i][p]);
        double weight = basePerKw(draft, draft.plant(i)) * horizon.capitalWeight(technology, p);
        double premiumBelow = 0;
        for (int t = 0; t < tiers.size(); t++) {
          // excess >= build - above_share x all builds. The excess over a higher tier is also over
          // the lower one, so it pays only the difference of their premiums.
          PenaltyTier tier = tiers.get(t);
          String number = Integer.toString(t + 1);
          int excess =
              lp.column(
                  draft.name("excess", technology.id(), p, number),
                  (tier.premium() - premiumBelow) * weight);
          int row =
              lp.atMost(
                  draft.name("penalty", technology.id(), p, number),
                  Terms.of(1, capacity.build[i][p]).add(-tier.aboveShare(), total).add(-1, excess),
                  0);
          draft
              .rules()
              .add(
                  new Rule(
                      row,
                      Rule.Kind.PENALTY,
                      "penalty",
                      technology.id(),
                      p,
                      tier.aboveShare(),
                      Rule.Unit.NEW_GW,
                      "",
                      List.of()));
          premiumBelow = tier.premium();
        }
      }
      lp.equal(draft.name("sum_of_builds", p), sum, 0);
    }
  }

  // The base is given, or else the technology's whole capital cost here at the start.
  private static double basePerKw(Draft draft, Plant plant) {
    double whole = plant.capexPerKw().at(draft.horizon().year(0));
    for (Curve curve : draft.input().curves()) {
      var smooth = curve.localStarts().getOrDefault(draft.region().id(), curve.smooth());
      for (Curve.Component component : curve.components()) {
        if (component.technology().id().equals(plant.technology().id())) {
          whole += component.weight() * smooth.price(smooth.start());
        }
      }
    }
    return plant.technology().penaltyBasePerKw().orElse(whole);
  }
}
