package dev.wright.methods.study;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.table.Json;
import dev.wright.table.JsonValue;
import dev.wright.table.Problems;
import dev.wright.table.Range;
import dev.wright.table.Row;
import dev.wright.table.Schema;
import dev.wright.table.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A study file, or an object inside one. Its getters record what is wrong and carry on, so that one
 * {@link #check} reports everything.
 *
 * @param folder where the CSV files that it names are
 */
public record StudyFile(JsonValue json, Path folder, Problems problems) {
  public static final int FORMAT_VERSION = 1;

  /** A rate at or below 0 is allowed: the cost then stays or rises. */
  public static final Range LEARNING_RATE = Range.above(-1).below(1);

  public static final Range CAPACITY_FACTOR = Range.POSITIVE.atMost(1);
  public static final Range LIFETIME = Range.POSITIVE.atMost(1000);

  /** A cost or a capacity, up to far beyond any real one. */
  public static final Range AMOUNT = Range.POSITIVE.atMost(1e18);

  public static final Range AMOUNT_OR_ZERO = Range.between(0, 1e18);

  private static final int MAX_ROWS = 10_000;
  private static final int MAX_LIST = 200;
  private static final List<String> COMMON_KEYS =
      List.of("method", "name", "description", "currency", "format_version");

  /** Refuses a file that is not an object, or is of a later format. */
  public void checkVersion() {
    json.members(problems);
    if (get("format_version").integer(Range.atLeast(1), 1, problems) > FORMAT_VERSION) {
      error("format_version", "this study is for a newer Wright", "Update Wright.");
    }
    check();
  }

  /** Refuses any key but these and those that every study may have. */
  public void allow(String... keys) {
    json.withKeys(problems, Stream.concat(Stream.of(keys), COMMON_KEYS.stream()).toList());
  }

  /** An inner object with no keys but these. If it is absent, so is each of its keys. */
  public StudyFile object(String key, String... keys) {
    JsonValue inner = has(key) ? get(key).withKeys(problems, keys) : get(key);
    return new StudyFile(inner, folder, problems);
  }

  public boolean has(String key) {
    return json.has(key);
  }

  /** Whether an optional table is given, which an empty list is not. */
  public boolean hasRows(String key) {
    return has(key) && !(get(key).node().isArray() && get(key).items().isEmpty());
  }

  public JsonValue get(String key) {
    return json.get(key);
  }

  public String text(String key, String ifAbsent) {
    return get(key).text(ifAbsent, problems);
  }

  public String choice(String key, List<String> choices, String ifAbsent) {
    return has(key) ? get(key).choice(choices, problems) : ifAbsent;
  }

  public double number(String key, Range range) {
    return number(get(key), range);
  }

  public double number(String key, Range range, double ifAbsent) {
    return has(key) ? number(key, range) : ifAbsent;
  }

  /** A value that sits in a list or an object of the user's own keys. */
  public double number(JsonValue value, Range range) {
    return value.number(range, problems);
  }

  /** A list of numbers, or a lone one. */
  public List<Double> numbers(String key, Range range) {
    if (!has(key)) {
      get(key).list(problems);
    }
    return items(key).stream().map(item -> number(item, range)).toList();
  }

  public List<Double> numbers(String key, Range range, List<Double> ifAbsent) {
    return has(key) ? numbers(key, range) : ifAbsent;
  }

  /** The items of a list, or a lone value as one item; none if the key is absent. */
  public List<JsonValue> items(String key) {
    List<JsonValue> items = get(key).oneOrMany();
    if (items.size() > MAX_LIST) {
      error(key, "more than the limit of " + MAX_LIST + " items", "");
      return List.of();
    }
    return items;
  }

  /** Numbers as a plain list, whose names are then empty, or as an object of name and number. */
  public List<Named> named(String key, Range range) {
    if (!get(key).node().isObject()) {
      return items(key).stream().map(item -> new Named("", number(item, range))).toList();
    }
    if (get(key).members().size() > MAX_LIST) {
      error(key, "more than the limit of " + MAX_LIST + " items", "");
      return List.of();
    }
    List<Named> named = new ArrayList<>();
    get(key).members().forEach((name, value) -> named.add(new Named(name, number(value, range))));
    return named;
  }

  /**
   * The rows of a table, given as objects, as lists of cells, or as the name of a CSV file.
   *
   * @param orders the columns of a row that is a list, for each length that it may have
   */
  List<Row> rows(String key, Schema schema, List<List<String>> orders) {
    if (!has(key)) {
      error(key, "the table is missing", "Give a list of rows, or the name of a CSV file.");
      return List.of();
    }
    Table table = Table.of(withNamedCells(get(key), orders), folder, schema, problems);
    if (table.rows().size() > MAX_ROWS) {
      error(key, "more than the limit of " + MAX_ROWS + " rows", "");
      return List.of();
    }
    if (table.whole() && table.rows().isEmpty()) {
      error(key, "the table has no rows", "");
    }
    return table.rows();
  }

  public void error(String key, String cause, String suggestion) {
    problems.error(get(key).problem(cause, suggestion));
  }

  public void warn(String key, String cause, String suggestion) {
    problems.warn(get(key).problem(cause, suggestion));
  }

  /** Throws an input error with every problem so far, if there is one. */
  public void check() {
    problems.throwIfAny();
  }

  /** The study's money, for labels. */
  public Money money() {
    return new Money(text("currency", ""));
  }

  private JsonValue withNamedCells(JsonValue table, List<List<String>> orders) {
    if (orders.isEmpty() || !table.node().isArray()) {
      return table;
    }
    List<JsonValue> rows = new ArrayList<>();
    ArrayNode node = Json.array();
    for (JsonValue row : table.items()) {
      List<String> order =
          orders.stream()
              .filter(names -> names.size() == row.items().size())
              .findAny()
              .orElse(null);
      if (order == null && row.node().isArray()) {
        List<String> forms = orders.stream().map(List::toString).toList();
        problems.error(
            row.problem("wrong number of cells", "Write " + String.join(" or ", forms) + "."));
      } else {
        rows.add(order == null ? row : withNames(row, order));
        node.add(row.node());
      }
    }
    return new JsonValue(node, table.place(), table.path(), Map.of(), rows);
  }

  private static JsonValue withNames(JsonValue row, List<String> names) {
    Map<String, JsonValue> cells = new LinkedHashMap<>();
    ObjectNode node = Json.object();
    for (int at = 0; at < names.size(); at++) {
      cells.put(names.get(at), row.items().get(at));
      node.set(names.get(at), row.items().get(at).node());
    }
    return new JsonValue(node, row.place(), row.path(), cells, List.of());
  }
}
