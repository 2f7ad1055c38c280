package dev.wright.methods.targets;

import java.util.Locale;

/** The inputs whose effect on the capital cost allowed today is shown. */
enum Sensitivity {
  CAPACITY_FACTOR("Capacity factor"),
  DISCOUNT_RATE("Discount rate"),
  LEARNING_RATES("Learning rates"),
  TARGET_MW("Capacity at the target"),
  OPEX_FRACTION("OPEX fraction");

  static final double LOWERED = 0.75;
  static final double RAISED = 1.25;

  final String label;

  Sensitivity(String label) {
    this.label = label;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The relative change when this input is multiplied; NaN if a rate would pass 100%. */
  double change(LcoeTarget base, double factor) {
    LcoeTarget varied =
        base.varied(
            base.capacityFactor() * only(CAPACITY_FACTOR, factor),
            base.discountRate() * only(DISCOUNT_RATE, factor),
            base.targetMw() * only(TARGET_MW, factor),
            base.opexFraction() * only(OPEX_FRACTION, factor),
            rate -> rate * only(LEARNING_RATES, factor));
    return varied.today().capex() / base.today().capex() - 1;
  }

  private double only(Sensitivity input, double factor) {
    return input == this ? factor : 1;
  }
}
