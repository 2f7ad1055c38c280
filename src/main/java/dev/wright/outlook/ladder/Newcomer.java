package dev.wright.outlook.ladder;

import dev.wright.input.model.Case;
import dev.wright.input.model.Curve;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.Shocks;
import dev.wright.input.model.Technology;
import dev.wright.results.ResultTable;
import dev.wright.results.ResultTables;
import dev.wright.table.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The technology whose markets are sought, as a plan has it or as a developer's device.
 *
 * @param input the plan's case
 * @param members its tiers, the first of which sets its learning
 * @param year in which the plant is built
 * @param experience keeps what has been worked out of the plan, by curve and period
 */
public record Newcomer(
    Case input,
    ResultTables plan,
    List<Technology> members,
    int year,
    Optional<OwnDevice> device,
    List<Integer> years,
    Map<List<Object>, Double> experience) {
  public Newcomer(
      Case input,
      ResultTables plan,
      List<Technology> members,
      int year,
      Optional<OwnDevice> device) {
    this(input, plan, members, year, device, input.settings().reportedYears(), new HashMap<>());
  }

  Set<String> ids() {
    return members.stream().map(Technology::id).collect(Collectors.toSet());
  }

  Technology technology() {
    return device.map(own -> own.of(members.get(0))).orElse(members.get(0));
  }

  boolean canBeBuiltIn(Case other) {
    return other.regions().stream()
        .flatMap(region -> region.plants().stream())
        .anyMatch(plant -> ids().contains(plant.technology().id()));
  }

  /** A case of given costs, with any device in the place of the technology. */
  Case inPlaceIn(Case given) {
    return device.map(own -> own.inPlaceOf(ids(), given, input)).orElse(given);
  }

  /** The global curves that it is on. */
  List<Curve> curves() {
    return input.curves().stream()
        .filter(curve -> !curve.local() && curve.weightOf(members.get(0)) > 0)
        .toList();
  }

  /** The part of its cost in a region of given costs that is on no global curve. */
  double localPerKw(Region given) {
    Plant first =
        given.plants().stream()
            .filter(plant -> ids().contains(plant.technology().id()))
            .findFirst()
            .orElseThrow();
    double cost = first.capexPerKw().at(year);
    for (Row price : plan.rows(ResultTable.LEARNING)) {
      for (Curve curve : curves()) {
        if (price.integer("year") == year && price.text("curve").equals(curve.id())) {
          cost -= curve.weightOf(first.technology()) * price.number("price_per_kw");
        }
      }
    }
    return cost;
  }

  /** What learns of its cost in a period, once so many more GW have been built. */
  double learningPerKw(int period, double gw, Shocks future) {
    if (device.isPresent()) {
      return device.get().curve().price(device.get().curve().start() + gw);
    }
    double cost = 0;
    for (Curve usual : curves()) {
      Curve curve = future.outturn(usual, years());
      double weight = curve.weightOf(members.get(0));
      cost +=
          weight
              * curve.priceFactor(years().get(period))
              * curve.smooth().price(given(usual, period) + weight * gw);
    }
    return cost;
  }

  /** The capacity that stood before the ladder's first kW, as far as its first curve counts it. */
  double startGw() {
    return device
        .map(own -> own.curve().start())
        .orElseGet(
            () ->
                curves().stream()
                    .findFirst()
                    .map(
                        curve ->
                            given(curve, years().indexOf(year)) / curve.weightOf(members.get(0)))
                    .orElse(0.0));
  }

  /**
   * A curve's experience as a period begins, without its own building from the ladder's year on.
   */
  private double given(Curve curve, int period) {
    return experience.computeIfAbsent(List.of(curve.id(), period), any -> inPlan(curve, period));
  }

  private double inPlan(Curve curve, int period) {
    double gw = curve.smooth().start() + curve.outsideGw().at(years().get(period));
    for (Curve.Component part : curve.components()) {
      for (int before : years().subList(0, period)) {
        if (before < year || !ids().contains(part.technology().id())) {
          gw += part.weight() * built(part.technology(), before);
        }
      }
    }
    return gw;
  }

  private double built(Technology technology, int in) {
    return input.regions().stream()
        .mapToDouble(
            region -> plan.amount(ResultTable.CAPACITY, "new_gw", in, region.id(), technology.id()))
        .sum();
  }
}
