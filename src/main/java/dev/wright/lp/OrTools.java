package dev.wright.lp;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariableProto;
import com.sun.jna.Platform;
import java.nio.file.Path;
import java.util.List;

/** Hands a programme to one of OR-Tools' solvers. */
final class OrTools {
  /** Loads the native libraries on first use. */
  private static final class Libraries {
    static {
      List<Path> unpacked = Natives.toLoad();
      try {
        unpacked.forEach(file -> System.load(file.toString()));
      } catch (UnsatisfiedLinkError cacheNotExecutable) {
        Loader.loadNativeLibraries();
      }
      if (unpacked.isEmpty()) {
        Loader.loadNativeLibraries();
      }
    }

    static void load() {}
  }

  private OrTools() {}

  /** Must come before any call into OR-Tools' native code. */
  static void require() {
    if (Platform.isWindows()) {
      WindowsRuntime.check(Path.of(System.getProperty("java.home")));
    }
    Libraries.load();
  }

  /** Builds the model in Java, which needs no native call for each term. */
  static MPModelProto.Builder proto(LinearProgram programme) {
    MPModelProto.Builder model = MPModelProto.newBuilder().setObjectiveOffset(programme.constant());
    double[] costs = programme.costs();
    for (int index = 0; index < costs.length; index++) {
      LinearProgram.Column column = programme.columns().get(index);
      model.addVariable(
          MPVariableProto.newBuilder()
              .setLowerBound(column.lower())
              .setUpperBound(column.upper())
              .setIsInteger(column.integer())
              .setObjectiveCoefficient(costs[index]));
    }
    Matrix matrix = programme.matrix();
    for (int index = 0; index < programme.rows().size(); index++) {
      LinearProgram.Row row = programme.rows().get(index);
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
    require();
    MPSolver solver = MPSolver.createSolver(solverId);
    String error = solver.loadModelFromProto(model);
    if (!error.isEmpty()) {
      solver.delete();
      throw new IllegalStateException(solverId + " refused the model: " + error);
    }
    return solver;
  }
}
