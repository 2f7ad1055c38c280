package dev.wright.input.lint;

import static dev.wright.input.read.CaseTable.CAPITAL_COSTS;
import static dev.wright.input.read.CaseTable.CARBON_PRICES;
import static dev.wright.input.read.CaseTable.CURVES;
import static dev.wright.input.read.CaseTable.DEMAND;
import static dev.wright.input.read.CaseTable.EXISTING;
import static dev.wright.input.read.CaseTable.FUELS;
import static dev.wright.input.read.CaseTable.FUEL_PRICES;
import static dev.wright.input.read.CaseTable.LIMITS;
import static dev.wright.input.read.CaseTable.LOCAL_STARTS;
import static dev.wright.input.read.CaseTable.TECHNOLOGIES;

import dev.wright.input.check.Definitions;
import dev.wright.input.check.Ids;
import dev.wright.input.model.Area;
import dev.wright.input.model.Case;
import dev.wright.input.model.Region;
import dev.wright.input.model.TimeSeries;
import dev.wright.input.read.CaseTable;
import dev.wright.input.read.CaseTables;
import dev.wright.table.Names;
import dev.wright.table.Numbers;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Warns of numbers that look as if they were typed in another unit. */
public final class UnitCheck {
  /** A value of a column is usual if it is 0, or its size is from {@code low} to {@code high}. */
  public record Usual(CaseTable table, String column, double low, double high, String slip) {}

  public static final List<Usual> USUAL =
      List.of(
          new Usual(TECHNOLOGIES, "lifetime_years", 0, 200, "months"),
          new Usual(TECHNOLOGIES, "construction_years", 0, 20, "months"),
          new Usual(TECHNOLOGIES, "fixed_om_per_kw_year", 0, 5000, "per MW"),
          new Usual(TECHNOLOGIES, "fixed_om_share", 0, 0.3, "per cent"),
          new Usual(TECHNOLOGIES, "variable_om_per_mwh", 0.01, 1500, "per kWh or GWh"),
          new Usual(TECHNOLOGIES, "efficiency", 0.05, 1, "a fraction divided by 100"),
          new Usual(TECHNOLOGIES, "storage_hours", 0, 1000, "MWh"),
          new Usual(TECHNOLOGIES, "penalty_base_per_kw", 10, 100_000, "per W or MW"),
          new Usual(FUELS, "co2_t_per_mwh", 0.001, 1.5, "kg, or per kWh"),
          new Usual(FUELS, "uptake_t_per_mwh", 0.001, 1.5, "kg, or per kWh"),
          new Usual(CURVES, "start_gw", 0, 10_000, "MW"),
          new Usual(CURVES, "start_cost_per_kw", 10, 100_000, "per W or MW"),
          new Usual(CURVES, "learning_rate", 0, 0.5, "a progress ratio"),
          new Usual(CURVES, "later_learning_rate", 0, 0.5, "a progress ratio"),
          new Usual(LOCAL_STARTS, "start_gw", 0, 10_000, "MW"),
          new Usual(LOCAL_STARTS, "start_cost_per_kw", 10, 100_000, "per W or MW"),
          new Usual(DEMAND, "demand_twh", 0, 100_000, "GWh or MWh"),
          new Usual(CAPITAL_COSTS, "capex_per_kw", 0, 100_000, "per MW"),
          new Usual(EXISTING, "capacity_gw", 0, 10_000, "MW"),
          new Usual(FUEL_PRICES, "price_per_mwh", 0.1, 1500, "per kWh or GWh"),
          new Usual(CARBON_PRICES, "price_per_t", 0.5, 5000, "per kg or kt"),
          new Usual(CaseTable.SLICES, "cycle_hours", 12, 8784, "days"),
          new Usual(
              CaseTable.INNOVATIONS, "transition_years", 0, 100, "a calendar year, or months"),
          new Usual(
              CaseTable.INNOVATIONS, "programme_cost_million", 0, 1_000_000, "not in millions"),
          new Usual(CaseTable.OUTSIDE_EXPERIENCE, "experience_gw", 0, 500_000, "MW"),
          new Usual(CaseTable.REFERENCE_PRICES, "price_per_kw", 10, 100_000, "per W or MW"),
          new Usual(LIMITS, "excess_price", 0.5, 100_000, "per kWh, MW or Mt"),
          new Usual(
              CaseTable.FINANCE,
              "cost_of_capital",
              0.001,
              0.3,
              "per cent, or a fraction divided by 100"),
          new Usual(
              CaseTable.SUBSIDIES,
              "grant_per_kw",
              10,
              100_000,
              "a share of the cost, or per W or MW"),
          new Usual(CaseTable.SUBSIDIES, "payment_per_mwh", 1, 1500, "per kWh or GWh"),
          new Usual(CaseTable.LINKS, "existing_gw", 0, 500, "MW"),
          new Usual(CaseTable.LINKS, "loss", 0, 0.3, "per cent, or the share that arrives"),
          new Usual(CaseTable.LINKS, "capex_per_kw", 10, 100_000, "per W, MW or km"),
          new Usual(CaseTable.LINKS, "lifetime_years", 0, 200, "months, or a calendar year"),
          new Usual(CaseTable.FUEL_DEMAND, "demand_twh", 0, 100_000, "GWh or tonnes"));

