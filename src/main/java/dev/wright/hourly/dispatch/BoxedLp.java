package dev.wright.hourly.dispatch;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Minimise cost x subject to A x = b and 0 &lt;= x &lt;= upper, in plain arrays and without names,
 * since a year has hundreds of thousands of columns. A column's rows are near each other, apart
 * from a few wide rows that any column may enter. Each row and column has a size, the GW that are
 * typical of it, so that a small region is solved as accurately as the large one that it is linked
 * to.
 */
final class BoxedLp {
  /** Stands for a column that can only be zero. */
  static final int NONE = -1;

  private static final double NEGLIGIBLE = 1e-9;

  int rows;
  int columns;
  final BitSet wide = new BitSet();
  double[] rhs = new double[1024];
  double[] cost = new double[1024];
  double[] upper = new double[1024];
  double[] rowSize = new double[1024];
  double[] columnSize = new double[1024];

  /** Column j's entries run from start[j] to start[j + 1]. */
  int[] start = new int[1025];

  int[] entryRow = new int[1024];
  double[] entryValue = new double[1024];

  private boolean dropped;

  int row(double value, double size, boolean isWide) {
    if (rows == rhs.length) {
      rhs = Arrays.copyOf(rhs, 2 * rows);
      rowSize = Arrays.copyOf(rowSize, 2 * rows);
    }
    rhs[rows] = value;
    rowSize[rows] = size;
    wide.set(rows, isWide);
    return rows++;
  }

  /** Begins a column, which {@link #enter} then fills. */
  int column(double price, double most, double size) {
    dropped = most <= NEGLIGIBLE * Math.min(1, size);
    if (dropped) {
      return NONE;
    }
    if (columns == cost.length) {
      cost = Arrays.copyOf(cost, 2 * columns);
      upper = Arrays.copyOf(upper, 2 * columns);
      columnSize = Arrays.copyOf(columnSize, 2 * columns);
      start = Arrays.copyOf(start, 2 * columns + 1);
    }
    cost[columns] = price;
    upper[columns] = most;
    columnSize[columns] = size;
    start[columns + 1] = start[columns];
    return columns++;
  }

  /** Puts the latest column in a row that it is not yet in. */
  void enter(int row, double value) {
    if (dropped || value == 0) {
      return;
    }
    int entry = start[columns]++;
    if (entry == entryRow.length) {
      entryRow = Arrays.copyOf(entryRow, 2 * entry);
      entryValue = Arrays.copyOf(entryValue, 2 * entry);
    }
    entryRow[entry] = row;
    entryValue[entry] = value;
  }
}
