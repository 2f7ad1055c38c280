package dev.wright.methods.relatedness;

/** One year of history: the capacities, and the emerging technology's cost. */
record Observation(IndustryCapacity capacity, double cost) {
  double year() {
    return capacity.year();
  }
}
