package dev.wright.input.lint;

import dev.wright.input.check.RegionalRows;
import dev.wright.input.lever.LeverEntry;
import dev.wright.input.model.TimeSeries;
import dev.wright.table.Numbers;
import dev.wright.table.Row;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The rows of one series by rising year, and what periods make of them. */
final class YearRows {
  /** The share by which a value that no period reads must differ from those that they do. */
  private static final double NOTABLE = 0.1;

  private static final int STRAY_YEARS = 100;

  final List<Row> rows;
  final TimeSeries values;
  private final String column;

  YearRows(List<Row> given, String column) {
    this.column = column;
    rows = given.stream().sorted(Comparator.comparingInt(YearRows::year)).toList();
    values = RegionalRows.series(rows, column);
  }

  static int year(Row row) {
    return row.integer("year");
  }

  Row first() {
    return rows.get(0);
  }

  Row last() {
    return rows.get(rows.size() - 1);
  }

  /** For a quantity that is {@code none} without rows: whether it warned of when it acts. */
  boolean checkOnset(LintScope scope, double none) {
    if (year(first()) > scope.firstYear() && first().number(column) != none) {
      scope.warn(
          first(),
          column,
          "its first row is for %d, but a value is flat before its first year, so this already holds in %d"
              .formatted(year(first()), scope.firstYear()),
          "To start it later, add a row of %s for the year before. If it holds from the start, date it so."
              .formatted(Numbers.text(none)));
      return true;
    }
    List<Row> lost = rows.stream().filter(row -> row.number(column) != none).toList();
    if (!lost.isEmpty() && scope.years.stream().allMatch(year -> values.at(year) == none)) {
      scope.warn(
          lost,
          column,
          "has no effect, as the value is "
              + Numbers.text(none)
              + " in the first year of every period",
          "A period reads only its first year: change the year here, or the setting years.");
      return true;
    }
    return false;
  }

  /** Warns of rows that matter and that none of these first years of periods reads. */
  void checkRead(LintScope scope, List<Integer> years) {
    Set<Integer> read = yearsRead(years);
    Set<Integer> readBefore = yearsRead(scope.earlierYears);
    for (Row row : rows) {
      int year = year(row);
      if (rows.size() > 1
          && (year < scope.firstYear() - STRAY_YEARS
              || year > scope.input.settings().endYear() + STRAY_YEARS)) {
        scope.warn(
            row,
            "year",
            "more than " + STRAY_YEARS + " years outside the horizon",
            "Is the year a slip?");
      } else if (!read.contains(year)
          && !LeverEntry.isAt(row.place())
          && (!readBefore.contains(year) || scope.isPatched(row, column))) {
        if (isLostPatch(scope, row, read) || standsOut(scope, row, years)) {
          int used =
              years.stream().filter(start -> start < year).reduce((a, b) -> b).orElse(years.get(0));
          scope.warn(
              row,
              column,
              "no period reads this value for %d: the period from %d takes %s"
                  .formatted(year, used, Numbers.brief(values.at(used))),
              "A period reads only its first year: move the row to such a year, or add its year to the setting years.");
        }
      }
    }
    if (readBefore.size() > 1) {
      return;
    }
    if (rows.size() > 1
        && year(first()) > scope.input.settings().endYear()
        && differs(last(), values.at(scope.lastStart()))) {
      scope.warn(
          first(),
          column,
          "all rows of this series come after end_year, so every period takes this first value",
          "Check the years.");
    } else if (rows.size() > 1
        && years.size() > 1
        && year(last()) < scope.firstYear()
        && differs(first(), last().number(column))) {
      scope.warn(
          last(),
          column,
          "all rows of this series come before "
              + scope.firstYear()
              + ", so every period takes this last value",
          "Check the years.");
    }
  }

  private Set<Integer> yearsRead(Collection<Integer> years) {
    Set<Integer> read = new HashSet<>();
    for (int year : years) {
      for (TimeSeries.Point point : values.around(year)) {
        read.add(point.year());
      }
    }
    return read;
  }

  /** Whether a scenario gave the row, and no row that is read is of its file or a later one. */
  private boolean isLostPatch(LintScope scope, Row row, Set<Integer> read) {
    int layer = scope.layer(row, column);
    return layer > 0
        && rows.stream()
            .filter(other -> read.contains(year(other)))
            .noneMatch(
                other ->
                    scope.layer(other, column) > layer
                        || other.place(column).file().equals(row.place(column).file()));
  }

  private boolean hasRowFor(int year) {
    return rows.stream().anyMatch(row -> year(row) == year);
  }

  // A table with every year of a period is meant to be sampled, and so is one that runs evenly.
  private boolean standsOut(LintScope scope, Row row, List<Integer> years) {
    int next = -Collections.binarySearch(years, year(row)) - 1;
    if (next <= 0
        || year(row)
            > Math.min(scope.input.settings().reportUntil(), scope.input.settings().endYear())) {
      return false;
    }
    int start = years.get(next - 1);
    if (next == years.size()) {
      boolean yearly =
          IntStream.rangeClosed(Math.min(start, year(last()) - 2), year(last()))
              .allMatch(this::hasRowFor);
      // A fleet is expected to go on retiring.
      return differs(row, values.at(start))
          && !yearly
          && !(column.equals("capacity_gw") && row.number(column) < values.at(start));
    }
    int end = years.get(next);
    double low = Math.min(values.at(start), values.at(end));
    double high = Math.max(values.at(start), values.at(end));
    return differs(row, Math.max(low, Math.min(high, row.number(column))))
        && !IntStream.range(start, end).allMatch(this::hasRowFor);
  }

  private boolean differs(Row row, double other) {
    return Math.abs(row.number(column) - other) > NOTABLE * Math.abs(other);
  }

  /** Warns if these rows give a shorter span of years than the wider rows that they replace. */
  void checkReplaces(LintScope scope, List<Integer> years, YearRows wider) {
    for (int year : years) {
      // An early value is wrong if the rows start late; a late one, if the wider rows move on.
      boolean early = year < year(first()) && year(wider.first()) < year(first());
      boolean late =
          year > year(last())
              && last().number(column) != 0
              && wider.values.at(year) != wider.values.at(year(last()));
      if ((early || late) && values.at(year) != wider.values.at(year)) {
        scope.warn(
            early ? first() : last(),
            column,
            "these rows replace the whole series of %s, so in %d the value is %s, not %s"
                .formatted(
                    wider.first().place(),
                    year,
                    Numbers.brief(values.at(year)),
                    Numbers.brief(wider.values.at(year))),
            "Give the closer rows all the years that the wider ones have.");
        return;
      }
    }
  }
}
