package dev.wright.outlook.ladder;

import dev.wright.input.model.Case;
import dev.wright.input.model.Limit;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.TimeSeries;
import dev.wright.results.ResultTable;
import dev.wright.results.ResultTables;
import dev.wright.results.Totals;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A technology for sale at any price in one year, in a case where every other cost is given. The
 * ladder asks how large a market is and not how fast it can be filled, so what is offered has no
 * build rate, penalty or adjustment costs, and no aid.
 *
 * @param members the ids of the technology's tiers
 */
record Offer(Set<String> members, int year) {
  /** A price at which nothing is bought. */
  static final double PROHIBITIVE = 1e6;

  private static final double ANY_GW = 1e6;

  /** A plan's case with no learning: each capital cost follows the plan's path, and then stays. */
  static Case atPricesOf(ResultTables plan, Case input) {
    Map<List<String>, List<Row>> paths =
        Totals.group(
            plan.rows(ResultTable.COSTS),
            row -> List.of(row.text("region"), row.text("technology")));
    List<Region> regions = new ArrayList<>();
    for (Region region : input.regions()) {
      Function<Plant, TimeSeries> path =
          plant ->
              new TimeSeries(
                  paths
                      .getOrDefault(List.of(region.id(), plant.technology().id()), List.of())
                      .stream()
                      .map(
                          row ->
                              new TimeSeries.Point(
                                  row.integer("year"), row.number("capex_per_kw"), ""))
                      .toList());
      regions.add(
          region.with(
              region.plants().stream().map(plant -> plant.withCapex(path.apply(plant))).toList(),
              region.limits()));
    }
    return input.with(input.technologies(), List.of(), regions);
  }

  /**
   * With this price in each region, by its id. Later plant, which would compete with it, is not
   * built.
   */
  Case in(Case input, ToDoubleFunction<String> price) {
    Case free =
        input.withTechnologies(one -> members.contains(one.id()) ? one.unhindered(ANY_GW) : one);
    List<Region> regions = new ArrayList<>();
    for (Region region : free.regions()) {
      List<Plant> plants = new ArrayList<>();
      for (Plant plant : region.plants()) {
        TimeSeries capex =
            new TimeSeries(
                input.settings().years().stream()
                    .map(
                        each ->
                            new TimeSeries.Point(
                                each,
                                each < year
                                    ? plant.capexPerKw().at(each)
                                    : each == year ? price.applyAsDouble(region.id()) : PROHIBITIVE,
                                ""))
                    .toList());
        plants.add(
            members.contains(plant.technology().id())
                ? new Plant(
                    plant.technology(),
                    plant.availability(),
                    capex,
                    plant.existingGw(),
                    plant.fuelPricePerMwh(),
                    List.of(),
                    Optional.empty())
                : plant);
      }
      regions.add(
          region.with(
              plants, region.limits().stream().filter(limit -> !isAid(limit, input)).toList()));
    }
    return free.with(free.technologies(), List.of(), regions);
  }

  private boolean isAid(Limit limit, Case input) {
    return limit.minimum()
        && !limit.quantity().isOfEnergy()
        && limit.untilYear() >= year
        && input.technologies().stream()
            .filter(limit::covers)
            .allMatch(one -> members.contains(one.id()));
  }
}
