package dev.wright.hourly.plan;

import dev.wright.hourly.plan.RegionStress.Pair;
import java.util.List;
import java.util.function.Function;

/**
 * What the hours made of one year of a plan.
 *
 * @param shapes of the regions, in the same order
 * @param warnings what a reader must know before quoting the figures
 */
public record StressFindings(
    PlanYear plan,
    List<RegionStress> regions,
    List<RegionShapes> shapes,
    List<LinkFlow> flows,
    List<String> notes,
    List<String> warnings) {
  /** What is sent one way over a link. */
  public record LinkFlow(String from, String to, double capacityGw, Pair sentTwh) {}

  public Pair total(Function<RegionStress, Pair> figure) {
    return regions.stream().map(figure).reduce(Pair.ZERO, Pair::plus);
  }

  public double demandTwh() {
    return regions.stream().mapToDouble(RegionStress::demandTwh).sum();
  }
}