  /** How many times larger than its like a value must be to stand out. */
  public static final int OUTLIER = 100;

  /** How many times its region's mean load a fleet or a capacity target must be to stand out. */
  public static final int OVERSIZE = 30;

  // In yen or rupees, usual prices are a hundred times larger.
  private static final Pattern LIKE_DOLLARS =
      Pattern.compile("(?i)USD|EUR|GBP|AUD|CAD|CHF|NZD|[$€£]");
  private static final int LEAST_CAPITAL_COST = 10;
  private static final double NO_LIMIT = 1e6;
  private static final double TWH_PER_GW_YEAR = 8.76;

  private final Case input;
  private final CaseTables tables;
  private final Definitions names;
  private final LintScope scope;
  private final Set<List<Object>> flagged = new HashSet<>();

  UnitCheck(LintScope scope) {
    this.scope = scope;
    input = scope.input;
    tables = scope.checked.tables();
    names = scope.names;
  }

  void raise() {
    USUAL.forEach(this::unusual);
    capitalCosts();
    outliers(DEMAND, "demand_twh", "region", row -> false);
    outliers(FUEL_PRICES, "price_per_mwh", "fuel", row -> false);
    oversized();
  }

  private void unusual(Usual usual) {
    String unit = usual.table().schema().column(usual.column()).unit();
    boolean anySize =
        unit.startsWith("currency") && !LIKE_DOLLARS.matcher(input.settings().currency()).find();
    warn(
        tables.rows(usual.table()),
        usual.column(),
        row -> {
          double size = Math.abs(row.number(usual.column()));
          if (size > usual.high() && !anySize) {
            return "unusually high";
          }
          // A price of exactly 1 is an index, with the cost in the weights.
          return size > 0 && size != 1 && size < usual.low() ? "unusually low" : "";
        },
        advice(unit.isEmpty() ? "a fraction" : unit, usual.slip()));
  }

  // The part that does not learn may be small where curves carry the rest.
  private void capitalCosts() {
    Set<String> learning =
        tables.rows(CaseTable.COMPONENTS).stream()
            .map(this::technology)
            .collect(Collectors.toSet());
    warn(
        tables.rows(CAPITAL_COSTS),
        "capex_per_kw",
        row -> {
          double capex = row.number("capex_per_kw");
          return capex > 0 && capex < LEAST_CAPITAL_COST && !learning.contains(technology(row))
              ? "unusually low"
              : "";
        },
        advice("currency/kW", "per W, or millions per MW"));
    outliers(
        CAPITAL_COSTS, "capex_per_kw", "technology", row -> learning.contains(technology(row)));
  }

