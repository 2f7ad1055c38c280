package dev.wright.results;

import dev.wright.table.Numbers;
import dev.wright.table.Place;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a result table while it is worked out, just as its file will have them. */
final class ResultRows {
  /** More digits than this are the solver's rounding. */
  private static final int DIGITS = 11;

  final ResultTable table;
  final List<Row> rows = new ArrayList<>();
  private final Place place;

  ResultRows(ResultTable table) {
    this.table = table;
    place = Place.of(table.file());
  }

  /** A cell for each declared column, in their order. NaN stands for "does not apply". */
  void add(Object... cells) {
    if (cells.length != table.columns().size()) {
      throw new IllegalArgumentException(table.file() + " has the columns " + table.header());
    }
    @Nullable Object[] values = new Object[table.schema().columns().size()];
    for (int i = 0; i < cells.length; i++) {
      if (cells[i] instanceof Number number) {
        double value = number.doubleValue();
        values[i] = Double.isFinite(value) ? (Object) Numbers.rounded(value, DIGITS) : null;
      } else {
        values[i] = cells[i].equals("") ? null : cells[i];
      }
    }
    rows.add(Row.of(table.schema(), place, values));
  }
}
