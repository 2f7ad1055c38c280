package dev.wright.table;

/** What the numbers of a file show about its decimal mark. */
enum DecimalMark {
  UNKNOWN,
  POINT,
  COMMA,
  MIXED;

  DecimalMark and(DecimalMark other) {
    if (this == UNKNOWN || this == other) {
      return other;
    }
    return other == UNKNOWN ? this : MIXED;
  }
}
