package dev.wright.lp;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.linearsolver.PartialVariableAssignment;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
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
  /** A solver deep in an LP may not answer an interrupt; after this it is left behind. */
  private static final Duration GRACE = Duration.ofMillis(1500);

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

  /** Why a solver would refuse these parameters, if it would. */
  public static Optional<String> objection(String solverId, String parameters) {
    if (solverId.equals("CP_SAT")) {
      return CpSatParameters.objection(parameters);
    }
    MPSolver solver = OrTools.load(solverId, MPModelProto.getDefaultInstance());
    try {
      return solver.setSolverSpecificParametersAsString(parameters)
          ? Optional.empty()
          : Optional.of("an unknown name, or a value out of range");
    } finally {
      solver.delete();
    }
  }

  /** Empty if the solver ended, or was stopped, with no solution. */
  public Optional<Outcome> solve(
      LinearProgram programme, double @Nullable [] hint, BooleanSupplier stop) {
    AtomicReference<MPSolver> loaded = new AtomicReference<>();
    AtomicBoolean interrupted = new AtomicBoolean();
    StoppableCalls calls =
        new StoppableCalls(
            GRACE,
            () -> {
              interrupted.set(true);
              Optional.ofNullable(loaded.get()).ifPresent(MPSolver::interruptSolve);
            });
    try {
      return calls
          .<Optional<Outcome>>call(
              () -> {
                MPSolver solver = load(programme, hint);
                loaded.set(solver);
                return interrupted.get() ? Optional.empty() : run(solver);
              },
              stop)
          .flatMap(outcome -> outcome);
    } finally {
      calls.thenFree(() -> Optional.ofNullable(loaded.get()).ifPresent(MPSolver::delete));
    }
  }

  private MPSolver load(LinearProgram programme, double @Nullable [] hint) {
    MPModelProto.Builder model = OrTools.proto(programme);
    if (hint != null) {
      PartialVariableAssignment.Builder values = model.getSolutionHintBuilder();
      for (int column = 0; column < hint.length; column++) {
        values.addVarIndex(column).addVarValue(hint[column]);
      }
    }
    return OrTools.load(solverId, model.build());
  }

  private Optional<Outcome> run(MPSolver solver) {
    if (logged) {
      solver.enableOutput();
    }
    if (Double.isFinite(seconds)) {
      solver.setTimeLimit((long) Math.max(1, Math.min(1e12, 1000 * seconds)));
    }
    solver.setSolverSpecificParametersAsString(
        solverId.equals("CP_SAT") ? CpSatParameters.withGap(parameters, gap) : parameters);
    if (!findsSolution(solver)) {
      return Optional.empty();
    }
    double[] values =
        Arrays.stream(solver.variables()).mapToDouble(MPVariable::solutionValue).toArray();
    return Optional.of(
        new Outcome(values, solver.objective().value(), solver.objective().bestBound()));
  }

  private boolean findsSolution(MPSolver solver) {
    MPSolverParameters common = new MPSolverParameters();
    common.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);
    try {
      MPSolver.ResultStatus status = solver.solve(common);
      return status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE;
    } catch (IllegalArgumentException unnamedStatus) {
      // OR-Tools' Java enum lacks the status "unknown", which HiGHS gives at its time limit.
      return false;
    } finally {
      common.delete();
    }
  }
}
