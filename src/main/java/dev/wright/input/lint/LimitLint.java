package dev.wright.input.lint;

import dev.wright.input.check.LimitRows;
import dev.wright.input.model.Limit;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Technology;
import dev.wright.input.read.CaseTable;
import dev.wright.table.Names;
import dev.wright.table.Numbers;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Limits that hold in no period or on nothing, or that do more or less than they say. */
final class LimitLint {
  private static final int FAR_ABOVE = 100;

  private final LintScope scope;

  LimitLint(LintScope scope) {
    this.scope = scope;
  }

  void raise() {
    // The rows of * make a limit in each region, and need act in only one.
    Map<Row, List<LimitRows>> byFirstRow = new LinkedHashMap<>();
    Map<Row, List<Row>> closer = new HashMap<>();
    Set<Row> applied = new HashSet<>();
    for (LimitRows one : scope.checked.limits()) {
      byFirstRow.computeIfAbsent(one.rows().get(0), row -> new ArrayList<>()).add(one);
      applied.addAll(one.rows());
      if (replaces(one)) {
        closer.computeIfAbsent(one.starRows().get(0), row -> new ArrayList<>()).addAll(one.rows());
      }
    }
    scope.warn(
        scope.rows(CaseTable.LIMITS).stream().filter(row -> !applied.contains(row)).toList(),
        "region",
        RegionalLint.OVERRIDDEN,
        RegionalLint.CHANGE_THE_CLOSER);
    byFirstRow.forEach(
        (row, uses) -> {
          if (hasPeriods(uses.get(0)) && hasPlants(uses)) {
            RegionalLint.checkReach(
                scope, uses.get(0).rows(), "value", closer.getOrDefault(row, List.of()));
            years(uses.get(0));
            price(uses.get(0));
            size(uses);
            uses.forEach(use -> new OutputLimitLint(scope).raise(use, periods(use.limit())));
          }
        });
  }

  private static boolean replaces(LimitRows one) {
    return !one.starRows().isEmpty() && !one.starRows().equals(one.rows());
  }

  private List<Integer> periods(Limit limit) {
    return scope.years.stream().filter(limit::appliesIn).toList();
  }

  private boolean hasPeriods(LimitRows one) {
    Limit limit = one.limit();
    if (!periods(limit).isEmpty()) {
      return true;
    }
    Row first = new YearRows(one.rows(), "value").first();
    int from = YearRows.year(first);
    String lifted =
        replaces(one) ? ", yet it replaces the limit of " + one.starRows().get(0).place() : "";
    if (limit.untilYear() < from) {
      scope.warn(
          one.rows().stream().filter(row -> row.has("until_year")).toList(),
          "until_year",
          "comes before the limit's first year, so it never applies" + lifted,
          "Check the years.");
    } else {
      String why =
          from > scope.lastStart()
              ? "the last period starts in " + scope.lastStart()
              : "no period starts from %d to %d".formatted(from, limit.untilYear());
      scope.warn(
          first,
          "year",
          "the limit never applies, as " + why + lifted,
          "A limit holds in the periods that start within its years: change those, or the setting years.");
    }
    return false;
  }

  private boolean hasPlants(List<LimitRows> uses) {
    LimitRows one = uses.get(0);
    Limit limit = one.limit();
    List<Technology> covered = coveredIn(uses);
    if (covered.isEmpty()
        && scope.input.technologies().stream()
            .filter(limit::covers)
            .noneMatch(scope::existsAnywhere)) {
      // The technology has its own warning.
      return false;
    }
    String where = uses.size() == 1 ? one.area().name() : "any region that takes this row";
    boolean needsSome =
        periods(limit).stream()
            .anyMatch(
                year -> limit.minimum() ? limit.value().at(year) > 0 : limit.value().at(year) < 0);
    String effect =
        needsSome && limit.quantity() != Limit.Quantity.CAPACITY_FACTOR
            ? "cannot be met, as "
            : "has no effect, as ";
    if (covered.isEmpty()) {
      // To forbid what does not exist is to get what was meant.
      scope.warn(
          one.rows().stream().filter(row -> row.number("value") != 0).toList(),
          "technology",
          "has no effect, as this does not exist in " + where,
          "A technology exists where it has rows in " + scope.name(CaseTable.AVAILABILITY) + ".");
    } else if (limit.quantity().isOfEnergy()
        && covered.stream().noneMatch(Technology::isGenerator)) {
      scope.warn(
          one.rows(),
          "limit",
          effect + "storage and fuel production do not count towards limits on energy or emissions",
          "Limit their capacity instead.");
    } else if (limit.quantity() == Limit.Quantity.EMISSIONS_MT
        && covered.stream().allMatch(plant -> plant.tonnesPerMwh() == 0)) {
      scope.warn(
          one.rows(),
          "limit",
          effect + "no plant that it covers emits or removes CO2 in " + where,
          "Emissions come from a technology's fuel, and its co2_t_per_mwh in "
              + scope.name(CaseTable.FUELS)
              + ".");
    } else {
      return true;
    }
    return false;
  }

