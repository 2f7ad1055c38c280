package dev.wright.solve;

import dev.wright.formulation.PlantSeries;
import dev.wright.formulation.StockSeries;
import dev.wright.formulation.WholeMilp;
import dev.wright.input.model.Case;
import dev.wright.lp.Lattice;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Mip;
import dev.wright.lp.Simplex;
import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.Cut;
import dev.wright.solve.problem.ExperienceBounds;
import dev.wright.solve.problem.Instance;
import dev.wright.solve.problem.NoOptimumException;
import dev.wright.solve.problem.Subproblem;
import dev.wright.solve.problem.Vertex;
import dev.wright.solve.proof.BranchAndReduce;
import dev.wright.solve.search.MasterMilp;
import dev.wright.solve.search.PlanPool;
import dev.wright.threads.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Hands a MILP to SCIP or CP-SAT. Only their choice of steps is kept; an LP does the rest. */
public final class MilpStage {
  // CP-SAT's unit and its largest quantity, as multiples of the first plan's largest value.
  private static final double LATTICE_UNIT = 5e-5;
  private static final double LATTICE_REACH = 50;
  private static final double MASTER_UNIT = 1e-7;

  /** SCIP closes a MILP with no more binaries within a second or so. On more it may stall. */
  static final int FEW_BINARIES = 100;

  /** Where it only follows the search, SCIP gets this many nodes over the MILP's columns. */
  private static final int NODES_TIMES_COLUMNS = 1_000_000;

  // Ctrl-C is the run's to handle, and the lattice's counts must not be capped.
  private static final String SCIP_BASICS = "misc/catchctrlc = FALSE\n";
  private static final String CP_SAT_BASICS = "catch_sigint_signal: false\nmip_max_bound: 1e9\n";

  private MilpStage() {}

  /**
   * Finite ranges that hold every plan as cheap as a known one. With the curves' lowest prices
   * halved, the LP shows how little all else can cost; what is left of the known plan's cost is the
   * most that can be spent on experience.
   */
  static ExperienceBounds affordable(Subproblem world, Candidate known) {
    return affordable(world, known, justAbove(known));
  }

  private static ExperienceBounds affordable(Subproblem world, Candidate known, double million) {
    ExperienceBounds ranges = new ExperienceBounds(world);
    StockSeries chords = ranges.chords();
    for (double discount = 0.5; ; discount /= 10) {
      double share = 1 - discount;
      StockSeries slopes = world.each((a, p) -> chords.at(a, p) * share);
      try {
        ranges.narrow(List.of(new Cut(slopes, world.solve(slopes, known))), million);
        return ranges;
      } catch (NoOptimumException failure) {
        if (failure.status != Simplex.Status.UNBOUNDED || discount < 1e-6) {
          throw failure;
        }
      }
    }
  }

  static WholeMilp milp(Instance instance, ExperienceBounds ranges) {
    return new WholeMilp(instance.model, ranges.least, ranges.most);
  }

  static double justAbove(Candidate known) {
    return known.cost + 1e-6 * Math.abs(known.cost) + 1e-9;
  }

  /** A MILP that holds every plan that costs no more than {@code million}. */
  private static WholeMilp narrowed(
      Instance instance, Candidate known, double million, SolverConfig.Milp stage) {
    ExperienceBounds ranges = affordable(instance.world, known, million);
    new BranchAndReduce(instance.world, known, known, Double.NEGATIVE_INFINITY)
        .narrow(ranges, million, stage.narrowingSolves());
    return milp(instance, ranges);
  }

  /** The MILP of the plans as cheap as a known one, unless it has too many binaries. */
  static Optional<WholeMilp> of(Instance instance, Candidate known, SolverConfig config) {
    SolverConfig.Milp stage = config.milp().orElseThrow();
    return Optional.of(narrowed(instance, known, justAbove(known), stage))
        .filter(milp -> milp.programme().binaries() <= stage.maxBinaries());
  }

  /** The MILP of the plans up to a cost, if the config has SCIP and it should soon close this. */
  public static Optional<WholeMilp> upTo(
      double million, Instance instance, Candidate known, SolverConfig config) {
    return config
        .wholeMilp()
        .filter(stage -> stage.isScip() && instance.columns() <= stage.maxColumns())
        .flatMap(
            stage ->
                Optional.of(narrowed(instance, known, million, stage))
                    .filter(
                        milp ->
                            config.searchRounds() == 0
                                || milp.programme().binaries()
                                    <= Math.min(FEW_BINARIES, stage.maxBinaries())));
  }

