package dev.wright.methods.investment;

/** A programme that costs {@code cost} over {@code years} and then cuts the LCOE by a share. */
record Innovation(double reduction, double years, double cost, double transitionYears) {
  /** The base case of Kerr et al., which illustrates pathways 2a and 2b when a study gives none. */
  static final Innovation PUBLISHED = new Innovation(0.25, 10, 50e6, 5);

  Innovation withReduction(double other) {
    return new Innovation(other, years, cost, transitionYears);
  }

  Innovation withYears(double other) {
    return new Innovation(reduction, other, cost, transitionYears);
  }

  Innovation withCost(double other) {
    return new Innovation(reduction, years, other, transitionYears);
  }

  Innovation withTransitionYears(double other) {
    return new Innovation(reduction, years, cost, other);
  }
}
