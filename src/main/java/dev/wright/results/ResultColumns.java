package dev.wright.results;

import dev.wright.table.Column;
import dev.wright.table.Range;

/** The columns that many result tables share, and how the others are declared. */
final class ResultColumns {
  static final Column REGION = Column.name("region");
  static final Column TECHNOLOGY = Column.name("technology");
  static final Column YEAR = Column.year("year");
  static final Column SLICE = Column.name("slice");
  static final Column CURVE = Column.name("curve");
  static final Column FROM = Column.name("from");
  static final Column TO = Column.name("to");

  private ResultColumns() {}

  static Column figure(String name, String unit, String meaning) {
    return Column.number(name, Range.ANY).in(unit).means(meaning);
  }

  /** A figure that may be empty, or that an older result may lack. */
  static Column maybe(String name, String unit, String meaning) {
    return figure(name, unit, meaning).optional();
  }

  static Column word(String name, String meaning) {
    return Column.name(name).means(meaning);
  }
}
