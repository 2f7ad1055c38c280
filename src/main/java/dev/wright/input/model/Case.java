package dev.wright.input.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A checked case with its scenario applied and every {@code *} resolved. Lists keep file order.
 *
 * @param warnings doubts about the input that do not stop a run
 */
public record Case(
    Settings settings,
    List<Slice> slices,
    List<Technology> technologies,
    List<Curve> curves,
    List<Region> regions,
    List<SharedLimit> sharedLimits,
    List<Budget> budgets,
    List<Link> links,
    List<String> warnings) {

  public Case withCurves(List<Curve> others) {
    return new Case(
        settings, slices, technologies, others, regions, sharedLimits, budgets, links, warnings);
  }

  /** With each technology changed alike wherever it stands. */
  public Case withTechnologies(UnaryOperator<Technology> change) {
    return with(
        technologies.stream().map(change).toList(),
        curves.stream().map(curve -> curve.withTechnologies(change)).toList(),
        regions.stream()
            .map(
                region ->
                    region.with(
                        region.plants().stream().map(plant -> plant.of(change)).toList(),
                        region.limits()))
            .toList());
  }

  public Case with(
      List<Technology> newTechnologies, List<Curve> newCurves, List<Region> newRegions) {
    return new Case(
        settings,
        slices,
        newTechnologies,
        newCurves,
        newRegions,
        sharedLimits,
        budgets,
        links,
        warnings);
  }

  public Case withWarnings(List<String> others) {
    return new Case(
        settings, slices, technologies, curves, regions, sharedLimits, budgets, links, others);
  }

  /** The slices of each cycle of storage, by their places and in order. */
  public List<List<Integer>> days() {
    Map<String, List<Integer>> days = new LinkedHashMap<>();
    for (int s = 0; s < slices.size(); s++) {
      days.computeIfAbsent(slices.get(s).day(), day -> new ArrayList<>()).add(s);
    }
    return List.copyOf(days.values());
  }

  /** Every limit that a region's plants count towards: its own, then those it shares. */
  public List<Limit> limitsOn(int region) {
    return Stream.concat(
            regions.get(region).limits().stream(),
            sharedLimits.stream()
                .filter(shared -> shared.area().regions().contains(region))
                .map(SharedLimit::limit))
        .toList();
  }
}
