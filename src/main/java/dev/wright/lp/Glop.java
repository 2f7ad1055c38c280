package dev.wright.lp;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A warm LP in OR-Tools' own simplex, for where CLP cannot be called directly. CLP behind {@code
 * MPSolver} is no choice: it takes Ctrl-C for itself at every solve, and cannot be interrupted.
 */
final class Glop implements Simplex {
  private static final Duration GRACE = Duration.ofMillis(300);
  private static final int ROWS_FOR_A_THREAD = 5_000;

  private final MPSolver solver;
  private final MPSolverParameters parameters;
  private final MPVariable[] variables;
  private final MPConstraint[] constraints;
  private final StoppableCalls calls;
  private volatile boolean interrupted;
  private double[] current;

  Glop(LinearProgram programme) {
    solver = OrTools.load("GLOP", OrTools.proto(programme).build());
    parameters = new MPSolverParameters();
    // Presolve would lose the last vertex, and cannot tell infeasible from unbounded.
    parameters.setIntegerParam(
        MPSolverParameters.IntegerParam.PRESOLVE,
        MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
    calls = new StoppableCalls(GRACE, this::interrupt);
    variables = solver.variables();
    constraints = solver.constraints();
    current = programme.costs();
  }

  @Override
  public Status solve(double[] costs, @Nullable Basis start, BooleanSupplier stop) {
    if (stop.getAsBoolean()) {
      return Status.STOPPED;
    }
    double[] kept = costs.clone();
    return constraints.length < ROWS_FOR_A_THREAD
        ? solveHere(kept)
        : calls.call(() -> solveHere(kept), stop).orElse(Status.STOPPED);
  }

  private void interrupt() {
    interrupted = true;
    solver.interruptSolve();
  }

  private Status solveHere(double[] costs) {
    interrupted = false;
    MPObjective objective = solver.objective();
    for (int column = 0; column < costs.length; column++) {
      if (costs[column] != current[column]) {
        objective.setCoefficient(variables[column], costs[column]);
      }
    }
    current = costs;
    return switch (solver.solve(parameters)) {
      case OPTIMAL -> Status.OPTIMAL;
      case INFEASIBLE -> Status.INFEASIBLE;
      case UNBOUNDED -> Status.UNBOUNDED;
      default -> interrupted ? Status.STOPPED : Status.FAILED;
    };
  }

  @Override
  public double[] values() {
    return Arrays.stream(variables).mapToDouble(MPVariable::solutionValue).toArray();
  }

  @Override
  public double[] duals() {
    return Arrays.stream(constraints).mapToDouble(MPConstraint::dualValue).toArray();
  }

  @Override
  public Basis basis() {
    return new Basis(new byte[0]);
  }

  @Override
  public void close() {
    calls.thenFree(
        () -> {
          parameters.delete();
          solver.delete();
        });
  }
}
