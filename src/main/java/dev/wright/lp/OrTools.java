package dev.wright.lp;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariableProto;
import java.nio.file.Path;
import java.util.Optional;

/** Hands a programme to one of OR-Tools' solvers. Using this class loads the native libraries. */
final class OrTools {
  static {
    Optional<Path> unpacked = Natives.find("libjniortools.");
    try {
      unpacked.ifPresentOrElse(file -> System.load(file.toString()), Loader::loadNativeLibraries);
    } catch (UnsatisfiedLinkError cacheNotExecutable) {
      Loader.loadNativeLibraries();
    }
  }

  private OrTools() {}

  /** Builds the model in Java, which needs no native call for each term. */
  static MPModelProto.Builder proto(Programme programme) {
    MPModelProto.Builder model = MPModelProto.newBuilder().setObjectiveOffset(programme.constant());
    double[] costs = programme.costs();
    for (int index = 0; index < costs.length; index++) {
      Programme.Column column = programme.columns().get(index);
      model.addVariable(
          MPVariableProto.newBuilder()
              .setLowerBound(column.lower())
              .setUpperBound(column.upper())
              .setIsInteger(column.integer())
              .setObjectiveCoefficient(costs[index]));
    }
    Matrix matrix = programme.matrix();
    for (int index = 0; index < programme.rows().size(); index++) {
      Programme.Row row = programme.rows().get(index);
      MPConstraintProto.Builder constraint =
          MPConstraintProto.newBuilder().setLowerBound(row.lower()).setUpperBound(row.upper());
      for (int term = matrix.starts[index]; term < matrix.starts[index + 1]; term++) {
        constraint.addVarIndex(matrix.indices[term]).addCoefficient(matrix.values[term]);
      }
      model.addConstraint(constraint);
    }
    return model;
  }

  /** The caller must {@code delete()} the solver. */
  static MPSolver load(String solverId, MPModelProto model) {
    MPSolver solver = MPSolver.createSolver(solverId);
    String error = solver.loadModelFromProto(model);
    if (!error.isEmpty()) {
      solver.delete();
      throw new IllegalStateException(solverId + " refused the model: " + error);
    }
    return solver;
  }
}
