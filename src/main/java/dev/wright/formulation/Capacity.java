package dev.wright.formulation;

import dev.wright.input.model.Horizon;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Technology;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Name;
import dev.wright.lp.Terms;
import java.util.List;

/** Builds, the capacity that follows from them, and the costs of both that do not learn. */
final class Capacity {
  /** Columns by plant and period. */
  final int[][] build;

  final int[][] capacity;

  private final RegionBuilder builder;

  Capacity(RegionBuilder builder, Retirement retirement) {
    this.builder = builder;
    Horizon horizon = builder.horizon();
    build = new int[builder.plants()][horizon.periods()];
    capacity = new int[builder.plants()][horizon.periods()];
    for (int i = 0; i < builder.plants(); i++) {
      Technology technology = builder.technology(i);
      for (int p = 0; p < horizon.periods(); p++) {
        double capital =
            horizon.capitalWeight(builder.region(), technology, p)
                * builder.plant(i).capexPerKw().at(horizon.year(p));
        build[i][p] = addBuild(technology, p, capital);
        capacity[i][p] =
            builder
                .programme()
                .column(
                    builder.name("capacity", technology.id(), p),
                    -LinearProgram.INFINITY,
                    LinearProgram.INFINITY,
                    horizon.weight(p) * technology.fixedOmPerKwYear());
        addVintages(retirement, i, p);
      }
    }
  }

  /** What one GW costs over its life if it never runs, leaving out the capital that learns. */
  double idleCost(int i, int vintage) {
    LinearProgram lp = builder.programme();
    double cost = lp.cost(build[i][vintage]);
    for (int p = vintage; p < build[i].length; p++) {
      cost +=
          builder.horizon().serving(builder.technology(i).lifetimeYears(), vintage, p)
              * lp.cost(capacity[i][p]);
    }
    return cost;
  }

  // A past build is held by a row, whose dual shows when that build is the cause of a clash.
  private int addBuild(Technology technology, int p, double cost) {
    Name name = builder.name("build", technology.id(), p);
    double builtGw = p < builder.horizon().firstOpen() ? builder.zone().past.of(name) : 0;
    if (builtGw <= 0) {
      return builder.zone().decision(name, p, LinearProgram.INFINITY, cost);
    }
    int column = builder.programme().column(name, cost);
    int row =
        builder
            .programme()
            .equal(builder.name("built", technology.id(), p), Terms.of(1, column), builtGw);
    builder.rule(
        row,
        Constraint.Kind.PAST,
        "built",
        technology.id(),
        p,
        builtGw,
        Constraint.Unit.NEW_GW,
        List.of());
    return column;
  }

  // capacity(p) = existing(p) - closed(p) + sum over vintages v of serving(v, p) x build(v),
  // written as the change since p - 1, in which only new and retiring vintages appear.
  private void addVintages(Retirement retirement, int i, int p) {
    Horizon horizon = builder.horizon();
    Plant plant = builder.plant(i);
    Technology technology = plant.technology();
    Terms terms = Terms.of(1, capacity[i][p]).add(1, retirement.closedGw(i, p));
    double existingGw = plant.existingGw().at(horizon.year(p));
    double change = existingGw;
    if (p > 0) {
      terms.add(-1, capacity[i][p - 1]).add(-1, retirement.closedGw(i, p - 1));
      change -= plant.existingGw().at(horizon.year(p - 1));
    }
    for (int v = 0; v <= p; v++) {
      double before = v < p ? horizon.serving(technology.lifetimeYears(), v, p - 1) : 0;
      terms.add(before - horizon.serving(technology.lifetimeYears(), v, p), build[i][v]);
    }
    int row =
        builder.programme().equal(builder.name("vintages", technology.id(), p), terms, change);
    List<String> origins = builder.origins(plant.existingGw(), p);
    builder.rule(
        row,
        Constraint.Kind.FLEET,
        "existing",
        technology.id(),
        p,
        existingGw,
        Constraint.Unit.GW,
        origins);
  }
}
