package dev.wright.lp;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A warm LP in CLP behind OR-Tools' {@code MPSolver}. */
final class PortableClp implements Simplex {
  private final MPSolver solver;
  private final MPSolverParameters parameters;
  private final MPVariable[] variables;
  private final MPConstraint[] constraints;
  private double[] current;

  PortableClp(Programme programme) {
    solver = OrTools.load("CLP", OrTools.proto(programme).build());
    parameters = new MPSolverParameters();
    variables = solver.variables();
    constraints = solver.constraints();
    current = programme.costs();
  }

  @Override
  public Status solve(double[] costs, @Nullable Basis start, BooleanSupplier stop) {
    if (stop.getAsBoolean()) {
      return Status.STOPPED;
    }
    MPObjective objective = solver.objective();
    for (int column = 0; column < costs.length; column++) {
      if (costs[column] != current[column]) {
        objective.setCoefficient(variables[column], costs[column]);
      }
    }
    current = costs.clone();
    MPSolver.ResultStatus status = solver.solve(parameters);
    parameters.setIntegerParam(
        MPSolverParameters.IntegerParam.PRESOLVE,
        MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
    parameters.setIntegerParam(
        MPSolverParameters.IntegerParam.LP_ALGORITHM,
        MPSolverParameters.LpAlgorithmValues.PRIMAL.swigValue());
    return switch (status) {
      case OPTIMAL -> Status.OPTIMAL;
      case INFEASIBLE -> Status.INFEASIBLE;
      case UNBOUNDED -> Status.UNBOUNDED;
      default -> Status.FAILED;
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
    parameters.delete();
    solver.delete();
  }
}
