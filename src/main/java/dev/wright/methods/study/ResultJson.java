package dev.wright.methods.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.files.Bundle;
import dev.wright.table.Json;
import java.util.List;
import java.util.Map;

/** An object of {@code result.json}. A number that is not finite becomes null. */
public final class ResultJson {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private final ObjectNode node = Json.object();

  /** Begins a study's result with the keys that every one has. */
  public static ResultJson of(String method, String name, String currency, List<String> summary) {
    return new ResultJson()
        .with("format_version", StudyFile.FORMAT_VERSION)
        .with("product_version", Bundle.VERSION)
        .with("method", method)
        .with("name", name)
        .with("currency", currency)
        .with("summary", summary);
  }

  /**
   * Sets a key to a number, text, list, map or inner object; or to a {@link DataTable}, as a list
   * with an object for each row.
   */
  public ResultJson with(String key, Object value) {
    node.set(key, tree(value));
    return this;
  }

  public ObjectNode json() {
    return node;
  }

  private static JsonNode tree(Object value) {
    if (value instanceof ResultJson inner) {
      return inner.node;
    }
    if (value instanceof DataTable table) {
      return tree(table.rows().stream().map(row -> row(table.header(), row)).toList());
    }
    if (value instanceof Map<?, ?> map) {
      ResultJson members = new ResultJson();
      map.forEach((key, member) -> members.with(key.toString(), member));
      return members.node;
    }
    if (value instanceof List<?> list) {
      ArrayNode items = Json.array();
      list.forEach(item -> items.add(tree(item)));
      return items;
    }
    return value instanceof Number number
        ? number(number.doubleValue())
        : NODES.textNode(value.toString());
  }

  // Whole numbers, such as years, are written without a decimal point.
  private static JsonNode number(double value) {
    if (!Double.isFinite(value)) {
      return NODES.nullNode();
    }
    return value == (int) value ? NODES.numberNode((int) value) : NODES.numberNode(value);
  }

  /** One row of a table as an object. */
  public static ResultJson row(List<String> header, List<Object> cells) {
    ResultJson row = new ResultJson();
    for (int at = 0; at < header.size(); at++) {
      row.with(header.get(at), cells.get(at));
    }
    return row;
  }
}
