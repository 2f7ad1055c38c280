package dev.wright.solve.coupling;

import dev.wright.formulation.Constraint;
import dev.wright.formulation.LimitRow;
import dev.wright.formulation.StockSeries;
import dev.wright.input.model.Horizon;
import dev.wright.lp.Name;
import dev.wright.lp.Simplex;
import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.Cut;
import dev.wright.solve.problem.Instance;
import dev.wright.solve.problem.NoOptimumException;
import dev.wright.solve.problem.Vertex;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Meets the limits that span zones by putting a price on each. The zones' warm LPs answer the
 * prices with plans, and the master mixes those and sets new prices. The prices move only within a
 * box around the best so far, which keeps them from swinging and each LP close to its last basis.
 */
public final class DantzigWolfe {
  /** The first box is this share of the price at which a limit would double the plan's cost. */
  private static final double FIRST_BOX = 0.15;

  /** It is less where this many times the share by which the limit is missed is less. */
  private static final double BOX_BY_MISS = 0.3;

  private static final double SMALLEST_BOX = 0.02;

  /** A mix this near the Lagrangian bound is as good as the optimum at those slopes. */
  private static final double CONVERGED = 5e-6;

  /** This near, it is more use to price the curves again than to go on. */
  private static final double ROUGHLY = 5e-4;

  /** After so many rounds with no feasible mix, the limits themselves are put in question. */
  private static final int PATIENCE = 10;

  private static final int MOST_ROUNDS = 300;

  private final Instance instance;
  private final List<LimitRow> limits;
  private final RestrictedMaster master;
  private final double[] centre;
  private final double[] box;
  private final double[] scale;
  private Candidate last;
  private double converged = CONVERGED;

  /**
   * {@code start} is any plan of the zones alone, and {@code guess} has multipliers by row name.
   */
  public DantzigWolfe(Instance instance, Candidate start, Map<Name, Double> guess) {
    this.instance = instance;
    limits = instance.model.coupling;
    master = new RestrictedMaster(instance);
    last = start;
    List<Vertex> first = master.propose(start);
    scale = scales(first, start.cost);
    centre =
        limits.stream()
            .mapToDouble(
                limit -> Math.min(limit.excessCost(), guess.getOrDefault(limit.name(), 0.0)))
            .toArray();
    box =
        each(
            k ->
                centre[k] > 0
                    ? FIRST_BOX * centre[k]
                    : firstShare(limits.get(k), first) * scale[k]);
  }

  /** A limit that is only just missed needs a low price, and a far one would cost many pivots. */
  private double firstShare(LimitRow limit, List<Vertex> vertices) {
    double missed = instance.missed(limit, vertices);
    double share = missed / (Math.abs(limit.bound()) + Math.abs(missed) + 1e-9);
    return missed > 0
        ? Math.max(SMALLEST_BOX, Math.min(FIRST_BOX, BOX_BY_MISS * share))
        : FIRST_BOX;
  }

  /** Lets a mix stand once it is within this share of the bound, if that is further than usual. */
  public void settleFor(double gap) {
    converged = Math.max(CONVERGED, gap);
  }

  /** Gives the master a further plan of the zones to mix. */
  public void propose(Candidate plan) {
    master.propose(plan);
  }

  /** The prices that have given the best Lagrangian bound at the last slopes. */
  public double[] multipliers() {
    return centre.clone();
  }

  public Map<Name, Double> multipliersByName() {
    return IntStream.range(0, centre.length)
        .boxed()
        .collect(Collectors.toMap(k -> limits.get(k).name(), k -> centre[k]));
  }

