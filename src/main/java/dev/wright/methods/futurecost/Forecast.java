package dev.wright.methods.futurecost;

import dev.wright.economics.LearningCurve;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The three steps: today's estimate, its uncertainty, and learning from the pessimistic bound. */
final class Forecast {
  /** How the projected LCOE compares with today's estimate. */
  enum Verdict {
    UNCERTAINTY("uncertainty outweighs learning"),
    BALANCE("uncertainty roughly balances learning"),
    LEARNING("learning outweighs uncertainty");

    final String text;

    Verdict(String text) {
      this.text = text;
    }
  }

  private final Breakdown breakdown;
  private final double[] values;
  private final double[] stds;
  private final List<Estimate> estimates = new ArrayList<>();

  Forecast(Breakdown breakdown, double capacityRatio) {
    this.breakdown = breakdown;
    List<Node> nodes = breakdown.nodes();
    values = breakdown.combine(at -> nodes.get(at).value());
    stds = new double[values.length];
    propagate();
    double[] projections =
        breakdown.combine(
            at -> {
              Node leaf = nodes.get(at);
              double start = leaf.kind() == Kind.COST ? upper(at) : spread(at).lower();
              return leaf.learned(start, leaf.learningFactor(capacityRatio));
            });
    double[] baselines = breakdown.combine(at -> nodes.get(at).baseline());
    double[] elasticities = elasticities();
    int[] roots = breakdown.roots();
    double lcoeStd = stds[breakdown.lcoe()];
    for (int at = 0; at < values.length; at++) {
      boolean isEnergy = at < roots.length && roots[at] == breakdown.aep();
      double start = isEnergy ? spread(at).lower() : upper(at);
      // aggregated LR = 1 - (projection/start)^(1/log2(Q/Q0))
      double exponent = Math.log(start / projections[at]) / Math.log(capacityRatio);
      estimates.add(
          new Estimate(
              node(at),
              values[at],
              stds[at],
              spread(at).lower(),
              upper(at),
              projections[at],
              baselines[at],
              start == 0 ? 0 : LearningCurve.rateOf(exponent),
              lcoeStd == 0 ? 0 : Math.pow(elasticities[at] * stds[at] / lcoeStd, 2)));
    }
  }

  Breakdown breakdown() {
    return breakdown;
  }

  /** Every row, children first, and then the LCOE. */
  List<Estimate> estimates() {
    return estimates;
  }

  Estimate capex() {
    return estimates.get(breakdown.capex());
  }

  Estimate opex() {
    return estimates.get(breakdown.opex());
  }

  Estimate fcr() {
    return estimates.get(breakdown.fcr());
  }

  Estimate aep() {
    return estimates.get(breakdown.aep());
  }

  Estimate lcoe() {
    return estimates.get(breakdown.lcoe());
  }

  /** A row's children, or the row itself if it is not a sum. */
  List<Estimate> parts(Estimate whole) {
    return whole.node().kind() == Kind.SUM
        ? whole.node().children().stream().map(estimates::get).toList()
        : List.of(whole);
  }

  /** The projected LCOE with s = ln 2 x u, u through (5%, 0.13), (10%, 0.18) and (20%, 0.27). */
  SkewedDistribution finalSpread() {
    double rate = Math.max(0.05, Math.min(0.20, Math.abs(lcoe().rate())));
    double u = rate <= 0.10 ? 0.13 + (rate - 0.05) : 0.18 + 0.9 * (rate - 0.10);
    return new SkewedDistribution(lcoe().projection(), Math.log(2) * u);
  }

  /** The two balance when today's estimate lies inside the range of the projection. */
  Verdict verdict() {
    if (lcoe().value() < finalSpread().lower()) {
      return Verdict.UNCERTAINTY;
    }
    return lcoe().value() > finalSpread().upper() ? Verdict.LEARNING : Verdict.BALANCE;
  }

  /** The leaves that make the LCOE uncertain, the largest first. Their shares add up to 1. */
  List<Estimate> contributors() {
    return estimates.stream()
        .filter(row -> row.node().kind().isLeaf() && row.varianceShare() > 0)
        .sorted(Comparator.comparingDouble(Estimate::varianceShare).reversed())
        .toList();
  }

  // Leaves are independent, so s^2 = sum of (elasticity x child's s)^2. That is the paper's rule
  // for a sum, a product, the fixed charge rate and the LCOE alike.
  private void propagate() {
    for (int at = 0; at < values.length; at++) {
      double variance = 0;
      for (int child : node(at).children()) {
        variance += Math.pow(elasticity(at, child) * stds[child], 2);
      }
      stds[at] = node(at).kind().isLeaf() ? node(at).std() : Math.sqrt(variance);
    }
  }

  // The elasticity of the LCOE to each row, by the chain rule.
  private double[] elasticities() {
    double[] elasticities = new double[values.length];
    elasticities[breakdown.lcoe()] = 1;
    for (int at = breakdown.lcoe(); at >= 0; at--) {
      for (int child : node(at).children()) {
        elasticities[child] = elasticities[at] * elasticity(at, child);
      }
    }
    return elasticities;
  }

  // d ln(parent) / d ln(child)
  private double elasticity(int parent, int child) {
    if (parent == breakdown.lcoe()) {
      double annualCost = breakdown.annualCost(values);
      double opexShare = annualCost == 0 ? 0 : values[breakdown.opex()] / annualCost;
      return child == breakdown.aep() ? -1 : child == breakdown.opex() ? opexShare : 1 - opexShare;
    }
    List<Integer> children = node(parent).children();
    return switch (node(parent).kind()) {
      case SUM -> values[parent] == 0 ? 0 : values[child] / values[parent];
      case FCR ->
          child == children.get(0) ? chargeElasticity(values[child], values[children.get(1)]) : 0;
      default -> 1;
    };
  }

  // FCR'(d) d / FCR = 1 - d n / ((1+d) ((1+d)^n - 1)), which tends to 0 with d.
  private static double chargeElasticity(double rate, double years) {
    return rate == 0 ? 0 : 1 - rate * years / ((1 + rate) * Math.expm1(years * Math.log1p(rate)));
  }

  private SkewedDistribution spread(int at) {
    return new SkewedDistribution(values[at], stds[at]);
  }

  // A fraction cannot pass 1. A product above 1, such as tonnes times a price, is not a fraction.
  private double upper(int at) {
    Kind kind = node(at).kind();
    boolean isFraction =
        at != breakdown.lcoe()
            && (kind == Kind.EFFICIENCY || kind == Kind.PRODUCT)
            && values[at] <= 1;
    return isFraction ? Math.min(1, spread(at).upper()) : spread(at).upper();
  }

  private Node node(int at) {
    if (at < breakdown.lcoe()) {
      return breakdown.nodes().get(at);
    }
    List<Integer> roots =
        List.of(breakdown.capex(), breakdown.opex(), breakdown.fcr(), breakdown.aep());
    return new Node(Breakdown.LCOE_ID, "", "LCOE", Kind.PRODUCT, "per kWh", 0, 0, 0, 0, roots);
  }
}
