package dev.wright.table;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value that knows where it was typed. A getter that meets the wrong kind of value records
 * an error and returns NaN, 0 or nothing, so read everything and then {@link Problems#throwIfAny}.
 *
 * @param node the plain value, which must not be changed
 * @param path such as {@code penalty[2].premium}, counting from 1; empty for the root
 * @param members of an object, in file order
 * @param items of a list
 */
public record JsonValue(
    JsonNode node,
    Place place,
    String path,
    Map<String, JsonValue> members,
    List<JsonValue> items) {

  private static final int LONGEST_PATH = 100;

  /** Wraps a tree that was made in code; messages call it {@code origin}. */
  public static JsonValue of(JsonNode node, String origin) {
    return of(node, Place.of(origin), "");
  }

  private static JsonValue of(JsonNode node, Place place, String path) {
    if (node.isObject()) {
      Map<String, JsonValue> members = new LinkedHashMap<>();
      node.forEachEntry((key, value) -> members.put(key, of(value, place, child(path, key))));
      return object(members, place, path);
    }
    if (node.isArray()) {
      List<JsonValue> items = new ArrayList<>();
      node.forEach(item -> items.add(of(item, place, child(path, items.size()))));
      return array(items, place, path);
    }
    return scalar(node, place, path);
  }

  public static JsonValue scalar(JsonNode node, Place place, String path) {
    return new JsonValue(node, place, path, Map.of(), List.of());
  }

  public static JsonValue object(Map<String, JsonValue> members, Place place, String path) {
    ObjectNode node = JsonNodeFactory.instance.objectNode();
    members.forEach(
        (key, member) -> {
          if (!member.node.isMissingNode()) {
            node.set(key, member.node);
          }
        });
    return new JsonValue(node, place, path, Collections.unmodifiableMap(members), List.of());
  }

  public static JsonValue array(List<JsonValue> items, Place place, String path) {
    ArrayNode node = JsonNodeFactory.instance.arrayNode();
    items.forEach(item -> node.add(item.node));
    return new JsonValue(node, place, path, Map.of(), List.copyOf(items));
  }

  static String child(String path, String key) {
    return shortened(path.isEmpty() ? key : path + "." + key);
  }

  static String child(String path, int index) {
    return shortened(path + "[" + (index + 1) + "]");
  }

  // Every value holds its path, so long keys must not multiply.
  private static String shortened(String path) {
    return path.length() <= LONGEST_PATH
        ? path
        : "..." + path.substring(path.length() - LONGEST_PATH);
  }

  /** False for a key that is absent or null. */
  public boolean isPresent() {
    return !node.isMissingNode() && !node.isNull();
  }

  public boolean has(String key) {
    return get(key).isPresent();
  }

  /** The member, or an absent value that the getters report as missing. */
  public JsonValue get(String key) {
    JsonValue member = members.get(key);
    return member != null ? member : scalar(MissingNode.getInstance(), place, child(path, key));
  }

  /** Checks that this is an object with no keys but these. */
  public JsonValue withKeys(Problems problems, String... known) {
    return withKeys(problems, List.of(known));
  }

  public JsonValue withKeys(Problems problems, Collection<String> known) {
    members(problems)
        .forEach(
            (key, member) -> {
              if (!known.contains(key) && !member.node.isMissingNode()) {
                problems.error(
                    new Problem(
                        member.place,
                        member.field(),
                        "",
                        "unknown key",
                        Names.suggest(key, known)));
              }
            });
    return this;
  }

  /** The members of what must be an object. */
  public Map<String, JsonValue> members(Problems problems) {
    expect(node.isObject(), "an object in { }", problems);
    return members;
  }

  /** The items of what must be a list. */
  public List<JsonValue> list(Problems problems) {
    expect(node.isArray(), "a list in [ ]", problems);
    return items;
  }

  /** The items of a list, or a lone value as one item; none if absent. */
  public List<JsonValue> oneOrMany() {
    return node.isArray() || !isPresent() ? items : List.of(this);
  }

  public String text(Problems problems) {
    return expect(node.isTextual(), "text in quotes", problems) ? node.asText() : "";
  }

  public String text(String ifAbsent, Problems problems) {
    return isPresent() ? text(problems) : ifAbsent;
  }

  /** One of the choices, typed in any letter case; empty after an error. */
  public String choice(List<String> choices, Problems problems) {
    return read(Column.choice(path.replaceAll("(?s).*\\.|\\[\\d+]", ""), choices), problems)
            instanceof String text
        ? text
        : "";
  }

  /** One of some names, as it is spelt among them. {@code cause} is the error if it is none. */
  public String spelt(Collection<String> known, String cause, Problems problems) {
    String typed = text(problems);
    for (String name : known) {
      if (Names.fold(name).equals(Names.fold(typed))) {
        return name;
      }
    }
    problems.error(problem(cause, Names.suggest(typed, known)));
    return typed;
  }

  public boolean bool(boolean ifAbsent, Problems problems) {
    return (isPresent() && expect(node.isBoolean(), "true or false", problems))
        ? node.asBoolean()
        : ifAbsent;
  }

  /** A number, or text such as {@code "18.23%"}. */
  public double number(Range range, Problems problems) {
    return number(Column.number(path, range), problems);
  }

  public double number(Range range, double ifAbsent, Problems problems) {
    return isPresent() ? number(range, problems) : ifAbsent;
  }

  /** A number that the column allows. */
  public double number(Column column, Problems problems) {
    return read(column, problems) instanceof Double number ? number : Double.NaN;
  }

  public int integer(Range range, Problems problems) {
    return (int) number(Column.integer(path, range), problems);
  }

  public int integer(Range range, int ifAbsent, Problems problems) {
    return isPresent() ? integer(range, problems) : ifAbsent;
  }

  /** The existing file that this text names, relative to a folder. Either slash may be used. */
  public Optional<Path> file(Path folder, Problems problems) {
    if (!expect(node.isTextual(), "a file name in quotes", problems)) {
      return Optional.empty();
    }
    try {
      Path file = folder.resolve(node.asText().replace('\\', '/'));
      if (Files.exists(file)) {
        return Optional.of(file);
      }
      problems.error(problem("no such file", "Looked for " + file + "."));
    } catch (InvalidPathException e) {
      problems.error(problem("not a valid file name", ""));
    }
    return Optional.empty();
  }

  /**
   * This value under a JSON merge patch (RFC 7386). Every part keeps its own place, and a key that
   * is removed keeps the place of its removal.
   */
  public JsonValue merged(JsonValue patch) {
    if (!patch.node.isObject()) {
      return patch;
    }
    Map<String, JsonValue> merged = new LinkedHashMap<>(members);
    patch.members.forEach(
        (key, member) -> {
          if (member.isPresent()) {
            merged.put(key, get(key).merged(member));
          } else {
            merged.put(key, scalar(MissingNode.getInstance(), member.place, member.path));
          }
        });
    return node.isObject() ? object(merged, place, path) : object(merged, patch.place, patch.path);
  }

  /** A fault of this value. The suggestion may be empty. */
  public Problem problem(String cause, String suggestion) {
    return new Problem(
        place, field(), isPresent() && node.isValueNode() ? node.asText() : "", cause, suggestion);
  }

  /** How a message names this value. */
  public String field() {
    return path.isEmpty() ? "" : "key " + path;
  }

  private @Nullable Object read(Column column, Problems problems) {
    return new Cells(column, place, field(), problems).read(node);
  }

  private boolean expect(boolean met, String kind, Problems problems) {
    if (!met) {
      problems.error(
          isPresent()
              ? problem("expected " + kind, "")
              : problem(
                  "the value is missing", place.inSheet() ? "Fill it in." : "Give " + kind + "."));
    }
    return met;
  }
}
