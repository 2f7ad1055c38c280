package dev.wright.methods.investment;

import dev.wright.economics.LearningCurve;

/**
 * A technology's growth, its cost and the terms on which it is supported.
 *
 * @param lcoe currency per MWh against MW; flat below the curve's start
 */
record Deployment(
    LearningCurve lcoe,
    double initialMw,
    double growth,
    double targetLcoe,
    double wholesalePrice,
    double supportYears,
    double capacityFactor,
    double discountRate) {

  /** Q(n) = Q0 (1+g)^(n/12). */
  double mwAfter(int months) {
    return initialMw * Math.pow(1 + growth, months / 12.0);
  }

  /** Lc x max(1, Q/Qc)^-b. */
  double lcoeAt(double mw) {
    return lcoe.price(Math.max(mw, lcoe.start()));
  }

  Deployment withRate(double rate) {
    return with(lcoe.startPrice(), rate, growth);
  }

  Deployment withStartLcoe(double startLcoe) {
    return with(startLcoe, lcoe.rate(), growth);
  }

  Deployment withGrowth(double other) {
    return with(lcoe.startPrice(), lcoe.rate(), other);
  }

  private Deployment with(double startLcoe, double rate, double yearlyGrowth) {
    return new Deployment(
        LearningCurve.of(lcoe.start(), startLcoe, rate),
        initialMw,
        yearlyGrowth,
        targetLcoe,
        wholesalePrice,
        supportYears,
        capacityFactor,
        discountRate);
  }
}
