package dev.wright.methods.relatedness;

/** The cumulative capacity of both industries in a year. */
record IndustryCapacity(double year, double emergingMw, double matureMw) {
  double totalMw() {
    return emergingMw + matureMw;
  }
}
