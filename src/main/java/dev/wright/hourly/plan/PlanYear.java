package dev.wright.hourly.plan;

import dev.wright.formulation.RunningCost;
import dev.wright.hourly.dispatch.PowerSystem;
import dev.wright.hourly.dispatch.PowerSystem.Line;
import dev.wright.hourly.dispatch.PowerSystem.Node;
import dev.wright.hourly.dispatch.PowerSystem.Role;
import dev.wright.hourly.dispatch.PowerSystem.Unit;
import dev.wright.hourly.series.Hours;
import dev.wright.input.model.Case;
import dev.wright.input.model.Limit;
import dev.wright.input.model.Link;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.Technology;
import dev.wright.results.ResultTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** One year of a stored plan. */
public record PlanYear(StoredPlan plan, int year) {
  /** Per MWh, for a case that gives unserved energy no price. */
  public static final double ASSUMED_UNSERVED_COST = 10_000;

  /** Less than this is the solver's rounding. */
  private static final double LEAST_GW = 1e-7;

  public PlanYear {
    plan.require(year);
  }

  public Case input() {
    return plan.input();
  }

  public double unservedCost() {
    return input().settings().unservedCostPerMwh().orElse(ASSUMED_UNSERVED_COST);
  }

  /** Without what comes from outside the case. */
  public double meanLoadGw(Region region) {
    return 1000 * region.demandTwh().at(year) * (1 - region.importedShare(year)) / Hours.A_YEAR;
  }

  public double capacityGw(Region region, Technology technology) {
    double gw = plan.capacityGw(year, region.id(), technology.id());
    return gw < LEAST_GW ? 0 : gw;
  }

  public double capacityGw(Link link) {
    double stored =
        plan.tables()
            .figure(ResultTable.LINKS, "capacity_gw", year, id(link.from()), id(link.to()));
    return Double.isNaN(stored) ? link.existingGw() : stored;
  }

  /** The links that can carry anything this year. */
  public List<Link> links() {
    return input().links().stream().filter(link -> capacityGw(link) >= LEAST_GW).toList();
  }

  /** What a plant generates, discharges or takes to make fuel, in the plan's slices. */
  public double activityTwh(Region region, Technology technology) {
    String[] keys = {region.id(), technology.id()};
    if (technology.isGenerator()) {
      return plan.tables().amount(ResultTable.GENERATION, "generation_twh", year, keys);
    }
    return technology.isStorage()
        ? plan.tables().amount(ResultTable.STORAGE, "discharge_twh", year, keys)
        : plan.tables().amount(ResultTable.FUEL_MAKING, "electricity_twh", year, keys);
  }

  /** Whether a plant burns a fuel that adds CO2 to the air, and captures none. */
  public static boolean isUnabatedFossil(Technology technology) {
    return technology.captureRate() == 0 && technology.tonnesPerMwh() > 1e-9;
  }

  /** Whether what a plant does not generate is lost: it has no fuel, and no limit rations it. */
  public boolean isCurtailable(Region region, Technology technology) {
    return technology.isGenerator()
        && technology.fuel().isEmpty()
        && region.limits().stream()
            .filter(limit -> limit.appliesIn(year) && !limit.minimum() && limit.covers(technology))
            .map(Limit::quantity)
            .noneMatch(
                q -> q == Limit.Quantity.CAPACITY_FACTOR || q == Limit.Quantity.GENERATION_TWH);
  }

  /**
   * The fleet of some regions, by their places. Each node has a unit for each plant that stands.
   */
  public PowerSystem system(List<Integer> regions, IntFunction<RegionShapes> shapes) {
    YearlyRules rules = new YearlyRules(this, regions);
    List<Node> nodes = new ArrayList<>();
    for (int r : regions) {
      Region region = input().regions().get(r);
      List<Unit> units = new ArrayList<>();
      for (int i = 0; i < region.plants().size(); i++) {
        Plant plant = region.plants().get(i);
        Technology technology = plant.technology();
        double gw = capacityGw(region, technology);
        if (gw > 0) {
          units.add(
              new Unit(
                  technology.id(),
                  technology.isGenerator()
                      ? Role.GENERATES
                      : technology.isStorage() ? Role.STORES : Role.CONSUMES,
                  Hours.times(gw, shapes.apply(r).plants().get(i).availability()),
                  RunningCost.costPerMwh(region, plant, year)
                      + rules.impliedCarbonPrice(r) * technology.tonnesPerMwh(),
                  gw * technology.storageHours(),
                  technology.efficiency(),
                  rules.weights(r, technology)));
        }
      }
      nodes.add(
          new Node(region.id(), Hours.times(meanLoadGw(region), shapes.apply(r).load()), units));
    }
    List<Line> lines =
        links().stream()
            .filter(link -> regions.contains(link.from()))
            .map(
                link ->
                    new Line(
                        regions.indexOf(link.from()),
                        regions.indexOf(link.to()),
                        capacityGw(link),
                        link.loss()))
            .toList();
    return new PowerSystem(nodes, lines, rules.rows(), unservedCost());
  }

  private String id(int region) {
    return input().regions().get(region).id();
  }
}
