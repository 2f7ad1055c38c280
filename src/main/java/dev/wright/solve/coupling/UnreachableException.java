package dev.wright.solve.coupling;

import dev.wright.formulation.Constraint;
import java.util.List;

/** No plan of the zones meets the limits that span them. */
public final class UnreachableException extends RuntimeException {
  /** The first limit that is missed. */
  public final transient Constraint broken;

  /** By how much it is missed. */
  public final double amount;

  /** The other shared limits that stand in its way; none if the zones' own rules suffice. */
  public final transient List<Constraint> others;

  UnreachableException(Constraint broken, double amount, List<Constraint> others) {
    this.broken = broken;
    this.amount = amount;
    this.others = others;
  }
}
