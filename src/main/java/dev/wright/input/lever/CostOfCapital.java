package dev.wright.input.lever;

import dev.wright.input.check.Ids;
import dev.wright.input.check.RegionalRows;
import dev.wright.input.read.CaseTable;
import dev.wright.table.NumberWords;
import dev.wright.table.Range;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cost of capital of some technologies in some regions, from a year. A series that serves
 * nothing else is changed where it stands. Otherwise each pair of region and technology gets rows
 * of its own, which no wider row can outrank and which reach no other pair.
 */
final class CostOfCapital implements Lever {
  private static final String COLUMN = "cost_of_capital";

  private final LeverForm form;
  private final YearSeries series;
  private final LeverOption subject;
  private final LeverOption area;
  private final int from;
  private final int fullBy;
  private final double rate;

  CostOfCapital(LeverForm form) {
    this.form = form;
    double discountRate = form.now.checkedSettings().discountRate();
    series = new YearSeries(form.now, form.rows, CaseTable.FINANCE, COLUMN, discountRate);
    subject = form.technology("all");
    area = form.region();
    from = form.from("From", 5);
    fullBy = form.fullBy(from);
    rate =
        form.fraction(
            LeverField.number("rate_percent", "Real rate a year", "%", Range.between(0, 100))
                .sliding(0, 20, 0.25)
                .startingAt(5));
  }

  @Override
  public void apply() {
    BiFunction<String, String, List<Row>> rates = form.now.policy(CaseTable.FINANCE);
    YearSeries.Rewrite path =
        new YearSeries.Rewrite(from, old -> IntStream.of(fullBy), (old, year) -> rate, false);
    BiPredicate<String, String> exists = form.now.sites();
    Map<List<Row>, List<List<String>>> users = new LinkedHashMap<>();
    Set<List<Row>> usedOutside = new HashSet<>();
    for (String region : form.now.ids(CaseTable.REGIONS)) {
      for (String technology : form.now.ids(CaseTable.TECHNOLOGIES)) {
        List<Row> old = rates.apply(region, technology);
        if (!area.members().contains(region) || !subject.members().contains(technology)) {
          usedOutside.add(old);
        } else if (!old.isEmpty() || exists.test(region, technology)) {
          users.computeIfAbsent(old, key -> new ArrayList<>()).add(List.of(region, technology));
        }
      }
    }
    List<Row> removed = new ArrayList<>();
    List<Row> added = new ArrayList<>();
    users.forEach(
        (old, pairs) -> {
          List<List<String>> keys = pairs;
          if (!usedOutside.contains(old)) {
            removed.addAll(old);
            keys =
                List.of(
                    Stream.of("region", "technology")
                        .map(column -> old.isEmpty() ? Ids.EACH : old.get(0).text(column))
                        .toList());
          }
          for (List<String> key : keys) {
            Row blank =
                form.rows.row(CaseTable.FINANCE, "region", key.get(0), "technology", key.get(1));
            added.addAll(series.rewritten(old, blank, path));
          }
        });
    form.now.change(CaseTable.FINANCE, removed, added);
  }

  @Override
  public PresentValue present() {
    BiFunction<String, String, List<Row>> rates = form.now.policy(CaseTable.FINANCE);
    BiPredicate<String, String> exists = form.now.sites();
    List<List<Row>> all =
        area.members().stream()
            .flatMap(
                region ->
                    subject.members().stream()
                        .filter(technology -> exists.test(region, technology))
                        .map(technology -> rates.apply(region, technology)))
            .toList();
    if (all.stream().allMatch(List::isEmpty)) {
      String percent = NumberWords.plain(100 * series.absent());
      return PresentValue.of("the discount rate, " + percent + "%", List.of());
    }
    IntFunction<DoubleStream> percents =
        year ->
            all.stream()
                .map(rows -> RegionalRows.series(rows, COLUMN))
                .mapToDouble(own -> 100 * (own.isEmpty() ? series.absent() : own.at(year)));
    return PresentValue.of(
        series.describe(percents, "%", from), all.stream().flatMap(List::stream).toList());
  }
}
