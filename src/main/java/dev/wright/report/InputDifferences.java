package dev.wright.report;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wright.input.CaseFiles;
import dev.wright.input.read.CaseContents;
import dev.wright.input.read.CaseTable;
import dev.wright.report.Comparison.Run;
import dev.wright.table.Numbers;
import dev.wright.table.Row;
import dev.wright.table.Schema;
import dev.wright.table.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which settings and table rows differ between the inputs of two results, or two cases. */
final class InputDifferences {
  static final String SETTINGS = "model/model.json";

  private static final Set<String> REMARKS =
      Set.of(Schema.SOURCE, Schema.NOTE, "description", "format_version");

  /** One changed cell or setting, or one whole row that was added or removed. */
  record Change(
      String result, String file, String row, String column, String kind, String was, String is) {
    List<String> cells() {
      return List.of(result, file, row, column, kind, was, is);
    }
  }

  private final String label;
  private final List<Change> changes = new ArrayList<>();

  private InputDifferences(String label) {
    this.label = label;
  }

  static List<Change> between(Run base, Run other) {
    InputDifferences differences = new InputDifferences(other.label());
    differences.settings(base.result().settings().node(), other.result().settings().node());
    differences.tables(base.result().inputFiles(), other.result().inputFiles());
    return differences.changes;
  }

  /** The same between two cases. The changes name no result. */
  static List<Change> between(CaseContents before, CaseFiles after) {
    InputDifferences differences = new InputDifferences("");
    differences.settings(before.settings().node(), after.settings());
    Map<String, Table> was = new TreeMap<>();
    Map<String, Table> is = new TreeMap<>();
    for (CaseTable table : CaseTable.values()) {
      Table own = Objects.requireNonNull(before.tables().get(table));
      if (!own.equals(after.table(table))) {
        was.put(table.file(), own);
        is.put(table.file(), after.table(table));
      }
    }
    differences.tables(InputFile.all(was), InputFile.all(is));
    return differences.changes;
  }

  private void settings(JsonNode before, JsonNode after) {
    cells(SETTINGS, "", members(before), members(after));
  }

  private void tables(Map<String, InputFile> before, Map<String, InputFile> after) {
    for (String file : union(before.keySet(), after.keySet())) {
      table(
          file,
          rows(before.getOrDefault(file, InputFile.NONE)),
          rows(after.getOrDefault(file, InputFile.NONE)));
    }
  }

  /** Whether two results differ in one input table, such as regions/links.csv. */
  static boolean differ(Run base, Run other, String file) {
    return !rows(base.result().inputFiles().getOrDefault(file, InputFile.NONE))
        .equals(rows(other.result().inputFiles().getOrDefault(file, InputFile.NONE)));
  }

  private void table(
      String file,
      Map<List<String>, Map<String, String>> before,
      Map<List<String>, Map<String, String>> after) {
    for (List<String> key : union(before.keySet(), after.keySet())) {
      Map<String, String> was = before.get(key);
      Map<String, String> is = after.get(key);
      String row = String.join(", ", key);
      if (was != null && is != null) {
        cells(file, row, was, is);
      } else {
        changes.add(
            new Change(
                label,
                file,
                row,
                "",
                was == null ? "added" : "removed",
                was == null ? "" : written(was),
                is == null ? "" : written(is)));
      }
    }
  }

  private void cells(
      String file, String row, Map<String, String> before, Map<String, String> after) {
    for (String column : union(before.keySet(), after.keySet())) {
      String was = before.getOrDefault(column, "");
      String is = after.getOrDefault(column, "");
      if (!was.equals(is) && !REMARKS.contains(column)) {
        changes.add(new Change(label, file, row, column, "changed", was, is));
      }
    }
  }

  /** The filled cells of each row, under the row's key. */
  private static Map<List<String>, Map<String, String>> rows(InputFile file) {
    List<String> keyColumns = file.keyColumns();
    Map<List<String>, Map<String, String>> rows = new LinkedHashMap<>();
    for (Row row : file.rows()) {
      Map<String, String> cells = new LinkedHashMap<>();
      file.header().stream()
          .filter(column -> row.has(column) && !keyColumns.contains(column))
          .filter(column -> !REMARKS.contains(column))
          .forEach(column -> cells.put(column, row.text(column)));
      rows.put(keyColumns.stream().filter(row::has).map(row::text).toList(), cells);
    }
    return rows;
  }

  private static Map<String, String> members(JsonNode settings) {
    return settings.properties().stream()
        .collect(
            Collectors.toMap(
                Map.Entry::getKey, e -> written(e.getValue()), (a, b) -> a, LinkedHashMap::new));
  }

  /** A setting in one spelling, so that 1 and 1.0, or keys in another order, do not differ. */
  static String written(JsonNode node) {
    if (node.isValueNode()) {
      return node.isNumber() ? Numbers.text(node.asDouble()) : node.asText("");
    }
    if (node.isArray()) {
      return node.valueStream()
          .map(InputDifferences::written)
          .collect(Collectors.joining(node.path(0).isObject() ? "; " : ", "));
    }
    Function<Map.Entry<String, JsonNode>, String> pair =
        e -> e.getKey() + " " + written(e.getValue());
    return node.propertyStream().map(pair).sorted().collect(Collectors.joining(", "));
  }

  private static String written(Map<String, String> cells) {
    return cells.entrySet().stream()
        .map(cell -> cell.getKey() + " " + cell.getValue())
        .collect(Collectors.joining(", "));
  }

  private static <T> List<T> union(Collection<T> first, Collection<T> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }
}
