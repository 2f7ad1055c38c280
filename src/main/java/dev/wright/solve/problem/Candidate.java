package dev.wright.solve.problem;

import dev.wright.lp.Simplex;
import java.util.List;

/** A feasible plan of a subproblem, one vertex a region, with its true cost. */
public final class Candidate {
  public final List<Vertex> vertices;

  /** y by learning cost and period. */
  public final double[][] paths;

  /** Every cost but those of learning. */
  final double fixedPriceCost;

  public final double cost;

  Candidate(Subproblem subproblem, List<Vertex> vertices) {
    this.vertices = vertices;
    fixedPriceCost =
        subproblem.constant() + vertices.stream().mapToDouble(v -> v.fixedPriceCost).sum();
    paths = new double[subproblem.learningCosts().size()][];
    double total = fixedPriceCost;
    for (int a = 0; a < paths.length; a++) {
      LearningCost learning = subproblem.learningCosts().get(a);
      paths[a] = learning.path(r -> vertices.get(r).builds);
      for (int p = 0; p < paths[a].length; p++) {
        total += learning.cost(p, paths[a][p]);
      }
    }
    cost = total;
  }

  public List<Simplex.Basis> bases() {
    return vertices.stream().map(vertex -> vertex.basis).toList();
  }
}
