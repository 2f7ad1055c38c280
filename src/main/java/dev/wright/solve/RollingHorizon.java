package dev.wright.solve;

import dev.wright.formulation.PlantSeries;
import dev.wright.formulation.RegionModel;
import dev.wright.formulation.RegionPlan;
import dev.wright.input.model.Case;
import dev.wright.input.model.Horizon;
import dev.wright.lp.Name;
import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.Instance;
import dev.wright.solve.problem.Vertex;
import dev.wright.solve.problem.Workers;
import dev.wright.solve.search.Incumbent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Limited foresight: solve a window of years, keep its first period's decisions, and move on. Each
 * window inherits the builds, and so the experience, of those before it.
 */
final class RollingHorizon {
  private final Case input;
  private final SolverConfig config;
  private final Monitor monitor;
  private final Workers workers;
  private final Horizon whole;

  /** By region, as they are decided. */
  private final List<PlantSeries> builtGw = new ArrayList<>();

  private final List<List<RegionPlan.Prices>> prices = new ArrayList<>();

  /** Each column's value in the last window that had it, which is the one that decided it. */
  private final List<Map<Name, Double>> decided = new ArrayList<>();

  RollingHorizon(Case input, SolverConfig config, Monitor monitor, Workers workers) {
    this.input = input;
    this.config = config;
    this.monitor = monitor;
    this.workers = workers;
    whole = Horizon.of(input.settings());
    for (var region : input.regions()) {
      builtGw.add(new PlantSeries(region.plants().size(), whole.periods()));
      prices.add(new ArrayList<>());
      decided.add(new HashMap<>());
    }
  }

  /** Whether the first window ends before the horizon does. */
  static boolean isLimited(Case input) {
    Horizon whole = Horizon.of(input.settings());
    return input.settings().foresightYears().stream()
        .anyMatch(years -> whole.window(0, years).periods() < whole.periods());
  }

  Solution solve() {
    // The bound is that of perfect foresight, so the gap includes what short sight costs.
    try (Instance instance = new Instance(input, workers, monitor::mustStop)) {
      Monitor part = monitor.part();
      Candidate first = new Stages(instance, config, part).best();
      monitor.proved(part.bound());
      for (int period = 0; period < whole.periods(); ) {
        monitor.enter("window " + whole.year(period));
        period = decide(whole.window(period, input.settings().foresightYears().orElseThrow()));
      }

      Candidate plan =
          instance.world.candidate(
              workers.map(
                  builtGw.size(),
                  r -> joined(instance.world.regions().get(r).model, r, first.vertices.get(r))));
      Incumbent incumbent = new Incumbent(instance, monitor::found);
      incumbent.offer(plan);
      List<RegionPlan> plans = new ArrayList<>();
      for (int r = 0; r < builtGw.size(); r++) {
        plans.add(
            instance.world.regions().get(r).model.plan(plan.vertices.get(r).values, prices.get(r)));
      }
      return Solver.solution(
          input, config, plans, incumbent.alternatives(), monitor, !monitor.mustStop());
    }
  }

  /**
   * Keeps the window's first period, or all of them if it sees the end. Returns the next to decide.
   */
  private int decide(Horizon window) {
    int first = window.firstOpen();
    int next = window.periods() == whole.periods() ? whole.periods() : first + 1;
    // A window's own bound would prove nothing about the whole, so none is worked for. After a
    // stop, the windows that are left take their first plan, so that there is a whole one to write.
    SolverConfig each =
        new SolverConfig(
            config.name(),
            config.gap(),
            config.timeLimitSeconds(),
            config.threads(),
            config.searchRounds(),
            0,
            config.milp());
    boolean[] planned = {false};
    try (Instance instance =
        new Instance(
            input, window, builtGw::get, workers, () -> planned[0] && monitor.mustStop())) {
      Stages run = new Stages(instance, each, monitor.part());
      planned[0] = true;
      run.finish();
      for (int r = 0; r < builtGw.size(); r++) {
        RegionModel model = instance.world.regions().get(r).model;
        Vertex vertex = run.best().vertices.get(r);
        prices.get(r).addAll(model.prices(vertex.values, vertex.duals).subList(0, next - first));
        for (int column = 0; column < vertex.values.length; column++) {
          decided.get(r).put(model.programme().columns().get(column).name(), vertex.values[column]);
        }
        for (int i = 0; i < vertex.builds.size(); i++) {
          System.arraycopy(vertex.builds.of(i), first, builtGw.get(r).of(i), first, next - first);
        }
      }
      return next;
    } catch (NoPlanException stuck) {
      throw new NoPlanException(
          stuck.reason(),
          "With foresight_years of "
              + input.settings().foresightYears().orElseThrow()
              + ", what was built before "
              + whole.year(first)
              + " leaves no plan from then on. With perfect foresight there is one, so try a longer window.\n\n"
              + stuck.getMessage());
    }
  }

  /** The windows' decisions as one solution of the whole horizon's LP, in place of another. */
  private Vertex joined(RegionModel model, int region, Vertex other) {
    double[] values =
        model.programme().columns().stream()
            .mapToDouble(column -> Objects.requireNonNull(decided.get(region).get(column.name())))
            .toArray();
    return new Vertex(model, other.charges, values, other.duals, other.basis);
  }
}
