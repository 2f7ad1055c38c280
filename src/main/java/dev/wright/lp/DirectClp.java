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
  private static final int VALUES_PASS = 1;
  private static final int PRESOLVE_OFF = 1;
  private static final int DUAL_SIMPLEX = 0;
  private static final int CTRL_C_OPTION = 2;
  private static final int LEAVE_CTRL_C_ALONE = 1;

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
    clp.load(
        model,
        programme.matrix().transposed(columns),
        programme.columns.lowers(),
        programme.columns.uppers(),
        programme.costs(),
        programme.rows.lowers(),
        programme.rows.uppers());
    // Unscaled, the tolerances hold for the LP as it was written, and it solves faster too.
    clp.Clp_scaling(model, Clp.UNSCALED);
    clp.Clp_setPerturbation(model, Clp.ALWAYS_PERTURB);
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
    if (start != null && start.values.length > 0) {
      // A values pass takes each column that lies between its bounds to one, or into the basis.
      clp.Clp_setColSolution(model, start.values);
      clp.Clp_primal(model, VALUES_PASS);
    } else if (dualFirst && clp.Clp_dual(model, 0) == 0 && clp.Clp_secondaryStatus(model) == 0) {
      return Status.OPTIMAL;
    }
    Status status = pivot(stop);
    if (status == Status.INFEASIBLE || status == Status.FAILED) {
      // Either may come of rounding, so a scaled solve gets the chance to overturn it.
      clp.Clp_scaling(model, Clp.SCALED);
      clp.Clp_dual(model, 0);
      status = pivot(stop);
      clp.Clp_scaling(model, Clp.UNSCALED);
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
      if (status != Clp.PIVOT_LIMIT_REACHED) {
        return clp.status(model, status);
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
    return new Basis(clp.statuses(model, columns + rows));
  }

  @Override
  public void close() {
    calls.thenFree(() -> clp.Clp_deleteModel(model));
  }
}
