package dev.wright.solve.coupling;

import dev.wright.formulation.Rule;
import java.util.List;

/** No plan of the zones meets the limits that span them. */
public final class UnreachableException extends RuntimeException {
  /** The first limit that is missed. */
  public final transient Rule broken;

  /** By how much it is missed. */
  public final double amount;

  /** The other shared limits that stand in its way; none if the zones' own rules suffice. */
  public final transient List<Rule> others;

  UnreachableException(Rule broken, double amount, List<Rule> others) {
    this.broken = broken;
    this.amount = amount;
    this.others = others;
  }
}
