package dev.wright.solve.range;

import dev.wright.formulation.WorldModel;
import dev.wright.formulation.ZoneModel;
import dev.wright.input.model.Area;
import dev.wright.input.model.Case;
import dev.wright.lp.Terms;
import dev.wright.solve.problem.Candidate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The capacity of some technologies in an area and a year.
 *
 * @param subject the technology, group or family that they go by
 * @param year the first of a period
 */
public record CapacityQuestion(String subject, Set<String> technologies, Area area, int year) {
  /** The places of a zone's plants that count. */
  IntStream plants(ZoneModel zone, Case input) {
    return IntStream.range(0, zone.plants().size())
        .filter(i -> technologies.contains(zone.plants().get(i).plant().technology().id()))
        .filter(
            i ->
                area.regions().stream()
                    .anyMatch(
                        r ->
                            input
                                .regions()
                                .get(r)
                                .id()
                                .equals(zone.plants().get(i).region().region().id())));
  }

  /** The capacity, in each zone's columns. */
  List<Terms> terms(WorldModel model) {
    List<Terms> terms = new ArrayList<>();
    int period = model.horizon.years().indexOf(year);
    for (ZoneModel zone : model.zones) {
      Terms sum = new Terms();
      plants(zone, model.input).forEach(i -> sum.add(1, zone.capacityColumn(i, period)));
      terms.add(sum);
    }
    return terms;
  }

  static double gw(List<Terms> terms, Candidate plan) {
    return IntStream.range(0, terms.size())
        .mapToDouble(z -> terms.get(z).valueAt(plan.vertices.get(z).values))
        .sum();
  }
}
