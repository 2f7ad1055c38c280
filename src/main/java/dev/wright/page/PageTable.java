package dev.wright.page;

import java.util.List;

/**
 * A table that saves as CSV. A cell is a string, a number or null. Numbers show to four significant
 * digits and save in full; a column whose header has the word "year" at either end, in the
 * singular, and no "per" shows them without a thousands separator. Long tables open on demand.
 */
public record PageTable(String title, List<String> header, List<? extends List<?>> rows)
    implements Block {
  public PageTable {
    header = List.copyOf(header);
    rows = List.copyOf(rows);
    for (List<?> row : rows) {
      if (row.size() != header.size()) {
        throw new IllegalArgumentException(title + ": row " + row + " does not fit " + header);
      }
    }
  }
}
