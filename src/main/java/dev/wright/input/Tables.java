package dev.wright.input;

import dev.wright.table.Row;
import dev.wright.table.Table;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Every table of a case. */
record Tables(Map<CaseTable, Table> all) {
  Table get(CaseTable table) {
    return Objects.requireNonNull(all.get(table));
  }

  List<Row> rows(CaseTable table) {
    return get(table).rows();
  }

  /** Whether a row that seems to be missing really is, and was not just unreadable. */
  boolean isWhole(CaseTable table) {
    return get(table).whole();
  }
}
