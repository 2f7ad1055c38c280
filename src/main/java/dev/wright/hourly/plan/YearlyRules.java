package dev.wright.hourly.plan;

import dev.wright.hourly.dispatch.PowerSystem.YearlyRow;
import dev.wright.hourly.series.Hours;
import dev.wright.input.model.Area;
import dev.wright.input.model.FuelMarket;
import dev.wright.input.model.Limit;
import dev.wright.input.model.Limit.Quantity;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.SharedLimit;
import dev.wright.input.model.Technology;
import dev.wright.results.ResultTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * What a plan's yearly limits mean for the hours of some linked regions, in GWh and kt.
 *
 * <p>Limits on generation and capacity factors describe resources, and hold. Shares and caps on
 * emissions are policy: the hours pursue them up to the price that they had in the plan, and no
 * further, since forcing them would only echo the slices, or shed load to meet a target.
 */
final class YearlyRules {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /**
   * A plan's price often leaves two plants tied. This share of it breaks the tie the plan's way.
   */
  private static final double TIE_BREAK = 1e-3;

  /** A least generation gives way at this share of unserved load's price. */
  private static final double BEFORE_LOAD = 0.1;

  private final PlanYear planYear;
  private final StoredPlan plan;
  private final int year;
  private final List<Integer> regions;
  private final List<Rule> rules = new ArrayList<>();

  private record Rule(List<Integer> regions, ToDoubleFunction<Technology> weight, YearlyRow row) {}

  YearlyRules(PlanYear planYear, List<Integer> regions) {
    this.planYear = planYear;
    this.regions = regions;
    plan = planYear.plan();
    year = planYear.year();
    for (int r : regions) {
      region(r).fuels().forEach(market -> addFuel(r, market));
      double price = carbonPrice(r);
      if (price > 0) {
        double planned = planned(List.of(r), Technology::tonnesPerMwh);
        rules.add(
            new Rule(
                List.of(r),
                Technology::tonnesPerMwh,
                new YearlyRow(planned, 2 * TIE_BREAK * price, 0)));
      }
    }
    limits().filter(shared -> !capsAllEmissions(shared.limit())).forEach(this::addLimit);
  }

  List<YearlyRow> rows() {
    return rules.stream().map(Rule::row).toList();
  }

  Map<Integer, Double> weights(int region, Technology technology) {
    Map<Integer, Double> weights = new TreeMap<>();
    for (int k = 0; k < rules.size(); k++) {
      if (rules.get(k).regions().contains(region)) {
        weights.put(k, rules.get(k).weight().applyAsDouble(technology));
      }
    }
    return weights;
  }

  /** What budgets and caps on all emissions add to the tax. */
  double impliedCarbonPrice(int region) {
    return (1 - TIE_BREAK) * carbonPrice(region);
  }

  private double carbonPrice(int r) {
    double stored =
        plan.tables()
            .figure(ResultTable.EMISSIONS, "implied_carbon_price_per_t", year, region(r).id());
    return !Double.isNaN(stored)
        ? stored
        : limits()
            .filter(
                shared -> shared.area().regions().contains(r) && capsAllEmissions(shared.limit()))
            .mapToDouble(this::shadowPrice)
            .sum();
  }

  private static boolean capsAllEmissions(Limit limit) {
    return limit.quantity() == Quantity.EMISSIONS_MT
        && !limit.minimum()
        && limit.subject().equals("all");
  }

  private Stream<SharedLimit> limits() {
    Stream<SharedLimit> own =
        regions.stream()
            .flatMap(
                r ->
                    region(r).limits().stream()
                        .map(
                            limit -> new SharedLimit(new Area(region(r).id(), List.of(r)), limit)));
    return Stream.concat(own, plan.input().sharedLimits().stream())
        .filter(shared -> shared.limit().quantity().isOfEnergy() && shared.limit().appliesIn(year));
  }

  /** made - burned + bought = demand. */
  private void addFuel(int r, FuelMarket market) {
    Optional<?> fuel = Optional.of(market.fuel());
    ToDoubleFunction<Technology> weight =
        t ->
            t.makes().equals(fuel)
                ? t.efficiency()
                : t.fuel().equals(fuel) ? -1 / t.efficiency() : 0;
    // Fuel that cannot be bought falls short at the price of unserved load, and so before load.
    double price =
        market.pricePerMwh().isEmpty() ? planYear.unservedCost() : market.pricePerMwh().at(year);
    rules.add(
        new Rule(
            List.of(r), weight, new YearlyRow(1000 * market.demandTwh().at(year), NEVER, price)));
  }

  private void addLimit(SharedLimit shared) {
    Limit limit = shared.limit();
    List<Integer> all = shared.area().regions();
    List<Integer> here = all.stream().filter(regions::contains).toList();
    if (here.isEmpty()) {
      return;
    }
    ToDoubleFunction<Technology> weight =
        t ->
            !t.isGenerator() || !limit.covers(t)
                ? 0
                : limit.quantity() == Quantity.EMISSIONS_MT ? t.tonnesPerMwh() : 1;
    double value = limit.value().at(year);
    double whole =
        switch (limit.quantity()) {
          case SHARE -> value * demandGwh(all);
          case CAPACITY_FACTOR ->
              value
                  * Hours.A_YEAR
                  * sum(all, (r, t) -> weight.applyAsDouble(t) * planYear.capacityGw(r, t));
          default -> 1000 * value;
        };
    // Of a limit shared with regions dispatched apart, these get what they used in the plan, and a
    // part of what was left in proportion to their demand.
    double left = whole - planned(all, weight);
    double allowed =
        here.size() == all.size() || demandGwh(all) == 0
            ? whole
            : planned(here, weight) + left * demandGwh(here) / demandGwh(all);
    double price;
    if (limit.quantity() == Quantity.SHARE || limit.quantity() == Quantity.EMISSIONS_MT) {
      price = (1 + TIE_BREAK) * shadowPrice(shared);
    } else {
      allowed = Math.max(0, allowed);
      double hard = limit.minimum() ? BEFORE_LOAD * planYear.unservedCost() : NEVER;
      price = limit.isHard() ? hard : limit.excessPrice().at(year);
    }
    rules.add(
        new Rule(
            here,
            weight,
            limit.minimum() ? new YearlyRow(allowed, 0, price) : new YearlyRow(allowed, price, 0)));
  }

  private double shadowPrice(SharedLimit shared) {
    Limit limit = shared.limit();
    return Math.abs(
        plan.tables()
            .amount(
                ResultTable.BINDING,
                "shadow_price",
                year,
                limit.kind(),
                shared.area().name(),
                limit.subject(),
                limit.label()));
  }

  private double planned(List<Integer> where, ToDoubleFunction<Technology> weight) {
    return sum(where, (r, t) -> 1000 * weight.applyAsDouble(t) * planYear.activityTwh(r, t));
  }

  private double sum(List<Integer> where, ToDoubleBiFunction<Region, Technology> term) {
    double sum = 0;
    for (int r : where) {
      for (Plant plant : region(r).plants()) {
        sum += term.applyAsDouble(region(r), plant.technology());
      }
    }
    return sum;
  }

  private double demandGwh(List<Integer> where) {
    return where.stream().mapToDouble(r -> 1000 * region(r).demandTwh().at(year)).sum();
  }

  private Region region(int r) {
    return plan.input().regions().get(r);
  }
}