  private void outliers(CaseTable table, String column, String subject, Predicate<Row> mayBeSmall) {
    Map<String, List<Row>> alike = new LinkedHashMap<>();
    for (Row row : tables.rows(table)) {
      if (row.number(column) > 0 && !mayBeSmall.test(row)) {
        alike.computeIfAbsent(Names.fold(row.text(subject)), key -> new ArrayList<>()).add(row);
      }
    }
    for (List<Row> rows : alike.values()) {
      double[] sorted = rows.stream().mapToDouble(row -> row.number(column)).sorted().toArray();
      double middle = sorted[(sorted.length - 1) / 2];
      boolean explained = rows.stream().anyMatch(row -> flagged.contains(List.of(row, column)));
      warn(
          explained ? List.of() : rows,
          column,
          row -> {
            double ratio = row.number(column) / middle;
            return ratio > OUTLIER || ratio * OUTLIER < 1
                ? "far from the " + Numbers.brief(middle) + " of another row for this " + subject
                : "";
          },
          advice(table.schema().column(column).unit(), "off by a factor of 1000"));
    }
  }

  private void oversized() {
    Map<String, Double> meanLoadGw = new HashMap<>();
    for (Region region : input.regions()) {
      double twh =
          region.demandTwh().points().stream().mapToDouble(TimeSeries.Point::value).max().orElse(0);
      meanLoadGw.put(region.id(), twh / TWH_PER_GW_YEAR);
      meanLoadGw.merge(Ids.EACH, twh / TWH_PER_GW_YEAR, Math::max);
    }
    for (Area group : names.areas().groups()) {
      meanLoadGw.put(
          group.name(),
          scope
              .regions(group)
              .mapToDouble(region -> meanLoadGw.getOrDefault(region.id(), 0.0))
              .sum());
    }
    BiFunction<Row, String, Double> loadOf =
        (row, column) -> meanLoadGw.getOrDefault(names.areas().names().of(row.text(column)), 0.0);
    Function<Row, Double> load = row -> loadOf.apply(row, "region");
    for (String column : List.of("existing_gw", "max_gw")) {
      warn(
          tables.rows(CaseTable.LINKS),
          column,
          row ->
              row.number(column) >= NO_LIMIT
                  ? ""
                  : oversize(
                      row.number(column),
                      Math.max(loadOf.apply(row, "from"), loadOf.apply(row, "to"))),
          "Check the unit: a link's capacity is in GW, not MW.");
    }
    warn(
        tables.rows(CaseTable.FUEL_DEMAND),
        "demand_twh",
        row -> oversize(row.number("demand_twh") / TWH_PER_GW_YEAR, load.apply(row)),
        "Check the unit: it is TWh of the fuel's heat, not GWh or tonnes.");
    warn(
        tables.rows(EXISTING),
        "capacity_gw",
        row -> oversize(row.number("capacity_gw"), load.apply(row)),
        "Check the units: capacity is in GW, not MW, and demand in TWh.");
    warn(
        tables.rows(LIMITS),
        "value",
        row ->
            switch (row.text("limit")) {
              case "min_capacity_gw", "min_build_gw_per_year" ->
                  oversize(row.number("value"), load.apply(row));
              case "min_generation_twh" ->
                  oversize(row.number("value") / TWH_PER_GW_YEAR, load.apply(row));
              default -> "";
            },
        "Check the unit: targets are in GW and TWh, not MW and GWh.");
  }

  private static String oversize(double gw, double meanLoadGw) {
    return meanLoadGw > 0 && gw > OVERSIZE * meanLoadGw
        ? Numbers.text(Numbers.rounded(gw / meanLoadGw, 2)) + " times the region's mean load"
        : "";
  }

  // A whole column in the wrong unit is one warning.
  private void warn(List<Row> rows, String column, Function<Row, String> doubt, String advice) {
    for (Row row : rows) {
      String cause = doubt.apply(row);
      if (!cause.isEmpty() && flagged.add(List.of(row, column))) {
        scope.warn(row, column, cause, advice);
      }
    }
  }

  private String advice(String unit, String slip) {
    return "Check the unit: it should be %s. Is this %s?"
        .formatted(unit.replace("currency", input.settings().currency()), slip);
  }

  private String technology(Row row) {
    return names.technologies().of(row.text("technology"));
  }
}
