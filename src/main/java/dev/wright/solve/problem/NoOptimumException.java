package dev.wright.solve.problem;

import dev.wright.lp.Simplex;

/** A zone's LP ended without an optimum, which ends the stage that asked for it. */
public final class NoOptimumException extends RuntimeException {
  public final Simplex.Status status;

  public NoOptimumException(Simplex.Status status) {
    super(status.name());
    this.status = status;
  }

  /** Throws unless the status is an optimum's. */
  public static void unless(Simplex.Status status) {
    if (status != Simplex.Status.OPTIMAL) {
      throw new NoOptimumException(status);
    }
  }
}
