package dev.wright.hourly.plan;

import dev.wright.hourly.dispatch.HourlyOperation.NodeHours;
import dev.wright.hourly.dispatch.HourlyOperation.UnitHours;
import dev.wright.hourly.dispatch.PowerSystem.Node;
import dev.wright.hourly.series.Hours;
import dev.wright.input.model.FuelMarket;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.Slice;
import dev.wright.input.model.Technology;
import dev.wright.results.ResultTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** A region's year in the hours, beside the same year in the plan's slices. */
@SuppressWarnings("ArrayRecordComponent")
public record RegionStress(
    Region region,
    double[] loadGw,
    double[] price,
    double[] unservedGw,
    double[] importsGw,
    List<PlantStress> plants,
    Pair unservedTwh,
    Pair pricePerMwh,
    double fuelShortTwh) {
  /** Less than this share of the mean load is the solver's rounding. */
  private static final double ROUNDING = 1e-5;

  /**
   * A figure in the plan's slices, which is NaN if the result does not give it, and in the hours.
   */
  public record Pair(double slices, double hours) {
    public static final Pair ZERO = new Pair(0, 0);

    public Pair plus(Pair other) {
      return new Pair(slices + other.slices, hours + other.hours);
    }

    public Pair times(double factor) {
      return new Pair(slices * factor, hours * factor);
    }

    public double difference() {
      return hours - slices;
    }
  }

  /**
   * A plant's year.
   *
   * @param twh that it generates, discharges or takes to make fuel
   * @param valuePerMwh the mean price of that energy
   */
  public record PlantStress(
      Technology technology,
      double capacityGw,
      boolean curtailable,
      double[] availableGw,
      UnitHours hours,
      Pair twh,
      Pair curtailmentTwh,
      Pair valuePerMwh) {}

  public static RegionStress of(PlanYear plan, Region region, Node node, NodeHours hours) {
    double least = ROUNDING * Hours.mean(node.loadGw());
    double[] unserved = Arrays.stream(hours.unservedGw()).map(gw -> gw < least ? 0 : gw).toArray();
    double[] imports = node.loadGw().clone();
    Hours.add(imports, -1, hours.unservedGw());
    List<PlantStress> plants = new ArrayList<>();
    for (Plant plant : region.plants()) {
      if (plan.capacityGw(region, plant.technology()) > 0) {
        UnitHours unit = hours.units().get(plants.size());
        Hours.add(imports, -1, unit.outputGw());
        Hours.add(imports, 1, unit.intakeGw());
        plants.add(
            plant(
                plan,
                region,
                plant,
                node.units().get(plants.size()).availableGw(),
                unit,
                hours.price()));
      }
    }
    return new RegionStress(
        region,
        node.loadGw(),
        hours.price(),
        unserved,
        Arrays.stream(imports).map(gw -> Math.abs(gw) < least ? 0 : gw).toArray(),
        plants,
        new Pair(
            plan.plan()
                .tables()
                .amount(ResultTable.BALANCE, "unserved_twh", plan.year(), region.id()),
            Hours.sum(unserved) / 1000),
        new Pair(
            plan.plan()
                .tables()
                .figure(ResultTable.BALANCE, "price_per_mwh", plan.year(), region.id()),
            weighted(hours.price(), node.loadGw())),
        region.fuels().stream()
            .filter(market -> market.pricePerMwh().isEmpty())
            .mapToDouble(market -> shortTwh(market, plants, plan.year()))
            .filter(twh -> twh > least * Hours.A_YEAR / 1000)
            .sum());
  }

  private static PlantStress plant(
      PlanYear plan,
      Region region,
      Plant plant,
      double[] availableGw,
      UnitHours unit,
      double[] price) {
    Technology technology = plant.technology();
    double gw = plan.capacityGw(region, technology);
    double[] activity = technology.makes().isPresent() ? unit.intakeGw() : unit.outputGw();
    boolean idle = Hours.sum(activity) < ROUNDING * Hours.sum(availableGw);
    Pair twh =
        new Pair(plan.activityTwh(region, technology), idle ? 0 : Hours.sum(activity) / 1000);
    boolean curtailable = plan.isCurtailable(region, technology);
    // What rationed plant, such as hydro, leaves of its year's energy is spilled.
    double ration =
        plan.plan()
            .tables()
            .amount(
                ResultTable.CURTAILMENT,
                "available_twh",
                plan.year(),
                region.id(),
                technology.id());
    Pair curtailment =
        new Pair(
            lost(curtailable ? gw * region.twh(plant.availability()::get) : ration, twh.slices()),
            lost(curtailable ? Hours.sum(availableGw) / 1000 : ration, twh.hours()));
    Pair value =
        new Pair(
            valueInSlices(plan, region, technology), idle ? Double.NaN : weighted(price, activity));
    return new PlantStress(technology, gw, curtailable, availableGw, unit, twh, curtailment, value);
  }

  private static double lost(double available, double used) {
    return available - used < ROUNDING * available ? 0 : available - used;
  }

  private static double valueInSlices(PlanYear plan, Region region, Technology technology) {
    List<Slice> slices = plan.input().slices();
    String column = technology.makes().isPresent() ? "charge_gw" : "output_gw";
    double[] price = new double[slices.size()];
    double[] energy = new double[slices.size()];
    for (int s = 0; s < price.length; s++) {
      String slice = slices.get(s).id();
      price[s] =
          plan.plan()
              .tables()
              .figure(ResultTable.PRICES, "price_per_mwh", plan.year(), region.id(), slice);
      energy[s] =
          region.hours().get(s)
              * plan.plan()
                  .tables()
                  .amount(
                      ResultTable.DISPATCH,
                      column,
                      plan.year(),
                      region.id(),
                      technology.id(),
                      slice);
    }
    return weighted(price, energy);
  }

  private static double shortTwh(FuelMarket market, List<PlantStress> plants, int year) {
    Optional<?> fuel = Optional.of(market.fuel());
    double missing = market.demandTwh().at(year);
    for (PlantStress plant : plants) {
      Technology t = plant.technology();
      missing += t.fuel().equals(fuel) ? plant.twh().hours() / t.efficiency() : 0;
      missing -= t.makes().equals(fuel) ? plant.twh().hours() * t.efficiency() : 0;
    }
    return missing;
  }

  private static double weighted(double[] values, double[] weights) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += values[i] * weights[i];
    }
    return sum / Hours.sum(weights);
  }

  public double demandTwh() {
    return Hours.sum(loadGw) / 1000;
  }

  public int unservedHours() {
    return (int) Arrays.stream(unservedGw).filter(gw -> gw > 0).count();
  }

  public Pair fossilTwh() {
    return total(t -> PlanYear.isUnabatedFossil(t) ? 1 : 0);
  }

  public Pair emissionsMt() {
    return total(Technology::tonnesPerMwh);
  }

  public Pair curtailmentTwh() {
    return plants.stream().map(PlantStress::curtailmentTwh).reduce(Pair.ZERO, Pair::plus);
  }

  /** The load less all that curtailable plant could give. */
  public double[] netLoadGw() {
    double[] net = loadGw.clone();
    plants.stream()
        .filter(PlantStress::curtailable)
        .forEach(p -> Hours.add(net, -1, p.availableGw()));
    return net;
  }

  /** The sum of an hourly figure over some plants. */
  public double[] sum(Predicate<PlantStress> which, Function<PlantStress, double[]> figure) {
    double[] sum = new double[loadGw.length];
    plants.stream().filter(which).forEach(plant -> Hours.add(sum, 1, figure.apply(plant)));
    return sum;
  }

  private Pair total(ToDoubleFunction<Technology> weight) {
    return plants.stream()
        .map(p -> p.twh().times(weight.applyAsDouble(p.technology())))
        .reduce(Pair.ZERO, Pair::plus);
  }
}
