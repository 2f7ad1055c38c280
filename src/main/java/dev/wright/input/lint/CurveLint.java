package dev.wright.input.lint;

import dev.wright.economics.LearningCurve;
import dev.wright.input.model.Curve;
import dev.wright.input.model.Region;
import dev.wright.input.read.CaseTable;
import dev.wright.input.read.ModelSize;
import dev.wright.table.Numbers;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.List;

/** Parts of a learning curve, and of the tables about it, that its price never shows. */
final class CurveLint {
  private final LintScope scope;

  CurveLint(LintScope scope) {
    this.scope = scope;
  }

  static boolean learns(Curve curve) {
    return !curve.components().isEmpty()
        && (curve.smooth().rate() > 0 || curve.smooth().laterRate() > 0);
  }

  /** The least that a curve's price can be in a year, however much is built. */
  static double lowestPrice(Curve curve, Region region, int year) {
    LearningCurve smooth = curve.localStarts().getOrDefault(region.id(), curve.smooth());
    return curve.priceFactor(year)
        * smooth.price(Math.max(smooth.start(), end(curve) + curve.outsideGw().at(year)));
  }

  private static double end(Curve curve) {
    List<Double> breakpoints = curve.breakpointsGw();
    return breakpoints.isEmpty()
        ? curve.maxGw().orElse(ModelSize.MAX_NUMBER)
        : breakpoints.get(breakpoints.size() - 1);
  }

  void raise() {
    for (int c = 0; c < scope.input.curves().size(); c++) {
      Curve curve = scope.input.curves().get(c);
      // A curve that nothing is on has its warning already.
      if (curve.components().stream().anyMatch(part -> scope.existsAnywhere(part.technology()))) {
        shape(curve, scope.names.curves().rows().get(c));
        rows(CaseTable.INNOVATIONS, curve).forEach(this::innovation);
        outside(curve);
        referencePrices(curve);
      }
    }
  }

  private List<Row> rows(CaseTable table, Curve curve) {
    return scope.rows(table).stream()
        .filter(row -> scope.names.curves().of(row.text("curve")).equals(curve.id()))
        .toList();
  }

  private void shape(Curve curve, Row row) {
    if (curve.components().stream().allMatch(part -> part.weight() == 0)) {
      scope.warn(
          row,
          "curve",
          "has no effect, as every weight on it is 0",
          "Give a weight in " + scope.name(CaseTable.COMPONENTS) + ".");
    }
    if (row.has("max_gw") && row.has("breakpoints_gw") && row.number("max_gw") != end(curve)) {
      scope.warn(
          row,
          "max_gw",
          "has no effect, as the segments end at the last of breakpoints_gw",
          "It is no cap on capacity: for that, use a max_capacity_gw limit.");
    }
    if (!learns(curve)) {
      return;
    }
    List<LearningCurve> starts = new ArrayList<>(curve.localStarts().values());
    if (starts.size() < scope.input.regions().size()) {
      starts.add(curve.smooth());
    } else if (!row.place("start_gw").equals(row.place())
        || !row.place("start_cost_per_kw").equals(row.place())) {
      boolean alone =
          rows(CaseTable.LOCAL_STARTS, curve).stream()
              .noneMatch(
                  start ->
                      scope.layer(start, "start_gw") + scope.layer(start, "start_cost_per_kw") > 0);
      if (alone) {
        scope.warn(
            row,
            row.place("start_gw").equals(row.place()) ? "start_cost_per_kw" : "start_gw",
            "has no effect, as every region has its own start",
            "Change " + scope.name(CaseTable.LOCAL_STARTS) + ".");
      }
    }
    double transition = row.number("transition_gw");
    boolean twoRates = curve.smooth().rate() != curve.smooth().laterRate();
    if (twoRates && starts.stream().allMatch(start -> start.start() >= transition)) {
      scope.warn(
          row,
          "transition_gw",
          "the curve starts at or past this, so learning_rate has no effect and later_learning_rate holds throughout",
          "It counts all experience, not new capacity alone.");
    } else if (twoRates && transition >= end(curve) + curve.outsideGw().at(scope.lastStart())) {
      scope.warn(
          row,
          "transition_gw",
          "the segments end at "
              + Numbers.brief(end(curve))
              + " GW, so later_learning_rate has no effect",
          "Raise max_gw or the last breakpoint.");
    }
    if (row.number("floor_per_kw") == row.number("start_cost_per_kw")
        && curve.localStarts().isEmpty()) {
      scope.warn(
          row,
          "floor_per_kw",
          "the curve starts at its floor, so learning_rate has no effect",
          "Lower the floor.");
    } else if (row.number("steps") == 1 || curve.breakpointsGw().size() == 1) {
      scope.warn(
          row,
          row.has("steps") ? "steps" : "breakpoints_gw",
          "one segment has one price, so the first kW already costs the mean up to "
              + Numbers.brief(end(curve))
              + " GW",
          "Give more steps.");
    }
    for (Row start : rows(CaseTable.LOCAL_STARTS, curve)) {
      if (start.number("start_gw") >= end(curve)) {
        scope.warn(
            start,
            "start_gw",
            "the curve's segments end at "
                + Numbers.brief(end(curve))
                + " GW, so its price cannot fall here",
            "Raise max_gw or the last breakpoint in " + scope.name(CaseTable.CURVES) + ".");
      }
    }
  }

