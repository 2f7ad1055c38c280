package dev.wright.lp;

import com.sun.jna.Pointer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A warm LP in CLP, called through its C interface. */
final class DirectClp implements Simplex {
  private static final int PIVOTS_BETWEEN_STOP_CHECKS = 20_000;
  private static final int PIVOT_LIMIT_REACHED = 3;

  private final Clp clp;
  private final Pointer model;
  private final int columns;
  private final int rows;
  private boolean warm;

  DirectClp(Clp clp, Programme programme) {
    this.clp = clp;
    columns = programme.columns().size();
    rows = programme.rows().size();
    model = clp.Clp_newModel();
    clp.Clp_setLogLevel(model, 0);
    Matrix byColumn = programme.matrix().transposed(columns);
    clp.Clp_loadProblem(
        model,
        columns,
        rows,
        byColumn.starts,
        byColumn.indices,
        byColumn.values,
        programme.columns().stream().mapToDouble(column -> finite(column.lower())).toArray(),
        programme.columns().stream().mapToDouble(column -> finite(column.upper())).toArray(),
        programme.costs(),
        programme.rows().stream().mapToDouble(row -> finite(row.lower())).toArray(),
        programme.rows().stream().mapToDouble(row -> finite(row.upper())).toArray());
    clp.Clp_setMaximumIterations(model, PIVOTS_BETWEEN_STOP_CHECKS);
    clp.Clp_scaling(model, Integer.getInteger("scal", 0));
    clp.Clp_setPerturbation(model, Integer.getInteger("pert", 50));
  }

  @Override
  public Status solve(double[] costs, @Nullable Basis start, BooleanSupplier stop) {
    clp.Clp_chgObjCoefficients(model, costs);
    if (start != null) {
      clp.Clp_copyinStatus(model, start.statuses);
    }
    if (!warm && Integer.getInteger("cold", 2) >= 2) {
      Pointer options = clp.ClpSolve_new();
      clp.ClpSolve_setSpecialOption(options, 2, 1, -1);
      clp.ClpSolve_setSolveType(options, Integer.getInteger("cold", 2) - 2, -1);
      clp.Clp_initialSolveWithOptions(model, options);
      clp.ClpSolve_delete(options);
      warm = true;
    }
    int status = pivot(warm || Integer.getInteger("cold", 2) == 1, stop);
    warm = true;
    return switch (status) {
      case 0 -> Status.OPTIMAL;
      case 1 -> Status.INFEASIBLE;
      case 2 -> Status.UNBOUNDED;
      case PIVOT_LIMIT_REACHED -> Status.STOPPED;
      default -> throw new IllegalStateException("CLP gave up with status " + status);
    };
  }

  private int pivot(boolean primal, BooleanSupplier stop) {
    int status = PIVOT_LIMIT_REACHED;
    while (status == PIVOT_LIMIT_REACHED && !stop.getAsBoolean()) {
      status = primal ? clp.Clp_primal(model, 0) : clp.Clp_dual(model, 0);
      if (Boolean.getBoolean("lplog"))
        System.err.println(
            "  lp "
                + rows
                + "x"
                + columns
                + " it "
                + clp.Clp_numberIterations(model)
                + " st "
                + status
                + "/"
                + clp.Clp_secondaryStatus(model));
    }
    return status;
  }

  @Override
  public double[] values() {
    return columns == 0 ? new double[0] : clp.Clp_getColSolution(model).getDoubleArray(0, columns);
  }

  @Override
  public double[] duals() {
    return clp.Clp_getRowPrice(model).getDoubleArray(0, rows);
  }

  @Override
  public Basis basis() {
    byte[] statuses = clp.Clp_statusArray(model).getByteArray(0, columns + rows);
    for (int i = 0; i < statuses.length; i++) {
      statuses[i] &= 7; // The higher bits are the last solve's own flags.
    }
    return new Basis(statuses);
  }

  @Override
  public void close() {
    clp.Clp_deleteModel(model);
  }

  private static double finite(double bound) {
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, bound));
  }
}
