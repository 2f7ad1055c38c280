package dev.wright.input.lever;

import dev.wright.input.read.CaseTable;
import dev.wright.table.Place;
import dev.wright.table.Row;
import dev.wright.table.Schema;
import java.util.HashMap;
import java.util.Map;

/**
 * Makes the rows of one lever, which carry its place and its source.
 *
 * @param source of the lever's values
 */
record LeverRows(Place place, String source, String note) {
  /** A row from column names and values in turn. A NaN or an empty text is a blank. */
  Row row(CaseTable table, Object... cells) {
    return copy(table, Row.of(table.schema(), place, Map.of(Schema.SOURCE, source)), cells)
        .with(Schema.NOTE, note.isEmpty() ? null : note);
  }

  /** Another row, with its own source, under these changes. */
  Row copy(CaseTable table, Row old, Object... cells) {
    Map<String, Object> values = new HashMap<>(old.values());
    for (int i = 0; i < cells.length; i += 2) {
      Object value = cells[i + 1] instanceof Number n ? (Object) n.doubleValue() : cells[i + 1];
      if (value.equals(Double.NaN) || value.equals("")) {
        values.remove((String) cells[i]);
      } else {
        values.put((String) cells[i], value);
      }
    }
    return Row.of(table.schema(), place, values);
  }

  /** The source of a value that rests on the lever and on an earlier one. */
  String sourceAfter(String earlier) {
    return source + ": " + place + (earlier.isEmpty() ? "" : "; before that change: " + earlier);
  }
}
