package dev.wright.solve.problem;

import java.util.function.DoublePredicate;

/**
 * What a cut says of the plans in some ranges. Each costs at least the cut's value plus, for each
 * learning cost and period, the term G(y) - slope x y + the sum of rebate x max(0, y - A). A term
 * is concave between its knots A, so it is least at a knot or at an end of its range.
 */
final class CutTerms {
  private static final int BISECTIONS = 30;
  private static final double FARTHEST_GW = 1e18;

  // By learning cost and period, for the cut and the ranges as they were when last taken.
  final double[][] atLeast;
  final double[][] atMost;
  final double[][] lowest;

  private final ExperienceBounds ranges;

  CutTerms(ExperienceBounds ranges) {
    this.ranges = ranges;
    atLeast = new double[ranges.least.size()][ranges.least.periods()];
    atMost = new double[ranges.least.size()][ranges.least.periods()];
    lowest = new double[ranges.least.size()][ranges.least.periods()];
  }

  /** Works out every term. A long proof does so for each of hundreds of cuts, after every LP. */
  void take(Cut cut) {
    for (int a = 0; a < lowest.length; a++) {
      double[] slopes = cut.slopes.of(a);
      double[] least = ranges.least.of(a);
      double[] most = ranges.most.of(a);
      double[] costAtLeast = ranges.costAtLeast.of(a);
      double[] costAtMost = ranges.costAtMost.of(a);
      double[][] knots = ranges.paces.get(a).allowance;
      for (int p = 0; p < slopes.length; p++) {
        double[] rebates = cut.rebates(a, p);
        double left = termAt(least[p], costAtLeast[p], slopes[p], rebates, knots, p);
        double right =
            most[p] < Double.POSITIVE_INFINITY
                ? termAt(most[p], costAtMost[p], slopes[p], rebates, knots, p)
                : atNoEnd(cut, a, p, left);
        double low = left < right ? left : right;
        for (int t = 0; t < rebates.length; t++) {
          double knot = knots[t][p];
          if (rebates[t] > 0 && knot > least[p] && knot < most[p]) {
            double there = termAt(knot, ranges.costAtKnots[a][t][p], slopes[p], rebates, knots, p);
            low = there < low ? there : low;
          }
        }
        atLeast[a][p] = left;
        atMost[a][p] = right;
        lowest[a][p] = low;
      }
    }
  }

  /**
   * How far in from one end of its range a term stays over what is allowed. Between two knots it is
   * concave, so it is over that all the way between any two points at which it is.
   */
  double edge(Cut cut, int a, int p, double end, double allowed) {
    LearningCost learning = ranges.subproblem.learningCosts().get(a);
    double[][] knots = ranges.paces.get(a).allowance;
    double slope = cut.slopes.at(a, p);
    double[] rebates = cut.rebates(a, p);
    DoublePredicate within =
        y -> termAt(y, learning.cost(p, y), slope, rebates, knots, p) <= allowed;
    boolean fromTop = end > ranges.least.at(a, p);
    double inside = fromTop ? ranges.least.at(a, p) : ranges.most.at(a, p);
    double outside = end;
    for (int i = 0; i < knots.length; i++) {
      double knot = knots[fromTop ? knots.length - 1 - i : i][p];
      if (knot > Math.min(inside, outside) && knot < Math.max(inside, outside)) {
        inside = within.test(knot) ? knot : inside;
        outside = inside == knot ? outside : knot;
      }
    }
    // Close in on the edge from the finite end first, by doubling.
    boolean rising = inside < outside;
    double near = Math.min(inside, outside);
    double far = Math.max(inside, outside);
    double trial = 2 * near + 1;
    while (trial < far && within.test(trial) == rising) {
      if (trial > FARTHEST_GW) {
        return outside;
      }
      near = trial;
      trial *= 2;
    }
    far = Math.min(far, trial);
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (near + far) / 2;
      if (within.test(middle) == rising) {
        near = middle;
      } else {
        far = middle;
      }
    }
    return rising ? far : near;
  }

  /** {@code cost} is G(y), and the knots are by tier and period. */
  private static double termAt(
      double y, double cost, double slope, double[] rebates, double[][] knots, int p) {
    double term = cost - slope * y;
    for (int t = 0; t < rebates.length; t++) {
      double beyond = y - knots[t][p];
      term += beyond > 0 ? rebates[t] * beyond : 0;
    }
    return term;
  }

  private double atNoEnd(Cut cut, int a, int p, double atLeastEnd) {
    double last = ranges.subproblem.learningCosts().get(a).tangent(p, Double.POSITIVE_INFINITY);
    for (double rebate : cut.rebates(a, p)) {
      last += rebate;
    }
    if (cut.slopes.at(a, p) == last) {
      return atLeastEnd; // The term ends level, and how far it rises is of no use.
    }
    return cut.slopes.at(a, p) < last ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
  }
}
