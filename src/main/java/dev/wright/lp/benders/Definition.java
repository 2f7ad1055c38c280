package dev.wright.lp.benders;

import dev.wright.lp.SparseRow;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * An equation that gives a free column its value, as a plant's capacity follows from the last
 * period's and from what is built.
 *
 * @param coefficient the column's in the row
 */
record Definition(MasterRow row, int column, double coefficient) {
  /** In such an order that no row has a column which a later one defines. */
  static List<Definition> among(List<MasterRow> rows, IntPredicate isFree) {
    List<Definition> definitions = new ArrayList<>();
    BitSet seen = new BitSet();
    for (MasterRow row : rows) {
      SparseRow terms = row.terms;
      for (int term = 0; terms.lower == terms.upper && term < terms.columns.length; term++) {
        int column = terms.columns[term];
        if (isFree.test(column) && !seen.get(column) && Math.abs(terms.values[term]) == 1) {
          definitions.add(new Definition(row, column, terms.values[term]));
          for (int other : terms.columns) {
            seen.set(other);
          }
        }
      }
    }
    return definitions;
  }
}
