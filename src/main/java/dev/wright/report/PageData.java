package dev.wright.report;

import static dev.wright.results.ResultTable.BALANCE;
import static dev.wright.results.ResultTable.CAPACITY;
import static dev.wright.results.ResultTable.COSTS;
import static dev.wright.results.ResultTable.DISPATCH;
import static dev.wright.results.ResultTable.PRICES;

import dev.wright.page.Panel;
import dev.wright.results.ResultTable;
import dev.wright.results.Totals;
import dev.wright.table.Names;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** A result's tables in the shape that the pages' scripts read. */
final class PageData {
  private static final String REGION = "region";
  private static final String TECHNOLOGY = "technology";

  private PageData() {}

  /** The panel that carries a page's data, and comes before the others. */
  static Panel setup(Map<String, Object> data, String... scripts) {
    return new Panel(
        "setup",
        Stream.concat(Stream.of("view"), Stream.of(scripts))
            .map(name -> "/dev/wright/report/" + name + ".js")
            .toList(),
        data);
  }

  static Panel panel(String name) {
    return new Panel(name, List.of(), Map.of());
  }

  /** What both a run's page and a comparison show. */
  static Map<String, Object> paths(StoredResult result) {
    Map<String, Object> run = new HashMap<>();
    run.put("years", result.summary().years());
    run.put("spans", result.summary().spans());
    run.put("systemCosts", result.byYear(ResultTable.SYSTEM_COSTS, "cost_million", REGION, "part"));
    run.put("costParts", CostParts.forPage(result.summary()));
    run.put("builds", result.byYear(CAPACITY, "new_gw", REGION, TECHNOLOGY));
    run.put(
        "generation", result.byYear(ResultTable.GENERATION, "generation_twh", REGION, TECHNOLOGY));
    run.put("capacity", result.byYear(CAPACITY, "capacity_gw", REGION, TECHNOLOGY));
    run.put("premium", result.byYear(COSTS, "premium_per_kw", REGION, TECHNOLOGY));
    run.put("capex", result.byYear(COSTS, "capex_per_kw", REGION, TECHNOLOGY));
    run.put("lcoe", result.byYear(COSTS, "lcoe_per_mwh", REGION, TECHNOLOGY));
    run.put("emissions", result.byYear(ResultTable.EMISSIONS, "emissions_mt", REGION));
    run.put("demand", result.byYear(BALANCE, "demand_twh", REGION));
    run.put("price", result.byYear(BALANCE, "price_per_mwh", REGION));
    new Optionals(result, run)
        .add("fullPrice", BALANCE, "full_price_per_mwh", REGION)
        .add("available", ResultTable.CURTAILMENT, "available_twh", REGION, TECHNOLOGY)
        .add("curtailment", ResultTable.CURTAILMENT, "curtailment_twh", REGION, TECHNOLOGY)
        .add("limited", ResultTable.LIMITED, "new_gw", REGION, TECHNOLOGY);
    addLevers(new Optionals(result, run));
    if (result.has(ResultTable.NOISE)) {
      run.put(
          "noise",
          Map.of(
              "generation", result.byYear(ResultTable.NOISE, "generation_twh", REGION),
              "capacity", result.byYear(ResultTable.NOISE, "capacity_gw", REGION)));
    }
    return run;
  }

  private static void addLevers(Optionals data) {
    String[] budget = {REGION, "from_year", "until_year", "budget_mt"};
    String[] limit = {REGION, TECHNOLOGY, "rule", "label", "unit"};
    data.add("tax", ResultTable.EMISSIONS, "carbon_price_per_t", REGION)
        .add("impliedPrice", ResultTable.EMISSIONS, "implied_carbon_price_per_t", REGION)
        .add("spent", ResultTable.BUDGETS, "spent_mt", budget)
        .add("budgetPrice", ResultTable.BUDGETS, "carbon_price_per_t", budget)
        .add("excess", ResultTable.EXCESS, "excess", limit)
        .add("excessCost", ResultTable.EXCESS, "cost_million", limit)
        .add("closing", ResultTable.RETIREMENT, "closing_gw", REGION, TECHNOLOGY)
        .add("closed", ResultTable.RETIREMENT, "closed_gw", REGION, TECHNOLOGY)
        .add("supported", ResultTable.SUBSIDIES, "supported_gw", REGION, TECHNOLOGY)
        .add("publicCost", ResultTable.SUBSIDIES, "public_cost_million", REGION, TECHNOLOGY)
        .add("links", ResultTable.LINKS, "capacity_gw", "from", "to")
        .add("sent", ResultTable.TRADE, "sent_twh", "from", "to")
        .add("received", ResultTable.TRADE, "received_twh", "from", "to")
        .add("netImports", BALANCE, "net_imports_twh", REGION)
        .add("fuelPrice", ResultTable.FUELS, "price_per_mwh", REGION, "fuel")
        .add("made", ResultTable.FUELS, "made_twh", REGION, "fuel")
        .add("bought", ResultTable.FUELS, "bought_twh", REGION, "fuel")
        .add("burned", ResultTable.FUELS, "burned_twh", REGION, "fuel")
        .add("fuelDemand", ResultTable.FUELS, "demand_twh", REGION, "fuel");
  }

  /** Adds the columns that a result has. A script finds the others undefined. */
  private record Optionals(StoredResult result, Map<String, Object> run) {
    Optionals add(String name, ResultTable table, String column, String... keys) {
      if (result.tables().columns(table).contains(column)) {
        run.put(name, result.byYear(table, column, keys));
      }
      return this;
    }
  }

