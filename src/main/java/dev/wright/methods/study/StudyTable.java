package dev.wright.methods.study;

import dev.wright.table.Row;
import dev.wright.table.Schema;
import java.util.List;

/**
 * A table that a study may have under a key.
 *
 * @param orders the columns of a row that is a list, for each length that it may have
 */
public record StudyTable(String key, Schema schema, List<List<String>> orders) {
  public StudyTable(String key, Schema schema) {
    this(key, schema, List.of());
  }

  public List<Row> rows(StudyFile file) {
    return file.rows(key, schema, orders);
  }
}
