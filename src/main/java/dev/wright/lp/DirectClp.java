package dev.wright.lp;

import com.sun.jna.Pointer;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A warm LP in CLP, called through its C interface. */
final class DirectClp implements Simplex {
  private static final int PIVOTS_BETWEEN_STOP_CHECKS = 20_000;
  private static final int MOST_SPELLS = 500;
  private static final Duration GRACE = Duration.ofMillis(300);

  /** Below this a solve is over in a second or two, and a thread for it would only cost time. */
  private static final int ROWS_FOR_A_THREAD = 20_000;

  /**
   * Presolve pivots on a copy that no interrupt reaches. Above this, that copy could go on for
   * minutes after its run had ended.
   */
  private static final int MOST_ROWS_TO_PRESOLVE = 50_000;

  // CLP's own codes.
  private static final int PIVOT_LIMIT_REACHED = 3;
  private static final int GAVE_UP_ON_SOME_COLUMNS = 5;
  private static final int PRESOLVE_OFF = 1;
  private static final int UNSCALED = 0;
  private static final int SCALED = 3;
  private static final int DUAL_SIMPLEX = 0;
  private static final int CTRL_C_OPTION = 2;
  private static final int LEAVE_CTRL_C_ALONE = 1;
  private static final int ALWAYS_PERTURB = 50;

  private final Clp clp;
  private final Pointer model;
  private final int columns;
  private final int rows;
  private final StoppableCalls calls = new StoppableCalls(GRACE, this::interrupt);
  private volatile boolean interrupted;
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
    // Unscaled, the tolerances hold for the LP as it was written, and it solves faster too.
    clp.Clp_scaling(model, UNSCALED);
    clp.Clp_setPerturbation(model, ALWAYS_PERTURB);
  }

  @Override
  public Status solve(double[] costs, @Nullable Basis start, BooleanSupplier stop) {
    return solve(costs, start, false, stop);
  }

  @Override
  public Status repair(double[] costs, Basis start, BooleanSupplier stop) {
    return solve(costs, start, true, stop);
  }

  private Status solve(
      double[] costs, @Nullable Basis start, boolean dualFirst, BooleanSupplier stop) {
    if (stop.getAsBoolean()) {
      return Status.STOPPED;
    }
    if (rows < ROWS_FOR_A_THREAD) {
      return solveHere(costs, start, dualFirst, stop);
    }
    double[] kept = costs.clone();
    return calls
        .call(
            () -> {
              interrupted = false;
              return solveHere(kept, start, dualFirst, () -> interrupted);
            },
            stop)
        .orElse(Status.STOPPED);
  }

  /** CLP reads its limit before each pivot; its own Ctrl-C handler does just this. */
  private void interrupt() {
    interrupted = true;
    clp.Clp_setMaximumIterations(model, 0);
  }

  private Status solveHere(
      double[] costs, @Nullable Basis start, boolean dualFirst, BooleanSupplier stop) {
    clp.Clp_chgObjCoefficients(model, costs);
    if (start != null) {
      clp.Clp_copyinStatus(model, start.statuses);
    } else if (!warm) {
      solveCold();
    }
    warm = true;
    clp.Clp_setMaximumIterations(model, PIVOTS_BETWEEN_STOP_CHECKS);
    if (dualFirst && clp.Clp_dual(model, 0) == 0 && clp.Clp_secondaryStatus(model) == 0) {
      return Status.OPTIMAL;
    }
    Status status = pivot(stop);
    if (status == Status.INFEASIBLE || status == Status.FAILED) {
      // Either may come of rounding, so a scaled solve gets the chance to overturn it.
      clp.Clp_scaling(model, SCALED);
      clp.Clp_dual(model, 0);
      status = pivot(stop);
      clp.Clp_scaling(model, UNSCALED);
      status = status == Status.OPTIMAL ? pivot(stop) : status;
    }
    return status;
  }

  private void solveCold() {
    Pointer options = clp.ClpSolve_new();
    clp.ClpSolve_setSpecialOption(options, CTRL_C_OPTION, LEAVE_CTRL_C_ALONE, -1);
    clp.ClpSolve_setSolveType(options, DUAL_SIMPLEX, -1);
    if (rows > MOST_ROWS_TO_PRESOLVE) {
      clp.ClpSolve_setPresolveType(options, PRESOLVE_OFF, -1);
    }
    clp.Clp_initialSolveWithOptions(model, options);
    clp.ClpSolve_delete(options);
  }

  /** New costs leave the vertex feasible, so the primal simplex carries on from it. */
  private Status pivot(BooleanSupplier stop) {
    for (int spell = 0; spell < MOST_SPELLS; spell++) {
      if (interrupted) {
        return Status.STOPPED;
      }
      int status = clp.Clp_primal(model, 0);
      if (status != PIVOT_LIMIT_REACHED) {
        return switch (status) {
          case 0 ->
              clp.Clp_secondaryStatus(model) == GAVE_UP_ON_SOME_COLUMNS
                  ? Status.FAILED
                  : Status.OPTIMAL;
          case 1 -> Status.INFEASIBLE;
          case 2 -> Status.UNBOUNDED;
          default -> Status.FAILED;
        };
      }
      if (stop.getAsBoolean()) {
        return Status.STOPPED;
      }
    }
    return Status.FAILED;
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
    calls.thenFree(() -> clp.Clp_deleteModel(model));
  }

  private static double finite(double bound) {
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, bound));
  }
}
