package dev.wright.lp;

/**
 * A programme with every continuous variable counted in whole units, as CP-SAT needs. Each row is
 * widened by what rounding can add to it, so that equalities stay reachable. Its solutions are
 * therefore only near those of the original, and its bound proves nothing about them.
 */
public final class Lattice {
  private final LinearProgram original;
  private final LinearProgram whole = new LinearProgram();
  private final double unit;

  /** Continuous variables move in steps of {@code unit}, and stay within {@code largest} of 0. */
  public Lattice(LinearProgram original, double unit, double largest) {
    this.original = original;
    this.unit = unit;
    double[] costs = original.costs();
    for (int index = 0; index < costs.length; index++) {
      LinearProgram.Column column = original.columns().get(index);
      double step = step(index);
      double reach = column.integer() ? 1 : Math.max(largest, 2 * column.lower());
      whole.column(
          new LinearProgram.Column(
              column.name(),
              Math.floor(Math.max(column.lower(), -reach) / step),
              Math.ceil(Math.min(column.upper(), reach) / step),
              true),
          costs[index] * step);
    }
    for (int index = 0; index < original.rows().size(); index++) {
      Terms terms = new Terms();
      double rounding = 0;
      SparseRow given = original.sparse(index);
      for (int term = 0; term < given.columns.length; term++) {
        int column = given.columns[term];
        terms.add(given.values[term] * step(column) / unit, column);
        rounding += original.columns().get(column).integer() ? 0 : Math.abs(given.values[term]) / 2;
      }
      LinearProgram.Row row = original.rows().get(index);
      whole.row(
          new LinearProgram.Row(
              row.name(), row.lower() / unit - rounding, row.upper() / unit + rounding),
          terms);
    }
    whole.addConstant(original.constant());
  }

  public LinearProgram programme() {
    return whole;
  }

  /** The nearest lattice point to a solution of the original, which the widening keeps feasible. */
  public double[] round(double[] values) {
    double[] counts = new double[values.length];
    for (int column = 0; column < values.length; column++) {
      counts[column] = Math.rint(values[column] / step(column));
    }
    return counts;
  }

  /** A solution in the original's units. */
  public double[] restore(double[] counts) {
    double[] values = new double[counts.length];
    for (int column = 0; column < values.length; column++) {
      values[column] = counts[column] * step(column);
    }
    return values;
  }

  private double step(int column) {
    return original.columns().get(column).integer() ? 1 : unit;
  }
}