  /** Returns the LP's plan at the solver's steps, and reports SCIP's bound to the monitor. */
  static Optional<Candidate> solve(
      Instance instance, WholeMilp milp, Candidate known, SolverConfig config, Monitor monitor) {
    SolverConfig.Milp stage = config.milp().orElseThrow();
    Subproblem world = instance.world;
    boolean scip = stage.isScip();
    Mip mip = mip(config, milp.programme(), config.gap(), monitor.secondsLeft());
    // With no search before it, the first LP's plan is no start worth having.
    double[] start =
        config.searchRounds() == 0
            ? null
            : milp.solutionOf(known.vertices.stream().map(vertex -> vertex.values).toList());
    Optional<double[]> found;
    if (scip) {
      Optional<Mip.Outcome> outcome = mip.solve(milp.programme(), start, monitor::mustStop);
      outcome.ifPresent(result -> monitor.proved(result.bound));
      found = outcome.map(result -> result.values);
    } else {
      Lattice lattice = lattice(milp.programme(), known);
      found =
          mip.solve(
                  lattice.programme(),
                  start == null ? null : lattice.round(start),
                  monitor::mustStop)
              .map(result -> lattice.restore(result.values));
    }
    if (found.isEmpty()) {
      monitor.warn(
          stage.solver() + " ended with no plan of its own, so this one comes from the LPs alone.");
    }
    return found.map(values -> atStepsOf(world.until(monitor::isOverdue), milp, values, known));
  }

  /** The LP's plan at the steps of the best choice among the pool's plans. That proves no bound. */
  static Optional<Candidate> choose(
      Instance instance, PlanPool pool, Candidate known, SolverConfig config, Monitor monitor) {
    SolverConfig.Milp stage = config.milp().orElseThrow();
    pool.add(known);
    MasterMilp master = new MasterMilp(instance, pool);
    Mip mip = mip(config, master.programme(), 0, monitor.secondsLeft());
    double[] start = master.solutionOf(known);
    Optional<double[]> found;
    if (stage.isScip()) {
      found = mip.solve(master.programme(), start, monitor::mustStop).map(result -> result.values);
    } else {
      double largest = Math.max(1, Arrays.stream(start).max().orElse(0));
      Lattice lattice =
          new Lattice(master.programme(), MASTER_UNIT * largest, LATTICE_REACH * largest);
      found =
          mip.solve(lattice.programme(), lattice.round(start), monitor::mustStop)
              .map(result -> lattice.restore(result.values));
    }
    return found.map(
        values -> instance.world.solve(instance.world.tangents(master.paths(values)), known));
  }

  /** The config's solver for this programme. Its own parameters come last, and so stand. */
  public static Mip mip(SolverConfig config, LinearProgram milp, double gap, double seconds) {
    SolverConfig.Milp stage = config.milp().orElseThrow();
    String nodes =
        config.searchRounds() == 0 || stage.overPlans()
            ? ""
            : "limits/nodes = "
                + (1 + NODES_TIMES_COLUMNS / Math.max(1, milp.columns().size()))
                + "\n";
    return new Mip(
        stage.isScip() ? "SCIP" : "CP_SAT",
        (stage.isScip() ? SCIP_BASICS + nodes : CP_SAT_BASICS) + stage.parameters(),
        gap,
        seconds,
        false);
  }

  /** The cost of the steps that CP-SAT finds with no help from the search, for the benchmark. */
  public static Optional<Double> costOnLattice(Case input, Mip cpSat, int threads) {
    try (Workers workers = new Workers(threads);
        Instance instance = Instance.of(input, true, workers, () -> false)) {
      Subproblem world = instance.world;
      Candidate first = world.solve(new ExperienceBounds(world).chords(), null);
      WholeMilp milp = milp(instance, affordable(world, first));
      Lattice lattice = lattice(milp.programme(), first);
      return cpSat
          .solve(lattice.programme(), null, () -> false)
          .map(outcome -> atStepsOf(world, milp, lattice.restore(outcome.values), first).cost);
    }
  }

  /** The LP's plan at the steps of a MILP solution, which costs no more than that solution. */
  static Candidate atStepsOf(Subproblem world, WholeMilp milp, double[] values, Candidate near) {
    List<PlantSeries> builds =
        IntStream.range(0, world.zones().size())
            .mapToObj(r -> world.zones().get(r).model.builds(milp.valuesOf(r, values)))
            .toList();
    StockSeries paths = world.paths(builds::get);
    return world.solve(world.tangents(paths), near);
  }

  static Lattice lattice(LinearProgram milp, Candidate known) {
    double largest = 1e-6;
    for (Vertex vertex : known.vertices) {
      for (double value : vertex.values) {
        largest = Math.max(largest, value);
      }
    }
    return new Lattice(milp, LATTICE_UNIT * largest, LATTICE_REACH * largest);
  }
}
