package dev.wright.sweep.design;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.table.InputException;
import dev.wright.table.JsonValue;
import dev.wright.table.Problems;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where an input's value goes in the case. */
public sealed interface Change permits Change.Cells, Change.Setting, LeverInput {
  /** Adds this change to a patch shaped like a scenario; {@code settings} are the case's own. */
  void addTo(ObjectNode patch, double value, JsonNode settings);

  /** What the input is called if the user gives it no name. */
  String defaultName();

  /** Sets or scales columns in the rows of a table that match {@code where}. */
  record Cells(String table, JsonValue where, String verb, List<String> columns) implements Change {
    @Override
    public void addTo(ObjectNode patch, double value, JsonNode settings) {
      ObjectNode step = patch.withArrayProperty("patches").addObject().put("table", table);
      if (where.isPresent()) {
        step.set("where", where.node());
      }
      ObjectNode cells = step.putObject(verb);
      columns.forEach(column -> cells.set(column, number(value)));
    }

    @Override
    public String defaultName() {
      return String.join("_", columns) + (verb.equals("scale") ? "_scale" : "");
    }
  }

  /** Sets a setting, named as in {@code build_rate.max_growth} or {@code penalty[1].premium}. */
  record Setting(JsonValue path) implements Change {
    /** A setting of two words, for which a sweep's numbers 0 and 1 stand. */
    public static final String INVESTORS = "investors";

    private static final Pattern PATH =
        Pattern.compile("(\\w+)(?:(?:\\[([1-9]\\d{0,2})])?\\.(\\w+))?");

    @Override
    public void addTo(ObjectNode patch, double value, JsonNode settings) {
      Matcher parts = PATH.matcher(defaultName());
      if (!parts.matches()) {
        throw refusal(
            "not the name of a setting",
            "Write it like discount_rate, build_rate.max_growth or penalty[1].premium.");
      }
      ObjectNode changed = patch.withObjectProperty("settings");
      String key = parts.group(1);
      if (defaultName().equals(INVESTORS)) {
        if (value != 0 && value != 1) {
          throw refusal("takes only 0, for the planner, and 1, for market investors", "");
        }
        changed.put(key, value == 0 ? "planner" : "market");
        return;
      }
      if (parts.group(3) == null) {
        changed.set(key, number(value));
        return;
      }
      // A merge patch replaces a list whole, so start from the case's own.
      if (!changed.has(key)) {
        changed.set(key, settings.has(key) ? settings.get(key).deepCopy() : patch.objectNode());
      }
      JsonNode holder = changed.get(key);
      if (parts.group(2) != null) {
        holder = holder.path(Integer.parseInt(parts.group(2)) - 1);
      }
      if (!(holder instanceof ObjectNode object)) {
        throw refusal(
            "the case has no such setting",
            changed.get(key) instanceof ArrayNode list
                ? "%s is a list of %d, counted from [1].".formatted(key, list.size())
                : "");
      }
      object.set(parts.group(3), number(value));
    }

    @Override
    public String defaultName() {
      return path.node().asText();
    }

    private InputException refusal(String cause, String suggestion) {
      return new InputException(path.problem(cause, suggestion));
    }
  }

  static Change read(JsonValue input, Problems problems) {
    List<String> verbs = List.of("setting", "set", "scale").stream().filter(input::has).toList();
    if (verbs.size() != 1 || (input.has("setting") && (input.has("table") || input.has("where")))) {
      problems.error(
          input.problem(
              "an input changes one thing",
              "Give \"lever\" with \"vary\", or \"setting\", or \"table\" with one of \"set\" and \"scale\"."));
      return new Setting(input.get("setting"));
    }
    if (input.has("setting")) {
      input.get("setting").text(problems);
      return new Setting(input.get("setting"));
    }
    JsonValue columns = input.get(verbs.get(0));
    if (columns.oneOrMany().isEmpty()) {
      problems.error(columns.problem("no column is named", ""));
    }
    return new Cells(
        input.get("table").text(problems),
        input.get("where"),
        verbs.get(0),
        columns.oneOrMany().stream().map(column -> column.text(problems)).toList());
  }

  static JsonNode number(double value) {
    return value == (int) value ? IntNode.valueOf((int) value) : DoubleNode.valueOf(value);
  }
}
