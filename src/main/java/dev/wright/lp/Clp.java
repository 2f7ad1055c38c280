package dev.wright.lp;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The C interface of the CLP that OR-Tools ships. OR-Tools' own wrapper cannot save or restore a
 * basis, and moves numbers one call at a time. JNA maps the methods directly, since a proxy for
 * each call shows in the time of a decomposition's many small solves.
 */
class Clp {
  // CLP's own codes.
  static final int PIVOT_LIMIT_REACHED = 3;
  static final int GAVE_UP_ON_SOME_COLUMNS = 5;
  static final int UNSCALED = 0;
  static final int SCALED = 3;
  static final int ALWAYS_PERTURB = 50;
  static final int PERTURB_IF_STALLED = 100;

  /** Loads the library on first use. */
  private static final class Holder {
    private static final Optional<Clp> LOADED = Natives.find("libClp.").flatMap(Holder::load);

    private Holder() {}

    private static Optional<Clp> load(Path file) {
      try {
        Native.register(Clp.class, NativeLibrary.getInstance(file.toString()));
        return Optional.of(new Clp());
      } catch (LinkageError notLoadable) {
        return Optional.empty();
      }
    }
  }

  /** Empty on Windows, where CLP is linked into OR-Tools. */
  static Optional<Clp> library() {
    return Holder.LOADED;
  }

  /** CLP's infinity is the largest number. */
  static double[] finite(double[] bounds) {
    double[] finite = new double[bounds.length];
    for (int i = 0; i < finite.length; i++) {
      double bound = bounds[i];
      finite[i] =
          bound > Double.MAX_VALUE
              ? Double.MAX_VALUE
              : bound < -Double.MAX_VALUE ? -Double.MAX_VALUE : bound;
    }
    return finite;
  }

  void load(
      Pointer model,
      Matrix byColumn,
      double[] lower,
      double[] upper,
      double[] costs,
      double[] rowLower,
      double[] rowUpper) {
    Clp_loadProblem(
        model,
        costs.length,
        rowLower.length,
        byColumn.starts,
        byColumn.indices,
        byColumn.values,
        finite(lower),
        finite(upper),
        costs,
        finite(rowLower),
        finite(rowUpper));
  }

  /** What a solve's return code means. */
  Simplex.Status status(Pointer model, int code) {
    return switch (code) {
      case 0 ->
          Clp_secondaryStatus(model) == GAVE_UP_ON_SOME_COLUMNS
              ? Simplex.Status.FAILED
              : Simplex.Status.OPTIMAL;
      case 1 -> Simplex.Status.INFEASIBLE;
      case 2 -> Simplex.Status.UNBOUNDED;
      default -> Simplex.Status.FAILED;
    };
  }

  byte[] statuses(Pointer model, int columnsAndRows) {
    byte[] statuses = Clp_statusArray(model).getByteArray(0, columnsAndRows);
    for (int i = 0; i < statuses.length; i++) {
      statuses[i] &= 7; // The higher bits are the last solve's own flags.
    }
    return statuses;
  }

  native Pointer Clp_newModel();

  native void Clp_deleteModel(Pointer model);

  native void Clp_loadProblem(
      Pointer model,
      int columns,
      int rows,
      int[] starts,
      int[] indices,
      double[] values,
      double[] columnLower,
      double[] columnUpper,
      double[] costs,
      double[] rowLower,
      double[] rowUpper);

  native void Clp_setLogLevel(Pointer model, int level);

  native void Clp_setMaximumIterations(Pointer model, int iterations);

  native void Clp_scaling(Pointer model, int mode);

  native void Clp_setPerturbation(Pointer model, int value);

  native void Clp_chgObjCoefficients(Pointer model, double[] costs);

  native int Clp_primal(Pointer model, int valuesPass);

  native int Clp_dual(Pointer model, int valuesPass);

  native int Clp_secondaryStatus(Pointer model);

  native Pointer Clp_getColSolution(Pointer model);

  native void Clp_setColSolution(Pointer model, double[] values);

  native double Clp_objectiveValue(Pointer model);

  native Pointer Clp_getReducedCost(Pointer model);

  native Pointer Clp_columnUpper(Pointer model);

  native Pointer Clp_rowLower(Pointer model);

  native Pointer Clp_rowUpper(Pointer model);

  native Pointer Clp_getRowPrice(Pointer model);

  native Pointer Clp_statusArray(Pointer model);

  native void Clp_copyinStatus(Pointer model, byte[] statuses);

  native Pointer ClpSolve_new();

  native void ClpSolve_delete(Pointer options);

  native void ClpSolve_setSolveType(Pointer options, int method, int extra);

  native void ClpSolve_setPresolveType(Pointer options, int amount, int extra);

  native void ClpSolve_setSpecialOption(Pointer options, int which, int value, int extra);

  native int Clp_initialSolveWithOptions(Pointer model, Pointer options);
}
