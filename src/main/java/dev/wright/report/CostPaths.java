package dev.wright.report;

import dev.wright.files.Refusal;
import dev.wright.input.model.Area;
import dev.wright.input.model.Case;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.results.ResultTable;
import dev.wright.results.Totals;
import dev.wright.table.Column;
import dev.wright.table.Names;
import dev.wright.table.Range;
import dev.wright.table.Row;
import dev.wright.table.Schema;
import dev.wright.table.Table;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One result's costs in one area, with their ranges if it is a study of odds. */
final class CostPaths {
  static final String CAPEX = "capex_per_kw";
  static final String LCOE = "lcoe_per_mwh";
  static final List<String> PERCENTILES = List.of("p5", "p25", "p50", "p75", "p95");

  private static final String QUANTILES = "quantiles.csv";
  private static final Schema SCHEMA =
      Schema.of(
          Stream.concat(
                  Stream.of(
                      Column.text("quantity"),
                      Column.text("region"),
                      Column.text("technology").optional(),
                      Column.year("year")),
                  PERCENTILES.stream().map(name -> Column.number(name, Range.ANY)))
              .toList());

  final String label;
  final StoredResult result;

  /** A region, or the world for the mean over all of them. */
  final String area;

  private final Totals totals;
  private final Map<List<Object>, Row> ranges = new HashMap<>();

  /** {@code region} is empty for all, and {@code currency} null for the result's own. */
  CostPaths(Path folder, String region, @Nullable String currency, Collection<String> taken) {
    boolean odds =
        Files.isRegularFile(folder.resolve(QUANTILES)) && Files.isDirectory(folder.resolve("plan"));
    StoredResult stored = new StoredResult(odds ? folder.resolve("plan") : folder);
    result = stored.in(Conversion.of(stored.summary().currency(), currency));
    String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    String free =
        odds || taken.contains(stored.summary().label()) ? name : stored.summary().label();
    for (int n = 2; taken.contains(free); n++) {
      free = name + "-" + n;
    }
    label = free;
    area = area(region, folder);
    totals = area.equals(Area.WORLD) ? result.totals() : Totals.in(area, result.tables());
    if (odds) {
      for (Row row : Table.read(folder.resolve(QUANTILES), SCHEMA).rows()) {
        if (row.text("region").equals(area)) {
          ranges.put(
              List.of(row.text("quantity"), row.text("technology"), row.integer("year")), row);
        }
      }
    }
  }

  List<Integer> years() {
    return result.summary().years();
  }

  /** Those that exist in the area. */
  List<Catalogue.Technology> technologies() {
    return result.catalogue().technologies().stream()
        .filter(one -> Double.isFinite(value(CAPEX, one.id(), years().get(0))))
        .toList();
  }

  /** NaN if there is none. */
  double value(String quantity, String technology, int year) {
    return totals.meanCost(quantity, List.of(technology), year);
  }

  boolean hasRanges() {
    return !ranges.isEmpty();
  }

  /** NaN if there is none. */
  double percentile(String quantity, String technology, int year, String column) {
    Row row = ranges.get(List.of(quantity, technology, year));
    return row == null ? Double.NaN : result.conversion().factor() * row.number(column);
  }

  /** The mean of an input over the area's plants of a technology, weighted as its costs are. */
  double mean(String technology, int year, ToDoubleBiFunction<Region, Plant> input) {
    Totals.Mean mean = new Totals.Mean();
    for (Region region : input().regions()) {
      for (Plant plant : region.plants()) {
        if (plant.technology().id().equals(technology)
            && (area.equals(Area.WORLD) || area.equals(region.id()))) {
          mean.add(
              input.applyAsDouble(region, plant),
              result
                  .tables()
                  .amount(ResultTable.CAPACITY, "capacity_gw", year, region.id(), technology));
        }
      }
    }
    return mean.value();
  }

  Case input() {
    return result
        .solvedCase()
        .orElseThrow(
            () ->
                Refusal.of(
                    result.inputs(),
                    "these inputs have been changed since the run, so its O&M and lives are not known",
                    "Run it again."));
  }

  private String area(String typed, Path folder) {
    List<Catalogue.Region> regions = result.catalogue().regions();
    for (Catalogue.Region region : regions) {
      if (Stream.of(region.id(), region.name())
          .anyMatch(name -> Names.fold(name).equals(Names.fold(typed)))) {
        return region.id();
      }
    }
    if (typed.isEmpty() || Names.fold(typed).equals(Names.fold(Area.WORLD))) {
      return regions.size() == 1 ? regions.get(0).id() : Area.WORLD;
    }
    throw Refusal.of(
        folder,
        "it has no region " + Names.quoted(typed),
        Names.suggest(typed, regions.stream().map(Catalogue.Region::id).toList()));
  }
}
