package dev.wright.hourly.days;

import dev.wright.hourly.days.RegionSlices.FirmShare;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * New slices for every region.
 *
 * @param notes on the series and the fleets that they were made from
 * @param warnings about the series
 */
public record SliceSet(
    SliceRecipe recipe, List<RegionSlices> regions, List<String> notes, List<String> warnings) {
  /**
   * One share for each technology, since a case has no more: the regions', weighted by capacity.
   */
  public Map<String, Double> firmShares() {
    return regions.stream()
        .flatMap(region -> region.firmShares().stream())
        .collect(
            Collectors.groupingBy(
                FirmShare::technology,
                LinkedHashMap::new,
                Collectors.collectingAndThen(Collectors.toList(), SliceSet::mean)));
  }

  private static double mean(List<FirmShare> shares) {
    double mean =
        shares.stream().mapToDouble(s -> s.weight() * s.share()).sum()
            / shares.stream().mapToDouble(FirmShare::weight).sum();
    return Math.round(1000 * mean) / 1000.0;
  }
}
