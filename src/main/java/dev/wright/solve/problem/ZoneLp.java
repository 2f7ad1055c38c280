package dev.wright.solve.problem;

import dev.wright.formulation.BuildBounds;
import dev.wright.formulation.Pace;
import dev.wright.formulation.PlantSeries;
import dev.wright.formulation.ZoneModel;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Name;
import dev.wright.lp.Simplex;
import dev.wright.lp.Terms;
import dev.wright.lp.benders.Assembly;
import dev.wright.lp.benders.Benders;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One zone's warm LP. Between solves only the charges on its builds change. */
public final class ZoneLp {
  /** A first solve is decomposed to this share of its cost, and the simplex does the rest. */
  private static final double FIRST_TOLERANCE = 1e-4;

  public final ZoneModel model;
  public final BuildBounds buildBounds;

  /** The model's own programme, or a variant of it with some decisions fixed. */
  public final LinearProgram programme;

  final ZoneSolver solver;
  private final double[] ownCosts;
  private @Nullable Map<Set<Integer>, List<Pace>> paces;

  /** An LP of at least {@code leastRows} is decomposed. */
  ZoneLp(ZoneModel model, BuildBounds buildBounds, int leastRows) {
    this(
        model,
        buildBounds,
        model.programme(),
        ZoneSolver.of(model, leastRows),
        model.programme().costs());
  }

  private ZoneLp(
      ZoneModel model,
      BuildBounds buildBounds,
      LinearProgram programme,
      ZoneSolver solver,
      double[] ownCosts) {
    this.model = model;
    this.buildBounds = buildBounds;
    this.programme = programme;
    this.solver = solver;
    this.ownCosts = ownCosts;
  }

  /** The same LP, in the same solver, with other costs before any charges. */
  public ZoneLp withCosts(double[] costs) {
    return new ZoneLp(model, buildBounds, programme, solver, costs);
  }

  /** A new LP, to be closed too, in which a period stands as in this solution. */
  ZoneLp deciding(int period, double[] values) {
    LinearProgram fixed = programme.variant();
    model.decisions(period).forEach(column -> fixed.fix(column, values[column]));
    return new ZoneLp(
        model, buildBounds, fixed, ZoneSolver.whole(() -> Simplex.reduced(fixed)), ownCosts);
  }

  /** The same in a new solver, which leaves out the columns that are fixed. */
  ZoneLp reduced() {
    return new ZoneLp(
        model,
        buildBounds,
        programme,
        ZoneSolver.whole(() -> Simplex.reduced(programme)),
        ownCosts);
  }

  /** A new LP, to be closed too, in which no plant has more than this capacity. */
  ZoneLp capped(double gw) {
    LinearProgram capped = programme.variant();
    for (int plant = 0; plant < model.plants().size(); plant++) {
      for (int period = 0; period < model.horizon().periods(); period++) {
        capped.restrict(model.capacityColumn(plant, period), -LinearProgram.INFINITY, gw);
      }
    }
    return new ZoneLp(
        model, buildBounds, capped, ZoneSolver.whole(() -> Simplex.of(capped)), ownCosts);
  }

  /** No charges yet. */
  public PlantSeries blankCharges() {
    return new PlantSeries(model.plants().size(), model.horizon().periods());
  }

  /** Solves from a nearby vertex if there is one, and throws if there is no optimum. */
  public Vertex solve(PlantSeries charges, @Nullable Vertex near, BooleanSupplier stop) {
    if (near != null && near.isWithin(this, costs(charges), 0)) {
      return near;
    }
    return near == null
        ? solveFrom(charges, null, stop)
        : exact(costs(charges), near.basis, near.cuts, stop);
  }

  public Vertex solveFrom(
      PlantSeries charges, Simplex.@Nullable Basis start, BooleanSupplier stop) {
    Optional<Vertex> rough =
        start == null && solver.isCold()
            ? decomposed(costs(charges), null, null, FIRST_TOLERANCE, stop)
            : Optional.empty();
    return rough.isPresent()
        ? exact(costs(charges), rough.get().basis, rough.get().cuts, stop)
        : exact(costs(charges), start, null, stop);
  }

  /** Whether an {@link #estimate} may fall short of the optimum. */
  public boolean isDecomposed() {
    return solver.benders().isPresent();
  }

