package dev.wright.sweep.design;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.input.CaseFiles;
import dev.wright.input.ScenarioDifference;
import dev.wright.input.lever.LeverEntry;
import dev.wright.input.lever.LeverField;
import dev.wright.input.lever.LeverKind;
import dev.wright.input.lever.LeverOption;
import dev.wright.table.Json;
import dev.wright.table.JsonValue;
import dev.wright.table.Names;
import dev.wright.table.Problems;
import dev.wright.table.Range;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A sweep's input that varies one of its scenario's levers where it stands, in the lever's own
 * unit.
 *
 * @param lever as the scenario has it
 * @param keys of the lever's fields that take the value
 * @param title such as "Carbon price, India: price in 2030"
 */
public record LeverInput(JsonValue lever, List<String> keys, String title, LeverField field)
    implements Change {
  private record Found(JsonValue json, LeverEntry.Card card) {}

  /** The scenario that takes a case to these values of its levers, with all that follows them. */
  public static ObjectNode scenario(CaseFiles files, Map<LeverInput, Double> values) {
    if (values.isEmpty()) {
      return Json.object();
    }
    UnaryOperator<JsonValue> swap =
        json -> {
          Map<String, JsonValue> members = new LinkedHashMap<>(json.members());
          values.forEach((input, value) -> input.put(json, value, members));
          return JsonValue.object(members, json.place(), json.path());
        };
    return ScenarioDifference.between(files, files.withLevers(swap, (lever, index) -> {}));
  }

  private void put(JsonValue json, double value, Map<String, JsonValue> members) {
    if (json.place().equals(lever.place()) && json.path().equals(lever.path())) {
      for (String key : keys) {
        JsonValue old = json.get(key);
        members.put(key, JsonValue.scalar(Change.number(value), old.place(), old.path()));
      }
    }
  }

  /** Finds the lever that an input of a sweep file names. */
  static Optional<LeverInput> read(JsonValue input, CaseFiles files, Problems problems) {
    return lever(input, files, problems)
        .flatMap(
            found -> {
              List<LeverField> numbers =
                  found.card().fields().stream().filter(LeverField::takesNumber).toList();
              List<String> known = numbers.stream().map(LeverField::key).toList();
              JsonValue vary = input.get("vary");
              List<String> keys =
                  (vary.oneOrMany().isEmpty() ? List.of(vary) : vary.oneOrMany())
                      .stream().map(key -> key.node().asText()).toList();
              Optional<String> unknown = keys.stream().filter(k -> !known.contains(k)).findFirst();
              if (unknown.isPresent()) {
                problems.error(
                    vary.problem(
                        "name a number of the lever", Names.suggest(unknown.get(), known)));
                return Optional.empty();
              }
              List<LeverField> fields =
                  keys.stream().map(k -> numbers.get(known.indexOf(k))).toList();
              return Optional.of(
                  new LeverInput(found.json(), keys, title(found.card(), fields), fields.get(0)));
            });
  }

  private static Optional<Found> lever(JsonValue input, CaseFiles files, Problems problems) {
    List<JsonValue> typed = new ArrayList<>();
    List<Found> all = new ArrayList<>();
    files.withLevers(
        json -> {
          typed.add(json);
          return json;
        },
        (lever, index) -> all.add(new Found(typed.get(all.size()), lever.card())));
    JsonValue name = input.get(LeverEntry.KEY);
    String id = LeverKind.named(name.text(problems)).map(LeverKind::id).orElse("");
    List<Found> alike = all.stream().filter(found -> found.card().lever().equals(id)).toList();
    JsonValue number = input.get("number");
    int n = number.integer(Range.ANY, alike.size() == 1 ? 1 : 0, problems);
    if (alike.isEmpty()) {
      List<String> had = all.stream().map(found -> found.card().lever()).distinct().toList();
      problems.error(
          name.problem(
              "the sweep's scenario has no such lever",
              had.isEmpty() ? "Add it there first." : "It has: " + Names.list(had) + "."));
    } else if (n == 0 || Math.abs(n) > alike.size()) {
      problems.error(
          number.problem(
              "the scenario has %d of this lever".formatted(alike.size()),
              "Say which: 1 is the first, and -1 the last."));
    } else {
      return Optional.of(alike.get(n > 0 ? n - 1 : alike.size() + n));
    }
    return Optional.empty();
  }

  private static String title(LeverEntry.Card card, List<LeverField> fields) {
    Stream<String> about =
        Stream.concat(
            Stream.of("name", "curve", "fuel")
                .flatMap(key -> Stream.ofNullable(card.values().get(key)))
                .map(value -> Names.spaced(value.toString())),
            Stream.of(card.technology(), card.region())
                .filter(Objects::nonNull)
                .filter(option -> !option.group().isEmpty())
                .map(LeverOption::name));
    String lever = LeverKind.named(card.lever()).orElseThrow().title();
    return Stream.concat(Stream.of(lever), about).collect(Collectors.joining(", "))
        + fields.stream()
            .map(
                each ->
                    each.label().substring(0, 1).toLowerCase(Locale.ROOT)
                        + each.label().substring(1))
            .collect(Collectors.joining(" and ", ": ", ""));
  }

  /** {@link #scenario} has made this change already. */
  @Override
  public void addTo(ObjectNode patch, double value, JsonNode settings) {}

  @Override
  public String defaultName() {
    return String.join("_", keys);
  }
}
