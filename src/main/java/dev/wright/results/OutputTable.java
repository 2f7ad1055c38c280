package dev.wright.results;

import dev.wright.table.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One result table. A cell is a {@code String}, an {@code Integer} or a {@code Double}; NaN stands
 * for "does not apply".
 */
public record OutputTable(
    String name, List<String> header, List<List<Object>> rows, boolean optional) {
  /** More digits than this are the solver's rounding. */
  private static final int DIGITS = 11;

  static OutputTable of(String name, String... header) {
    return new OutputTable(name, List.of(header), new ArrayList<>(), false);
  }

  /** A table that has a file only if it has rows. */
  static OutputTable optional(String name, String... header) {
    return new OutputTable(name, List.of(header), new ArrayList<>(), true);
  }

  /** The rows as its file has them: rounded, and with null for NaN. */
  public Iterable<List<@Nullable Object>> written() {
    return () -> rows.stream().map(OutputTable::rounded).iterator();
  }

  private static List<@Nullable Object> rounded(List<Object> row) {
    @Nullable Object[] cells = row.toArray();
    for (int i = 0; i < cells.length; i++) {
      if (cells[i] instanceof Double number) {
        cells[i] = Double.isFinite(number) ? (Object) Numbers.rounded(number, DIGITS) : null;
      }
    }
    return Arrays.asList(cells);
  }

  void add(Object... cells) {
    rows.add(Arrays.asList(cells));
  }
}
