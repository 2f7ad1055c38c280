package dev.wright.solve.search;

import dev.wright.formulation.LearningSteps;
import dev.wright.formulation.StockSeries;
import dev.wright.formulation.WorldModel;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Name;
import dev.wright.lp.Terms;
import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.Instance;
import dev.wright.solve.problem.LearningCost;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses one of the pool's plans for each zone, at the curves' true steps. The search swaps one
 * zone at a time, so it misses a saving that needs several zones to take up a technology together.
 */
public final class MasterMilp {
  private final LinearProgram milp = new LinearProgram();
  private final Instance instance;
  private final PlanPool pool;
  private final LearningSteps steps;

  /** Each zone's first column. */
  private final int[] first;

  public MasterMilp(Instance instance, PlanPool pool) {
    this.instance = instance;
    this.pool = pool;
    first = new int[pool.zones.size()];
    for (int z = 0; z < first.length; z++) {
      first[z] = milp.columns().size();
      Terms chosen = new Terms();
      for (PlanPool.Entry plan : pool.zones.get(z)) {
        chosen.add(
            1,
            milp.column(
                new LinearProgram.Column(Name.of("chosen", "" + milp.columns().size()), 0, 1, true),
                plan.fixedPriceCost()));
      }
      milp.equal(Name.of("one_plan", "" + z), chosen, 1);
    }
    steps = new LearningSteps(milp, instance.model);
    for (int a = 0; a < instance.model.stocks.size(); a++) {
      addStock(a);
    }
    milp.addConstant(instance.world.constant());
  }

  public LinearProgram programme() {
    return milp;
  }

  /** The solution that chooses this plan, which the pool must have. */
  public double[] solutionOf(Candidate plan) {
    double[] solution = new double[milp.columns().size()];
    for (int z = 0; z < first.length; z++) {
      solution[first[z] + pool.place(z, plan.vertices.get(z))] = 1;
    }
    steps.complete(solution);
    return solution;
  }

  /** The experience of the plans that a solution chooses. */
  public StockSeries paths(double[] solution) {
    return instance.world.paths(
        z -> {
          List<PlanPool.Entry> plans = pool.zones.get(z);
          return plans
              .get(
                  IntStream.range(0, plans.size())
                      .filter(e -> solution[first[z] + e] > 0.5)
                      .findFirst()
                      .orElseThrow())
              .builds();
        });
  }

  private void addStock(int a) {
    LearningCost learning = instance.world.learningCosts().get(a);
    int periods = learning.periods();
    int[] zones =
        learning.members().stream().mapToInt(WorldModel.Member::zone).distinct().toArray();
    List<Terms> builds = Stream.generate(Terms::new).limit(periods).toList();
    double[] least = new double[periods];
    double[] most = new double[periods];
    for (int z : zones) {
      LearningCost here =
          new LearningCost(
              learning.members().stream().filter(member -> member.zone() == z).toList(),
              learning.parts());
      List<double[]> paths =
          pool.zones.get(z).stream().map(plan -> here.path(any -> plan.builds())).toList();
      for (int p = 0; p < periods; p++) {
        int period = p;
        least[p] += paths.stream().mapToDouble(path -> path[period]).min().orElseThrow();
        most[p] += paths.stream().mapToDouble(path -> path[period]).max().orElseThrow();
        for (int e = 0; e < paths.size(); e++) {
          double[] path = paths.get(e);
          if (zones.length == 1) {
            // A stock of one zone alone has a known cost in each of its plans.
            milp.addCost(first[z] + e, learning.cost(p, path[p]));
          } else {
            builds.get(p).add(path[p] - (p == 0 ? 0 : path[p - 1]), first[z] + e);
          }
        }
      }
    }
    if (zones.length > 1) {
      steps.add(instance.model.stocks.get(a), builds::get, least, most);
    }
  }
}
