package dev.wright.methods.futurecost;

/**
 * One row through the three steps.
 *
 * @param rate the aggregated learning rate from the pessimistic bound to the projection
 * @param varianceShare the row's share of the variance of the LCOE
 */
record Estimate(
    Node node,
    double value,
    double std,
    double lower,
    double upper,
    double projection,
    double baseline,
    double rate,
    double varianceShare) {

  /** Mature up to a rate of 5%, evolving up to 10%, emerging above. */
  String maturity() {
    // A leaf's own 5% or 10% comes back from the aggregation with rounding error.
    double size = Math.abs(rate) - 1e-9;
    return size <= 0.05 ? "mature" : size <= 0.10 ? "evolving" : "emerging";
  }
}
