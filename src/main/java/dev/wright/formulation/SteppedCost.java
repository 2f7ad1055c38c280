package dev.wright.formulation;

import dev.wright.lp.Name;
import dev.wright.lp.Terms;

/**
 * The sum of several priced excesses, each of which begins beyond the one before. It is written as
 * one column above each of its linear pieces, since the simplex then keeps only one of them in its
 * basis:
 *
 * <pre>cost >= the sum, over the steps up to k, of price x (terms - bound)</pre>
 */
final class SteppedCost {
  private final ZoneBuilder zone;
  private final int column;
  private final Terms sum;
  private double bounds;

  /** The column counts the cost in this unit. */
  SteppedCost(ZoneBuilder zone, Name name, double unit) {
    this.zone = zone;
    column = zone.programme.column(name, unit);
    sum = Terms.of(-1, column);
  }

  /** Adds the next step, at which terms - bound pays this many units more. Returns its row. */
  int add(Name name, Terms terms, double bound, double price) {
    bounds += price * bound;
    int row = zone.programme.atMost(name, sum.add(price, terms), bounds);
    zone.slacks.add(new ZoneBuilder.Slack(column, row));
    return row;
  }
}
