package dev.wright.input.lint;

import dev.wright.economics.LearningCurve;
import dev.wright.input.check.PolicyRows;
import dev.wright.input.lever.LeverEntry;
import dev.wright.input.model.Area;
import dev.wright.input.model.Curve;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.Subsidy;
import dev.wright.input.model.Technology;
import dev.wright.input.read.CaseTable;
import dev.wright.table.Numbers;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Costs of capital and subsidies that reach no build, or that displace one another unseen. */
final class PolicyLint {
  /** A plant of the region at this place in the case. */
  private record Use(int index, Region region, Plant plant) {
    Technology technology() {
      return plant.technology();
    }

    String label() {
      return plant.technology().id() + " in " + region.id();
    }
  }

  private final LintScope scope;

  PolicyLint(LintScope scope) {
    this.scope = scope;
  }

  static boolean holdsIn(Row row, int year) {
    return year >= row.integer("from_year") && year <= row.integer("until_year");
  }

  void raise() {
    uses(CaseTable.FINANCE, scope.checked.finance()).forEach(this::finance);
    uses(CaseTable.SUBSIDIES, scope.checked.subsidies())
        .forEach((rows, uses) -> rows.forEach(row -> subsidy(row, rows, uses)));
  }

  /** Each set of rows that applies somewhere, with where. It warns of the others. */
  private Map<List<Row>, List<Use>> uses(CaseTable table, PolicyRows policy) {
    Map<List<Row>, List<Use>> uses = new LinkedHashMap<>();
    Map<List<List<Row>>, Use> contests = new LinkedHashMap<>();
    Set<Row> named = new HashSet<>();
    // A lever carries over the rows that it outranks.
    Set<Row> copied = new HashSet<>();
    for (int r = 0; r < scope.input.regions().size(); r++) {
      Region region = scope.input.regions().get(r);
      for (Plant plant : region.plants()) {
        List<List<Row>> candidates = policy.candidates(r, plant.technology());
        if (!candidates.isEmpty()) {
          Use use = new Use(r, region, plant);
          uses.computeIfAbsent(candidates.get(0), rows -> new ArrayList<>()).add(use);
          if (candidates.get(0).stream().anyMatch(row -> LeverEntry.isAt(row.place()))) {
            candidates.forEach(copied::addAll);
          } else {
            contests.putIfAbsent(candidates, use);
          }
          candidates.forEach(named::addAll);
        }
      }
    }
    Set<Row> applied = uses.keySet().stream().flatMap(List::stream).collect(Collectors.toSet());
    for (Row row : scope.rows(table)) {
      if (LeverEntry.isAt(row.place()) || copied.contains(row)) {
        continue;
      }
      if (named.contains(row) && !applied.contains(row)) {
        scope.warn(row, "region", RegionalLint.OVERRIDDEN, RegionalLint.CHANGE_THE_CLOSER);
      } else if (!named.contains(row)
          && scope.input.technologies().stream()
              .anyMatch(one -> policy.covers(row, one) && scope.existsAnywhere(one))) {
        scope.warn(
            row,
            "technology",
            "has no effect, as this does not exist in " + row.text("region"),
            "A technology exists where it has rows in " + scope.name(CaseTable.AVAILABILITY) + ".");
      }
    }
    contests.forEach(
        (candidates, use) ->
            candidates.stream()
                .skip(1)
                .filter(loser -> applied.contains(loser.get(0)))
                .forEach(loser -> contest(table, policy, candidates.get(0), loser, use)));
    return uses;
  }

  private void contest(
      CaseTable table, PolicyRows policy, List<Row> winner, List<Row> loser, Use use) {
    Row won = winner.get(0);
    Row lost = loser.get(0);
    boolean narrower =
        regions(lost).containsAll(regions(won))
            && scope.input.technologies().stream()
                .allMatch(one -> !policy.covers(won, one) || policy.covers(lost, one));
    if (!narrower) {
      scope.warn(
          lost,
          "technology",
          "does not apply to %s, where the rows for %s, %s of %s replace it"
              .formatted(use.label(), won.text("region"), won.text("technology"), won.place()),
          "Neither is the narrower. Add rows that name both the region and the technology, to say which is meant.");
    } else if (table == CaseTable.FINANCE) {
      RegionalLint.checkReach(scope, loser, "cost_of_capital", winner);
      new YearRows(winner, "cost_of_capital")
          .checkReplaces(scope, scope.years, new YearRows(loser, "cost_of_capital"));
    } else if (winner.stream()
        .anyMatch(row -> pays(row, "grant_per_kw") || pays(row, "payment_per_mwh"))) {
      for (Row row : loser) {
        for (String column : List.of("grant_per_kw", "payment_per_mwh")) {
          scope.years.stream()
              .filter(year -> pays(row, column) && holdsIn(row, year))
              .filter(
                  year -> winner.stream().noneMatch(own -> own.has(column) && holdsIn(own, year)))
              .findFirst()
              .ifPresent(
                  year ->
                      scope.warn(
                          won,
                          "region",
                          "these rows replace the wider ones whole, so %s loses the %s of %s in %d"
                              .formatted(use.label(), column, row.place(), year),
                          "Repeat that support in the closer rows, or give 0 for it there."));
        }
      }
    }
  }

