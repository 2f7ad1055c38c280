package dev.wright.solve.search;

import java.util.Map;

/**
 * A feasible plan that the search met, by its cost and its world capacities in one year.
 *
 * @param foundBy the start that led to it
 */
public record Alternative(
    double costMillion, int year, Map<String, Double> capacityGw, String foundBy) {
  public Alternative foundBy(String origin) {
    return new Alternative(costMillion, year, capacityGw, origin);
  }
}