  /**
   * A plan that is no dearer at these charges than {@code near}, and is proved to be within a share
   * of the optimum, or to have made nine tenths of the way there. An LP that is not decomposed
   * gives the optimum itself.
   */
  Vertex estimate(PlantSeries charges, Vertex near, double tolerance, BooleanSupplier stop) {
    return near.isWithin(this, costs(charges), tolerance)
        ? near
        : decomposed(costs(charges), near.cuts, near, tolerance, stop)
            .orElseGet(() -> solve(charges, near, stop));
  }

  /** The same only if {@code near} came of the decomposition, which is slow to start. */
  Vertex refine(PlantSeries charges, Vertex near, double tolerance, BooleanSupplier stop) {
    return near.cuts == null
        ? solve(charges, near, stop)
        : estimate(charges, near, tolerance, stop);
  }

  /** An estimate with no plan to improve on, and with these amounts off some columns' costs. */
  Vertex estimateFrom(
      PlantSeries charges, Terms rebates, LpStart start, double tolerance, BooleanSupplier stop) {
    double[] costs = costs(charges);
    rebates.forEach((column, amount) -> costs[column] -= amount);
    return decomposed(costs, start.cuts, null, tolerance, stop)
        .orElseGet(() -> exact(costs, start.basis, start.cuts, stop));
  }

  private Vertex exact(
      double[] costs,
      Simplex.@Nullable Basis start,
      Benders.@Nullable Start cuts,
      BooleanSupplier stop) {
    Simplex simplex = solver.simplex();
    NoOptimumException.unless(simplex.solve(costs, start, stop));
    return new Vertex(
        this,
        new Vertex.Proof(costs, 0, 0),
        simplex.values(),
        simplex.duals(),
        simplex.basis(),
        cuts);
  }

  private Optional<Vertex> decomposed(
      double[] costs,
      Benders.@Nullable Start start,
      @Nullable Vertex near,
      double tolerance,
      BooleanSupplier stop) {
    return solver
        .benders()
        .flatMap(
            benders ->
                benders.solve(costs, start, near == null ? null : near.values, tolerance, stop))
        .map(
            answer -> {
              Vertex.Proof proof = new Vertex.Proof(costs, answer.tolerance(), answer.shortfall());
              if (answer.better().isEmpty()) {
                Vertex kept = Objects.requireNonNull(near);
                return new Vertex(this, proof, kept.values, kept.duals, kept.basis, answer.start());
              }
              Assembly found = answer.better().get();
              return new Vertex(
                  this, proof, found.values, found.duals, found.basis(), answer.start());
            });
  }

  /** Any feasible solution, costed here, with the duals and the basis of a vertex near it. */
  public Vertex point(double[] values, Vertex near) {
    return new Vertex(this, null, values, near.duals, near.basis, near.cuts);
  }

  /** The same only to be costed, with no prices and no basis. */
  public Vertex point(double[] values) {
    return new Vertex(this, null, values, new double[0], Simplex.Basis.slack(programme), null);
  }

  /** This LP's part of a larger one's solution, by the columns' names. */
  public double[] partOf(ZoneLp larger, double[] values) {
    Map<Name, Double> byName = new HashMap<>();
    IntStream.range(0, values.length)
        .forEach(c -> byName.put(larger.programme.columns().get(c).name(), values[c]));
    return model.tightened(
        programme.columns().stream()
            .mapToDouble(column -> byName.getOrDefault(column.name(), 0.0))
            .toArray());
  }

  public double[] costs(PlantSeries charges) {
    double[] costs = ownCosts.clone();
    for (int plant = 0; plant < charges.size(); plant++) {
      for (int period = 0; period < charges.periods(); period++) {
        costs[model.buildColumn(plant, period)] += charges.at(plant, period);
      }
    }
    return costs;
  }

  /** A copy of the costs before any charges. */
  double[] ownCosts() {
    return ownCosts.clone();
  }

  /** The limits on pace, by their plants. */
  Map<Set<Integer>, List<Pace>> paces() {
    if (paces == null) {
      paces =
          Pace.of(model).stream()
              .collect(
                  Collectors.groupingBy(Pace::plants, LinkedHashMap::new, Collectors.toList()));
    }
    return paces;
  }

  double costOf(double[] values) {
    double sum = 0;
    for (int column = 0; column < values.length; column++) {
      sum += ownCosts[column] * values[column];
    }
    return sum;
  }
}
