package dev.wright.lp.benders;

import dev.wright.lp.ClpModel;
import dev.wright.lp.Simplex;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * The first stage, with one more column for each block's cost, which the cuts hold up. Only the
 * rows that have lately mattered are present. Whichever those are, it is a relaxation of the whole
 * LP. CLP sees it as a {@link ReducedMaster}, again and again until no held column should move.
 */
final class CutMaster implements AutoCloseable {
  /** A block's column counts its cost in this unit, which keeps a cut's terms of like size. */
  static final double UNIT = 1000;

  // A row leaves the master after so many solves without binding.
  private static final int CUT_PATIENCE = 20;
  private static final int SOFT_PATIENCE = 3;
  private static final int HARD_PATIENCE = 60;

  private final ClpModel model = new ClpModel(true);
  private final MasterColumns columns;
  private final List<Definition> definitions;

  /** The present rows but for the definitions, which always are. */
  private List<MasterRow> rows = new ArrayList<>();

  /** The last optimum, and its cost. */
  double[] point = {};

  double cost;

  /** The rows that were present at the end of a solve, with its basis. */
  static final class State {
    private final CutMaster of;
    private final MasterRow[] rows;
    private final byte[] columnStatuses;
    private final byte[] rowStatuses;
    private final byte[] idle;
    private final byte[] definitionStatuses;

    private State(CutMaster master) {
      of = master;
      rows = master.rows.toArray(MasterRow[]::new);
      columnStatuses = master.columns.statuses.clone();
      rowStatuses = new byte[rows.length];
      idle = new byte[rows.length];
      for (int i = 0; i < rows.length; i++) {
        rowStatuses[i] = rows[i].status;
        idle[i] = (byte) Math.min(Byte.MAX_VALUE, rows[i].idle);
      }
      definitionStatuses = new byte[master.definitions.size()];
      for (int i = 0; i < definitionStatuses.length; i++) {
        definitionStatuses[i] = master.definitions.get(i).row().status;
      }
    }
  }

  CutMaster(TwoStage stages, List<MasterRow> firstRows) {
    columns = new MasterColumns(stages);
    firstRows.forEach(row -> row.present = false);
    definitions = Definition.among(firstRows, columns::isFree);
    for (Definition definition : definitions) {
      columns.defined[definition.column()] = true;
      columns.statuses[definition.column()] = Simplex.Basis.BASIC;
      definition.row().present = true;
      definition.row().status = Simplex.Basis.FIXED;
    }
  }

  int size() {
    return columns.size();
  }

  /** {@code all} has a cost for each of the master's columns. */
  void setCosts(double[] all) {
    columns.costs = all;
  }

  double costAt(double[] x) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += columns.costs[i] * x[i];
    }
    return sum;
  }

  void add(MasterRow row) {
    if (!row.present) {
      row.present = true;
      row.status = Simplex.Basis.BASIC;
      row.idle = 0;
      rows.add(row);
      // A row that was missed may need its own slack columns to be met.
      if (row.row != MasterRow.CUT && point.length > 0) {
        for (int column : row.terms.columns) {
          columns.release(column);
        }
      }
    }
  }

  /** Drops the inequalities that have not been binding of late. */
  void dropIdle() {
    for (MasterRow row : rows) {
      int patience =
          row.row == MasterRow.CUT ? CUT_PATIENCE : row.isSoft() ? SOFT_PATIENCE : HARD_PATIENCE;
      row.present = row.terms.lower == row.terms.upper || row.idle <= patience;
    }
    rows.removeIf(row -> !row.present);
  }

  State state() {
    return new State(this);
  }

  /** The state of another master is ignored. */
  void restore(State state) {
    if (state.of == this) {
      rows.forEach(row -> row.present = false);
      rows = new ArrayList<>(List.of(state.rows));
      columns.statuses = state.columnStatuses.clone();
      for (int i = 0; i < state.rows.length; i++) {
        state.rows[i].present = true;
        state.rows[i].status = state.rowStatuses[i];
        state.rows[i].idle = state.idle[i];
      }
      for (int i = 0; i < definitions.size(); i++) {
        definitions.get(i).row().status = state.definitionStatuses[i];
      }
    }
  }

  boolean isFar() {
    return columns.isFar(point);
  }

  Simplex.Status solve(boolean primal, BooleanSupplier stop) {
    byte[] before = columns.statuses.clone();
    for (boolean first = true; ; first = false) {
      ReducedMaster reduced = new ReducedMaster(columns, definitions, rows);
      Simplex.Status status = Simplex.Status.INFEASIBLE;
      if (reduced.mayBeFeasible()) {
        reduced.loadInto(model);
        status = model.solve(primal || !first, stop);
      }
      if (status != Simplex.Status.OPTIMAL) {
        if (status == Simplex.Status.STOPPED || !columns.releaseAll()) {
          return status;
        }
      } else if (!columns.releaseWorthMoving(reduced.restore(model, rows))) {
        point = reduced.point(model);
        cost = costAt(point);
        columns.age(before);
        rows.forEach(row -> row.idle = row.status == Simplex.Basis.BASIC ? row.idle + 1 : 0);
        return status;
      }
    }
  }

  @Override
  public void close() {
    model.close();
  }
}
