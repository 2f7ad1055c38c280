package dev.wright.report;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wright.page.PageTable;
import dev.wright.page.Section;
import dev.wright.page.Text;
import dev.wright.results.ResultTable;
import dev.wright.table.Names;
import dev.wright.table.NumberWords;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** How much of a plan its inputs settled: building on limits, and cost paths on floors. */
record LimitsAndFloors(StoredResult result) {
  private static final int MOST_NAMED = 5;

  /** What a reader should know before quoting a cost, and where to change it. */
  List<String> cautions() {
    List<String> cautions = new ArrayList<>();
    Set<String> floored =
        list("on_floors").stream()
            .map(each -> Names.fold(each.path("curve").asText()))
            .collect(Collectors.toSet());
    List<String> names =
        new RunFindings(result)
            .learners(MOST_NAMED - 1).stream()
                .filter(
                    each ->
                        result.inputRows("data/components.csv").stream()
                            .anyMatch(
                                row ->
                                    Names.fold(row.text("technology")).equals(Names.fold(each.id()))
                                        && floored.contains(Names.fold(row.text("curve")))))
                .map(Catalogue.Technology::name)
                .toList();
    if (!names.isEmpty()) {
      cautions.add(
          "Part of the cost reaches an assumed floor for "
              + String.join("; ", names)
              + ". Review floor_per_kw in data/curves.csv before you quote these costs.");
    }
    return cautions;
  }

  /** How much was set by limits, in a line. */
  String share() {
    return isKnown() && !list(key()).isEmpty()
        ? NumberWords.percent(result.summary().json().path("share_" + key()).asDouble())
            + " of new capacity is set by a limit in the inputs, hard or priced (limited.csv)."
        : "";
  }

  /** An older result counts only hard limits. */
  static String key(JsonNode summary) {
    return summary.has("on_limits") ? "on_limits" : "on_hard_limits";
  }

  private String key() {
    return key(result.summary().json());
  }

  /** A still older one does not say. */
  boolean isKnown() {
    return result.summary().json().has("share_on_hard_limits");
  }

  /** Names first the technologies with the most GW on a limit. */
  String limits() {
    List<JsonNode> built = list(key());
    if (built.isEmpty()) {
      return "Nothing is built.";
    }
    List<String> limited =
        built.stream()
            .filter(each -> each.path("share").asDouble() > 0)
            .sorted(
                Comparator.comparingDouble(
                    each -> -each.path("share").asDouble() * each.path("new_gw").asDouble()))
            .map(
                each ->
                    NumberWords.percent(each.path("share").asDouble())
                        + " of "
                        + result.catalogue().technologyName(each.path("technology").asText()))
            .toList();
    String limit = key().equals("on_limits") ? "a limit, hard or priced" : "a hard limit";
    return limited.isEmpty()
        ? "No new capacity is set by " + limit + "."
        : "%s of new capacity is set by %s: %s."
            .formatted(
                NumberWords.percent(result.summary().json().path("share_" + key()).asDouble()),
                limit,
                few(limited));
  }

  /** A local curve is named once, with the first year in which any region is on its floor. */
  String floors() {
    List<JsonNode> floors = list("on_floors");
    if (floors.isEmpty()) {
      return "No cost path ends on a floor.";
    }
    List<String> curves =
        floors.stream()
            .map(each -> each.path("curve").asText())
            .distinct()
            .map(
                curve ->
                    floor(
                        floors.stream()
                            .filter(each -> each.path("curve").asText().equals(curve))
                            .toList()))
            .toList();
    return "These cost paths end on a floor: " + few(curves) + ".";
  }

  Section section() {
    Text meaning =
        Text.of(
            "New capacity is set by a limit where a maximum, a target or the build rate is met"
                + " exactly, so that the limit set the amount and a small change of price would"
                + " not move it. That holds too where a price steps up, as at a soft constraint. A cost on its floor is an input too: more building cannot lower"
                + " it.");
    List<List<Object>> rows =
        list("on_floors").stream()
            .map(
                each ->
                    List.<Object>of(
                        each.path("curve").asText(),
                        place(each),
                        each.path("from_year").asInt(),
                        each.path("floor_per_kw").asDouble()))
            .toList();
    String floor = "Floor (" + result.summary().currency() + "/kW)";
    return Section.of(
        "Limits and cost floors",
        meaning,
        PageData.panel("limited"),
        rows.isEmpty()
            ? Text.of(floors())
            : new PageTable(
                "Cost paths that end on a floor",
                List.of("Curve", "Where", "From year", floor),
                rows));
  }

  private String floor(List<JsonNode> stocks) {
    JsonNode first = stocks.get(0);
    String where =
        stocks.size() > 1
            ? " in " + stocks.size() + " regions, first in "
            : isGlobal(first) ? " from " : " in " + place(first) + " from ";
    return first.path("curve").asText()
        + where
        + stocks.stream().mapToInt(each -> each.path("from_year").asInt()).min().orElseThrow();
  }

  private String place(JsonNode floor) {
    return isGlobal(floor) ? "World" : result.catalogue().regionName(floor.path("region").asText());
  }

  private boolean isGlobal(JsonNode floor) {
    return result.rows(ResultTable.LEARNING).stream()
        .anyMatch(
            row ->
                row.text("curve").equals(floor.path("curve").asText())
                    && row.text("scope").equals("global"));
  }

  private List<JsonNode> list(String key) {
    return result.summary().json().path(key).valueStream().toList();
  }

  private String few(List<String> items) {
    int more = items.size() - MOST_NAMED;
    return items.stream().limit(MOST_NAMED).collect(Collectors.joining("; "))
        + (more > 0 ? "; and " + more + " more" : "");
  }
}
