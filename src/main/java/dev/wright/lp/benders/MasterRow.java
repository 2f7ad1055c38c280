package dev.wright.lp.benders;

import dev.wright.lp.SparseRow;

/** A row of the first stage or a cut, and how it stands in the master. */
final class MasterRow {
  static final int CUT = -1;

  final SparseRow terms;

  /** Its row in the whole LP, or {@link #CUT}. */
  final int row;

  /** The cost that one unit of a cut's row stands for. */
  final double scale;

  /** The place of a column that takes up whatever the row is missed by, or -1. */
  int slack = -1;

  boolean present;
  byte status;
  double dual;

  /** For how many solves in a row it has not been binding. */
  int idle;

  MasterRow(SparseRow terms, int row, double scale) {
    this.terms = terms;
    this.row = row;
    this.scale = scale;
  }

  boolean isSoft() {
    return slack >= 0;
  }
}
