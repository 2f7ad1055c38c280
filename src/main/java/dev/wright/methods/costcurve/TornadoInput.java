package dev.wright.methods.costcurve;

import dev.wright.table.NumberWords;
import java.util.Locale;

/** The inputs that a tornado lowers and raises by a quarter, one at a time. */
enum TornadoInput {
  CAPEX_PER_KW,
  LEARNING_RATE,
  CAPACITY_FACTOR,
  DISCOUNT_RATE,
  OM_FRACTION,
  LIFETIME_YEARS,
  CONSTRUCTION_YEARS;

  static final double LOWERED = 0.75;
  static final double RAISED = 1.25;

  /** The input's key in a study file. */
  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  double of(Device device) {
    return switch (this) {
      case CAPEX_PER_KW -> device.capex().startPrice();
      case LEARNING_RATE -> device.capex().rate();
      case CAPACITY_FACTOR -> device.capacityFactor();
      case DISCOUNT_RATE -> device.discountRate();
      case OM_FRACTION -> device.omFraction();
      case LIFETIME_YEARS -> device.lifetimeYears();
      case CONSTRUCTION_YEARS -> device.constructionYears();
    };
  }

  /** The value of {@code other} while this input is multiplied by the factor. */
  double times(TornadoInput other, double factor, Device device) {
    return other.of(device) * (other == this ? factor : 1);
  }

  /** The input's name with its base value. */
  String label(Device device) {
    double base = of(device);
    return switch (this) {
      case CAPEX_PER_KW -> "Capital cost (" + NumberWords.precise(base) + " per kW)";
      case LEARNING_RATE -> "Learning rate (" + NumberWords.precisePercent(base) + ")";
      case CAPACITY_FACTOR -> "Capacity factor (" + NumberWords.precisePercent(base) + ")";
      case DISCOUNT_RATE -> "Discount rate (" + NumberWords.precisePercent(base) + ")";
      case OM_FRACTION -> "O&M share (" + NumberWords.precisePercent(base) + ")";
      case LIFETIME_YEARS -> "Lifetime (" + NumberWords.years(base) + ")";
      case CONSTRUCTION_YEARS -> "Construction (" + NumberWords.years(base) + ")";
    };
  }
}
