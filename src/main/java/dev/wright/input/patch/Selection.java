package dev.wright.input.patch;

import dev.wright.table.Cells;
import dev.wright.table.Column;
import dev.wright.table.JsonValue;
import dev.wright.table.Names;
import dev.wright.table.Problem;
import dev.wright.table.Problems;
import dev.wright.table.Row;
import dev.wright.table.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rows that a patch's {@code where} picks. */
final class Selection {
  /** The values that one column may have, each with the JSON that asks for it. */
  private record Condition(String column, Map<Object, JsonValue> wanted) {}

  private final List<Condition> conditions = new ArrayList<>();
  private final Table table;

  Selection(JsonValue where, Table table, Problems problems) {
    this.table = table;
    if (where.isPresent()) {
      where
          .members(problems)
          .forEach(
              (key, values) ->
                  column(key, values, table, problems)
                      .ifPresent(column -> conditions.add(condition(column, values, problems))));
    }
  }

  /** The column that a key of {@code where}, {@code set} or {@code scale} names. */
  static Optional<Column> column(String key, JsonValue value, Table table, Problems problems) {
    Optional<Column> column = table.schema().find(key);
    if (column.isEmpty()) {
      problems.error(
          new Problem(
              value.place(),
              value.field(),
              "",
              "unknown column of " + table.file(),
              Names.suggest(key, table.schema().names())));
    }
    return column;
  }

  boolean picks(Row row) {
    for (Condition condition : conditions) {
      if (!condition.wanted().containsKey(comparable(row.value(condition.column())))) {
        return false;
      }
    }
    return true;
  }

  /** Reports a patch that picks nothing, and each listed value that adds no row. */
  void checkMatches(JsonValue patch, Collection<Table> all, Problems problems) {
    List<Row> picked = table.rows().stream().filter(this::picks).toList();
    int before = problems.errorCount();
    for (Condition condition : conditions) {
      Map<Object, JsonValue> unmatched = new LinkedHashMap<>(condition.wanted());
      unmatched.keySet().removeAll(values(picked, condition.column()));
      if (!unmatched.isEmpty()) {
        report(new Condition(condition.column(), unmatched), picked.isEmpty(), all, problems);
      }
    }
    if (picked.isEmpty() && problems.errorCount() == before) {
      problems.error(
          patch.problem(
              "the patch matches no row of " + table.file(),
              table.rows().isEmpty()
                  ? "The table has no rows: use \"add\"."
                  : "No row meets all of \"where\" at once." + wildcardHint()));
    }
  }

  // A name that no table has is a slip. A true name with no row here is a doubt, if others match.
  private void report(
      Condition unmatched, boolean nothingPicked, Collection<Table> all, Problems problems) {
    String column = unmatched.column();
    String cause = "the patch matches no row of " + table.file() + " with this " + column;
    List<Row> anywhere =
        all.stream()
            .filter(other -> other.schema().find(column).isPresent())
            .flatMap(other -> other.rows().stream())
            .toList();
    Set<Object> known = values(anywhere, column);
    Set<String> names = texts(anywhere, column);
    Set<Object> here = values(table.rows(), column);
    Set<String> shown = texts(table.rows(), column);
    String hint = wildcardHint();
    unmatched
        .wanted()
        .forEach(
            (value, json) -> {
              if (value instanceof String && !known.contains(value)) {
                problems.error(json.problem(cause, Names.suggest(json.node().asText(), names)));
              } else if (!nothingPicked) {
                problems.warn(json.problem(cause, hint.strip()));
              } else if (!shown.isEmpty() && !here.contains(value)) {
                problems.error(
                    json.problem(cause, "Its rows have: " + Names.list(shown) + "." + hint));
              }
            });
  }

  private String wildcardHint() {
    boolean starred =
        conditions.stream()
            .anyMatch(condition -> values(table.rows(), condition.column()).contains("*"));
    return starred
        ? " A * row is matched only by \"*\"; to give one region or slice its own value, use \"add\"."
        : "";
  }

  private static Condition condition(Column column, JsonValue values, Problems problems) {
    Map<Object, JsonValue> wanted = new LinkedHashMap<>();
    for (JsonValue value : values.node().isArray() ? values.items() : List.of(values)) {
      Cells cells = new Cells(column.optional(), value.place(), value.field(), problems);
      wanted.put(comparable(cells.read(value.node())), value);
    }
    return new Condition(column.name(), wanted);
  }

  private static Set<Object> values(List<Row> rows, String column) {
    return rows.stream().map(row -> comparable(row.value(column))).collect(Collectors.toSet());
  }

  private static Set<String> texts(List<Row> rows, String column) {
    return rows.stream()
        .filter(row -> row.has(column))
        .map(row -> row.text(column))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static Object comparable(@Nullable Object value) {
    if (value instanceof String text) {
      return Names.fold(text);
    }
    return value == null ? "" : value;
  }
}
