package dev.wright.lp;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One LP kept warm while its objective changes. For one thread at a time. */
public sealed interface Simplex extends AutoCloseable permits ClpModel, Glop, ReducedSimplex {
  /** How a solve ended. */
  enum Status {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    STOPPED,
    /** The numbers were too much for the solver. */
    FAILED
  }

  /** A vertex to start a later solve of the same LP from. */
  final class Basis {
    // CLP's own codes.
    public static final byte FREE = 0;
    public static final byte BASIC = 1;
    public static final byte AT_UPPER = 2;
    public static final byte AT_LOWER = 3;
    public static final byte BETWEEN = 4;
    public static final byte FIXED = 5;

    final byte[] statuses;

    /** Every column's value if some lie between their bounds outside the basis; else empty. */
    final double[] values;

    /** Whether its vertex is known to miss some bounds, which the dual simplex mends sooner. */
    final boolean outside;

    Basis(byte[] statuses) {
      this(statuses, new double[0]);
    }

    /** A start at a feasible solution that need be no vertex. */
    public Basis(byte[] statuses, double[] values) {
      this(statuses, values, false);
    }

    private Basis(byte[] statuses, double[] values, boolean outside) {
      this.statuses = statuses;
      this.values = values;
      this.outside = outside;
    }

    /** The same start, for an LP whose bounds have moved past its vertex. */
    public Basis outside() {
      return new Basis(statuses, values, true);
    }

    /** Every column at its lower bound, and no row binding. */
    public static Basis slack(LinearProgram programme) {
      int columns = programme.columns().size();
      byte[] statuses = new byte[columns + programme.rows().size()];
      Arrays.fill(statuses, 0, columns, AT_LOWER);
      Arrays.fill(statuses, columns, statuses.length, BASIC);
      return new Basis(statuses);
    }

    /** Takes over the basis of a {@link LinearProgram#part}, if the solver gave one. */
    public void adopt(
        Basis other, LinearProgram whole, LinearProgram part, int fromColumn, int fromRow) {
      if (other.statuses.length > 0) {
        int columns = part.columns().size();
        System.arraycopy(other.statuses, 0, statuses, fromColumn, columns);
        System.arraycopy(
            other.statuses,
            columns,
            statuses,
            whole.columns().size() + fromRow,
            part.rows().size());
      }
    }
  }

  /** Calls CLP directly where OR-Tools ships it as a library of its own, else uses GLOP. */
  static Simplex of(LinearProgram programme) {
    Optional<Clp> library = Clp.library();
    return library.isPresent() ? new ClpModel(library.get(), programme) : portable(programme);
  }

  /** The same without its fixed columns, which makes an LP that is largely decided much faster. */
  static Simplex reduced(LinearProgram programme) {
    return new ReducedSimplex(programme);
  }

  /** GLOP, which always starts from the last vertex. */
  static Simplex portable(LinearProgram programme) {
    return new Glop(programme);
  }

  /** Minimises these costs, from the given basis or else from where the last solve ended. */
  Status solve(double[] costs, @Nullable Basis start, BooleanSupplier stop);

  /** The same from a basis that was optimal for these costs before some bounds were moved. */
  default Status repair(double[] costs, Basis start, BooleanSupplier stop) {
    return solve(costs, start, stop);
  }

  double[] values();

  /** For each row, the objective's change per unit of its bound. */
  double[] duals();

  Basis basis();

  @Override
  void close();
}