  private void innovation(Row row) {
    int year = row.integer("year");
    double transition = row.number("transition_years", 0);
    boolean costs = row.number("programme_cost_million") > 0;
    if (year > scope.lastStart() || (year == scope.lastStart() && transition > 0)) {
      boolean paid =
          costs && year - row.integer("programme_years") <= scope.input.settings().endYear();
      scope.warn(
          row,
          "year",
          "lowers no price, as the last period reads its prices in "
              + scope.lastStart()
              + (paid ? ", though its programme is paid for" : ""),
          "Move it earlier, or add a later period to the setting years.");
    } else if (year < scope.firstYear()) {
      scope.warn(
          row,
          "year",
          "comes before the first period, so the price in "
              + scope.firstYear()
              + " is already below start_cost_per_kw",
          "Put past progress in start_cost_per_kw instead.");
    }
    if (row.number("programme_years") > 0 && !row.has("programme_cost_million")) {
      scope.warn(
          row,
          "programme_years",
          "has no effect without programme_cost_million",
          "It does not delay the fall in price: year says when that starts.");
    }
  }

  private void outside(Curve curve) {
    List<Row> rows = rows(CaseTable.OUTSIDE_EXPERIENCE, curve);
    if (!rows.isEmpty()) {
      YearRows series = new YearRows(rows, "experience_gw");
      if (!series.checkOnset(scope, 0)) {
        series.checkRead(scope, scope.years);
      }
    }
  }

  private void referencePrices(Curve curve) {
    List<Row> rows = rows(CaseTable.REFERENCE_PRICES, curve);
    if (rows.isEmpty()) {
      return;
    }
    double rate = scope.input.settings().discountRate();
    boolean ratesDiffer =
        scope.years.stream()
            .anyMatch(
                year ->
                    scope.input.regions().stream()
                            .mapToDouble(region -> region.costOfCapital(curve.payer(), year, rate))
                            .distinct()
                            .count()
                        > 1);
    if (curve.local() || !ratesDiffer) {
      scope.warn(
          rows,
          "curve",
          "has no effect, as "
              + (curve.local()
                  ? "the curve is local"
                  : "the cost of capital of "
                      + curve.payer().id()
                      + " is the same in every region"),
          "A reference price does not set a curve's price. It only values dearer finance on a global curve.");
    } else {
      new YearRows(rows, "price_per_kw").checkRead(scope, scope.years);
    }
  }
}
