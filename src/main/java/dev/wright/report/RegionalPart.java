package dev.wright.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.results.ResultTable;
import dev.wright.results.Totals;
import dev.wright.table.Names;
import dev.wright.table.Row;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One region's part of a result, so that what is said of the world can be said of the region. */
record RegionalPart(StoredResult whole, Catalogue.Region region) {
  /** The region's own rows, those of its links, and those of the world and its groups. */
  List<Row> rows(ResultTable table) {
    List<String> places =
        Stream.of("region", "from", "to").filter(table.header()::contains).toList();
    boolean shared =
        switch (table) {
          case BUDGETS, BINDING, EXCESS, LEARNING -> true;
          default -> false;
        };
    return whole.rows(table).stream()
        .filter(
            row -> {
              for (String place : places) {
                if (row.text(place).equals(region.id()) || (shared && isIn(row.text(place)))) {
                  return true;
                }
              }
              return places.isEmpty();
            })
        .toList();
  }

  /**
   * The summary with the region's costs, which end with the reported years, and with its own
   * building on limits and cost paths on floors.
   */
  Summary summary() {
    ObjectNode json = whole.summary().json().deepCopy();
    json.remove("finance_error_million");
    List<Row> costs = rows(ResultTable.SYSTEM_COSTS);
    ObjectNode parts = json.putObject("cost_parts_million");
    Totals.group(costs, row -> row.text("part"))
        .forEach((part, own) -> parts.put(part, FindingWords.sum(own, "present_value_million")));
    if (json.has("share_on_hard_limits")) {
      addLimits(json);
      List<JsonNode> floors =
          json.path("on_floors")
              .valueStream()
              .filter(floor -> isIn(floor.path("region").asText()))
              .toList();
      json.putArray("on_floors").addAll(floors);
    }
    return whole.summary().withCost(FindingWords.sum(costs, "present_value_million"), json);
  }

  private void addLimits(ObjectNode json) {
    List<Row> built = rows(ResultTable.CAPACITY);
    List<Row> limited = rows(ResultTable.LIMITED);
    Map<String, List<Row>> limitedOf = Totals.group(limited, row -> row.text("technology"));
    double allGw = FindingWords.sum(built, "new_gw");
    String key = LimitsAndFloors.key(json);
    json.put("share_" + key, allGw > 0 ? FindingWords.sum(limited, "new_gw") / allGw : 0);
    ArrayNode list = json.putArray(key);
    Totals.group(built, row -> row.text("technology"))
        .forEach(
            (technology, own) -> {
              double gw = FindingWords.sum(own, "new_gw");
              double onLimit =
                  FindingWords.sum(limitedOf.getOrDefault(technology, List.of()), "new_gw");
              if (gw > 0) {
                list.addObject()
                    .put("technology", technology)
                    .put("new_gw", gw)
                    .put("share", onLimit / gw);
              }
            });
  }

  private boolean isIn(String area) {
    return area.equals(region.id())
        || (whole.catalogue().isShared(area)
            && Stream.concat(Stream.of("World"), region.groups().stream())
                .anyMatch(group -> Names.fold(group).equals(Names.fold(area))));
  }
}
