package dev.wright.solve;

import dev.wright.lp.Simplex;

/** A regional LP ended without an optimum, which ends the stage that asked for it. */
final class Halt extends RuntimeException {
  final Simplex.Status status;

  Halt(Simplex.Status status) {
    super(status.name());
    this.status = status;
  }
}
