package dev.wright.lp.benders;

import dev.wright.lp.LinearProgram;
import dev.wright.lp.Simplex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Solves an LP to a tolerance, again and again as its first stage's costs change. The master gives
 * a first stage and a lower bound. The blocks, solved there, give a feasible solution and more
 * cuts. Cuts are kept, so a later solve needs only a round or two. For one thread at a time.
 *
 * <p>The blocks are solved halfway between the master's optimum and the best solution so far, which
 * gives deeper cuts (Ben-Ameur and Neto's in-out separation).
 */
public final class Benders implements AutoCloseable {
  private static final int MOST_ROUNDS = 400;
  private static final double TOWARDS_MASTER = 0.5;
  private static final int CUTS_A_ROUND = 3;

  /** A known cut is taken up if it adds this share of its block's part of the tolerance. */
  private static final double WORTH_ADDING = 0.1;

  /** The blocks are solved only once the known cuts explain less than this share of the gap. */
  private static final double EXPLAINED = 0.5;

  /**
   * A long step from a known solution is seldom the last, so it may miss this share of its gain.
   */
  private static final double SHARE_OF_GAIN = 0.1;

  /** The first cuts are taken with every link at each of these values. */
  private static final double[] SEEDS = {1e5, 1000, 300, 100, 30, 10};

  /** Missing a block's row costs this many times the LP's largest cost. */
  private static final double MISS_FACTOR = 10;

  private final TwoStage stages;
  private final FirstRows firstRows;
  private final List<CutPool> pools = new ArrayList<>();
  private CutMaster master;

  /** The costs at which the cuts were made. */
  private double[] cutCosts = {};

  /** Where a later solve may start. It takes a tenth of a solution's memory. */
  public static final class Start {
    private final CutMaster.State state;

    private Start(CutMaster.State state) {
      this.state = state;
    }
  }

  /**
   * What a solve found.
   *
   * @param better empty if the known solution is the best
   * @param shortfall the optimum is proved to be no more than this below the best solution's cost
   * @param tolerance the one that was asked for, or infinite if a long step stopped short of it
   */
  public record Answer(
      Optional<Assembly> better, double shortfall, double tolerance, Start start) {}

  /** The best solution so far. It has no runnings if it is the one that was known. */
  private static final class Centre {
    final double[] x;
    final double cost;
    final List<Recourse.Running> runnings;

    /** Whether it meets every row of the first stage. */
    final boolean allowed;

    Centre(double[] x, double cost, List<Recourse.Running> runnings, boolean allowed) {
      this.allowed = allowed;
      this.x = x;
      this.cost = cost;
      this.runnings = runnings;
    }
  }

  public Benders(TwoStage stages) {
    this.stages = stages;
    firstRows = new FirstRows(stages);
    master = new CutMaster(stages, firstRows.all);
  }

  /**
   * Empty if it is stopped or gives up, as it does if the LP has no optimum.
   *
   * @param known a feasible solution to improve on
   * @param tolerance the shortfall to reach, as a share of the cost. It is enough, too, that the
   *     shortfall is a tenth of the gain over {@code known}
   */
  public Optional<Answer> solve(
      double[] costs,
      @Nullable Start start,
      double @Nullable [] known,
      double tolerance,
      BooleanSupplier stop) {
    Optional<double[]> laid = stages.unmetered(costs);
    if (laid.isEmpty()) {
      return Optional.empty();
    }
    try {
      prepare(laid.get(), start, stop);
      Centre best = converge(known == null ? null : centre(known, laid.get()), tolerance, stop);
      double shortfall = Math.max(0, best.cost - master.cost);
      List<Recourse> blocks = pools.stream().map(pool -> pool.block).toList();
      return Optional.of(
          new Answer(
              Optional.of(best.runnings)
                  .filter(runnings -> !runnings.isEmpty())
                  .map(
                      runnings ->
                          new Assembly(stages, costs, best.x, firstRows.all, blocks, runnings)),
              shortfall,
              shortfall <= tolerance * Math.abs(master.cost) ? tolerance : LinearProgram.INFINITY,
              new Start(master.state())));
    } catch (UnsolvedException gaveUp) {
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    pools.forEach(pool -> pool.block.close());
    master.close();
  }

  private void prepare(double[] costs, @Nullable Start start, BooleanSupplier stop) {
    if (!cutsHoldAt(costs)) {
      startAfresh(costs, stop);
    } else if (start != null) {
      master.restore(start.state);
    }
    double[] own = new double[master.size()];
    Arrays.setAll(own, i -> i < stages.columns.length ? costs[stages.columns[i]] : CutMaster.UNIT);
    master.setCosts(own);
  }

  private boolean cutsHoldAt(double[] costs) {
    boolean hold = cutCosts.length > 0;
    for (int column = 0; hold && column < costs.length; column++) {
      hold = stages.places[column] >= 0 || costs[column] == cutCosts[column];
    }
    return hold;
  }

  private void startAfresh(double[] costs, BooleanSupplier stop) {
    close();
    pools.clear();
    cutCosts = new double[0];
    master = new CutMaster(stages, firstRows.all);
    for (MasterRow row : firstRows.all) {
      if (!stages.seldomBinding.get(row.row)) {
        master.add(row);
      }
    }
    double missCost = MISS_FACTOR * Arrays.stream(costs).map(Math::abs).max().orElseThrow();
    for (TwoStage.Block block : stages.blocks) {
      pools.add(
          new CutPool(
              new Recourse(stages, block, costs, missCost), stages.columns.length + pools.size()));
    }
    for (double seed : SEEDS) {
      double[] x = new double[master.size()];
      Arrays.fill(x, seed);
      pools.forEach(pool -> master.add(pool.cut(pool.block.solve(x, stop), x)));
    }
    cutCosts = costs;
  }

  private Centre centre(double[] known, double[] costs) {
    double[] x = new double[master.size()];
    Arrays.setAll(x, i -> i < stages.columns.length ? known[stages.columns[i]] : 0);
    double cost = 0;
    for (int column = 0; column < known.length; column++) {
      cost += costs[column] * known[column];
    }
    return new Centre(x, cost, List.of(), true);
  }

  private Centre converge(@Nullable Centre known, double tolerance, BooleanSupplier stop) {
    Centre best = known;
    boolean atMaster = false;
    solveMaster(true, stop);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double gained = known == null || best == null ? 0 : known.cost - best.cost;
      double enough = Math.max(tolerance * Math.abs(master.cost), SHARE_OF_GAIN * gained);
      double gap = best == null ? LinearProgram.INFINITY : best.cost - master.cost;
      if (best != null && isProved(best, enough)) {
        return best;
      }
      if (stop.getAsBoolean()) {
        throw new UnsolvedException("stopped");
      }
      double least = WORTH_ADDING * enough / pools.size();
      List<MasterRow> missed = new ArrayList<>(firstRows.missedAt(master.point));
      double fromPool = 0;
      for (CutPool pool : pools) {
        List<MasterRow> cuts = pool.missedAt(master.point, least, CUTS_A_ROUND);
        fromPool += cuts.stream().mapToDouble(this::rise).max().orElse(0);
        missed.addAll(cuts);
      }
      // With no solution yet, one that the known cuts already show to be too dear is of no use.
      if (best == null ? fromPool <= enough : fromPool < EXPLAINED * gap) {
        Centre trial = trial(atMaster ? null : best, missed, least, stop);
        if (trial.allowed && (best == null || trial.cost < best.cost)) {
          best = trial;
        } else if (missed.isEmpty() && atMaster) {
          throw new UnsolvedException("no progress");
        }
        if (best != null && isProved(best, enough)) {
          return best;
        }
      }
      atMaster = missed.isEmpty();
      if (!missed.isEmpty()) {
        master.dropIdle();
        missed.forEach(master::add);
        solveMaster(false, stop);
      }
    }
    throw new UnsolvedException("too many rounds");
  }

  /**
   * Solves the blocks at a point, and adds to {@code missed} the new cuts that the master misses.
   */
  private Centre trial(
      @Nullable Centre from, List<MasterRow> missed, double least, BooleanSupplier stop) {
    double[] x = master.point.clone();
    for (int i = 0; from != null && i < x.length; i++) {
      x[i] = from.x[i] + TOWARDS_MASTER * (x[i] - from.x[i]);
    }
    boolean allowed = firstRows.mend(x);
    List<Recourse.Running> runnings = new ArrayList<>();
    for (CutPool pool : pools) {
      Recourse.Running running = pool.block.solve(x, stop);
      runnings.add(running);
      x[pool.column] = running.cost / CutMaster.UNIT;
      MasterRow cut = pool.cut(running, x);
      if (!cut.present && rise(cut) > least / 10) {
        missed.add(cut);
      }
    }
    return new Centre(x, master.costAt(x), runnings, allowed);
  }

  /** By how much a cut raises its block's cost at the master's optimum. */
  private double rise(MasterRow cut) {
    return cut.terms.missedAt(master.point) * cut.scale;
  }

  private void solveMaster(boolean primal, BooleanSupplier stop) {
    Simplex.Status status = master.solve(primal, stop);
    if (status == Simplex.Status.UNBOUNDED) {
      firstRows.all.forEach(master::add);
      status = master.solve(true, stop);
    }
    UnsolvedException.unless(status);
  }

  private boolean isProved(Centre centre, double enough) {
    return centre.cost - master.cost <= enough
        && centre.runnings.stream().allMatch(running -> running.feasible)
        && !master.isFar();
  }
}
