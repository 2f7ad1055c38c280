package dev.wright.formulation;

import dev.wright.input.model.Horizon;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Technology;
import dev.wright.lp.Programme;
import dev.wright.lp.Terms;
import java.util.List;

/** Builds, the capacity that follows from them, and the costs of both that do not learn. */
final class Capacity {
  /** Columns by plant and period. */
  final int[][] build;

  final int[][] capacity;

  /** A build's capital that does not learn, and its fixed O&amp;M, by plant and period. */
  final double[][] idleCost;

  /** Builds before the horizon's first open period are fixed at {@code builtGw}. */
  Capacity(RegionBuilder builder, PlantSeries builtGw) {
    Horizon horizon = builder.horizon();
    Programme lp = builder.programme();
    build = new int[builder.plants()][horizon.periods()];
    capacity = new int[builder.plants()][horizon.periods()];
    idleCost = new double[builder.plants()][horizon.periods()];
    for (int i = 0; i < builder.plants(); i++) {
      Plant plant = builder.plant(i);
      Technology technology = plant.technology();
      for (int p = 0; p < horizon.periods(); p++) {
        boolean open = p >= horizon.firstOpen();
        double capital =
            horizon.capitalWeight(builder.region(), technology, p)
                * plant.capexPerKw().at(horizon.year(p));
        double fixedOm = horizon.weight(p) * technology.fixedOmPerKwYear();
        idleCost[i][p] = capital;
        for (int v = 0; v <= p; v++) {
          idleCost[i][v] += horizon.serving(technology.lifetimeYears(), v, p) * fixedOm;
        }
        build[i][p] =
            lp.column(
                builder.name("build", technology.id(), p),
                open ? 0 : builtGw.at(i, p),
                open ? Programme.INFINITY : builtGw.at(i, p),
                capital);
        capacity[i][p] =
            lp.column(
                builder.name("capacity", technology.id(), p),
                -Programme.INFINITY,
                Programme.INFINITY,
                fixedOm);
        addVintages(builder, i, p);
      }
    }
  }

  // capacity(p) = existing(p) + sum over vintages v of serving(v, p) x build(v),
  // written as the change since p - 1, in which only new and retiring vintages appear.
  private void addVintages(RegionBuilder builder, int i, int p) {
    Horizon horizon = builder.horizon();
    Plant plant = builder.plant(i);
    Technology technology = plant.technology();
    Terms terms = Terms.of(1, capacity[i][p]);
    double existingGw = plant.existingGw().at(horizon.year(p));
    double change = existingGw;
    if (p > 0) {
      terms.add(-1, capacity[i][p - 1]);
      change -= plant.existingGw().at(horizon.year(p - 1));
    }
    for (int v = 0; v <= p; v++) {
      double before = v < p ? horizon.serving(technology.lifetimeYears(), v, p - 1) : 0;
      terms.add(before - horizon.serving(technology.lifetimeYears(), v, p), build[i][v]);
    }
    int row =
        builder.programme().equal(builder.name("vintages", technology.id(), p), terms, change);
    List<String> origins = builder.origins(plant.existingGw(), p);
    builder
        .rules()
        .add(
            new Rule(
                row,
                Rule.Kind.FLEET,
                "existing",
                technology.id(),
                p,
                existingGw,
                Rule.Unit.GW,
                "",
                origins));
  }
}
