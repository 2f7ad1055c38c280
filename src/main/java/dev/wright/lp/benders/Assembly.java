package dev.wright.lp.benders;

import dev.wright.lp.LinearProgram;
import dev.wright.lp.Simplex;
import dev.wright.lp.SparseRow;
import java.util.List;

/** A feasible solution of the whole LP, put together from a first stage and its blocks' optima. */
public final class Assembly {
  /** A value this near a bound is on it. */
  private static final double ON = 1e-7;

  public final double[] values;

  /** Each block's own, and the master's. They fit together only at the optimum. */
  public final double[] duals;

  private final byte[] statuses;

  Assembly(
      TwoStage stages,
      double[] costs,
      double[] x,
      List<MasterRow> firstRows,
      List<Recourse> blocks,
      List<Recourse.Running> runnings) {
    values = new double[stages.places.length];
    duals = new double[stages.rows.size()];
    statuses = new byte[values.length + duals.length];
    addFirstStage(stages, x, firstRows);
    for (int b = 0; b < blocks.size(); b++) {
      addBlock(blocks.get(b), runnings.get(b));
    }
    for (TwoStage.Meter meter : stages.meters) {
      stages.programme.tighten(meter.column(), meter.row(), values);
      duals[meter.row()] = costs[meter.column()] / meter.coefficient();
      statuses[meter.column()] = Simplex.Basis.BASIC;
      statuses[values.length + meter.row()] = binding(stages.rows.get(meter.row()));
    }
  }

  /** Where the simplex can go on from to the exact optimum. */
  public Simplex.Basis basis() {
    return new Simplex.Basis(statuses, values);
  }

  /** Each tight row takes one column that is off its bounds into the basis, a free one first. */
  private void addFirstStage(TwoStage stages, double[] x, List<MasterRow> rows) {
    for (int i = 0; i < stages.columns.length; i++) {
      LinearProgram.Column column = stages.programme.columns().get(stages.columns[i]);
      values[stages.columns[i]] = x[i];
      statuses[stages.columns[i]] =
          x[i] < column.lower() + ON
              ? Simplex.Basis.AT_LOWER
              : x[i] > column.upper() - ON
                  ? Simplex.Basis.AT_UPPER
                  : TwoStage.isFree(column) ? Simplex.Basis.FREE : Simplex.Basis.BETWEEN;
    }
    for (MasterRow row : rows) {
      int chosen = -1;
      if (row.terms.missedAt(x) > -ON) {
        for (int place : row.terms.columns) {
          int column = stages.columns[place];
          if (statuses[column] == Simplex.Basis.FREE
              || (statuses[column] == Simplex.Basis.BETWEEN
                  && (chosen < 0 || statuses[chosen] != Simplex.Basis.FREE))) {
            chosen = column;
          }
        }
      }
      if (chosen >= 0) {
        statuses[chosen] = Simplex.Basis.BASIC;
      }
      statuses[values.length + row.row] = chosen < 0 ? Simplex.Basis.BASIC : binding(row.terms);
      duals[row.row] = row.present ? row.dual : 0;
    }
  }

  private void addBlock(Recourse block, Recourse.Running running) {
    for (int i = 0; i < block.columns.length; i++) {
      byte status = running.statuses[i];
      values[block.columns[i]] = running.values[i];
      statuses[block.columns[i]] = status == Simplex.Basis.FIXED ? Simplex.Basis.AT_LOWER : status;
    }
    for (int i = 0; i < block.lines.length; i++) {
      duals[block.lines[i].row()] = running.duals[i];
      statuses[values.length + block.lines[i].row()] = running.statuses[running.values.length + i];
    }
    // A column that a row caps is basic in the whole LP, where that row binds.
    for (Recourse.Line cap : block.caps) {
      int column = block.columns[cap.column()];
      double reducedCost = running.reducedCosts[cap.column()];
      boolean capped =
          statuses[column] != Simplex.Basis.BASIC && (reducedCost < 0 || values[column] > ON);
      duals[cap.row()] = Math.min(0, reducedCost);
      statuses[values.length + cap.row()] = capped ? Simplex.Basis.AT_UPPER : Simplex.Basis.BASIC;
      if (statuses[column] != Simplex.Basis.BASIC) {
        statuses[column] = capped ? Simplex.Basis.BASIC : Simplex.Basis.AT_LOWER;
      }
    }
  }

  private static byte binding(SparseRow row) {
    return Double.isFinite(row.lower) ? Simplex.Basis.AT_LOWER : Simplex.Basis.AT_UPPER;
  }
}
