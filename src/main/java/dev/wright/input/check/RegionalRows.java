package dev.wright.input.check;

import dev.wright.input.model.TimeSeries;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A table's rows by subject and region. A region's own rows replace the {@code *} rows whole. */
public final class RegionalRows<K> {
  private final Map<K, Map<String, List<Row>>> bySubject = new LinkedHashMap<>();
  private final Map<Row, TimeSeries> series = new HashMap<>();

  RegionalRows(List<Row> rows, Ids regions, Function<Row, K> subject) {
    for (Row row : rows) {
      bySubject
          .computeIfAbsent(subject.apply(row), key -> new HashMap<>())
          .computeIfAbsent(regions.of(row.text("region")), key -> new ArrayList<>())
          .add(row);
    }
  }

  /** In the order of their first rows. */
  public List<K> subjects() {
    return List.copyOf(bySubject.keySet());
  }

  /** The most series that there can be over so many regions. */
  long count(int regions) {
    return bySubject.values().stream()
        .mapToLong(byRegion -> byRegion.containsKey(Ids.EACH) ? regions : byRegion.size())
        .sum();
  }

  /** The rows that name the region, which may be {@code *}. */
  public List<Row> own(String region, K subject) {
    return bySubject.getOrDefault(subject, Map.of()).getOrDefault(region, List.of());
  }

  /** The rows that apply in a region. */
  public List<Row> in(String region, K subject) {
    List<Row> own = own(region, subject);
    return own.isEmpty() ? own(Ids.EACH, subject) : own;
  }

  /** The table's one value column by year. Regions that take the same rows share the result. */
  TimeSeries series(String region, K subject, String column) {
    List<Row> rows = in(region, subject);
    return rows.isEmpty()
        ? TimeSeries.ZERO
        : series.computeIfAbsent(rows.get(0), first -> series(rows, column));
  }

  /** A column by year, from the rows that give it. */
  public static TimeSeries series(List<Row> rows, String column) {
    return new TimeSeries(
        rows.stream()
            .filter(row -> row.has(column))
            .map(row -> new TimeSeries.Point(row.integer("year"), row.number(column), row.origin()))
            .sorted(Comparator.comparingInt(TimeSeries.Point::year))
            .toList());
  }
}
