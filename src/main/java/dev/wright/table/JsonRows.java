package dev.wright.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a table that is given as a JSON list of objects. */
final class JsonRows {
  private JsonRows() {}

  static Table read(JsonValue list, Schema schema, Problems problems) {
    List<Row> rows = new ArrayList<>();
    boolean whole = list.node().isArray();
    for (JsonValue item : list.list(problems)) {
      List<String> keys = List.copyOf(item.members(problems).keySet());
      Place place = item.place().withPart(item.path());
      Header header =
          item.node().isObject() ? Header.of(keys, schema, place, false, problems) : null;
      if (header == null || !header.usable()) {
        whole = false;
        continue;
      }
      @Nullable Object[] values = new Object[schema.columns().size()];
      header
          .columns()
          .forEach(
              (name, at) ->
                  values[schema.position(name)] =
                      cell(item.get(keys.get(at)), schema.column(name), problems));
      if (header.years().isEmpty()) {
        rows.add(new Row(schema, place, values));
      }
      header
          .years()
          .forEach(
              (year, at) ->
                  rows.add(
                      Row.underYear(
                          schema,
                          place,
                          values,
                          year,
                          cell(item.get(keys.get(at)), schema.byYear().orElseThrow(), problems))));
    }
    Table table = new Table(list.place().file(), schema, rows, whole);
    table.checkKeys(problems);
    return table;
  }

  private static @Nullable Object cell(JsonValue value, Column column, Problems problems) {
    return new Cells(column, value.place(), value.field(), problems).read(value.node());
  }
}
