package dev.wright.solve;

/** A moment of a run. The cost and the bound are infinite until they are known. */
public record Progress(double seconds, String phase, double costMillion, double boundMillion) {
  /** The solvers' own rounding: a gap this far above the one asked for still counts as proved. */
  static final double ROUNDING = 1e-7;

  /** (cost - bound) / |cost|; infinite until both are known. */
  public double gap() {
    if (Double.isInfinite(costMillion) || Double.isInfinite(boundMillion)) {
      return Double.POSITIVE_INFINITY;
    }
    return Math.max(0, costMillion - boundMillion) / Math.max(Math.abs(costMillion), 1e-9);
  }

  boolean proves(double gapAsked) {
    return gap() <= gapAsked + ROUNDING;
  }
}