  /**
   * The cheapest feasible plan at these slopes. With {@code reprice} the curves are priced again at
   * each plan's own steps, until that gains nothing. {@code found} is told of every feasible plan.
   *
   * @throws UnreachableException if no plan meets the limits
   */
  public Candidate solve(StockSeries first, boolean reprice, Consumer<Candidate> found) {
    StockSeries slopes = first;
    double[] trial = centre.clone();
    double bound = Double.NEGATIVE_INFINITY;
    Candidate plan = null;
    Candidate atCentre = last;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      last = instance.relaxed(trial).world.solve(slopes, last);
      master.propose(last);
      double value = new Cut(slopes, last).value;
      move(trial, value > bound, Double.isFinite(bound));
      atCentre = value > bound ? last : atCentre;
      bound = Math.max(bound, value);
      Optional<RestrictedMaster.Mix> mix = feasibleMix(slopes);
      if (mix.isEmpty() && round >= PATIENCE) {
        last = new PhaseOne(instance, master).reach(last);
        mix = feasibleMix(slopes);
      }
      if (mix.isPresent()) {
        plan = mix.get().plan(last);
        found.accept(plan);
        double cost = new Cut(slopes, plan).value;
        double gap = (cost - bound) / Math.max(Math.abs(cost), 1e-9);
        StockSeries own = instance.world.tangents(plan.paths);
        // What the curves' new prices can gain is unknown, but it follows what the last ones did.
        boolean stale = reprice && gap < ROUGHLY && !own.sameAs(slopes);
        if (stale && (gap < converged || gain(slopes, own, plan) > gap * Math.abs(cost))) {
          slopes = own;
          trial = centre.clone();
          last = atCentre;
          bound = Double.NEGATIVE_INFINITY;
          continue;
        }
        if (gap < converged) {
          return plan;
        }
      }
      trial =
          master
              .solve(
                  instance.world.charges(slopes),
                  each(k -> Math.max(0, centre[k] - box[k])),
                  each(this::top))
              .orElseThrow(() -> new NoOptimumException(Simplex.Status.FAILED))
              .multipliers;
      for (int k = 0; k < trial.length; k++) {
        trial[k] = Math.min(trial[k], top(k));
      }
    }
    if (plan == null) {
      throw new NoOptimumException(Simplex.Status.FAILED);
    }
    return plan;
  }

  private Optional<RestrictedMaster.Mix> feasibleMix(StockSeries slopes) {
    return master.solve(
        instance.world.charges(slopes), each(k -> 0), each(k -> limits.get(k).excessCost()));
  }

  /**
   * Better prices become the centre, and widen the box if they lay on its edge. Worse ones shrink
   * it.
   */
  private void move(double[] trial, boolean better, boolean compared) {
    for (int k = 0; k < trial.length && compared; k++) {
      if (!better) {
        box[k] = Math.max(box[k] / 2, SMALLEST_BOX * Math.max(centre[k], SMALLEST_BOX * scale[k]));
      } else {
        box[k] *= Math.abs(trial[k] - centre[k]) > 0.999 * box[k] ? 2 : 1;
        centre[k] = trial[k];
      }
    }
  }

  private double top(int k) {
    return Math.min(centre[k] + box[k], limits.get(k).excessCost());
  }

  /** A rough size of what new slopes could save: a tenth of what they change a plan's bill by. */
  private static double gain(StockSeries old, StockSeries own, Candidate plan) {
    double change = 0;
    for (int a = 0; a < own.size(); a++) {
      for (int p = 0; p < own.periods(); p++) {
        change += Math.abs(own.at(a, p) - old.at(a, p)) * plan.paths.at(a, p);
      }
    }
    return change / 10;
  }

  /**
   * For each limit, the price at which it would cost as much as the plan, over all of its years.
   */
  private double[] scales(List<Vertex> vertices, double cost) {
    Horizon horizon = instance.model.horizon;
    double[] weights =
        each(
            k ->
                IntStream.range(0, horizon.periods())
                    .mapToDouble(limits.get(k).weights())
                    .max()
                    .orElseThrow());
    Map<List<String>, Double> sizes = new HashMap<>();
    for (int k = 0; k < weights.length; k++) {
      LimitRow limit = limits.get(k);
      double sum = limit.bound() + limit.sign() * instance.missed(limit, vertices);
      sizes.merge(
          family(limit),
          weights[k] * Math.max(1e-3, Math.max(Math.abs(sum), Math.abs(limit.bound()))),
          Double::sum);
    }
    return each(
        k ->
            Math.max(Math.abs(cost), 1)
                * weights[k]
                / sizes.getOrDefault(family(limits.get(k)), 1.0));
  }

  private static List<String> family(LimitRow limit) {
    Constraint rule = limit.rule();
    return List.of(rule.area().name(), rule.name(), rule.subject(), rule.label());
  }

  private double[] each(IntToDoubleFunction figure) {
    return IntStream.range(0, limits.size()).mapToDouble(figure).toArray();
  }
}
