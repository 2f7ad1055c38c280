package dev.wright.tools.derive;

import dev.wright.table.Row;
import java.util.List;

/** The rows of a limits table. */
final class LimitRows {
  final DerivedTable table =
      new DerivedTable(
          "region", "technology", "limit", "label", "year", "value", "until_year", "excess_price");

  private final int firstYear;

  LimitRows() {
    this(Evidence.START);
  }

  /** For a case that starts in another year, from which the limits of the start then hold. */
  LimitRows(int firstYear) {
    this.firstYear = firstYear;
  }

  /** One limit, to which values are added by year. It is hard and endless unless told otherwise. */
  final class Entry {
    private final List<String> key;
    private final String source;
    private Object until = "";
    private Object price = "";

    private Entry(List<String> key, String source) {
      this.key = key;
      this.source = source;
    }

    Entry until(int year) {
      until = year;
      return this;
    }

    Entry priced(double excessPrice) {
      price = excessPrice;
      return this;
    }

    void at(int year, double value) {
      table.add(
          key.get(0),
          key.get(1),
          key.get(2),
          key.get(3),
          year == Evidence.START ? firstYear : year,
          value,
          until,
          price,
          source);
    }
  }

  Entry limit(String region, String subject, String kind, String label, String source) {
    return new Entry(List.of(region, subject, kind, label), source);
  }

  /** Adds limits that are assumed as they stand. */
  void addAssumed(Facts assumed) {
    for (Row row : assumed.rows()) {
      table.add(
          row.text("region"),
          row.text("technology"),
          row.text("limit"),
          row.text("label"),
          row.text("year"),
          row.text("value"),
          row.text("until_year"),
          row.text("excess_price"),
          row.text("source"));
    }
  }
}