  private List<Integer> regions(Row row) {
    return scope
        .names
        .areas()
        .named(row.text("region"))
        .map(Area::regions)
        .orElseGet(() -> IntStream.range(0, scope.input.regions().size()).boxed().toList());
  }

  private void finance(List<Row> rows, List<Use> uses) {
    YearRows series = new YearRows(rows, "cost_of_capital");
    boolean alone =
        uses.stream()
            .anyMatch(
                use ->
                    scope.checked.finance().candidates(use.index(), use.technology()).size() == 1);
    // Rates are often dated a year after the start, and barely move in that time.
    boolean late = YearRows.year(series.first()) > scope.firstYear() + 1;
    if (!alone || !late || !series.checkOnset(scope, scope.input.settings().discountRate())) {
      series.checkRead(scope, scope.years);
    }
    if (uses.stream().allMatch(this::isFinancedByAnother)) {
      scope.warn(
          rows,
          "technology",
          "does not change what "
              + uses.get(0).label()
              + " costs to build: all its capital is on curves, and a curve is financed like its first technology",
          "Give that technology of "
              + scope.name(CaseTable.COMPONENTS)
              + " this rate too, or give this one its own curve.");
    }
  }

  private boolean isFinancedByAnother(Use use) {
    List<Curve> curves = curves(use);
    double rate = scope.input.settings().discountRate();
    return !curves.isEmpty()
        && scope.years.stream().allMatch(year -> use.plant().capexPerKw().at(year) == 0)
        && curves.stream()
            .allMatch(
                curve ->
                    scope.years.stream()
                        .anyMatch(
                            year ->
                                use.region().costOfCapital(curve.payer(), year, rate)
                                    != use.region().costOfCapital(use.technology(), year, rate)));
  }

  private List<Curve> curves(Use use) {
    return scope.input.curves().stream()
        .filter(curve -> curve.weightOf(use.technology()) > 0)
        .toList();
  }

  private static boolean pays(Row row, String column) {
    return row.number(column) > 0;
  }

  private void subsidy(Row row, List<Row> beside, List<Use> uses) {
    List<Integer> years = scope.years.stream().filter(year -> holdsIn(row, year)).toList();
    if (years.isEmpty()) {
      scope.warn(
          row,
          "from_year",
          "has no effect, as no period starts from %s to %s"
              .formatted(row.text("from_year"), row.text("until_year")),
          "Support goes to plant built in periods that start within its years: change those, or the setting years.");
      return;
    }
    if (!row.has("grant_per_kw") && !row.has("payment_per_mwh")) {
      scope.warn(
          row,
          "grant_per_kw",
          "blank, and so is payment_per_mwh, so the row gives nothing",
          "Fill one in; 0 if no support is meant.");
    } else if (uses.stream()
        .noneMatch(
            use ->
                years.stream()
                    .anyMatch(year -> scope.canBuild(use.index(), use.technology(), year)))) {
      scope.warn(
          row,
          "technology",
          "has no effect, as a limit of 0 forbids building it in all of these years",
          "Support is for new plant only. See " + scope.name(CaseTable.LIMITS) + ".");
    }
    if (row.has("payment_years") && !row.has("payment_per_mwh")) {
      scope.warn(
          row, "payment_years", "has no effect without payment_per_mwh", "A grant is paid once.");
    } else if (uses.stream()
        .allMatch(use -> row.number("payment_years") > use.technology().lifetimeYears())) {
      scope.warn(
          row,
          "payment_years",
          "longer than the plant's life, so it is paid only for that",
          "It is a number of years; leave it blank for the whole life.");
    }
    // A lever is meant to add to what there is.
    for (Row earlier : beside.subList(0, LeverEntry.isAt(row.place()) ? 0 : beside.indexOf(row))) {
      if (Stream.of("grant_per_kw", "payment_per_mwh")
          .anyMatch(column -> pays(row, column) && pays(earlier, column))) {
        years.stream()
            .filter(year -> holdsIn(earlier, year))
            .findFirst()
            .ifPresent(
                year ->
                    scope.warn(
                        row,
                        "from_year",
                        "overlaps %s, so plant built in %d gets both"
                            .formatted(earlier.place(), year),
                        "Both from_year and until_year count. End one before the other begins."));
      }
    }
    if (pays(row, "grant_per_kw")) {
      uses.forEach(use -> grant(row, use, years));
    }
  }

  private void grant(Row row, Use use, List<Integer> years) {
    for (int year : years) {
      double grant =
          use.plant().subsidies().stream()
              .filter(one -> one.covers(year))
              .mapToDouble(Subsidy::grantPerKw)
              .sum();
      double cost = use.plant().capexPerKw().at(year);
      for (Curve curve : curves(use)) {
        LearningCurve smooth = curve.localStarts().getOrDefault(use.region().id(), curve.smooth());
        cost +=
            curve.weightOf(use.technology())
                * curve.priceFactor(year)
                * smooth.price(smooth.start() + curve.outsideGw().at(year));
      }
      if (grant > cost) {
        scope.warn(
            row,
            "grant_per_kw",
            "the grant is more than the whole capital cost of %s in %d, which is at most %s, so it can pay to build plant that is never used"
                .formatted(use.label(), year, Numbers.brief(cost)),
            "Check the unit, which is per kW, or limit what may be built.");
        return;
      }
    }
  }
}
