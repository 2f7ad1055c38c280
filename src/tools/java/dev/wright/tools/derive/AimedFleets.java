package dev.wright.tools.derive;

import dev.wright.hourly.days.Fleet;
import dev.wright.hourly.plan.PlanYear;
import dev.wright.hourly.plan.StoredPlan;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.Technology;
import dev.wright.table.Column;
import dev.wright.table.Row;
import dev.wright.table.Schema;
import dev.wright.table.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The GW of wind, sun, wave and storage that the world's slices are made to suit. */
final class AimedFleets {
  static final Path FILE = Path.of("src/tools/data/fleets.csv");

  private static final List<Integer> YEARS = List.of(2035, 2050);
  private static final List<String> KEYS = List.of("year", "region", "mean_load_gw");

  private AimedFleets() {}

  /** A row for each year, result and region, and a column for each technology that matters. */
  static DerivedTable table(List<Path> results) {
    List<StoredPlan> plans = results.stream().map(StoredPlan::open).toList();
    List<String> technologies =
        plans.stream()
            .flatMap(plan -> plan.input().regions().stream())
            .flatMap(region -> region.plants().stream())
            .filter(
                p -> p.technology().isStorage() || p.availability().stream().distinct().count() > 1)
            .map(Plant::technology)
            .map(Technology::id)
            // Hydro is dispatched, so it does not count against the load as wind and sun do.
            .filter(id -> !id.equals("hydro"))
            .distinct()
            .sorted()
            .toList();
    var table =
        new DerivedTable(
            4, Stream.concat(KEYS.stream(), technologies.stream()).toArray(String[]::new));
    for (int year : YEARS) {
      for (StoredPlan plan : plans) {
        for (Region region : plan.input().regions()) {
          var cells = new ArrayList<Object>(List.of(year, region.id()));
          cells.add(new PlanYear(plan, year).meanLoadGw(region));
          for (String technology : technologies) {
            cells.add(Math.round(10 * plan.capacityGw(year, region.id(), technology)) / 10.0);
          }
          cells.add("Wright: " + plan.folder().toAbsolutePath().normalize().getFileName());
          table.add(cells.toArray());
        }
      }
    }
    return table;
  }

  /** A technology with no column has no capacity. */
  static Facts read(List<String> technologies) {
    List<Column> columns =
        Stream.concat(KEYS.stream(), technologies.stream())
            .map(name -> Column.text(name).optional())
            .toList();
    return new Facts(FILE.toString(), Table.read(FILE, Schema.of(columns)).rows());
  }

  static List<Fleet> of(Facts table, Region region) {
    return table.where("region", region.id()).rows().stream()
        .map(row -> fleet(row, region))
        .toList();
  }

  private static Fleet fleet(Row row, Region region) {
    double load = Facts.number(row, "mean_load_gw");
    return new Fleet(
        load,
        region.plants().stream()
            .map(plant -> plant.technology().id())
            .map(id -> row.has(id) ? Facts.number(row, id) / load : 0)
            .toList());
  }
}
