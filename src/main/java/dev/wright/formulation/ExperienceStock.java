package dev.wright.formulation;

import dev.wright.economics.LearningCurve;
import dev.wright.economics.SteppedCurve;
import dev.wright.input.model.Case;
import dev.wright.input.model.Curve;
import dev.wright.input.model.Horizon;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One stock of experience: a global curve, or a local curve in one region.
 *
 * @param region empty for a global curve
 * @param members the plants whose builds add to it
 */
public record ExperienceStock(
    Curve curve, Optional<Region> region, SteppedCurve steps, List<Member> members) {
  /** Chosen steps reach this many times the world's highest mean load, per unit of weight. */
  private static final double REACH = 100;

  /** A plant, by its place in the case's regions and in that region's plants. */
  public record Member(int region, int plant, double weight) {}

  /** weight x the area under the steps. */
  public record PeriodCost(SteppedCurve steps, double weight) {}

  /** Every stock of experience that some plant can add to. */
  public static List<ExperienceStock> of(Case input) {
    double meanLoadGw = 0;
    for (Region region : input.regions()) {
      meanLoadGw +=
          input.settings().years().stream().mapToDouble(region.demandTwh()::at).max().orElse(0)
              / 8.76;
    }
    List<ExperienceStock> stocks = new ArrayList<>();
    for (Curve curve : input.curves()) {
      List<Member> world = new ArrayList<>();
      for (int r = 0; r < input.regions().size(); r++) {
        Region region = input.regions().get(r);
        List<Member> here = members(curve, region, r);
        if (curve.local() && !here.isEmpty()) {
          LearningCurve smooth = curve.localStarts().getOrDefault(region.id(), curve.smooth());
          stocks.add(
              new ExperienceStock(
                  curve, Optional.of(region), cut(curve, smooth, meanLoadGw), here));
        }
        world.addAll(here);
      }
      if (!curve.local() && !world.isEmpty()) {
        stocks.add(
            new ExperienceStock(
                curve, Optional.empty(), cut(curve, curve.smooth(), meanLoadGw), world));
      }
    }
    return stocks;
  }

  public String regionId() {
    return region.map(Region::id).orElse("World");
  }

  /** The steps as they are priced in a year, with that year's experience from outside. */
  public SteppedCurve stepsIn(int year) {
    return steps.shifted(curve.outsideGw().at(year));
  }

  /** The price of the next unit in a year, once so much has been gained since the start. */
  public double priceAt(double gainedGw, int year) {
    return curve.priceFactor(year) * stepsIn(year).price(steps.start() + gainedGw);
  }

  /** The sum of F(p) x (C(p, X_p) - C(p, X_p-1)), from what has been gained after each period. */
  public double spendMillion(Case input, Horizon horizon, double[] gainedGw) {
    List<Region> payers = region.map(List::of).orElse(input.regions());
    double million = 0;
    for (int p = 0; p < gainedGw.length; p++) {
      SteppedCurve priced = stepsIn(horizon.year(p));
      million +=
          horizon.curveWeight(curve, payers, p)
              * curve.priceFactor(horizon.year(p))
              * (priced.cumulativeCost(steps.start() + gainedGw[p])
                  - priced.cumulativeCost(steps.start() + (p == 0 ? 0 : gainedGw[p - 1])));
    }
    return million;
  }

  /**
   * The cost of each period's experience. With C(p, X) the area under the period's own steps,
   * summing F(p) x (C(p, X_p) - C(p, X_p-1)) by parts gives F(p) x C(p, X_p) - F(p+1) x C(p+1,
   * X_p). That is concave and rising, because F never rises.
   */
  public List<PeriodCost> costs(Case input, Horizon horizon) {
    List<Region> payers = region.map(List::of).orElse(input.regions());
    PeriodCost[] costs = new PeriodCost[horizon.periods()];
    PeriodCost later = new PeriodCost(steps, 0);
    for (int p = costs.length - 1; p >= 0; p--) {
      int year = horizon.year(p);
      PeriodCost now =
          new PeriodCost(
              stepsIn(year), horizon.curveWeight(curve, payers, p) * curve.priceFactor(year));
      costs[p] =
          curve.outsideGw().isEmpty()
              ? new PeriodCost(steps, Math.max(0, now.weight() - later.weight()))
              : new PeriodCost(
                  now.steps().difference(now.weight(), later.steps(), later.weight()), 1);
      later = now;
    }
    return List.of(costs);
  }

  private static List<Member> members(Curve curve, Region region, int r) {
    List<Member> members = new ArrayList<>();
    for (int i = 0; i < region.plants().size(); i++) {
      Plant plant = region.plants().get(i);
      for (Curve.Component component : curve.components()) {
        if (component.weight() > 0 && component.technology().id().equals(plant.technology().id())) {
          members.add(new Member(r, i, component.weight()));
        }
      }
    }
    return members;
  }

  private static SteppedCurve cut(Curve curve, LearningCurve smooth, double meanLoadGw) {
    if (!curve.breakpointsGw().isEmpty()) {
      return SteppedCurve.at(smooth, curve.breakpointsGw());
    }
    double weight =
        curve.components().stream().mapToDouble(Curve.Component::weight).max().orElse(1);
    double maxGw = curve.maxGw().orElse(2 * smooth.start() + REACH * weight * meanLoadGw);
    return curve.steps().isPresent()
        ? SteppedCurve.equalRatio(smooth, curve.steps().getAsInt(), maxGw)
        : SteppedCurve.withinTolerance(smooth, maxGw);
  }
}
