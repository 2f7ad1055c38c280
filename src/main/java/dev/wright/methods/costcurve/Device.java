package dev.wright.methods.costcurve;

import dev.wright.economics.Finance;
import dev.wright.economics.LearningCurve;

/**
 * A device's cost against cumulative capacity.
 *
 * @param capex currency per kW against MW
 * @param omFraction yearly fixed O&amp;M as a share of the capital cost, with which it falls
 */
record Device(
    LearningCurve capex,
    double discountRate,
    double lifetimeYears,
    double constructionYears,
    double omFraction,
    double variableOmPerKwh,
    double capacityFactor) {

  /** LCOE(Q) = K(Q) x F + v. */
  double lcoePerKwh(double mw) {
    return capex.price(mw) * lcoePerUnitCapex() + variableOmPerKwh;
  }

  /** The capacity at which the LCOE first meets the target, K* = (T - v) / F; or infinity. */
  double breakEvenMw(double targetPerKwh) {
    return capex.experienceAt((targetPerKwh - variableOmPerKwh) / lcoePerUnitCapex());
  }

  /** The same device with another first-stage rate. */
  Device withRate(double rate) {
    return new Device(
        curve(capex.startPrice(), rate),
        discountRate,
        lifetimeYears,
        constructionYears,
        omFraction,
        variableOmPerKwh,
        capacityFactor);
  }

  /** The relative change in LCOE when one input is multiplied; NaN if the rate would reach 100%. */
  double change(TornadoInput input, double factor, double mw) {
    double rate = input.times(TornadoInput.LEARNING_RATE, factor, this);
    if (rate >= 1) {
      return Double.NaN;
    }
    Device varied =
        new Device(
            curve(input.times(TornadoInput.CAPEX_PER_KW, factor, this), rate),
            input.times(TornadoInput.DISCOUNT_RATE, factor, this),
            input.times(TornadoInput.LIFETIME_YEARS, factor, this),
            input.times(TornadoInput.CONSTRUCTION_YEARS, factor, this),
            input.times(TornadoInput.OM_FRACTION, factor, this),
            variableOmPerKwh,
            input.times(TornadoInput.CAPACITY_FACTOR, factor, this));
    return varied.lcoePerKwh(mw) / lcoePerKwh(mw) - 1;
  }

  // F = (IDC x CRF + m) / (8760 cf)
  private double lcoePerUnitCapex() {
    double charge =
        Finance.annualCharge(discountRate, lifetimeYears, constructionYears, omFraction);
    return Finance.lcoePerKwh(charge, capacityFactor, 0);
  }

  private LearningCurve curve(double startPrice, double rate) {
    return LearningCurve.of(capex.start(), startPrice, rate)
        .withSecondStage(capex.transition(), capex.laterRate());
  }
}
