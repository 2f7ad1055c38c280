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

  native void Clp_setPrimalTolerance(Pointer model, double tolerance);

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
