package dev.wright.report;

import dev.wright.results.Totals.Mean;
import dev.wright.table.CsvWriter;
import dev.wright.table.Numbers;
import dev.wright.table.Row;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Variables by region and year, in the wide IAMC format. Each row also counts for the world. */
final class IamcTable {
  /** A variable's cells, by region and year. */
  private record Variable(String unit, boolean mean, Map<String, Map<Integer, Mean>> cells) {}

  private final StoredResult result;
  private final Map<String, Variable> variables = new TreeMap<>();

  IamcTable(StoredResult result) {
    this.result = result;
  }

  /** Adds a value to a variable's sum in the row's region and year. */
  void sum(String name, String unit, Row row, double value) {
    add(variable(name, unit, false), row, value, 1);
  }

  /** Adds a value to a variable's mean. A year with no value stays blank. */
  void mean(String name, String unit, Row row, double value, double weight) {
    if (!Double.isNaN(value)) {
      add(variable(name, unit, true), row, value, weight);
    }
  }

  void write(Path file) throws IOException {
    List<String> header =
        new ArrayList<>(List.of("model", "scenario", "region", "variable", "unit"));
    result.summary().years().forEach(year -> header.add(year.toString()));
    CsvWriter.write(file, header, rows());
  }

  private Variable variable(String name, String unit, boolean mean) {
    return variables.computeIfAbsent(name, n -> new Variable(unit, mean, new HashMap<>()));
  }

  private void add(Variable variable, Row row, double value, double weight) {
    for (String place : result.areas(row.text("region"))) {
      Mean cell =
          variable
              .cells()
              .computeIfAbsent(place, p -> new HashMap<>())
              .computeIfAbsent(row.integer("year"), year -> new Mean());
      cell.add(value, weight);
    }
  }

  private List<List<Object>> rows() {
    Summary summary = result.summary();
    String model = ("Wright " + summary.text("product_version")).strip();
    List<List<Object>> rows = new ArrayList<>();
    Set<String> regions = new LinkedHashSet<>();
    result.catalogue().regions().forEach(region -> regions.addAll(result.areas(region.id())));
    for (String region : regions) {
      variables.forEach(
          (name, variable) -> {
            Map<Integer, Mean> cells = variable.cells().get(region);
            if (cells != null) {
              List<Object> row =
                  new ArrayList<>(List.of(model, summary.label(), region, name, variable.unit()));
              for (int year : summary.years()) {
                Mean cell = cells.getOrDefault(year, new Mean());
                row.add(Numbers.rounded(variable.mean() ? cell.value() : cell.total(), 12));
              }
              rows.add(row);
            }
          });
    }
    return rows;
  }
}
