package dev.wright.input.read;

import dev.wright.table.Column;
import dev.wright.table.Schema;

/** The columns and shapes that several tables share. */
final class CommonColumns {
  private CommonColumns() {}

  static Schema series(Column value) {
    return Schema.of(region(), year(), value)
        .keyedBy("region", "year")
        .withYearsAcross(value.name());
  }

  static Schema series(Column value, Column subject) {
    return Schema.of(region(), subject, year(), value)
        .keyedBy("region", subject.name(), "year")
        .withYearsAcross(value.name());
  }

  static Schema curveSeries(Column value) {
    return Schema.of(curve(), year(), value).keyedBy("curve", "year").withYearsAcross(value.name());
  }

  static Column regions() {
    return id("region", "A region, a group of regions for each of them, or `*`.");
  }

  static Column technologies() {
    return id("technology", "A technology, a group or `*`.");
  }

  static Column id(String name, String meaning) {
    return Column.name(name).means(meaning);
  }

  static Column region() {
    return id("region", "A region, or `*`.");
  }

  static Column slice() {
    return id("slice", "A slice, or `*`.");
  }

  static Column technology() {
    return id("technology", "A technology of `data/technologies.csv`.");
  }

  static Column curve() {
    return id("curve", "A curve of `data/curves.csv`.");
  }

  static Column year() {
    return Column.year("year").means("The year of the value.");
  }
}
