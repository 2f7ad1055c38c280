package dev.wright.hourly.plan;

import java.util.List;

/**
 * A region's load and plants, hour by hour.
 *
 * @param load with a mean of 1
 * @param plants in the region's order
 */
@SuppressWarnings("ArrayRecordComponent")
public record RegionShapes(String region, double[] load, List<PlantShape> plants) {
  /**
   * A technology's availability in each hour.
   *
   * @param series that shapes it; empty if it is the same all year
   * @param assumption what stands in for a series of its own; empty if nothing has to
   */
  public record PlantShape(
      String technology, String series, String assumption, double[] availability) {
    public boolean isShaped() {
      return !series.isEmpty();
    }
  }
}
