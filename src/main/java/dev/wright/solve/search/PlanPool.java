package dev.wright.solve.search;

import dev.wright.formulation.PlantSeries;
import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The distinct plans of each zone that the search has met, without their dispatch. */
public final class PlanPool {
  /** One zone's plan: its builds, and every cost but the capital that learns. */
  record Entry(double fixedPriceCost, PlantSeries builds) {}

  final List<List<Entry>> zones = new ArrayList<>();

  public void add(Candidate plan) {
    for (int z = 0; z < plan.vertices.size(); z++) {
      if (z == zones.size()) {
        zones.add(new ArrayList<>());
      }
      if (place(z, plan.vertices.get(z)) < 0) {
        zones
            .get(z)
            .add(new Entry(plan.vertices.get(z).fixedPriceCost, plan.vertices.get(z).builds));
      }
    }
  }

  /** Where a zone has this plan, to the LPs' rounding; -1 if it has not. */
  int place(int zone, Vertex vertex) {
    List<Entry> entries = zones.get(zone);
    return IntStream.range(0, entries.size())
        .filter(
            e ->
                Math.abs(entries.get(e).fixedPriceCost() - vertex.fixedPriceCost)
                        <= 1e-10 * Math.abs(vertex.fixedPriceCost)
                    && Math.abs(
                            entries.get(e).builds().dot(entries.get(e).builds())
                                - vertex.builds.dot(vertex.builds))
                        <= 1e-9 * vertex.builds.dot(vertex.builds))
        .findFirst()
        .orElse(-1);
  }
}
