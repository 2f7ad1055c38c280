package dev.wright.input.patch;

import dev.wright.input.lever.LeverEntry;
import dev.wright.input.read.CaseFolder;
import dev.wright.input.read.CaseTable;
import dev.wright.table.Cells;
import dev.wright.table.Column;
import dev.wright.table.JsonValue;
import dev.wright.table.Names;
import dev.wright.table.Numbers;
import dev.wright.table.Place;
import dev.wright.table.Problems;
import dev.wright.table.Range;
import dev.wright.table.Row;
import dev.wright.table.Schema;
import dev.wright.table.Table;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One item of a scenario's {@code patches}: a change to the rows of one table. */
public final class Patch {
  public static final List<String> KEYS =
      List.of(
          "table", "where", "set", "scale", "remove", "add", "replace", "if_any", "source", "note");

  private final JsonValue json;
  private final Place place;
  private final Path folder;
  private final Problems problems;

  /** The patch with this number, from 1, in a scenario whose files are in {@code folder}. */
  public Patch(JsonValue json, int number, Path folder, Problems problems) {
    this.json = json;
    this.place = json.place().withPart("patch " + number);
    this.folder = folder;
    this.problems = problems;
  }

  /** Changes {@code tables}. A name in {@code unpatched} is no typo, even if it is gone by now. */
  public void applyTo(Map<CaseTable, Table> tables, Collection<Table> unpatched) {
    int before = problems.errorCount();
    if (!json.withKeys(problems, KEYS).node().isObject()) {
      return;
    }
    json.get(Schema.NOTE).text("", problems);
    boolean keysKnown = problems.errorCount() == before;
    Optional<CaseTable> target = target();
    if (target.isPresent() && keysKnown && hasOneAction()) {
      Table table = Objects.requireNonNull(tables.get(target.get()));
      tables.put(
          target.get(),
          json.has("add") || json.has("replace")
              ? withNewRows(table, target.get().sheet())
              : edited(
                  table, Stream.concat(tables.values().stream(), unpatched.stream()).toList()));
    }
  }

  /** Whether the item is a lever, and so not for {@link #applyTo}. */
  public boolean isLever() {
    return json.has(LeverEntry.KEY);
  }

  boolean mayMatchNothing() {
    return json.get("if_any").bool(false, problems);
  }

  Place place() {
    return place;
  }

  boolean has(String key) {
    return json.has(key);
  }

  /** Whether it gives a column a value that does not depend on the old one. */
  boolean sets(Column column) {
    return json.get("set").members().keySet().stream()
        .anyMatch(key -> Names.foldKeyword(key).equals(column.name()));
  }

