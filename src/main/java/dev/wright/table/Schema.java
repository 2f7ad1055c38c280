package dev.wright.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The columns of a table. Every table may also have {@code source} and {@code note}. */
public final class Schema {
  public static final String SOURCE = "source";
  public static final String NOTE = "note";
  static final String YEAR = "year";

  private record Alias(Column column, Pattern heading) {}

  private final List<Column> columns;
  private final List<String> fields;
  private final List<String> key;
  private final String byYear;
  private final Map<String, String> measuredBy;
  private final boolean ignoresOthers;
  private final List<Alias> aliases;
  private final Map<String, Integer> positions = new HashMap<>();

  private Schema(
      List<Column> columns,
      List<String> key,
      String byYear,
      Map<String, String> measuredBy,
      boolean ignoresOthers,
      List<Alias> aliases) {
    this.aliases = List.copyOf(aliases);
    this.columns = List.copyOf(columns);
    this.fields = columns.stream().map(column -> "column " + column.name()).toList();
    this.key = key;
    this.byYear = byYear;
    this.measuredBy = measuredBy;
    this.ignoresOthers = ignoresOthers;
    for (int i = 0; i < columns.size(); i++) {
      positions.put(columns.get(i).name(), i);
    }
  }

  public static Schema of(Column... columns) {
    return of(List.of(columns));
  }

  public static Schema of(List<Column> columns) {
    List<Column> all = new ArrayList<>(columns);
    for (String name : List.of(SOURCE, NOTE)) {
      if (columns.stream().noneMatch(column -> column.name().equals(name))) {
        all.add(Column.text(name).optional());
      }
    }
    return new Schema(all, List.of(), "", Map.of(), false, List.of());
  }

  /** No two rows may agree in all of these columns. */
  public Schema keyedBy(String... names) {
    return new Schema(columns, List.of(names), byYear, measuredBy, ignoresOthers, aliases);
  }

  /** The file may have a column for each year in place of {@code year} and this column. */
  public Schema withYearsAcross(String valueColumn) {
    return new Schema(columns, key, valueColumn, measuredBy, ignoresOthers, aliases);
  }

  /** Each row gives the unit of this column in its choice under {@code kindColumn}. */
  public Schema measuring(String valueColumn, String kindColumn) {
    return new Schema(
        columns, key, byYear, Map.of(valueColumn, kindColumn), ignoresOthers, aliases);
  }

  /** Unknown columns are passed over. For files that a later version may have written. */
  public Schema ignoringOtherColumns() {
    return new Schema(columns, key, byYear, measuredBy, true, aliases);
  }

  /** The column may also have any heading that, folded as a keyword, matches the expression. */
  public Schema alsoHeaded(String column, String regex) {
    List<Alias> more = new ArrayList<>(aliases);
    more.add(new Alias(column(column), Pattern.compile(regex)));
    return new Schema(columns, key, byYear, measuredBy, ignoresOthers, more);
  }

  public List<Column> columns() {
    return columns;
  }

  public List<String> names() {
    return columns.stream().map(Column::name).toList();
  }

  public List<String> key() {
    return key;
  }

  /** The column with this heading, in any letter case. */
  public Optional<Column> find(String heading) {
    String folded = Names.foldKeyword(heading);
    return columns.stream()
        .filter(c -> Names.foldKeyword(c.name()).equals(folded))
        .findFirst()
        .or(
            () ->
                aliases.stream()
                    .filter(alias -> alias.heading().matcher(folded).matches())
                    .map(Alias::column)
                    .findFirst());
  }

  /** How many of the columns these cells name, which tells a header from other lines. */
  long knownAmong(List<String> cells) {
    return cells.stream().flatMap(cell -> find(cell).stream()).distinct().count();
  }

  /** Whether a line that names so many columns ends the search for the header. */
  boolean isSurelyHeader(long known) {
    return known >= Math.max(2, needed().size());
  }

  String headerAdvice() {
    return "It needs the columns " + String.join(", ", needed()) + ".";
  }

  private List<String> needed() {
    return columns.stream().filter(Column::needed).map(Column::name).toList();
  }

  public Column column(String name) {
    return columns.get(position(name));
  }

  /** A column as it is in one row, whose cells are given by name. */
  public Column inRow(Column column, Function<String, @Nullable Object> cells) {
    String kindColumn = measuredBy.get(column.name());
    return kindColumn != null
            && cells.apply(kindColumn) instanceof String kind
            && Column.namesAUnit(kind)
        ? column.in(kind)
        : column;
  }

  /** Whether the column's unit depends on another cell, which must be read before it. */
  boolean isMeasured(String name) {
    return measuredBy.containsKey(name);
  }

  /** The column whose values may stand under years. */
  public Optional<Column> byYear() {
    return byYear.isEmpty() ? Optional.empty() : Optional.of(column(byYear));
  }

  /** How a message names the column. */
  String field(String name) {
    return fields.get(position(name));
  }

  boolean ignoresOthers() {
    return ignoresOthers;
  }

  int position(String name) {
    Integer position = positions.get(name);
    if (position == null) {
      throw new IllegalArgumentException("No column " + name + " among " + names());
    }
    return position;
  }
}
