package dev.wright.solve.range;

import dev.wright.formulation.StockSeries;
import dev.wright.formulation.WholeMilp;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Mip;
import dev.wright.lp.Name;
import dev.wright.lp.Simplex;
import dev.wright.lp.Terms;
import dev.wright.solve.MilpStage;
import dev.wright.solve.SolverConfig;
import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.ExperienceBounds;
import dev.wright.solve.problem.Instance;
import dev.wright.solve.problem.NoOptimumException;
import dev.wright.solve.problem.Subproblem;
import dev.wright.solve.problem.ZoneLp;
import dev.wright.solve.range.CapacityRanges.Proof;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * The exact ends of ranges, from the whole model with its cost as a constraint:
 *
 * <pre>maximise or minimise the capacity, subject to  cost &lt;= the least cost + the allowance
 * </pre>
 *
 * With no learning that is one LP. With learning it is a MILP, which SCIP can close in a small
 * case.
 */
final class EndProgram {
  /** The objective is in MW, which keeps its reduced costs well above the LP's tolerance. */
  private static final double MW_PER_GW = 1000;

  /** A larger LP is far slower whole than split by zone, as {@link EndSearch} solves it. */
  private static final int MOST_COLUMNS = 12_000;

  /** An end is exact if it is within this share of SCIP's bound, or within a kW. */
  private static final double CLOSED = 1e-6;

  private final Instance instance;
  private final Extremes extremes;
  private final SolverConfig config;
  private final BooleanSupplier stop;
  private final WholeMilp whole;
  private final LinearProgram programme = new LinearProgram();

  /** The plan whose cost the allowance is measured from. */
  private final Candidate cheapest;

  private EndProgram(
      Instance instance,
      Extremes extremes,
      WholeMilp whole,
      SolverConfig config,
      BooleanSupplier stop) {
    this.instance = instance;
    this.extremes = extremes;
    this.whole = whole;
    this.config = config;
    this.stop = stop;
    cheapest = extremes.cheapest();
    programme.include(whole.programme());
    // In allowances, so that the LP's tolerance is a small share of one.
    double unit = Math.max(1e-3, extremes.allowanceMillion());
    Terms cost = new Terms();
    for (int c = 0; c < programme.columns().size(); c++) {
      cost.add(programme.cost(c) / unit, c);
      programme.addCost(c, -programme.cost(c));
    }
    programme.atMost(
        Name.of("allowance"), cost, (extremes.mostMillion() - programme.constant()) / unit);
    programme.addConstant(-programme.constant());
  }

  /** Whether no price changes with what is built, but for rounding. */
  static boolean isLinear(Subproblem world) {
    ExperienceBounds widest = new ExperienceBounds(world);
    StockSeries first = world.tangents(widest.least);
    StockSeries last = world.tangents(widest.most);
    for (int a = 0; a < first.size(); a++) {
      for (int p = 0; p < first.periods(); p++) {
        if (last.at(a, p) < first.at(a, p) - 1e-10 * Math.abs(first.at(a, p))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Empty if it would take too long, or if there is learning and the config has no SCIP. */
  static Optional<EndProgram> of(
      Instance instance, Extremes extremes, SolverConfig config, BooleanSupplier stop) {
    Optional<WholeMilp> whole = Optional.empty();
    if (!isLinear(instance.world)) {
      whole = MilpStage.upTo(extremes.mostMillion(), instance, extremes.cheapest(), config);
    } else if (instance.columns() <= MOST_COLUMNS) {
      ExperienceBounds widest = new ExperienceBounds(instance.world);
      whole = Optional.of(new WholeMilp(instance.model, widest.least, widest.most));
    }
    return whole.map(all -> new EndProgram(instance, extremes, all, config, stop));
  }

  /**
   * Offers the end to the extremes, with its proof. Throws {@link NoOptimumException} only if it is
   * stopped.
   */
  void solve(int question, int sign) {
    LinearProgram end = programme.variant();
    List<Terms> capacity = extremes.terms.get(question);
    for (int z = 0; z < capacity.size(); z++) {
      int first = whole.firstColumn(z);
      capacity.get(z).forEach((column, gw) -> end.addCost(first + column, -sign * gw * MW_PER_GW));
    }
    Optional<Mip.Outcome> steps =
        end.binaries() > 0 ? chooseSteps(end, extremes.end(question, sign)) : Optional.empty();
    if (stop.getAsBoolean()) {
      NoOptimumException.unless(Simplex.Status.STOPPED);
    }
    if (end.binaries() > 0 && steps.isEmpty()) {
      return;
    }
    try (Simplex simplex = Simplex.of(end)) {
      Simplex.Status status = simplex.solve(end.costs(), steps.isPresent() ? null : start(), stop);
      if (status == Simplex.Status.STOPPED) {
        NoOptimumException.unless(status);
      } else if (status == Simplex.Status.UNBOUNDED) {
        extremes.proved(question, sign, cheapest, Proof.UNBOUNDED);
      } else if (status == Simplex.Status.OPTIMAL) {
        double[] values = simplex.values();
        extremes.offer(extremes.affordable(plan(values)));
        double boundGw =
            -sign * steps.map(scip -> scip.bound).orElse(end.objectiveAt(values)) / MW_PER_GW;
        double foundGw = extremes.gw(question, extremes.end(question, sign));
        if (Math.abs(boundGw - foundGw) <= CLOSED * (1 + Math.abs(boundGw))) {
          extremes.proved(question, sign, cheapest, Proof.EXACT);
        }
      }
    }
  }

  /** Fixes the binaries as SCIP sets them, so that an LP can give the quantities exactly. */
  private Optional<Mip.Outcome> chooseSteps(LinearProgram end, Candidate known) {
    double[] start =
        whole.solutionOf(known.vertices.stream().map(vertex -> vertex.values).toList());
    Optional<Mip.Outcome> outcome =
        MilpStage.mip(config, end, 0, Double.POSITIVE_INFINITY).solve(end, start, stop);
    for (int c = 0; outcome.isPresent() && c < end.columns().size(); c++) {
      if (end.columns().get(c).integer()) {
        end.fix(c, Math.rint(outcome.get().values[c]));
      }
    }
    return outcome;
  }

  /** The bases of the cheapest plan's zones. */
  private Simplex.Basis start() {
    Simplex.Basis start = Simplex.Basis.slack(programme);
    int row = 0;
    for (int z = 0; z < cheapest.vertices.size(); z++) {
      LinearProgram zone = instance.model.zones.get(z).programme();
      start.adopt(cheapest.vertices.get(z).basis, programme, zone, whole.firstColumn(z), row);
      row += zone.rows().size();
    }
    return start;
  }

  private Candidate plan(double[] values) {
    return instance.plan(
        instance.world.inEachZone(
            z -> {
              ZoneLp zone = instance.world.zones().get(z);
              return zone.point(
                  zone.model.tightened(whole.valuesOf(z, values)), cheapest.vertices.get(z));
            }));
  }
}
