package dev.wright.sweep.outcome;

import java.util.Locale;

/** How a run ended, from best to worst. */
public enum RunStatus {
  OPTIMAL,
  FEASIBLE,
  INFEASIBLE,
  /** The cost falls without end as more is built. */
  UNBOUNDED,
  /** The sampled values make a case that does not pass the checks. */
  INVALID,
  /** No plan in the time allowed. */
  NO_PLAN,
  /** A bug, or a cluster task that never wrote its result. */
  FAILED;

  public boolean hasPlan() {
    return this == OPTIMAL || this == FEASIBLE;
  }

  /** Whether another try could end otherwise. */
  public boolean worthRetrying() {
    return this == NO_PLAN || this == FAILED;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
