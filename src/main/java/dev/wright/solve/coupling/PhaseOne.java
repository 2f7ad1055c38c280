package dev.wright.solve.coupling;

import dev.wright.formulation.Constraint;
import dev.wright.formulation.LimitRow;
import dev.wright.lp.Simplex;
import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.Instance;
import dev.wright.solve.problem.NoOptimumException;
import dev.wright.solve.problem.Subproblem;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Seeks any mix that meets the limits, whatever it costs, by minimising what they are missed by. A
 * Lagrangian bound above 0 on that proves that there is none.
 */
final class PhaseOne {
  private static final double NOTHING = 1e-8;
  private static final int MOST_ROUNDS = 100;
  private static final int MOST_TRIED_ALONE = 3;

  private final Instance instance;
  private final RestrictedMaster master;
  private final List<LimitRow> limits;

  PhaseOne(Instance instance, RestrictedMaster master) {
    this.instance = instance;
    this.master = master;
    limits = instance.model.coupling;
  }

  /** Proposes plans until the master can meet the limits, and returns the last. */
  Candidate reach(Candidate near) {
    double[] weights =
        limits.stream().mapToDouble(limit -> Double.isFinite(limit.excessCost()) ? 0 : 1).toArray();
    Candidate last = near;
    Set<Integer> tried = new HashSet<>();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      RestrictedMaster.Mix mix =
          master
              .solve(List.of(), new double[weights.length], weights)
              .orElseThrow(() -> new NoOptimumException(Simplex.Status.FAILED));
      List<Integer> broken =
          IntStream.range(0, weights.length)
              .filter(k -> weights[k] * mix.missed[k] > NOTHING)
              .boxed()
              .sorted(Comparator.comparingInt(k -> limits.get(k).rule().period()))
              .toList();
      if (broken.isEmpty()) {
        return last;
      }
      double missed = broken.stream().mapToDouble(k -> mix.missed[k]).sum();
      last = least(mix.multipliers, last);
      master.propose(last);
      if (last.fixedPriceCost > 100 * NOTHING) {
        boolean converged =
            missed - last.fixedPriceCost < 1e-3 * missed || round == MOST_ROUNDS - 1;
        explain(broken, mix, converged, tried, last);
      }
    }
    throw new NoOptimumException(Simplex.Status.FAILED);
  }

  /** Throws if a limit is out of reach by itself, or once it is known how the limits clash. */
  private void explain(
      List<Integer> broken,
      RestrictedMaster.Mix mix,
      boolean converged,
      Set<Integer> tried,
      Candidate near) {
    for (int k : broken.subList(0, Math.min(broken.size(), MOST_TRIED_ALONE))) {
      if (tried.add(k)) {
        double[] alone = new double[limits.size()];
        alone[k] = 1;
        Candidate closest = least(alone, near);
        if (closest.fixedPriceCost > 100 * NOTHING) {
          throw new UnreachableException(limits.get(k).rule(), closest.fixedPriceCost, List.of());
        }
        master.propose(closest);
      }
    }
    if (converged) {
      int first = broken.get(0);
      List<Constraint> others =
          IntStream.range(0, limits.size())
              .filter(k -> k != first && mix.multipliers[k] > NOTHING)
              .mapToObj(k -> limits.get(k).rule())
              .toList();
      throw new UnreachableException(limits.get(first).rule(), mix.missed[first], others);
    }
  }

  /** The plan with the least weighted sum of what the limits are missed by, which is its cost. */
  private Candidate least(double[] weights, Candidate near) {
    Subproblem world = instance.priced(weights, 0).world;
    return world.solve(world.each((a, p) -> 0), near);
  }
}
