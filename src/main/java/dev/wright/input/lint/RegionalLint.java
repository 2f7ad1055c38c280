package dev.wright.input.lint;

import static dev.wright.input.read.CaseTable.CAPITAL_COSTS;
import static dev.wright.input.read.CaseTable.CARBON_PRICES;
import static dev.wright.input.read.CaseTable.DEMAND;
import static dev.wright.input.read.CaseTable.EXISTING;
import static dev.wright.input.read.CaseTable.FUEL_DEMAND;
import static dev.wright.input.read.CaseTable.FUEL_PRICES;
import static dev.wright.input.read.CaseTable.LOCAL_STARTS;

import dev.wright.input.check.Ids;
import dev.wright.input.check.RegionalRows;
import dev.wright.input.check.RegionalTables;
import dev.wright.input.lever.LeverEntry;
import dev.wright.input.model.Curve;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.Technology;
import dev.wright.input.read.CaseTable;
import dev.wright.table.Column;
import dev.wright.table.Names;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Demand, costs, fleets, prices and local starts: the rows of one region, or of {@code *}. */
final class RegionalLint {
  static final String OVERRIDDEN =
      "has no effect, as closer rows replace it wherever it could apply";
  static final String CHANGE_THE_CLOSER = "Change those rows, or delete this one.";

  private final LintScope scope;

  RegionalLint(LintScope scope) {
    this.scope = scope;
  }

  void raise() {
    for (CaseTable table :
        List.of(
            DEMAND,
            CAPITAL_COSTS,
            EXISTING,
            FUEL_PRICES,
            CARBON_PRICES,
            FUEL_DEMAND,
            CaseTable.IMPORTS,
            LOCAL_STARTS)) {
      scope.checked.regional().rows(table).subjects().forEach(subject -> check(table, subject));
    }
  }

  private void check(CaseTable table, String subject) {
    RegionalRows<String> rows = scope.checked.regional().rows(table);
    String column = table.schema().byYear().map(Column::name).orElse("start_cost_per_kw");
    List<Row> star = rows.own(Ids.EACH, subject);
    List<Region> users = scope.input.regions().stream().filter(uses(table, subject)).toList();
    if (users.isEmpty() && !subject.equals(RegionalTables.WHOLE_REGION)) {
      // The technology, fuel or curve has its own warning.
      return;
    }
    List<String> replacing = new ArrayList<>();
    for (Region region : scope.input.regions()) {
      List<Row> own = rows.own(region.id(), subject);
      if (own.isEmpty()) {
        continue;
      }
      if (users.stream().noneMatch(user -> user.id().equals(region.id()))) {
        unused(table, own, column, region.id());
        continue;
      }
      replacing.add(region.id());
      if (table != LOCAL_STARTS
          && !checkYears(table, new YearRows(own, column), column)
          && !star.isEmpty()) {
        new YearRows(own, column).checkReplaces(scope, scope.years, new YearRows(star, column));
      }
    }
    if (star.isEmpty()) {
      return;
    }
    if (users.isEmpty()) {
      unused(table, star, column, "any region");
    } else if (replacing.size() == users.size()) {
      // A lever carries over the rows that it outranks.
      if (replacing.stream()
          .noneMatch(id -> LeverEntry.isAt(rows.own(id, subject).get(0).place()))) {
        scope.warn(star, "region", OVERRIDDEN, CHANGE_THE_CLOSER);
      }
    } else {
      checkReach(
          scope,
          star,
          column,
          replacing.stream().flatMap(id -> rows.own(id, subject).stream()).toList());
      if (table != LOCAL_STARTS) {
        checkYears(table, new YearRows(star, column), column);
      }
    }
  }

  /** A scenario that changes {@code *} rows, and not the closer ones, misses their regions. */
  static void checkReach(LintScope scope, List<Row> star, String column, List<Row> closer) {
    Row latest = Collections.max(star, Comparator.comparingInt(row -> scope.layer(row, column)));
    if (!closer.isEmpty()
        && !LeverEntry.isAt(latest.place())
        && closer.stream()
            .allMatch(row -> scope.layer(row, column) < scope.layer(latest, column))) {
      scope.warn(
          latest,
          column,
          "this change to * does not reach the rows of "
              + Names.list(closer.stream().map(row -> row.text("region")).distinct().toList())
              + ", which replace it",
          "Change or remove those rows too, if it is meant everywhere.");
    }
  }

  private void unused(CaseTable table, List<Row> rows, String column, String where) {
    String why =
        switch (table) {
          case FUEL_PRICES -> "nothing burns or demands this fuel in ";
          case CARBON_PRICES -> "no plant emits or removes CO2 in ";
          case LOCAL_STARTS -> "no technology of this curve exists in ";
          default -> "the technology does not exist in ";
        };
    scope.warn(
        rows.stream().filter(row -> row.number(column) != 0).toList(),
        "region",
        "has no effect, as " + why + where,
        "A technology exists where it has rows in " + scope.name(CaseTable.AVAILABILITY) + ".");
  }

  private Predicate<Region> uses(CaseTable table, String subject) {
    return switch (table) {
      case CAPITAL_COSTS, EXISTING -> has(one -> one.id().equals(subject));
      case CARBON_PRICES -> has(one -> one.tonnesPerMwh() != 0);
      case FUEL_PRICES ->
          has(one -> one.fuel().filter(fuel -> fuel.id().equals(subject)).isPresent())
              .or(
                  region ->
                      !scope
                          .checked
                          .regional()
                          .rows(FUEL_DEMAND)
                          .in(region.id(), subject)
                          .isEmpty());
      case LOCAL_STARTS -> {
        Curve curve = scope.input.curves().get(scope.names.curves().all().indexOf(subject));
        yield has(one -> curve.weightOf(one) > 0);
      }
      default -> region -> true;
    };
  }

  private static Predicate<Region> has(Predicate<Technology> kind) {
    return region -> region.plants().stream().map(Plant::technology).anyMatch(kind);
  }

  /** Whether the series starts or ends at the wrong time, which makes other doubts idle. */
  private boolean checkYears(CaseTable table, YearRows series, String column) {
    if ((table == EXISTING || table == CARBON_PRICES || table == FUEL_DEMAND)
        && series.checkOnset(scope, 0)) {
      return true;
    }
    series.checkRead(scope, scope.years);
    for (int i = 1; table == EXISTING && i < series.rows.size(); i++) {
      checkRise(series.rows.get(i - 1), series.rows.get(i), column);
    }
    return false;
  }

  // A step from one year to the next, or from nothing between two periods, is a plant on order.
  private void checkRise(Row before, Row after, String column) {
    int from = YearRows.year(before);
    int to = YearRows.year(after);
    boolean ramps = scope.years.stream().anyMatch(year -> year > from && year < to);
    if (after.number(column) > before.number(column)
        && to > Math.max(from + 1, scope.firstYear())
        && from < scope.lastStart()
        && (ramps || before.number(column) > 0)) {
      scope.warn(
          after,
          column,
          "the fleet rises evenly from %s GW in %d, and what it gains has no capital cost and adds no experience"
              .formatted(before.text(column), from),
          "For plant that is already paid for, give the old value in the year before it opens. To have it built and paid for, use a min_capacity_gw limit.");
    }
  }
}
