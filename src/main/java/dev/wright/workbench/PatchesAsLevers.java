package dev.wright.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.input.CaseFiles;
import dev.wright.input.lever.LeverEntry;
import dev.wright.input.lever.LeverKind;
import dev.wright.table.InputException;
import dev.wright.table.Json;
import dev.wright.table.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Opens a scenario's plain patches and settings as cards. A lever takes the place of a patch only
 * if it has been seen to make the very same case.
 *
 * @param apply gives the case under a scenario, on the starting point
 */
record PatchesAsLevers(Function<JsonNode, CaseFiles> apply) {
  /** Beyond this, a list of rows is a table and not a few levers. */
  private static final int MOST_ROWS = 12;

  /** Each try applies the scenario again, so a long one is left as it is. */
  private static final int MOST_PATCHES = 50;

  JsonNode of(JsonNode scenario) {
    if (scenario.path("patches").size() > MOST_PATCHES) {
      return scenario;
    }
    CaseFiles meant = apply.apply(scenario);
    ObjectNode opened = scenario.deepCopy();
    for (int i = scenario.path("patches").size() - 1; i >= 0; i--) {
      ObjectNode tried = opened.deepCopy();
      ArrayNode patches = tried.withArrayProperty("patches");
      List<ObjectNode> levers = levers(patches.remove(i));
      for (int n = 0; n < levers.size(); n++) {
        patches.insert(i + n, levers.get(n));
      }
      opened = !levers.isEmpty() && makes(tried, meant) ? tried : opened;
    }
    for (Map.Entry<String, JsonNode> setting : scenario.path("settings").properties()) {
      ObjectNode tried = opened.deepCopy();
      Optional<ObjectNode> lever = lever(setting.getKey(), setting.getValue());
      if (lever.isPresent()) {
        tried.withArrayProperty("patches").insert(0, lever.get());
        if (tried.withObjectProperty("settings").without(setting.getKey()).isEmpty()) {
          tried.remove("settings");
        }
        opened = makes(tried, meant) ? tried : opened;
      }
    }
    return opened;
  }

  private boolean makes(JsonNode scenario, CaseFiles meant) {
    try {
      return apply.apply(scenario).hash().equals(meant.hash());
    } catch (InputException notTheSame) {
      return false;
    }
  }

  private static Optional<ObjectNode> lever(String setting, JsonNode value) {
    return Optional.ofNullable(
        switch (setting) {
          case "discount_rate" ->
              scaled(lever(LeverKind.DISCOUNT_RATE), "rate_percent", value, 100);
          case "investors" -> lever(LeverKind.INVESTORS).set("investors", value);
          case "foresight_years" -> lever(LeverKind.FORESIGHT).set("years", value);
          default -> null;
        });
  }

  /** One for each row that a patch adds, or one for a change to a curve; else none. */
  private static List<ObjectNode> levers(JsonNode patch) {
    JsonNode set = patch.path("set");
    if (patch.path("where").path("curve").isTextual() && set.isObject() && !set.has("source")) {
      ObjectNode lever = lever(LeverKind.LEARNING).set("curve", patch.path("where").path("curve"));
      copy(lever, set, "floor_per_kw", "start_cost_per_kw");
      for (String rate : List.of("learning_rate", "later_learning_rate")) {
        scaled(lever, rate + "_percent", set.path(rate), 100);
      }
      // Edits in the grid stay the grid's.
      return patch.path("note").asText().equals("Edited in the table")
          ? List.of()
          : List.of(copy(lever, patch, "source", "note"));
    }
    List<ObjectNode> levers =
        patch.path("add").valueStream().flatMap(row -> lever(row, patch).stream()).toList();
    return levers.size() == patch.path("add").size() && levers.size() <= MOST_ROWS
        ? levers
        : List.of();
  }

  private static Optional<ObjectNode> lever(JsonNode row, JsonNode patch) {
    String limit = row.path("limit").asText();
    LeverKind kind =
        switch (limit) {
          case "max_share" -> LeverKind.PHASE_OUT;
          case "min_share" -> LeverKind.SHARE_TARGET;
          case "min_capacity_gw" -> LeverKind.CAPACITY_TARGET;
          case "max_capacity_gw" -> LeverKind.CAPACITY_LIMIT;
          case "max_build_gw_per_year" -> LeverKind.BUILD_LIMIT;
          default -> row.has("emissions_mt") ? LeverKind.CARBON_BUDGET : LeverKind.SUBSIDY;
        };
    // A scenario's note marks rows that come and go together, or that the grid has made.
    if (patch.path("note").asText().matches("Edited in the table|New technology: .*")
        || !(row.has("limit") || row.has("from_year"))) {
      return Optional.empty();
    }
    ObjectNode lever = copy(lever(kind), row, "technology", "region");
    boolean each = row.path("region").asText().equals("*");
    scaled(lever, "from", row.path(row.has("limit") ? "year" : "from_year"), 1);
    scaled(lever, "until", row.path("until_year"), 1);
    if (row.has("limit") && kind != LeverKind.PHASE_OUT) {
      lever.put("applies_to", each ? "each" : "together");
    }
    JsonNode value = row.path("value");
    JsonNode price = row.path("excess_price");
    switch (kind) {
      case PHASE_OUT -> scaled(lever, "allowed_percent", value, 100);
      case SHARE_TARGET ->
          scaled(scaled(lever, "share_percent", value, 100), "buy_out_per_mwh", price, 1);
      case CAPACITY_TARGET ->
          scaled(scaled(lever, "capacity_gw", value, 1), "buy_out_per_kw_year", price, 1);
      case CAPACITY_LIMIT -> scaled(lever, "capacity_gw", value, 1);
      case BUILD_LIMIT -> scaled(lever, "build_gw_per_year", value, 1);
      case CARBON_BUDGET -> scaled(lever, "budget_gt", row.path("emissions_mt"), 0.001);
      default -> copy(lever, row, "payment_per_mwh", "payment_years", "grant_per_kw");
    }
    copy(lever, patch, "source", "note");
    return Optional.of(copy(lever, row, "label", "source", "note"));
  }

  private static ObjectNode lever(LeverKind kind) {
    return Json.object().put(LeverEntry.KEY, kind.id());
  }

  private static ObjectNode copy(ObjectNode lever, JsonNode from, String... keys) {
    Stream.of(keys).filter(from::hasNonNull).forEach(key -> lever.set(key, from.get(key)));
    return lever;
  }

  private static ObjectNode scaled(ObjectNode lever, String key, JsonNode value, double factor) {
    return value.isNumber()
        ? lever.put(key, Numbers.rounded(factor * value.asDouble(), 13))
        : lever;
  }
}
