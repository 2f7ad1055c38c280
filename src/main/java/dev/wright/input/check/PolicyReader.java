package dev.wright.input.check;

import dev.wright.input.model.Area;
import dev.wright.input.model.Budget;
import dev.wright.input.model.Case;
import dev.wright.input.model.Curve;
import dev.wright.input.model.Horizon;
import dev.wright.input.model.Region;
import dev.wright.input.model.Subsidy;
import dev.wright.input.model.Technology;
import dev.wright.input.model.TimeSeries;
import dev.wright.input.read.CaseTable;
import dev.wright.input.read.CaseTables;
import dev.wright.table.Problems;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the cost of capital, subsidies and carbon budgets. */
final class PolicyReader {
  private final CaseTables tables;
  private final Definitions names;
  private final List<Technology> technologies;
  private final Problems problems;
  private final PolicyRows finance;
  private final PolicyRows subsidies;
  final AdjustmentReader adjustments;

  // A row that names many regions or technologies is refused once.
  private final Set<Row> refused = new HashSet<>();

  PolicyReader(
      CaseTables tables, Definitions names, List<Technology> technologies, Problems problems) {
    this.tables = tables;
    this.names = names;
    this.technologies = technologies;
    this.problems = problems;
    finance = new PolicyRows(tables.get(CaseTable.FINANCE), names, technologies, problems);
    subsidies = new PolicyRows(tables.get(CaseTable.SUBSIDIES), names, technologies, problems);
    adjustments = new AdjustmentReader(tables, names, technologies, problems);
    tables.rows(CaseTable.SUBSIDIES).forEach(this::checkWindow);
    tables.rows(CaseTable.BUDGETS).forEach(this::checkWindow);
  }

  PolicyRows financeRows() {
    return finance;
  }

  PolicyRows subsidyRows() {
    return subsidies;
  }

  /** By technology, whether or not it exists in the region. */
  Map<String, TimeSeries> costOfCapital(int region) {
    Map<String, TimeSeries> rates = new HashMap<>();
    for (Technology technology : technologies) {
      List<Row> rows = finance.of(region, technology);
      if (!rows.isEmpty()) {
        rates.put(technology.id(), RegionalRows.series(rows, "cost_of_capital"));
      }
    }
    return Map.copyOf(rates);
  }

  List<Subsidy> subsidies(int region, Technology technology) {
    List<Subsidy> found = new ArrayList<>();
    for (Row row : subsidies.of(region, technology)) {
      if (row.number("payment_per_mwh") > 0
          && (technology.fuel().isPresent() || !technology.isGenerator())
          && refused.add(row)) {
        problems.error(
            row.problem(
                "payment_per_mwh",
                "a payment is only for plant that burns, stores and makes nothing, and so not for "
                    + technology.id(),
                "Give it a grant_per_kw, or lower its variable_om_per_mwh."));
      }
      double life = technology.lifetimeYears();
      found.add(
          new Subsidy(
              row.integer("from_year"),
              row.integer("until_year"),
              row.number("grant_per_kw", 0),
              row.number("payment_per_mwh", 0),
              Math.min(life, row.number("payment_years", life))));
    }
    return List.copyOf(found);
  }

  /** A region's own budgets replace those of {@code *}. A group's hold beside them. */
  List<Budget> budgets() {
    Areas areas = names.areas();
    RegionalRows<String> rows =
        new RegionalRows<>(tables.rows(CaseTable.BUDGETS), areas.names(), row -> "");
    List<Budget> budgets = new ArrayList<>();
    for (String region : names.regions().all()) {
      rows.in(region, "")
          .forEach(row -> budgets.add(budget(areas.named(region).orElseThrow(), row)));
    }
    for (Area area : areas.groups()) {
      rows.own(area.name(), "").forEach(row -> budgets.add(budget(area, row)));
    }
    return List.copyOf(budgets);
  }

  /** Cheap steps come only after dear ones as long as waiting never raises a curve's weight. */
  void checkCurveWeights(Case input) {
    if (tables.rows(CaseTable.FINANCE).isEmpty()) {
      return;
    }
    Horizon horizon = Horizon.of(input.settings());
    for (Curve curve : input.curves()) {
      List<Region> users =
          input.regions().stream()
              .filter(
                  region ->
                      region.plants().stream()
                          .anyMatch(plant -> curve.weightOf(plant.technology()) > 0))
              .toList();
      if (curve.local()) {
        users.forEach(region -> checkWeights(input, horizon, curve, List.of(region)));
      } else if (!curve.components().isEmpty()) {
        checkWeights(input, horizon, curve, input.regions());
      }
    }
  }

  private void checkWeights(Case input, Horizon horizon, Curve curve, List<Region> over) {
    for (int p = 1; p < horizon.periods(); p++) {
      int before = p - 1;
      if (horizon.curveWeight(curve, over, p) * curve.priceFactor(horizon.year(p))
          > horizon.curveWeight(curve, over, before)
              * curve.priceFactor(horizon.year(before))
              * (1 + 1e-12)) {
        Region cheapest =
            Collections.min(
                over,
                Comparator.comparingDouble(
                    region -> horizon.capitalWeight(region, curve.payer(), before)));
        refuseRise(curve, input.regions().indexOf(cheapest), horizon.year(p));
        return;
      }
    }
  }

  private void refuseRise(Curve curve, int region, int year) {
    finance.of(region, curve.payer()).stream()
        .min(Comparator.comparingInt(row -> Math.abs(row.integer("year") - year)))
        .filter(refused::add)
        .ifPresent(
            row ->
                problems.error(
                    row.problem(
                        "cost_of_capital",
                        "the rate of %s in %s rises so fast that spending on the curve %s would weigh more in %s than in the period before"
                            .formatted(
                                curve.payer().id(),
                                names.regions().all().get(region),
                                curve.id(),
                                year),
                        "Spread the rise over more years.")));
  }

  private static Budget budget(Area area, Row row) {
    return new Budget(
        area,
        row.integer("from_year"),
        row.integer("until_year"),
        row.number("emissions_mt"),
        row.origin());
  }

  private void checkWindow(Row row) {
    if (row.number("until_year") < row.number("from_year")) {
      problems.error(
          row.problem("until_year", "comes before from_year, " + row.text("from_year"), ""));
    }
  }
}
