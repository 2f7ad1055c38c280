package dev.wright.report;

import dev.wright.report.Catalogue.Subject;
import dev.wright.report.Comparison.Run;
import dev.wright.results.ResultTable;
import dev.wright.results.Totals;
import dev.wright.table.CsvWriter;
import dev.wright.table.Numbers;
import dev.wright.table.Row;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/** The CSV tables of a comparison. */
record ComparisonTables(Comparison comparison, Path folder) {
  private static final List<String> PLANT = List.of("region", "technology", "year");
  private static final int DIGITS = 12;

  void write(List<InputDifferences.Change> changes) throws IOException {
    totals();
    sideBySide(ResultTable.GENERATION, PLANT, 0, "generation_twh");
    sideBySide(ResultTable.CAPACITY, PLANT, 0, "capacity_gw", "new_gw");
    sideBySide(ResultTable.COSTS, PLANT, Double.NaN, "capex_per_kw", "lcoe_per_mwh");
    sideBySide(
        ResultTable.EMISSIONS,
        List.of("region", "year"),
        Double.NaN,
        "emissions_mt",
        "carbon_price_per_t",
        "implied_carbon_price_per_t");
    sideBySide(ResultTable.CURTAILMENT, PLANT, 0, "available_twh", "curtailment_twh");
    levers();
    shares();
    List<Wedges> wedges = Wedges.of(comparison);
    if (!wedges.isEmpty()) {
      Wedges.write(wedges, folder.resolve("wedges.csv"));
    }
    try (CsvWriter csv = open("inputs", "result,file,row,column,change,base_value,value")) {
      for (InputDifferences.Change change : changes) {
        csv.row(change.cells());
      }
    }
  }

  private void levers() throws IOException {
    List<String> link = List.of("from", "to", "year");
    sideBySide(
        ResultTable.BUDGETS,
        List.of("region", "from_year", "until_year", "year"),
        Double.NaN,
        "spent_mt",
        "carbon_price_per_t");
    sideBySide(
        ResultTable.EXCESS,
        List.of("region", "technology", "rule", "label", "unit", "year"),
        0,
        "excess",
        "cost_million");
    sideBySide(ResultTable.RETIREMENT, PLANT, 0, "closing_gw", "closed_gw");
    sideBySide(ResultTable.SUBSIDIES, PLANT, 0, "supported_gw", "public_cost_million");
    sideBySide(ResultTable.LINKS, link, 0, "capacity_gw");
    sideBySide(ResultTable.TRADE, link, 0, "sent_twh");
    sideBySide(
        ResultTable.FUELS,
        List.of("region", "fuel", "year"),
        0,
        "made_twh",
        "bought_twh",
        "burned_twh",
        "price_per_mwh");
  }

  private void totals() throws IOException {
    try (CsvWriter csv =
        open(
            "results",
            "result,scenario,currency,status,objective_million,bound_million,gap,"
                + "resource_cost_million,public_cost_million,investors")) {
      for (Run run : comparison.runs()) {
        Summary s = run.summary();
        csv.row(
            run.label(),
            s.scenario(),
            s.currency(),
            s.text("status"),
            s.objectiveMillion(),
            s.boundMillion(),
            s.gap(),
            Numbers.rounded(s.resourceCostMillion(), DIGITS),
            s.publicCostMillion(),
            s.isMarket() ? "market" : "planner");
      }
    }
    try (CsvWriter csv =
        open(
            "cost_differences",
            "result,base,difference_million,low_million,high_million,within_gaps,like_for_like,"
                + "resource_difference_million,grade,noise_million")) {
      for (CostDifference pair : comparison.costDifferences()) {
        csv.row(
            pair.other().label(),
            pair.base().label(),
            Numbers.rounded(pair.million(), DIGITS),
            Numbers.rounded(pair.lowMillion(), DIGITS),
            Numbers.rounded(pair.highMillion(), DIGITS),
            pair.withinGaps(),
            pair.comparable(),
            Numbers.rounded(pair.resourceMillion(), DIGITS),
            pair.grade().words,
            pair.areTogether() ? Numbers.rounded(pair.noiseMillion(), DIGITS) : Double.NaN);
      }
    }
  }

