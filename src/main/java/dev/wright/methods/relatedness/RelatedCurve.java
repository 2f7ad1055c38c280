package dev.wright.methods.relatedness;

import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * An experience curve of which a share learns with both industries, and the rest with the emerging
 * one alone.
 *
 * @param relatedness A: 0 is the emerging model, 1 the mature one
 */
record RelatedCurve(Observation start, double relatedness) {
  /** C = C0 (A ((E+M)/(E0+M0))^-b + (1-A) (E/E0)^-b). */
  double cost(double b, IndustryCapacity at) {
    return start.cost()
        * (relatedness * Math.exp(-b * jointGrowth(at))
            + (1 - relatedness) * Math.exp(-b * ownGrowth(at)));
  }

  /** C = C0 (E/E0)^-b (M/M0)^(-y b). */
  double spilloverCost(double b, double strength, IndustryCapacity at) {
    double matureGrowth = Math.log(at.matureMw() / start.capacity().matureMw());
    return start.cost() * Math.exp(-b * (ownGrowth(at) + strength * matureGrowth));
  }

  /** The exponent at which this curve has the cost; NaN if an industry has not grown. */
  double exponentFor(double cost, IndustryCapacity at) {
    double fall = Math.log(start.cost() / cost);
    double asEmerging = fall / ownGrowth(at);
    double asMature = fall / jointGrowth(at);
    if (ownGrowth(at) <= 0 || jointGrowth(at) <= 0 || !Double.isFinite(asEmerging + asMature)) {
      return Double.NaN;
    }
    if (relatedness == 0 || relatedness == 1) {
      return relatedness == 0 ? asEmerging : asMature;
    }
    // A mix lies between its two pure models, and its cost falls as b rises.
    double margin = 1e-6 * (1 + Math.abs(asEmerging) + Math.abs(asMature));
    return new BrentSolver(1e-14, 1e-14, 0)
        .solve(
            10_000,
            b -> Math.min(1, cost(b, at) / cost - 1),
            Math.min(asEmerging, asMature) - margin,
            Math.max(asEmerging, asMature) + margin);
  }

  // x = ln(E/E0)
  private double ownGrowth(IndustryCapacity at) {
    return Math.log(at.emergingMw() / start.capacity().emergingMw());
  }

  // w = ln((E+M)/(E0+M0))
  private double jointGrowth(IndustryCapacity at) {
    return Math.log(at.totalMw() / start.capacity().totalMw());
  }
}
