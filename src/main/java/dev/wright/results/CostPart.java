package dev.wright.results;

import java.util.Locale;

/** The parts that add up to the objective. */
enum CostPart {
  CAPITAL,
  LEARNING_CAPITAL,
  FIXED_OM,
  VARIABLE_OM,
  FUEL,
  CARBON,
  PENALTY,
  UNSERVED,
  INNOVATION,
  FINANCE,
  LINKS,
  EXCESS,
  SUBSIDY,
  ADJUSTMENT,
  GRID;

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
