package dev.wright.lp;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The C interface of the CLP that OR-Tools ships. OR-Tools' own wrapper cannot save or restore a
 * basis, and moves numbers one call at a time.
 */
interface Clp extends Library {
  /** Loads the library on first use. */
  final class Holder {
    private static final Optional<Clp> LOADED = Natives.find("libClp.").flatMap(Holder::load);

    private Holder() {}

    private static Optional<Clp> load(Path file) {
      try {
        return Optional.of(Native.load(file.toString(), Clp.class));
      } catch (LinkageError notLoadable) {
        return Optional.empty();
      }
    }
  }

  /** Empty on Windows, where CLP is linked into OR-Tools. */
  static Optional<Clp> library() {
    return Holder.LOADED;
  }

  Pointer Clp_newModel();

  void Clp_deleteModel(Pointer model);

  void Clp_loadProblem(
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

  void Clp_setLogLevel(Pointer model, int level);

  void Clp_setMaximumIterations(Pointer model, int iterations);

  void Clp_scaling(Pointer model, int mode);

  void Clp_setPerturbation(Pointer model, int value);

  void Clp_chgObjCoefficients(Pointer model, double[] costs);

  int Clp_primal(Pointer model, int valuesPass);

  int Clp_dual(Pointer model, int valuesPass);

  int Clp_secondaryStatus(Pointer model);

  Pointer Clp_getColSolution(Pointer model);

  Pointer Clp_getRowPrice(Pointer model);

  Pointer Clp_statusArray(Pointer model);

  void Clp_copyinStatus(Pointer model, byte[] statuses);

  Pointer ClpSolve_new();

  void ClpSolve_delete(Pointer options);

  void ClpSolve_setSolveType(Pointer options, int method, int extra);

  void ClpSolve_setPresolveType(Pointer options, int amount, int extra);

  void ClpSolve_setSpecialOption(Pointer options, int which, int value, int extra);

  int Clp_initialSolveWithOptions(Pointer model, Pointer options);
}