  /**
   * Each result's values, and how they differ from the base's in the regions and years both have.
   *
   * @param absent the value of a row that only the other result has there; a price has none
   */
  private void sideBySide(ResultTable table, List<String> key, double absent, String... columns)
      throws IOException {
    if (!comparison.anyHas(table)) {
      return;
    }
    List<String> header = new ArrayList<>(List.of("result"));
    header.addAll(key);
    for (String column : columns) {
      header.addAll(List.of(column, column + "_difference"));
    }
    Map<List<String>, Row> base = keyed(comparison.base(), table, key);
    Set<List<String>> basePlaces = places(comparison.base(), table);
    try (CsvWriter csv = open(table.title(), String.join(",", header))) {
      for (Run run : comparison.runs()) {
        Map<List<String>, Row> own = keyed(run, table, key);
        Set<List<String>> shared = places(run, table);
        shared.retainAll(basePlaces);
        Set<List<String>> keys = new LinkedHashSet<>(own.keySet());
        if (absent == 0) {
          base.keySet().stream().filter(k -> shared.contains(place(k))).forEach(keys::add);
        }
        for (List<String> k : keys) {
          List<Object> cells = new ArrayList<>(List.of(run.label()));
          cells.addAll(k);
          Row ours = own.get(k);
          Row theirs = base.get(k);
          for (String column : columns) {
            double none = column.contains("price") ? Double.NaN : absent;
            double value = ours == null ? none : ours.number(column);
            double difference = value - (theirs == null ? none : theirs.number(column));
            cells.add(value);
            cells.add(shared.contains(place(k)) ? Numbers.rounded(difference, DIGITS) : Double.NaN);
          }
          csv.row(cells);
        }
      }
    }
  }

  private void shares() throws IOException {
    Map<List<String>, OptionalInt> baseYears = new LinkedHashMap<>();
    try (CsvWriter shares = open("shares", "result,region,kind,name,year,share");
        CsvWriter takeOff = open("take_off", "result,region,kind,name,year,delay_years")) {
      for (Run run : comparison.runs()) {
        for (Map.Entry<String, Totals> area : run.result().totalsByArea().entrySet()) {
          Shares here = new Shares(run.summary().years(), area.getValue());
          String region = area.getKey();
          for (Subject subject : comparison.catalogue().subjects()) {
            for (int year : run.summary().years()) {
              double share = Numbers.rounded(here.of(subject.ids(), year), DIGITS);
              shares.row(run.label(), region, subject.kind(), subject.id(), year, share);
            }
            List<String> key = List.of(region, subject.kind(), subject.id());
            OptionalInt year = here.takeOff(subject);
            if (run.equals(comparison.base())) {
              baseYears.put(key, year);
            }
            OptionalInt first = baseYears.getOrDefault(key, OptionalInt.empty());
            Integer delay =
                year.isPresent() && first.isPresent() ? year.getAsInt() - first.getAsInt() : null;
            takeOff.row(run.label(), region, subject.kind(), subject.id(), year, delay);
          }
        }
      }
    }
  }

  private static Map<List<String>, Row> keyed(Run run, ResultTable table, List<String> key) {
    Map<List<String>, Row> rows = new LinkedHashMap<>();
    run.result().rows(table).forEach(row -> rows.put(key.stream().map(row::text).toList(), row));
    return rows;
  }

  /** The regions and years that a table covers. Where an older result lacks it, there are none. */
  private static Set<List<String>> places(Run run, ResultTable table) {
    return table.presence() == ResultTable.Presence.WHERE_USED || run.result().has(table)
        ? keyed(run, ResultTable.BALANCE, List.of("region", "year")).keySet()
        : new LinkedHashSet<>();
  }

  /** The region and year of a key. A group of regions has the years of the base's first region. */
  private List<String> place(List<String> key) {
    Catalogue all = comparison.catalogue();
    String region = all.isShared(key.get(0)) ? all.regions().get(0).id() : key.get(0);
    return List.of(region, key.get(key.size() - 1));
  }

  private CsvWriter open(String name, String header) throws IOException {
    return new CsvWriter(folder.resolve(name + ".csv"), List.of(header.split(",", -1)));
  }
}
