package dev.wright.solve.proof;

import dev.wright.formulation.WorldModel;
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
 * Splits the world into one subproblem a zone, whose optima add up to a lower bound.
 *
 * <p>C is concave, so for any shares a(r) that are positive and sum to 1, Jensen's inequality gives
 *
 * <pre>C(start + sum of y(r)) >= sum of a(r) x C(start + y(r) / a(r))</pre>
 *
 * Each zone is thus priced as if the world built in proportion to it. Equality holds for a plan
 * whose builds are spread as the shares are, so the shares are taken from the best plan, blended
 * with those of the relaxed optimum, so that a zone which would take up a technology once it is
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
    for (int r = 0; r < world.zones().size(); r++) {
      // Curves on the same plants in the same proportions move together, and become one learning
      // cost.
      Map<List<WorldModel.Member>, List<LearningCost.Part>> parts = new LinkedHashMap<>();

      for (int k = 0; k < shares.length; k++) {
        int zone = r;
        LearningCost whole = world.learningCosts().get(k);
        List<WorldModel.Member> here =
            whole.members().stream().filter(m -> m.zone() == zone).toList();
        if (!here.isEmpty()) {
          double scale = here.get(0).weight();
          List<WorldModel.Member> members =
              here.stream()
                  .map(m -> new WorldModel.Member(0, m.plant(), m.weight() / scale))
                  .toList();

          parts
              .computeIfAbsent(members, key -> new ArrayList<>())
              .add(whole.parts().get(0).share(shares[k][r], scale));
        }
      }
      List<LearningCost> learningCosts =
          parts.entrySet().stream().map(e -> new LearningCost(e.getKey(), e.getValue())).toList();
      subproblems.add(
          new Subproblem(
              List.of(world.zones().get(r)), learningCosts, 0, world.workers(), world.stop()));
    }
    return subproblems;
  }

  /** By zone and period. They sum to 1 over the zones that have a plant on it. */
  private static double[][] shares(LearningCost learning, Candidate best, Candidate relaxed) {
    int[] zones =
        learning.members().stream().mapToInt(WorldModel.Member::zone).distinct().toArray();
    int periods = learning.periods();
    double[][] uptake = new double[best.vertices.size()][periods];
    for (int r : zones) {
      LearningCost here =
          new LearningCost(
              learning.members().stream().filter(m -> m.zone() == r).toList(), learning.parts());
      double[] inBest = here.path(any -> best.vertices.get(r).builds);
      double[] inRelaxed = here.path(any -> relaxed.vertices.get(r).builds);
      Arrays.setAll(uptake[r], p -> (1 - BLEND) * inBest[p] + BLEND * inRelaxed[p]);
    }
    double[][] shares = new double[uptake.length][periods];
    for (int p = 0; p < periods; p++) {
      double all = 0;
      for (int r : zones) {
        all += uptake[r][p];
      }
      double padding = all > 0 ? LEAST_SHARE * all : 1;
      for (int r : zones) {
        shares[r][p] = (uptake[r][p] + padding) / (all + zones.length * padding);
      }
    }
    return shares;
  }
}
