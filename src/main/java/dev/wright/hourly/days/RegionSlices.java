package dev.wright.hourly.days;

import dev.wright.hourly.plan.RegionShapes;
import java.util.List;
import java.util.Map;

/**
 * A region's year in slices. Arrays are by slice, in order of day.
 *
 * @param load as a multiple of the mean load
 * @param availability by technology, for those that a series shapes
 * @param plainMiss the trial fleets' mean worst miss, as a share of demand, before correction
 * @param miss the same for these slices
 * @param example the net load of one fleet
 */
@SuppressWarnings("ArrayRecordComponent")
public record RegionSlices(
    RegionShapes shapes,
    double[] hours,
    double[] load,
    Map<String, double[]> availability,
    double plainMiss,
    double miss,
    NetLoad example,
    List<FirmShare> firmShares) {
  /** As a multiple of the mean load. */
  public record NetLoad(double[] inHours, double[] inSlices) {}

  /**
   * The firm supply that a GW of a technology replaces.
   *
   * @param weight how much this region counts in the technology's one figure for the case
   */
  public record FirmShare(String technology, double share, double weight) {}
}
