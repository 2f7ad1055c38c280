package dev.wright.hourly.days;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * What a region has built, per GW of its mean load.
 *
 * @param capacity of each plant, in the region's order
 */
public record Fleet(double meanLoadGw, List<Double> capacity) {
  Fleet with(int plant, double more) {
    List<Double> changed = new ArrayList<>(capacity);
    changed.set(plant, capacity.get(plant) + more);
    return new Fleet(meanLoadGw, changed);
  }

  Fleet times(double factor) {
    return new Fleet(meanLoadGw, capacity.stream().map(gw -> gw * factor).toList());
  }

  static Fleet empty(double meanLoadGw, int plants) {
    return new Fleet(meanLoadGw, Collections.nCopies(plants, 0.0));
  }
}
