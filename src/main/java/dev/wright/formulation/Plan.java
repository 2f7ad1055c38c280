package dev.wright.formulation;

import dev.wright.input.model.Case;
import java.util.ArrayList;
import java.util.List;

/**
 * What is built, run and traded over the whole horizon, and at what prices. It starts empty, and
 * {@link WorldModel} fills in its periods.
 *
 * @param regions and {@code links} in the order of the case's
 */
public record Plan(List<RegionPlan> regions, List<LinkPlan> links, List<Binding> binding) {
  /** A rule that holds a period back, and what easing it by one unit would save, undiscounted. */
  public record Binding(Constraint rule, int period, double shadowPrice) {}

  public static Plan empty(Case input) {
    int periods = input.settings().years().size();
    int slices = input.slices().size();
    return new Plan(
        input.regions().stream().map(region -> new RegionPlan(region, periods, slices)).toList(),
        input.links().stream().map(link -> new LinkPlan(periods, slices)).toList(),
        new ArrayList<>());
  }
}
