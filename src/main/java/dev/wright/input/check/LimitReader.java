package dev.wright.input.check;

import dev.wright.input.model.Area;
import dev.wright.input.model.Limit;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.SharedLimit;
import dev.wright.input.model.Technology;
import dev.wright.input.read.CaseTable;
import dev.wright.input.read.CaseTables;
import dev.wright.table.Names;
import dev.wright.table.Problems;
import dev.wright.table.Range;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Reads the limits and targets. */
final class LimitReader {
  static final String ALL = "all";

  private record Key(String subject, String kind, String label) {}

  private final CaseTables tables;
  private final Problems problems;
  private final Areas areas;
  private final RegionalRows<Key> rows;
  private final List<LimitRows> found = new ArrayList<>();

  LimitReader(
      CaseTables tables, Definitions names, List<Technology> technologies, Problems problems) {
    this.tables = tables;
    areas = names.areas();
    this.problems = problems;
    Ids subjects = names.subjects(technologies);
    subjects.check(tables.get(CaseTable.LIMITS), "technology", false, problems);
    Map<String, String> labels = new HashMap<>();
    rows =
        new RegionalRows<>(
            tables.rows(CaseTable.LIMITS).stream().filter(row -> row.has("limit")).toList(),
            names.areas().names(),
            row ->
                new Key(
                    subjects.of(row.text("technology")),
                    row.text("limit"),
                    labels.computeIfAbsent(Names.fold(row.text("label")), l -> row.text("label"))));
    tables.rows(CaseTable.LIMITS).forEach(this::checkValue);
  }

  /** The limits of a region that bear on any of its plants. */
  List<Limit> in(String region, List<Plant> plants) {
    return read(region, plants, key -> rows.in(region, key));
  }

  /** The limits on groups of regions and on the world. They replace no region's own. */
  List<SharedLimit> shared(List<Region> regions) {
    List<SharedLimit> shared = new ArrayList<>();
    for (Area area : areas.groups()) {
      List<Plant> plants =
          area.regions().stream().flatMap(r -> regions.get(r).plants().stream()).toList();
      read(area.name(), plants, key -> rows.own(area.name(), key))
          .forEach(limit -> shared.add(new SharedLimit(area, limit)));
    }
    return List.copyOf(shared);
  }

  private List<Limit> read(String region, List<Plant> plants, Function<Key, List<Row>> rowsOf) {
    List<Limit> limits = new ArrayList<>();
    for (Key key : rows.subjects()) {
      List<Row> series = rowsOf.apply(key);
      if (series.isEmpty() || key.subject().isEmpty() || key.subject().equals(Ids.EACH)) {
        continue;
      }
      Limit limit =
          new Limit(
              key.subject(),
              key.kind().startsWith("min_"),
              Limit.Quantity.valueOf(
                  key.kind().substring("min_".length()).toUpperCase(Locale.ROOT)),
              key.label(),
              rows.series(region, key, "value"),
              untilYear(series),
              RegionalRows.series(series, "excess_price"));
      Area area = areas.named(region).orElseThrow();
      found.add(
          new LimitRows(
              area, limit, series, areas.isGroup(area) ? List.of() : rows.own(Ids.EACH, key)));
      if (key.subject().equals(ALL)
          || plants.stream().anyMatch(plant -> limit.covers(plant.technology()))) {
        limits.add(limit);
      } else if (tables.isWhole(CaseTable.AVAILABILITY) && tables.isWhole(CaseTable.TECHNOLOGIES)) {
        // With nothing to limit the quantity is 0, which only these values rule out.
        rows.own(region, key).stream()
            .filter(row -> limit.minimum() ? row.number("value") > 0 : row.number("value") < 0)
            .findFirst()
            .ifPresent(row -> problems.error(RegionReader.absent(tables, row, "a target", region)));
      }
    }
    return List.copyOf(limits);
  }

  /** Every limit that has been read. */
  List<LimitRows> found() {
    return List.copyOf(found);
  }

  /** How many limits there can be, over so many regions. */
  long count(int regions) {
    return rows.count(regions);
  }

  private int untilYear(List<Row> series) {
    List<Row> ends = series.stream().filter(row -> row.number("until_year") > 0).toList();
    if (ends.isEmpty()) {
      return Integer.MAX_VALUE;
    }
    Row first = ends.get(0);
    int until = first.integer("until_year");
    for (Row row : ends) {
      if (row.integer("until_year") != until) {
        problems.error(
            row.problem(
                "until_year",
                "the same limit ends in " + until + " in " + first.place(),
                "Give one end, or give the two limits different labels."));
      }
    }
    return until;
  }

  private void checkValue(Row row) {
    String kind = row.text("limit");
    double value = row.number("value");
    if (value < 0 && !kind.isEmpty() && !kind.endsWith("emissions_mt")) {
      problems.error(row.problem("value", "out of range: " + kind + " must be at least 0", ""));
    } else if ((value > 1 && kind.endsWith("capacity_factor"))
        || (value > 2 && kind.equals("min_share"))) {
      String hint = Range.FRACTION.hint(value);
      problems.error(row.problem("value", "out of range: " + kind + " is a fraction", hint));
    } else if (value > 1 && kind.endsWith("share")) {
      // Storage losses can take generation above demand.
      problems.warn(
          row.problem("value", "this share is more than all demand", Range.FRACTION.hint(value)));
    }
  }
}
