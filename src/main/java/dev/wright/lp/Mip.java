package dev.wright.lp;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.linearsolver.PartialVariableAssignment;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One run of a MILP solver.
 *
 * @param solverId OR-Tools' name for it, such as {@code SCIP}
 * @param parameters in the solver's own format
 * @param seconds may be infinite
 * @param logged whether the solver prints its own log
 */
public record Mip(String solverId, String parameters, double gap, double seconds, boolean logged) {
  private static final long POLL_MILLISECONDS = 50;

  /**
   * A solver deep in an LP may not answer an interrupt; after this many polls it is left behind.
   */
  private static final int POLLS_OF_GRACE = 60;

  /** What a solver found. */
  public static final class Outcome {
    public final double[] values;
    public final double objective;
    public final double bound;

    Outcome(double[] values, double objective, double bound) {
      this.values = values;
      this.objective = objective;
      this.bound = bound;
    }
  }

  /** Whether the solver knows every parameter. */
  public boolean acceptsParameters() {
    MPSolver solver = OrTools.load(solverId, MPModelProto.getDefaultInstance());
    try {
      return solver.setSolverSpecificParametersAsString(parameters);
    } finally {
      solver.delete();
    }
  }

  /** Empty if the solver ended, or was stopped, with no solution. */
  public Optional<Outcome> solve(
      Programme programme, double @Nullable [] hint, BooleanSupplier stop) {
    MPModelProto.Builder model = OrTools.proto(programme);
    if (hint != null) {
      PartialVariableAssignment.Builder values = model.getSolutionHintBuilder();
      for (int column = 0; column < hint.length; column++) {
        values.addVarIndex(column).addVarValue(hint[column]);
      }
    }
    MPSolver solver = OrTools.load(solverId, model.build());
    FutureTask<Optional<Outcome>> task = new FutureTask<>(() -> run(solver));
    Thread thread = new Thread(task, solverId);
    thread.setDaemon(true);
    thread.start();
    try {
      for (int polls = 0; polls < POLLS_OF_GRACE; ) {
        try {
          return task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillRunning) {
          if (stop.getAsBoolean()) {
            polls++;
            solver.interruptSolve();
          }
        }
      }
    } catch (InterruptedException interrupted) {
      solver.interruptSolve();
      Thread.currentThread().interrupt();
    } catch (ExecutionException failure) {
      throw new IllegalStateException(solverId + " failed", failure.getCause());
    } finally {
      if (task.isDone()) {
        solver.delete();
      }
    }
    return Optional.empty();
  }

  private Optional<Outcome> run(MPSolver solver) {
    if (logged) {
      solver.enableOutput();
    }
    if (Double.isFinite(seconds)) {
      solver.setTimeLimit((long) Math.max(1, Math.min(1e12, 1000 * seconds)));
    }
    solver.setSolverSpecificParametersAsString(parameters);
    MPSolverParameters common = new MPSolverParameters();
    common.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);
    MPSolver.ResultStatus status = solver.solve(common);
    common.delete();
    if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
      return Optional.empty();
    }
    double[] values =
        Arrays.stream(solver.variables()).mapToDouble(MPVariable::solutionValue).toArray();
    return Optional.of(
        new Outcome(values, solver.objective().value(), solver.objective().bestBound()));
  }
}
