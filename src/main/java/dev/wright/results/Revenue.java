package dev.wright.results;

/**
 * What one more kW would earn and spend in a year at given prices. Money is per kW-year.
 *
 * @param mwh what it gives: electricity, or a maker's fuel
 * @param energy its sales of that
 * @param targets what targets pay on top
 * @param running fuel, carbon, variable O&amp;M and the electricity that it takes
 */
record Revenue(double mwh, double energy, double targets, double running) {
  static final Revenue NONE = new Revenue(0, 0, 0, 0);

  /** With so many more MWh, at these amounts for each. */
  Revenue plus(double more, double price, double credit, double cost) {
    return new Revenue(
        mwh + more, energy + more * price, targets + more * credit, running + more * cost);
  }

  double margin() {
    return energy + targets - running;
  }
}
