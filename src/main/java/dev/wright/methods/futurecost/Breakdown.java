package dev.wright.methods.futurecost;

import dev.wright.economics.Finance;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The four trees of a cost breakdown, children before parents.
 *
 * @param capex the position of the root of the capital cost; likewise the other three
 */
record Breakdown(List<Node> nodes, int capex, int opex, int fcr, int aep, double units) {
  /** The id under which the LCOE is reported, after the four roots. */
  static final String LCOE_ID = "5";

  private static final double HOURS_PER_YEAR = 8766;

  /** The position of the LCOE in what {@link #combine} returns. */
  int lcoe() {
    return nodes.size();
  }

  /** Every row's value from the leaves' values, and last LCOE = (CAPEX x FCR + OPEX) / AEP. */
  double[] combine(IntToDoubleFunction leaf) {
    double[] values = new double[nodes.size() + 1];
    for (int at = 0; at < nodes.size(); at++) {
      List<Integer> children = nodes.get(at).children();
      values[at] =
          switch (nodes.get(at).kind()) {
            case COST, EFFICIENCY, FIXED -> leaf.applyAsDouble(at);
            case SUM -> sum(children, values);
            case PRODUCT -> product(children, values);
            case AEP -> HOURS_PER_YEAR * units * product(children, values);
            case FCR ->
                Finance.capitalRecoveryFactor(values[children.get(0)], values[children.get(1)]);
          };
    }
    values[lcoe()] = annualCost(values) / values[aep];
    return values;
  }

  double annualCost(double[] values) {
    return values[capex] * values[fcr] + values[opex];
  }

  /** The root above each row. */
  int[] roots() {
    int[] roots = new int[nodes.size()];
    for (int root : List.of(capex, opex, fcr, aep)) {
      roots[root] = root;
    }
    for (int at = nodes.size() - 1; at >= 0; at--) {
      for (int child : nodes.get(at).children()) {
        roots[child] = roots[at];
      }
    }
    return roots;
  }

  private static double sum(List<Integer> children, double[] values) {
    double sum = 0;
    for (int child : children) {
      sum += values[child];
    }
    return sum;
  }

  private static double product(List<Integer> children, double[] values) {
    double product = 1;
    for (int child : children) {
      product *= values[child];
    }
    return product;
  }
}
