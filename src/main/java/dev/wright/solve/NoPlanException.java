package dev.wright.solve;

import dev.wright.solve.diagnosis.Diagnosis;

/** A valid case gave no plan. The message says why in the user's terms. */
public final class NoPlanException extends RuntimeException {
  /** Why there is no plan. */
  public enum Reason {
    /** The rules contradict each other. */
    INFEASIBLE,
    /** Building ever more of something lowers the cost without end. */
    UNBOUNDED,
    /** The run was stopped before its first plan. */
    STOPPED
  }

  private final Reason reason;

  public NoPlanException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  NoPlanException(Diagnosis.Verdict verdict) {
    this(verdict.unbounded() ? Reason.UNBOUNDED : Reason.INFEASIBLE, verdict.message());
  }

  /** The same, saying which of several scenarios it is about. */
  public NoPlanException of(String scenario) {
    return new NoPlanException(reason, "Scenario " + scenario + ": " + getMessage());
  }

  public Reason reason() {
    return reason;
  }
}