  private List<Technology> coveredIn(List<LimitRows> uses) {
    List<Technology> covered = new ArrayList<>();
    for (LimitRows use : uses) {
      for (int region : use.area().regions()) {
        for (Plant plant : scope.input.regions().get(region).plants()) {
          if (use.limit().covers(plant.technology())) {
            covered.add(plant.technology());
          }
        }
      }
    }
    return covered;
  }

  private void years(LimitRows one) {
    Limit limit = one.limit();
    YearRows own = new YearRows(one.rows(), "value");
    own.checkRead(scope, periods(limit));
    for (Row row : own.rows) {
      if (YearRows.year(row) > limit.untilYear()
          && limit.value().around(limit.untilYear()).stream()
              .noneMatch(point -> point.year() == YearRows.year(row))) {
        scope.warn(
            row,
            "year",
            "has no effect, as the limit ends in " + limit.untilYear(),
            "until_year ends the whole limit, not one row. Give limits for other years other labels.");
      }
    }
    if (!replaces(one)) {
      return;
    }
    YearRows star = new YearRows(one.starRows(), "value");
    int starUntil =
        star.rows.stream()
            .filter(row -> row.has("until_year"))
            .mapToInt(row -> row.integer("until_year"))
            .min()
            .orElse(Integer.MAX_VALUE);
    List<Integer> starYears =
        scope.years.stream()
            .filter(year -> year >= YearRows.year(star.first()) && year <= starUntil)
            .toList();
    List<String> lifted =
        starYears.stream().filter(year -> !limit.appliesIn(year)).map(String::valueOf).toList();
    if (lifted.isEmpty()) {
      own.checkReplaces(scope, starYears, star);
    } else {
      scope.warn(
          own.first(),
          "year",
          "these rows replace the whole * limit of %s, so %s has no such limit in %s"
              .formatted(star.first().place(), one.area().name(), Names.list(lifted)),
          "To keep both, give these rows a label. Otherwise give the region rows for those years too.");
    }
  }

  private void price(LimitRows one) {
    Limit limit = one.limit();
    if (limit.isHard()) {
      return;
    }
    List<Row> priced = one.rows().stream().filter(row -> row.has("excess_price")).toList();
    scope.warn(
        one.rows().stream().filter(row -> !row.has("excess_price")).toList(),
        "excess_price",
        "blank, but the limit is soft in this year too, as it has a price in "
            + priced.get(0).place("excess_price"),
        "Give every row a price, or give the rows that must be met another label.");
    if (periods(limit).stream().allMatch(year -> limit.excessPrice().at(year) == 0)) {
      scope.warn(
          priced,
          "excess_price",
          "the limit has no effect, as missing it costs nothing",
          "Leave excess_price blank for a limit that must be met.");
    } else if (priced.stream().map(row -> row.number("excess_price")).distinct().count() > 1) {
      new YearRows(priced, "excess_price").checkRead(scope, periods(limit));
    }
  }

  private void size(List<LimitRows> uses) {
    if (!uses.get(0).limit().kind().equals("max_emissions_mt")) {
      return;
    }
    for (Row row : uses.get(0).rows()) {
      double most =
          uses.stream()
              .mapToDouble(use -> scope.mostEmissionsMt(use.area(), YearRows.year(row)))
              .max()
              .orElse(0);
      if (most > 0 && row.number("value") > FAR_ABOVE * most && !replaces(uses.get(0))) {
        scope.warn(
            row,
            "value",
            "cannot bind, as even the dirtiest plant would emit only "
                + Numbers.brief(most)
                + " Mt",
            "Check the unit: it is in Mt, not tonnes or kt.");
      }
    }
  }

  /** The row that last set a limit's value by a year in which it applies. */
  static Row rowFor(LimitRows one, int year) {
    return one.rows().stream()
        .filter(row -> YearRows.year(row) <= year)
        .max(Comparator.comparingInt(YearRows::year))
        .orElseThrow();
  }
}
