package dev.wright.formulation;

import dev.wright.lp.LinearProgram;
import dev.wright.lp.Name;
import dev.wright.lp.Terms;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/**
 * A bound on a sum over an area's regions: a limit in one period, or a carbon budget. Within one
 * zone it is a row of that zone's LP. Across zones each has a column for its own part.
 *
 * @param rule what it means; its row is not yet known
 * @param excessCost of missing the bound by one unit; infinite if it must be met
 * @param partCap no part need count for more than this; may be infinite
 * @param weights by period, what a shadow price of 1 there is in the objective; else 0
 */
public record LimitRow(
    Name name,
    Constraint rule,
    boolean minimum,
    double bound,
    double excessCost,
    double partCap,
    IntToDoubleFunction weights,
    Function<RegionModel, Terms> quantity) {

  /**
   * +1 for a maximum and -1 for a minimum, so that sign x (sum - bound) is what it is missed by.
   */
  public int sign() {
    return minimum ? -1 : 1;
  }

  /** Writes the row, with a column for the excess if it has a price. Returns the row. */
  int write(LinearProgram lp, Terms sum, Consumer<ZoneBuilder.Slack> slacks) {
    // sum - excess <= bound, or sum + excess >= bound
    if (Double.isFinite(excessCost)) {
      int excess = lp.column(renamed("excess_"), excessCost);
      sum.add(-sign(), excess);
      slacks.accept(new ZoneBuilder.Slack(excess, lp.rows().size()));
    }
    return minimum ? lp.atLeast(name, sum, bound) : lp.atMost(name, sum, bound);
  }

  Name renamed(String prefix, String... more) {
    return new Name(
        prefix + name.family(),
        name.before(),
        name.year(),
        Stream.concat(name.after().stream(), Stream.of(more)).toList());
  }
}
