package dev.wright.report;

import dev.wright.report.Catalogue.Technology;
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
import java.util.function.Function;

/** A result in the wide format of the Integrated Assessment Modeling Consortium. */
final class Iamc {
  private static final double EJ_PER_TWH = 0.0036;

  /** One region's variable in one year: a sum, or a mean that falls back to equal weights. */
  private static final class Cell {
    private double sum;
    private double weightedSum;
    private double weight;
    private int count;

    double value(boolean mean) {
      return !mean ? sum : weight > 0 ? weightedSum / weight : sum / count;
    }
  }

  /** A variable's cells, by region and year. */
  private record Variable(String unit, boolean mean, Map<String, Map<Integer, Cell>> cells) {}

  private final StoredResult result;
  private final Map<String, Variable> variables = new TreeMap<>();

  private Iamc(StoredResult result) {
    this.result = result;
  }

  static void write(StoredResult result, Path file) throws IOException {
    Iamc iamc = new Iamc(result);
    iamc.gather();
    List<String> header =
        new ArrayList<>(List.of("model", "scenario", "region", "variable", "unit"));
    result.summary().years().forEach(year -> header.add(year.toString()));
    CsvWriter.write(file, header, iamc.rows());
  }

  private void gather() {
    String currency = result.summary().currency();
    Function<Row, String> technology = row -> row.text("technology");
    Map<String, List<Row>> capacity = PageData.group(result.rows(ResultTable.CAPACITY), technology);
    Map<String, List<Row>> generation =
        PageData.group(result.rows(ResultTable.GENERATION), technology);
    Map<String, List<Row>> costs = PageData.group(result.rows(ResultTable.COSTS), technology);
    for (Technology each : result.catalogue().technologies()) {
      List<Row> standing = capacity.getOrDefault(each.id(), List.of());
      sum("Capacity|Electricity", "GW", each, standing, "capacity_gw", 1);
      List<Row> generated = generation.getOrDefault(each.id(), List.of());
      sum("Secondary Energy|Electricity", "EJ/yr", each, generated, "generation_twh", EJ_PER_TWH);
      Map<List<Object>, Double> gw = new HashMap<>();
      standing.forEach(row -> gw.put(place(row), row.number("capacity_gw")));
      Variable cost =
          variable("Capital Cost|Electricity|" + each.iamcVariable(), currency + "/kW", true);
      for (Row row : costs.getOrDefault(each.id(), List.of())) {
        add(cost, row, row.number("capex_per_kw"), gw.getOrDefault(place(row), 0.0));
      }
    }
    Variable emissions = variable("Emissions|CO2|Energy|Supply|Electricity", "Mt CO2/yr", false);
    for (Row row : result.rows(ResultTable.EMISSIONS)) {
      add(emissions, row, row.number("emissions_mt"), 1);
    }
    Variable price = variable("Price|Secondary Energy|Electricity", currency + "/MWh", true);
    for (Row row : result.rows(ResultTable.BALANCE)) {
      if (row.has("price_per_mwh")) {
        add(price, row, row.number("price_per_mwh"), row.number("demand_twh"));
      }
    }
  }

  /** Solar|PV counts towards Solar and towards the whole, so that the hierarchy adds up. */
  private void sum(
      String root,
      String unit,
      Technology technology,
      List<Row> rows,
      String column,
      double factor) {
    String name = root + "|" + technology.iamcVariable() + "|";
    for (int end = root.length(); end >= 0; end = name.indexOf('|', end + 1)) {
      Variable level = variable(name.substring(0, end), unit, false);
      rows.forEach(row -> add(level, row, row.number(column) * factor, 1));
    }
  }

  private Variable variable(String name, String unit, boolean mean) {
    return variables.computeIfAbsent(name, n -> new Variable(unit, mean, new HashMap<>()));
  }

  private void add(Variable variable, Row row, double value, double weight) {
    for (String place : result.areas(row.text("region"))) {
      Cell cell =
          variable
              .cells()
              .computeIfAbsent(place, p -> new HashMap<>())
              .computeIfAbsent(row.integer("year"), year -> new Cell());
      cell.sum += value;
      cell.weightedSum += value * weight;
      cell.weight += weight;
      cell.count++;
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
            Map<Integer, Cell> cells = variable.cells().get(region);
            if (cells != null) {
              List<Object> row =
                  new ArrayList<>(List.of(model, summary.label(), region, name, variable.unit()));
              for (int year : summary.years()) {
                Cell cell = cells.getOrDefault(year, new Cell());
                row.add(Numbers.rounded(cell.value(variable.mean()), 12));
              }
              rows.add(row);
            }
          });
    }
    return rows;
  }

  private static List<Object> place(Row row) {
    return List.of(row.text("region"), row.integer("year"));
  }
}
