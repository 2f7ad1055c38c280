package dev.wright.solve;

import dev.wright.lp.Simplex;
import java.util.List;

/** A feasible plan of a block, one vertex a region, with its true cost. */
final class Candidate {
  final List<Vertex> vertices;

  /** y by axis and period. */
  final double[][] paths;

  /** Every cost but those along the axes. */
  final double fixedPriceCost;

  final double cost;

  Candidate(Block block, List<Vertex> vertices) {
    this.vertices = vertices;
    fixedPriceCost = block.constant() + vertices.stream().mapToDouble(v -> v.fixedPriceCost).sum();
    paths = new double[block.axes().size()][];
    double total = fixedPriceCost;
    for (int a = 0; a < paths.length; a++) {
      Axis axis = block.axes().get(a);
      paths[a] = axis.path(r -> vertices.get(r).builds);
      for (int p = 0; p < paths[a].length; p++) {
        total += axis.cost(p, paths[a][p]);
      }
    }
    cost = total;
  }

  List<Simplex.Basis> bases() {
    return vertices.stream().map(vertex -> vertex.basis).toList();
  }
}