  Optional<CaseTable> target() {
    JsonValue name = json.get("table");
    String typed = Names.fold(name.text(problems)).replace('\\', '/');
    String file = typed.replaceFirst("\\.(csv|xlsx)$", "") + ".csv";
    List<CaseTable> found =
        Arrays.stream(CaseTable.values())
            .filter(
                table ->
                    table.file().equals(file)
                        || table.file().endsWith("/" + file)
                        || table.sheet().equals(typed))
            .toList();
    if (found.size() > 1) {
      List<String> files = found.stream().map(CaseTable::file).toList();
      problems.error(
          name.problem("two tables have this name", "Choose from: " + Names.list(files) + "."));
    } else if (found.isEmpty() && name.node().isTextual()) {
      problems.error(name.problem("unknown table", suggestTable(file)));
    }
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private static String suggestTable(String file) {
    List<String> stems = CaseTable.files().stream().map(CaseFolder::stem).toList();
    Optional<String> stem = Names.nearest(CaseFolder.stem(file), stems);
    List<String> likely =
        CaseTable.files().stream()
            .filter(known -> stem.map(CaseFolder.stem(known)::equals).orElse(true))
            .toList();
    return Names.suggest(file, likely);
  }

  private boolean hasOneAction() {
    boolean edits = json.has("set") || json.has("scale");
    boolean removes = json.get("remove").bool(false, problems);
    long actions =
        Stream.of(edits, removes, json.has("add"), json.has("replace")).filter(is -> is).count();
    if (actions != 1) {
      problems.error(
          json.problem(
              actions == 0 ? "the patch does nothing" : "the patch does more than one thing",
              "Give one of \"set\", \"scale\", \"remove\": true, \"add\" and \"replace\"."));
      return false;
    }
    for (String key : List.of("where", "if_any")) {
      if (json.has(key) && !edits && !removes) {
        problems.error(
            json.get(key)
                .problem(
                    "\"" + key + "\" does not go with \"add\" or \"replace\"",
                    "Remove the old rows in one patch and add the new ones in the next."));
        return false;
      }
    }
    return true;
  }

  private Table withNewRows(Table table, String sheet) {
    boolean adds = json.has("add");
    Table given =
        Table.of(json.get(adds ? "add" : "replace"), folder, sheet, table.schema(), problems);
    if (adds && given.whole() && given.rows().isEmpty()) {
      problems.error(json.get("add").problem("the patch adds no rows", ""));
    }
    Map<List<Object>, Row> rows = new LinkedHashMap<>();
    if (adds) {
      table.rows().forEach(row -> rows.put(row.key(), row));
    }
    String source = json.get(Schema.SOURCE).text("", problems);
    for (Row row : given.rows()) {
      boolean credited = row.has(Schema.SOURCE) || source.isBlank();
      rows.put(row.key(), credited ? row : row.with(Schema.SOURCE, source.strip(), row.place()));
    }
    return new Table(
        table.file(),
        table.schema(),
        List.copyOf(rows.values()),
        given.whole() && (table.whole() || !adds));
  }

  private Table edited(Table table, List<Table> all) {
    int before = problems.errorCount();
    Selection selection = new Selection(json.get("where"), table, problems);
    boolean selectable = problems.errorCount() == before;
    Map<Column, @Nullable Object> sets = new LinkedHashMap<>();
    columns("set", table)
        .forEach(
            (column, value) ->
                sets.put(
                    column,
                    new Cells(column, value.place(), value.field(), problems).read(value.node())));
    Map<Column, Double> factors = new LinkedHashMap<>();
    columns("scale", table)
        .forEach((column, value) -> factors.put(column, factor(column, value, table, selection)));
    if (!selectable) {
      return table;
    }
    if (table.whole() && !mayMatchNothing()) {
      selection.checkMatches(json, all, problems);
    }
    List<Row> rows = new ArrayList<>();
    for (Row row : table.rows()) {
      if (!selection.picks(row)) {
        rows.add(row);
      } else if (json.has("set") || json.has("scale")) {
        rows.add(changed(row, table.schema(), sets, factors));
      }
    }
    Table edited = table.withRows(rows);
    if (Stream.concat(sets.keySet().stream(), factors.keySet().stream())
        .anyMatch(column -> table.schema().key().contains(column.name()))) {
      edited.checkKeys(problems);
    }
    return edited;
  }

  private Map<Column, JsonValue> columns(String action, Table table) {
    Map<Column, JsonValue> columns = new LinkedHashMap<>();
    JsonValue object = json.get(action);
    if (object.isPresent()) {
      object
          .members(problems)
          .forEach(
              (key, value) ->
                  Selection.column(key, value, table, problems)
                      .filter(column -> columns.put(column, value) != null)
                      .ifPresent(column -> problems.error(value.problem("duplicate column", ""))));
      if (object.node().isObject() && object.members().isEmpty()) {
        problems.error(object.problem("the patch does nothing", "Name a column."));
      }
    }
    return columns;
  }

  private double factor(Column column, JsonValue value, Table table, Selection selection) {
    List<Row> picked = table.rows().stream().filter(selection::picks).toList();
    if (column.type() == Column.Type.NAME || column.type() == Column.Type.TEXT) {
      problems.error(value.problem("only numbers can be scaled", "Use \"set\"."));
    } else if (!picked.isEmpty() && picked.stream().noneMatch(row -> row.has(column.name()))) {
      problems.error(value.problem("this column is blank in every matched row", "Use \"set\"."));
    }
    return value.number(Range.ANY, problems);
  }

  private Row changed(
      Row row, Schema schema, Map<Column, @Nullable Object> sets, Map<Column, Double> factors) {
    Row changed = row;
    List<String> changes = new ArrayList<>();
    for (Map.Entry<Column, @Nullable Object> set : sets.entrySet()) {
      String name = set.getKey().name();
      if (!Objects.equals(row.value(name), set.getValue())) {
        changed = changed.with(name, set.getValue(), place);
        if (set.getKey().type() != Column.Type.TEXT) {
          changes.add(name + " set");
        }
      }
    }
    for (Map.Entry<Column, Double> factor : factors.entrySet()) {
      Object scaled = scaled(changed, factor.getKey(), factor.getValue());
      String name = factor.getKey().name();
      if (!Objects.equals(changed.value(name), scaled)) {
        changed = changed.with(name, scaled, place);
        changes.add(name + " scaled by " + Numbers.text(factor.getValue()));
      }
    }
    if (changes.isEmpty() || sets.containsKey(schema.column(Schema.SOURCE))) {
      return changed;
    }
    boolean keepsOldNumbers =
        schema.columns().stream()
            .filter(column -> column.isNumber() && !schema.key().contains(column.name()))
            .anyMatch(column -> row.has(column.name()) && !sets.containsKey(column));
    String source = json.get(Schema.SOURCE).text("assumption", problems).strip();
    String credit = source + ": " + String.join(", ", changes) + " in " + place;
    return changed.with(
        Schema.SOURCE,
        keepsOldNumbers && row.has(Schema.SOURCE)
            ? credit + "; before that change: " + row.text(Schema.SOURCE)
            : credit,
        place);
  }

  private @Nullable Object scaled(Row row, Column column, double factor) {
    Cells cells =
        new Cells(column, place, "column " + column.name() + " of " + row.place(), problems);
    Object value = row.value(column.name());
    if (value instanceof List<?>) {
      return row.numbers(column.name()).stream().map(x -> product(x, factor, cells)).toList();
    }
    return value instanceof Double number ? (Object) product(number, factor, cells) : value;
  }

  // In decimal, 100 x 1.1 is the 110 that the user would have typed.
  private static double product(double value, double factor, Cells cells) {
    if (Double.isNaN(value) || Double.isNaN(factor)) {
      return Double.NaN;
    }
    double product =
        new BigDecimal(Numbers.text(value))
            .multiply(new BigDecimal(Numbers.text(factor)))
            .doubleValue();
    return cells.checked(product, Numbers.brief(product));
  }
}
