package dev.wright.solve;

import dev.wright.formulation.PlantSeries;
import dev.wright.formulation.StockSeries;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Simplex;
import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.Instance;
import dev.wright.solve.problem.Subproblem;
import dev.wright.solve.problem.Vertex;
import dev.wright.solve.problem.ZoneLp;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;

/**
 * Turns the best plan into the one that is reported. Of the equally cheap ways to run it, this
 * takes the one that charges, trades and closes least, so that no store wastes energy for nothing.
 * Its prices are the duals of the LP at the plan's own steps, with every limit eased by a hair.
 */
final class FinalLp {
  /** Per MWh or kW-year: above the LP's tolerance, and below any real difference in cost. */
  private static final double TIE_BREAK = 1e-3;

  private final Instance instance;
  private final List<PlantSeries> charges;
  private final boolean preview;
  private final BooleanSupplier stop;

  /** In a preview, the duals that the plan came with are left to stand. */
  FinalLp(Instance instance, StockSeries slopes, SolveOptions options, Monitor monitor) {
    preview = options.preview();
    this.instance = instance;
    stop = monitor::isOverdue;
    charges = instance.world.charges(slopes);
  }

  /** A zone whose LP is stopped or fails keeps the plan that it has. */
  Candidate quantities(Candidate plan) {
    if (preview && instance.isCoupled()) {
      // A mix of plans is far from any basis, so this would take a fifth of a preview's time.
      return plan;
    }
    return instance.plan(
        instance.world.inEachZone(
            z -> {
              ZoneLp zone = instance.world.zones().get(z);
              Vertex known = plan.vertices.get(z);
              double[] costs = zone.costs(charges.get(z));
              double[] nudged = costs.clone();
              zone.model
                  .tieBreak()
                  .forEach((column, weight) -> nudged[column] += TIE_BREAK * weight);
              // Each zone keeps to its part of the limits that span zones.
              LinearProgram own = zone.programme.variant();
              instance.model.coupling.forEach(
                  limit ->
                      zone.model
                          .partColumn(limit)
                          .ifPresent(part -> own.fix(part, known.values[part])));
              try (Simplex simplex = Simplex.reduced(own)) {
                boolean solved =
                    simplex.solve(nudged, known.basis, stop) == Simplex.Status.OPTIMAL
                        && simplex.solve(costs, null, stop) == Simplex.Status.OPTIMAL;
                return solved ? zone.point(zone.model.tightened(simplex.values()), known) : known;
              }
            }));
  }

  /** Each zone's duals for these periods, with the limits that span zones at these multipliers. */
  List<double[]> duals(Candidate plan, double[] multipliers, IntPredicate periods) {
    if (preview) {
      return plan.vertices.stream().map(vertex -> vertex.duals).toList();
    }
    Subproblem relaxed = instance.relaxed(multipliers).world;
    return relaxed.inEachZone(
        z -> {
          ZoneLp zone = relaxed.zones().get(z);
          LinearProgram eased = zone.programme.variant();
          zone.model.ease(eased, periods);
          try (Simplex simplex = Simplex.reduced(eased)) {
            Vertex known = plan.vertices.get(z);
            return simplex.repair(zone.costs(charges.get(z)), known.basis, stop)
                    == Simplex.Status.OPTIMAL
                ? simplex.duals()
                : known.duals;
          }
        });
  }
}
