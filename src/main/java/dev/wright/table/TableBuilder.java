package dev.wright.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes a table from the lines of a CSV file, the rows of a sheet or the objects of a list. */
final class TableBuilder {
  /** The cells of one line. */
  interface Source {
    /** The value at an index of the header, as {@link Cells} reads it. */
    @Nullable Object read(int at, Column column, String field);
  }

  private final String file;
  private final Schema schema;
  private final Problems problems;
  private final List<Row> rows = new ArrayList<>();
  private boolean whole = true;

  TableBuilder(String file, Schema schema, Problems problems) {
    this.file = file;
    this.schema = schema;
    this.problems = problems;
  }

  /** Adds a row, or one for each year that has a value if years run across the columns. */
  void add(Header header, Place place, Source cells) {
    @Nullable Object[] values = new Object[schema.columns().size()];
    Function<String, @Nullable Object> known = name -> values[schema.position(name)];
    for (boolean measured : new boolean[] {false, true}) {
      header
          .columns()
          .forEach(
              (name, at) -> {
                if (schema.isMeasured(name) == measured) {
                  values[schema.position(name)] =
                      cells.read(at, schema.inRow(schema.column(name), known), schema.field(name));
                }
              });
    }
    if (header.years().isEmpty()) {
      rows.add(new Row(schema, place, values, header.columns(), -1));
      return;
    }
    Column column = schema.inRow(schema.byYear().orElseThrow(), known).optional();
    int before = rows.size();
    for (Map.Entry<Integer, Integer> year : header.years().entrySet()) {
      Object value = cells.read(year.getValue(), column, "column " + year.getKey());
      if (value != null) {
        values[schema.position(Schema.YEAR)] = (double) year.getKey();
        values[schema.position(column.name())] = value;
        rows.add(new Row(schema, place, values.clone(), header.columns(), year.getValue()));
      }
    }
    if (rows.size() == before) {
      problems.error(place.problem("no year has a value", "Fill one in, or delete the row."));
    }
  }

  /** Notes that an error kept some rows from being read. */
  TableBuilder missingRows() {
    whole = false;
    return this;
  }

  Table build() {
    Table table = new Table(file, schema, rows, whole);
    table.checkKeys(problems);
    return table;
  }
}
