package dev.wright.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One result table. A cell is a {@code String}, an {@code Integer} or a {@code Double}; NaN stands
 * for "does not apply".
 */
public record OutputTable(
    String name, List<String> header, List<List<Object>> rows, boolean optional) {
  static OutputTable of(String name, String... header) {
    return new OutputTable(name, List.of(header), new ArrayList<>(), false);
  }

  /** A table that has a file only if it has rows. */
  static OutputTable optional(String name, String... header) {
    return new OutputTable(name, List.of(header), new ArrayList<>(), true);
  }

  void add(Object... cells) {
    rows.add(Arrays.asList(cells));
  }
}
