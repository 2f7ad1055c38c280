package dev.wright.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wright.formulation.PlantSeries;
import dev.wright.formulation.StockSeries;
import dev.wright.formulation.WholeMilp;
import dev.wright.formulation.ZoneModel;
import dev.wright.input.model.Case;
import dev.wright.lp.Mip;
import dev.wright.solve.problem.Instance;
import dev.wright.solve.problem.Subproblem;
import dev.wright.threads.Workers;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * SCIP's optimum of a random case, on a MILP that owes nothing to the code under test: no hint, and
 * every range from 0 to far more than the case could use.
 *
 * @param builds by region, plant and period
 */
record ProvenOptimum(double cost, List<PlantSeries> builds) {
  private static final double FAR_MORE_GW = 4000;
  private static final Map<Integer, ProvenOptimum> KNOWN = new ConcurrentHashMap<>();

  static ProvenOptimum of(int seed) {
    return KNOWN.computeIfAbsent(seed, key -> of(RandomCase.of(seed)));
  }

  static ProvenOptimum of(Case input) {
    try (Workers workers = new Workers(1);
        Instance instance = Instance.of(input, true, workers, () -> false)) {
      Subproblem world = instance.world;
      List<ZoneModel> models = instance.model.zones;
      WholeMilp milp =
          new WholeMilp(instance.model, world.each((a, p) -> 0), world.each((a, p) -> FAR_MORE_GW));
      String parameters =
          "numerics/feastol = 1e-9\nseparating/maxrounds = 0\nseparating/maxroundsroot = 3\npresolving/maxrestarts = 0";
      Mip.Outcome outcome =
          new Mip("SCIP", parameters, 0, Double.POSITIVE_INFINITY, false)
              .solve(milp.programme(), null, () -> false)
              .orElseThrow();
      assertThat(outcome.bound).isCloseTo(outcome.objective, withinPercentage(1e-6));
      return new ProvenOptimum(
          outcome.objective,
          IntStream.range(0, models.size())
              .mapToObj(r -> models.get(r).builds(milp.valuesOf(r, outcome.values)))
              .toList());
    }
  }

  double tolerance() {
    return 1e-6 * cost;
  }

  StockSeries paths(Subproblem world) {
    return world.paths(builds::get);
  }
}
