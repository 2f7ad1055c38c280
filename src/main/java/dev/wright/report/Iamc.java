package dev.wright.report;

import dev.wright.report.Catalogue.Technology;
import dev.wright.table.CsvWriter;
import dev.wright.table.Numbers;
import dev.wright.table.Row;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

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

  private record Variable(String name, String unit, boolean mean) {}

  private final StoredResult result;
  private final Map<String, String> variables = new HashMap<>();
  private final Map<String, Map<Variable, Map<Integer, Cell>>> regions = new LinkedHashMap<>();

  private Iamc(StoredResult result) {
    this.result = result;
    for (Technology technology : result.catalogue().technologies()) {
      variables.put(technology.id(), technology.iamcVariable());
    }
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
    Map<List<String>, Double> capacity = new HashMap<>();
    for (Row row : result.rows(ResultTable.CAPACITY)) {
      capacity.put(plant(row), row.number("capacity_gw"));
      addToEachLevel("Capacity|Electricity", "GW", row, row.number("capacity_gw"));
    }
    for (Row row : result.rows(ResultTable.GENERATION)) {
      double energy = row.number("generation_twh") * EJ_PER_TWH;
      addToEachLevel("Secondary Energy|Electricity", "EJ/yr", row, energy);
    }
    for (Row row : result.rows(ResultTable.COSTS)) {
      Variable cost =
          new Variable("Capital Cost|Electricity|" + variable(row), currency + "/kW", true);
      add(cost, row, row.number("capex_per_kw"), capacity.getOrDefault(plant(row), 0.0));
    }
    Variable emissions =
        new Variable("Emissions|CO2|Energy|Supply|Electricity", "Mt CO2/yr", false);
    for (Row row : result.rows(ResultTable.EMISSIONS)) {
      add(emissions, row, row.number("emissions_mt"), 1);
    }
    Variable price = new Variable("Price|Secondary Energy|Electricity", currency + "/MWh", true);
    for (Row row : result.rows(ResultTable.BALANCE)) {
      if (row.has("price_per_mwh")) {
        add(price, row, row.number("price_per_mwh"), row.number("demand_twh"));
      }
    }
  }

  /** Solar|PV counts towards Solar and towards the whole, so that the hierarchy adds up. */
  private void addToEachLevel(String root, String unit, Row row, double value) {
    String name = root;
    add(new Variable(name, unit, false), row, value, 1);
    for (String level : variable(row).split("\\|", -1)) {
      name += "|" + level;
      add(new Variable(name, unit, false), row, value, 1);
    }
  }

  private void add(Variable variable, Row row, double value, double weight) {
    for (String place : result.areas(row.text("region"))) {
      Cell cell =
          regions
              .computeIfAbsent(place, p -> new TreeMap<>((a, b) -> a.name().compareTo(b.name())))
              .computeIfAbsent(variable, v -> new HashMap<>())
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
    regions.forEach(
        (region, all) ->
            all.forEach(
                (variable, cells) -> {
                  List<Object> row =
                      new ArrayList<>(
                          List.of(
                              model, summary.label(), region, variable.name(), variable.unit()));
                  for (int year : summary.years()) {
                    Cell cell = cells.getOrDefault(year, new Cell());
                    row.add(Numbers.rounded(cell.value(variable.mean()), 12));
                  }
                  rows.add(row);
                }));
    return rows;
  }

  private String variable(Row row) {
    return variables.getOrDefault(row.text("technology"), "Other");
  }

  private static List<String> plant(Row row) {
    return List.of(row.text("region"), row.text("technology"), row.text("year"));
  }
}
