package dev.wright.input.lever;

import dev.wright.input.check.Ids;
import dev.wright.input.check.RegionalRows;
import dev.wright.input.model.TimeSeries;
import dev.wright.input.read.CaseTable;
import dev.wright.table.Numbers;
import dev.wright.table.Row;
import dev.wright.table.Schema;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rewrites one column of a table by year, from a year on. A row is put in the year before, so that
 * the straight lines between rows carry none of the change into earlier years.
 *
 * @param absent the value where there are no rows; NaN if such a place is left alone
 */
record YearSeries(LeverCase now, LeverRows maker, CaseTable table, String column, double absent) {
  /**
   * A change from a year on.
   *
   * @param years that get a row, given the old series
   * @param value in one of those years, given the old series
   * @param restsOnOld whether the old values' sources still count
   */
  record Rewrite(
      int from,
      Function<IntStream, IntStream> years,
      ToDoubleBiFunction<IntToDoubleFunction, Integer> value,
      boolean restsOnOld) {}

  /**
   * In each region of an area, among rows that are one series in each region.
   *
   * @param key the cells that name the series, apart from its region
   */
  void rewrite(LeverOption area, List<Row> rows, Rewrite change, Object... key) {
    List<String> regions = area.members();
    if (now.isEverything(area)) {
      // Regions that share the * rows go on sharing them.
      regions =
          regions.stream()
              .map(
                  region ->
                      rows.stream().anyMatch(row -> LeverCase.names(row, "region", region))
                          ? region
                          : Ids.EACH)
              .distinct()
              .toList();
    }
    List<Row> removed = new ArrayList<>();
    List<Row> added = new ArrayList<>();
    for (String region : regions) {
      List<Row> old = LeverCase.in(region, rows);
      old.stream().filter(row -> LeverCase.names(row, "region", region)).forEach(removed::add);
      Row blank = maker.copy(table, maker.row(table, key), "region", region);
      added.addAll(rewritten(old, blank, change));
    }
    now.change(table, removed, added);
  }

  /** The whole of a new series, whose other cells are those of {@code blank}. */
  List<Row> rewritten(List<Row> old, Row blank, Rewrite change) {
    if (old.isEmpty() && Double.isNaN(absent)) {
      return List.of();
    }
    TimeSeries series = RegionalRows.series(old, column);
    IntToDoubleFunction before = year -> old.isEmpty() ? absent : series.at(year);
    int[] oldYears = series.points().stream().mapToInt(TimeSeries.Point::year).toArray();
    IntStream kept = IntStream.of(oldYears).filter(year -> year < change.from());
    IntStream later = change.years().apply(IntStream.of(oldYears).filter(y -> y >= change.from()));
    return Stream.of(kept, IntStream.of(change.from() - 1), later)
        .flatMapToInt(years -> years)
        .distinct()
        .sorted()
        .mapToObj(
            year -> {
              boolean changed = year >= change.from();
              double value =
                  changed ? change.value().applyAsDouble(before, year) : before.applyAsDouble(year);
              String earlier = sourceIn(old, year);
              String source =
                  !changed && !earlier.isEmpty()
                      ? earlier
                      : changed && change.restsOnOld()
                          ? maker.sourceAfter(earlier)
                          : maker.source();
              double tidy = Numbers.rounded(value, LeverCase.DIGITS);
              return maker.copy(table, blank, "year", year, column, tidy, Schema.SOURCE, source);
            })
        .toList();
  }

  /** How much of a change that is complete by {@code fullBy} has come about in a year. */
  static double phasedIn(int from, int fullBy, int year) {
    return Math.min(1, (year - from + 1.0) / (fullBy - from + 1));
  }

  /** Such as "64 to 128 USD2020/t in 2040, and 168 in 2050". */
  String describe(IntFunction<DoubleStream> values, String unit, int from) {
    int first = Math.max(from, now.firstYear());
    String text = PresentValue.span(values.apply(first)) + unit + " in " + first;
    int last = now.lastYear();
    return last <= first
        ? text
        : text + ", and " + PresentValue.span(values.apply(last)) + unit + " in " + last;
  }

  private static String sourceIn(List<Row> old, int year) {
    return old.stream()
        .min(Comparator.comparingInt(row -> Math.abs(row.integer("year") - year)))
        .map(row -> row.text(Schema.SOURCE))
        .orElse("");
  }
}
