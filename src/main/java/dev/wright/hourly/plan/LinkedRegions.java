package dev.wright.hourly.plan;

import dev.wright.input.model.Link;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The sets of regions that links join. */
public final class LinkedRegions {
  private LinkedRegions() {}

  /** Every region, by its place, in one set. */
  public static List<List<Integer>> of(int regions, List<Link> links) {
    int[] set = IntStream.range(0, regions).toArray();
    for (Link link : links) {
      int kept = Math.min(set[link.from()], set[link.to()]);
      int merged = Math.max(set[link.from()], set[link.to()]);
      Arrays.setAll(set, region -> set[region] == merged ? kept : set[region]);
    }
    return List.copyOf(
        IntStream.range(0, regions)
            .boxed()
            .collect(
                Collectors.groupingBy(region -> set[region], TreeMap::new, Collectors.toList()))
            .values());
  }
}