  static Map<String, Object> everything(StoredResult result) {
    Map<String, Object> run = paths(result);

    run.put("endYear", result.summary().endYear());

    run.put("rates", result.capitalRates().stream().map(CapitalRates::forPage).toList());
    run.put("discountRate", result.discountRate());
    run.put(
        "binding",
        result.byYear(
            ResultTable.BINDING, "shadow_price", REGION, TECHNOLOGY, "rule", "label", "unit"));
    run.put(
        "investment",
        result.byYear(ResultTable.LEARNING_INVESTMENT, "investment_million", TECHNOLOGY));
    new Optionals(result, run)
        .add("value", ResultTable.VALUE, "value_per_mwh", REGION, TECHNOLOGY)
        .add("breakEven", ResultTable.VALUE, "break_even_per_kw", REGION, TECHNOLOGY);
    run.put("curves", curves(result));
    run.put("alternatives", alternatives(result));
    List<String> slices =
        result.rows(PRICES).stream().map(row -> row.text("slice")).distinct().toList();
    run.put("slices", slices);
    run.put(
        "output", bySlice(result.rows(DISPATCH), slices, "output_gw", REGION, TECHNOLOGY, "year"));
    List<Row> charging =
        result.rows(DISPATCH).stream().filter(row -> row.number("charge_gw") > 0).toList();
    run.put("charge", bySlice(charging, slices, "charge_gw", REGION, TECHNOLOGY, "year"));
    run.put(
        "flows", bySlice(result.rows(ResultTable.FLOWS), slices, "sent_gw", "from", "to", "year"));
    List<Row> firstYear =
        result.rows(PRICES).stream()
            .filter(row -> row.integer("year") == result.summary().firstYear())
            .toList();
    run.put("hours", bySlice(firstYear, slices, "hours", REGION));
    run.put("cycles", cycles(result));
    run.put("load", bySlice(result.rows(PRICES), slices, "load_gw", REGION, "year"));
    run.put("unserved", bySlice(result.rows(PRICES), slices, "unserved_gw", REGION, "year"));
    run.put("slicePrice", bySlice(result.rows(PRICES), slices, "price_per_mwh", REGION, "year"));
    return run;
  }

  /** Each storage cycle's slices and its length in hours, as typed. */
  private static List<Map<String, Object>> cycles(StoredResult result) {
    Function<Row, String> day = row -> Names.fold(row.text("day"));
    Map<String, String> hours = new HashMap<>();
    result
        .inputRows("data/slices.csv", "cycle_hours")
        .forEach(row -> hours.put(day.apply(row), row.text("cycle_hours")));
    return Totals.group(result.inputRows("data/slices.csv", "day"), day).entrySet().stream()
        .map(
            cycle ->
                Map.<String, Object>of(
                    "slices", cycle.getValue().stream().map(row -> row.text("slice")).toList(),
                    "hours", hours.getOrDefault(cycle.getKey(), "24")))
        .toList();
  }

  static String alternativeName(int alternative) {
    return alternative == 0 ? "This plan" : "Alternative " + alternative;
  }

  private static List<List<Object>> bySlice(
      List<Row> rows, List<String> slices, String column, String... keys) {
    return StoredResult.along(
        rows, slices, row -> row.text("slice"), row -> row.number(column), keys);
  }

  private static List<Map<String, Object>> curves(StoredResult result) {
    Function<Row, List<String>> key = row -> List.of(row.text("curve"), row.text(REGION));
    Map<List<String>, List<Row>> steps = Totals.group(result.rows(ResultTable.STEPS), key);
    Map<String, List<Row>> components =
        Totals.group(result.inputRows("data/components.csv"), row -> row.text("curve"));
    List<Map<String, Object>> curves = new ArrayList<>();
    for (List<Row> path : Totals.group(result.rows(ResultTable.LEARNING), key).values()) {
      Row first = path.get(0);
      List<Row> years = path.stream().sorted(Comparator.comparing(r -> r.integer("year"))).toList();
      Map<String, Object> curve = new HashMap<>();
      curve.put("curve", first.text("curve"));
      if (!first.text("scope").equals("global")) {
        curve.put(REGION, first.text(REGION));
      }
      curve.put(
          "ids",
          components.getOrDefault(first.text("curve"), List.of()).stream()
              .map(row -> row.text(TECHNOLOGY))
              .toList());
      curve.put("experience", column(years, "experience_gw"));
      curve.put("outside", column(years, "outside_experience_gw"));
      curve.put("price", column(years, "price_per_kw"));
      curve.put("smooth", column(years, "smooth_price_per_kw"));
      curve.put(
          "steps",
          steps.getOrDefault(key.apply(first), List.of()).stream()
              .map(s -> List.of(s.number("from_gw"), s.number("to_gw"), s.number("price_per_kw")))
              .toList());
      curves.add(curve);
    }
    return curves;
  }

  private static Map<String, Object> alternatives(StoredResult result) {
    List<Row> rows = result.rows(ResultTable.ALTERNATIVES);
    int year = rows.stream().mapToInt(row -> row.integer("year")).max().orElse(0);
    List<Row> last = rows.stream().filter(row -> row.integer("year") == year).toList();
    Function<Row, Integer> number = row -> row.integer("alternative");
    List<Integer> plans = last.stream().map(number).distinct().sorted().toList();
    return Map.of(
        "year", year,
        "names", plans.stream().map(PageData::alternativeName).toList(),
        "capacity",
            StoredResult.along(last, plans, number, row -> row.number("capacity_gw"), TECHNOLOGY));
  }

  private static List<Double> column(List<Row> rows, String name) {
    return rows.stream().map(row -> row.number(name)).toList();
  }
}
