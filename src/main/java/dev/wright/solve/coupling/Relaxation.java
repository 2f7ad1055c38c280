package dev.wright.solve.coupling;

import dev.wright.formulation.Plan;
import dev.wright.formulation.StockSeries;
import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.Instance;
import dev.wright.solve.problem.ZoneLp;
import dev.wright.threads.Workers;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The Lagrangian relaxation of what ties an instance's regions together: its shared limits, and its
 * links too where many regions are linked. The search and the bound run on it as on any instance.
 * Its bound holds for the true problem, but a cheaper plan of it is only a lead.
 */
public final class Relaxation implements AutoCloseable {
  /** Up to this many linked regions are about as quick in one LP, unless the proof is long. */
  private static final int MOST_KEPT_LINKED = 3;

  private final Instance whole;
  private final boolean cutsLinks;

  /** Every region alone, trading at the border prices of the first plan that was given. */
  private @Nullable Instance apart;

  private @Nullable Candidate lastApart;

  /** The relaxed instance, and the plan that it was priced at with its cost there. */
  public record Priced(Instance instance, Candidate known) {}

  public Relaxation(Instance whole, boolean cutsLinks) {
    this.whole = whole;
    this.cutsLinks = cutsLinks;
  }

  public boolean cutsLinks() {
    return cutsLinks;
  }

  public static boolean hasManyLinked(Instance instance) {
    return instance.model.zones.stream().anyMatch(zone -> zone.regions().size() > MOST_KEPT_LINKED);
  }

  public Priced at(Candidate best, double[] multipliers) {
    Instance priced = whole.relaxed(multipliers);
    if (!cutsLinks) {
      return new Priced(priced, priced.world.adopt(best));
    }
    StockSeries slopes = whole.world.tangents(best.paths);
    Candidate optimum = priced.world.solve(slopes, best);
    IntFunction<double[]> duals = z -> optimum.vertices.get(z).duals;
    if (apart == null) {
      Plan borders = Plan.empty(whole.model.input);
      for (int p = whole.model.horizon.firstOpen(); p < slopes.periods(); p++) {
        whole.model.readPrices(z -> optimum.vertices.get(z).values, duals, p, borders);
      }
      Workers workers = whole.world.workers();
      apart = Instance.of(whole.model.apart(borders, workers::map), workers, whole.world.stop());
    }
    Instance cut =
        apart.relaxed(
            apart.model.coupling.stream()
                .mapToDouble(limit -> Math.min(limit.excessCost(), whole.model.dual(limit, duals)))
                .toArray());
    Candidate near = cut.world.solve(slopes, lastApart);
    lastApart = near;
    return new Priced(
        cut,
        cut.world.candidate(
            cut.world.inEachZone(
                r -> {
                  ZoneLp region = cut.world.zones().get(r);
                  int z = whole.model.zoneOf(r);
                  return region.point(
                      region.partOf(whole.world.zones().get(z), best.vertices.get(z).values),
                      near.vertices.get(r));
                })));
  }

  @Override
  public void close() {
    if (apart != null) {
      apart.close();
    }
  }
}
