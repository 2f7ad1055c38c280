package dev.wright.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An immutable row of checked values. A number that was refused is NaN and a refused name is blank,
 * so later checks can go on and report their own faults in the same pass.
 */
public final class Row {
  private final Schema schema;
  private final Place place;
  private final @Nullable Object[] values;
  private final Map<String, Place> changes;
  private final Map<String, Integer> cells;
  private final int yearCell;

  /**
   * A row as it was typed.
   *
   * @param cells which cell of its line holds each column
   * @param yearCell the cell of its value if years run across the columns, or else -1
   */
  Row(
      Schema schema,
      Place place,
      @Nullable Object[] values,
      Map<String, Integer> cells,
      int yearCell) {
    this(schema, place, values, Map.of(), cells, yearCell);
  }

  private Row(
      Schema schema,
      Place place,
      @Nullable Object[] values,
      Map<String, Place> changes,
      Map<String, Integer> cells,
      int yearCell) {
    this.schema = schema;
    this.place = place;
    this.values = values;
    this.changes = changes;
    this.cells = cells;
    this.yearCell = yearCell;
  }

  /** A row that was made in code, from values such as {@link Cells} gives. */
  public static Row of(Schema schema, Place place, Map<String, Object> cells) {
    @Nullable Object[] values = new Object[schema.columns().size()];
    cells.forEach((column, value) -> values[schema.position(column)] = value);
    return of(schema, place, values);
  }

  /** The same from a value for each of the schema's columns, in their order. */
  public static Row of(Schema schema, Place place, @Nullable Object[] values) {
    return new Row(schema, place, values, Map.of(), -1);
  }

  /** The cells that are not blank, in the order of the columns. */
  public Map<String, Object> values() {
    Map<String, Object> filled = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      Object value = values[i];
      if (value != null) {
        filled.put(schema.columns().get(i).name(), value);
      }
    }
    return filled;
  }

  /** Where the row was typed. */
  public Place place() {
    return place;
  }

  /** Where a cell got its present value. */
  public Place place(String column) {
    return changes.getOrDefault(column, place);
  }

  /** The row's place, and those of any later changes to it. */
  public String origin() {
    return changes.isEmpty()
        ? place.toString()
        : changes.values().stream()
            .map(Place::toString)
            .distinct()
            .sorted()
            .collect(Collectors.joining(" and ", place + ", changed by ", ""));
  }

  public boolean has(String column) {
    return value(column) != null;
  }

  /** A string, a double or a list of doubles; null for a blank. */
  public @Nullable Object value(String column) {
    return values[schema.position(column)];
  }

  /** Any cell as text; empty for a blank. */
  public String text(String column) {
    Object value = value(column);
    if (value instanceof List<?>) {
      return numbers(column).stream().map(Numbers::text).collect(Collectors.joining(" "));
    }
    if (value instanceof Double number) {
      return Numbers.text(number);
    }
    return value == null ? "" : value.toString();
  }

  /** NaN for a blank. */
  public double number(String column) {
    return number(column, Double.NaN);
  }

  public double number(String column, double ifBlank) {
    return value(column) instanceof Double number ? number : ifBlank;
  }

  public OptionalDouble optionalNumber(String column) {
    return has(column) ? OptionalDouble.of(number(column)) : OptionalDouble.empty();
  }

  /** 0 for a blank. */
  public int integer(String column) {
    return (int) number(column);
  }

  public OptionalInt optionalInteger(String column) {
    return has(column) ? OptionalInt.of(integer(column)) : OptionalInt.empty();
  }

  public List<Double> numbers(String column) {
    return value(column) instanceof List<?> list
        ? list.stream().map(Double.class::cast).toList()
        : List.of();
  }

  /** The key's cells, folded, so that equal keys are equal lists. */
  public List<Object> key() {
    List<Object> key = new ArrayList<>(schema.key().size());
    for (String column : schema.key()) {
      key.add(value(column) instanceof Double number ? number : Names.fold(text(column)));
    }
    return key;
  }

  /** A copy with one cell changed, by what stands at {@code by}, to a value from {@link Cells}. */
  public Row with(String column, @Nullable Object value, Place by) {
    @Nullable Object[] changed = Arrays.copyOf(values, values.length);
    changed[schema.position(column)] = value;
    Map<String, Place> places = new HashMap<>(changes);
    places.put(column, by);
    return new Row(schema, place, changed, Map.copyOf(places), cells, yearCell);
  }

  /** A copy with one cell changed by what made the row. */
  public Row with(String column, @Nullable Object value) {
    @Nullable Object[] changed = Arrays.copyOf(values, values.length);
    changed[schema.position(column)] = value;
    return new Row(schema, place, changed, changes, cells, yearCell);
  }

  /** A fault of one cell. The suggestion may be empty. */
  public Problem problem(String column, String cause, String suggestion) {
    String field = "column " + column;
    if (changes.containsKey(column)) {
      return new Problem(place(column), field + " of " + place, text(column), cause, suggestion);
    }
    return new Problem(
        cell(column),
        isUnderYear(column) ? "column " + text(Schema.YEAR) : field,
        text(column),
        cause,
        suggestion);
  }

  /** Where a column was typed: its cell if the row is in a sheet that has one, else the row. */
  public Place cell(String column) {
    int at =
        isUnderYear(column) || (yearCell >= 0 && column.equals(Schema.YEAR))
            ? yearCell
            : cells.getOrDefault(column, -1);
    return at < 0 ? place : place.atCell(at);
  }

  private boolean isUnderYear(String column) {
    return yearCell >= 0 && schema.byYear().orElseThrow().name().equals(column);
  }
}
