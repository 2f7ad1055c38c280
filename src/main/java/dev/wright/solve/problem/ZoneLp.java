package dev.wright.solve.problem;

import dev.wright.formulation.BuildBounds;
import dev.wright.formulation.PlantSeries;
import dev.wright.formulation.ZoneModel;
import dev.wright.lp.Name;
import dev.wright.lp.Programme;
import dev.wright.lp.Simplex;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One zone's warm LP. Between solves only the charges on its builds change. */
public final class ZoneLp {
  public final ZoneModel model;
  public final BuildBounds buildBounds;

  /** The model's own programme, or a variant of it with some decisions fixed. */
  public final Programme programme;

  final Simplex simplex;
  private final double[] ownCosts;

  ZoneLp(ZoneModel model, BuildBounds buildBounds) {
    this(
        model,
        buildBounds,
        model.programme(),
        Simplex.of(model.programme()),
        model.programme().costs());
  }

  private ZoneLp(
      ZoneModel model,
      BuildBounds buildBounds,
      Programme programme,
      Simplex simplex,
      double[] ownCosts) {
    this.model = model;
    this.buildBounds = buildBounds;
    this.programme = programme;
    this.simplex = simplex;
    this.ownCosts = ownCosts;
  }

  /** The same LP, in the same solver, with other costs before any charges. */
  public ZoneLp withCosts(double[] costs) {
    return new ZoneLp(model, buildBounds, programme, simplex, costs);
  }

  /** A new LP, to be closed too, in which a period stands as in this solution. */
  ZoneLp deciding(int period, double[] values) {
    Programme fixed = programme.variant();
    model.decisions(period).forEach(column -> fixed.fix(column, values[column]));
    return new ZoneLp(model, buildBounds, fixed, Simplex.reduced(fixed), ownCosts);
  }

  /** A new LP, to be closed too, in which no plant has more than this capacity. */
  ZoneLp capped(double gw) {
    Programme capped = programme.variant();
    for (int plant = 0; plant < model.plants().size(); plant++) {
      for (int period = 0; period < model.horizon().periods(); period++) {
        capped.restrict(model.capacityColumn(plant, period), -Programme.INFINITY, gw);
      }
    }
    return new ZoneLp(model, buildBounds, capped, Simplex.of(capped), ownCosts);
  }

  /** No charges yet. */
  public PlantSeries blankCharges() {
    return new PlantSeries(model.plants().size(), model.horizon().periods());
  }

  /** Solves from a nearby vertex if there is one, and throws if there is no optimum. */
  public Vertex solve(PlantSeries charges, @Nullable Vertex near, BooleanSupplier stop) {
    if (near != null && near.isOptimumOf(this, charges)) {
      return near;
    }
    return solveFrom(charges, near == null ? null : near.basis, stop);
  }

  public Vertex solveFrom(
      PlantSeries charges, Simplex.@Nullable Basis start, BooleanSupplier stop) {
    NoOptimumException.unless(simplex.solve(costs(charges), start, stop));
    return new Vertex(this, charges, simplex.values(), simplex.duals(), simplex.basis());
  }

  /** Any feasible solution, costed here, with the duals and the basis of a vertex near it. */
  public Vertex point(double[] values, Vertex near) {
    return new Vertex(this, null, values, near.duals, near.basis);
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

  double costOf(double[] values) {
    double sum = 0;
    for (int column = 0; column < values.length; column++) {
      sum += ownCosts[column] * values[column];
    }
    return sum;
  }
}
