package dev.wright.solve.proof;

import dev.wright.formulation.ExperienceStock;
import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.Instance;
import dev.wright.solve.problem.LearningCost;
import dev.wright.solve.problem.Subproblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Splits the world into one subproblem a region, whose optima add up to a lower bound.
 *
 * <p>C is concave, so for any shares a(r) that are positive and sum to 1, Jensen's inequality gives
 *
 * <pre>C(start + sum of y(r)) >= sum of a(r) x C(start + y(r) / a(r))</pre>
 *
 * Each region is thus priced as if the world built in proportion to it. Equality holds for a plan
 * whose builds are spread as the shares are, so the shares are taken from the best plan, blended
 * with those of the relaxed optimum, so that a region which would take up a technology once it is
 * cheap does not get it cheap for nothing.
 */
public final class JensenSplit {
  private static final double LEAST_SHARE = 1e-6;
  private static final double BLEND = 0.1;

  private JensenSplit() {}

  /** The subproblems leave out the world's constant. */
  public static List<Subproblem> of(Instance instance, Candidate best, Candidate relaxed) {
    Subproblem world = instance.world;
    List<Subproblem> subproblems = new ArrayList<>();
    double[][][] shares =
        world.learningCosts().stream()
            .map(learning -> shares(learning, best, relaxed))
            .toArray(double[][][]::new);
    for (int r = 0; r < world.regions().size(); r++) {
      // Curves on the same plants in the same proportions move together, and become one learning
      // cost.
      Map<List<ExperienceStock.Member>, List<LearningCost.Part>> parts = new LinkedHashMap<>();

      for (int k = 0; k < shares.length; k++) {
        int region = r;
        ExperienceStock stock = instance.stocks.get(k);
        List<ExperienceStock.Member> here =
            stock.members().stream().filter(m -> m.region() == region).toList();
        if (!here.isEmpty()) {
          double scale = here.get(0).weight();
          List<ExperienceStock.Member> members =
              here.stream()
                  .map(m -> new ExperienceStock.Member(0, m.plant(), m.weight() / scale))
                  .toList();
          double[] weights = world.learningCosts().get(k).parts().get(0).weights;
          parts
              .computeIfAbsent(members, key -> new ArrayList<>())
              .add(new LearningCost.Part(stock.steps(), weights, shares[k][r], scale));
        }
      }
      List<LearningCost> learningCosts =
          parts.entrySet().stream().map(e -> new LearningCost(e.getKey(), e.getValue())).toList();
      subproblems.add(
          new Subproblem(
              List.of(world.regions().get(r)), learningCosts, 0, world.workers(), world.stop()));
    }
    return subproblems;
  }

  /** By region and period. They sum to 1 over the regions that have a plant on it. */
  private static double[][] shares(LearningCost learning, Candidate best, Candidate relaxed) {
    int[] regions =
        learning.members().stream().mapToInt(ExperienceStock.Member::region).distinct().toArray();
    int periods = learning.periods();
    double[][] uptake = new double[best.vertices.size()][periods];
    for (int r : regions) {
      LearningCost here =
          new LearningCost(
              learning.members().stream().filter(m -> m.region() == r).toList(), learning.parts());
      double[] inBest = here.path(any -> best.vertices.get(r).builds);
      double[] inRelaxed = here.path(any -> relaxed.vertices.get(r).builds);
      Arrays.setAll(uptake[r], p -> (1 - BLEND) * inBest[p] + BLEND * inRelaxed[p]);
    }
    double[][] shares = new double[uptake.length][periods];
    for (int p = 0; p < periods; p++) {
      double all = 0;
      for (int r : regions) {
        all += uptake[r][p];
      }
      double padding = all > 0 ? LEAST_SHARE * all : 1;
      for (int r : regions) {
        shares[r][p] = (uptake[r][p] + padding) / (all + regions.length * padding);
      }
    }
    return shares;
  }
}
