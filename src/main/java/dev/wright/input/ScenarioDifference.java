package dev.wright.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.input.read.CaseTable;
import dev.wright.table.Json;
import dev.wright.table.Row;
import dev.wright.table.Schema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The scenario that turns one case into another, row by row. */
public final class ScenarioDifference {
  private ScenarioDifference() {}

  /** It has no {@code patches} or {@code settings} where they would be empty. */
  public static ObjectNode between(CaseFiles from, CaseFiles to) {
    ObjectNode scenario = Json.object();
    JsonNode before = from.settings();
    to.settings()
        .forEachEntry(
            (key, value) -> {
              if (!value.equals(before.get(key))) {
                scenario.withObjectProperty("settings").set(key, value);
              }
            });
    for (CaseTable table : CaseTable.values()) {
      Map<List<Object>, Row> old = new LinkedHashMap<>();
      from.table(table).rows().forEach(row -> old.put(row.key(), row));
      ArrayNode added = Json.array();
      for (Row row : to.table(table).rows()) {
        Row same = old.remove(row.key());
        if (same == null || !values(table, same).equals(values(table, row))) {
          added.add(values(table, row));
        }
      }
      for (Row row : old.values()) {
        ObjectNode where = patch(scenario, table).put("remove", true).putObject("where");
        ObjectNode cells = values(table, row);
        table.schema().key().forEach(column -> where.set(column, cells.get(column)));
      }
      if (!added.isEmpty()) {
        patch(scenario, table).set("add", added);
      }
    }
    return scenario;
  }

  private static ObjectNode patch(ObjectNode scenario, CaseTable table) {
    return scenario.withArrayProperty("patches").addObject().put("table", table.file());
  }

  private static ObjectNode values(CaseTable table, Row row) {
    ObjectNode cells = Json.object();
    for (String column : table.schema().names()) {
      if (row.value(column) instanceof Double number) {
        cells.put(column, number);
      } else if (row.has(column) && !List.of(Schema.SOURCE, Schema.NOTE).contains(column)) {
        cells.put(column, row.text(column));
      }
    }
    return cells;
  }
}
