package dev.wright.formulation;

import dev.wright.input.Plant;
import dev.wright.input.Technology;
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
  Capacity(Draft draft, double[][] builtGw) {
    Horizon horizon = draft.horizon();
    Programme lp = draft.programme();
    build = new int[draft.plants()][horizon.periods()];
    capacity = new int[draft.plants()][horizon.periods()];
    idleCost = new double[draft.plants()][horizon.periods()];
    for (int i = 0; i < draft.plants(); i++) {
      Plant plant = draft.plant(i);
      Technology technology = plant.technology();
      for (int p = 0; p < horizon.periods(); p++) {
        boolean open = p >= horizon.firstOpen();
        double capital =
            horizon.capitalWeight(technology, p) * plant.capexPerKw().at(horizon.year(p));
        double fixedOm = horizon.weight(p) * technology.fixedOmPerKwYear();
        idleCost[i][p] = capital;
        for (int v = 0; v <= p; v++) {
          idleCost[i][v] += horizon.serving(technology, v, p) * fixedOm;
        }
        build[i][p] =
            lp.column(
                draft.name("build", technology.id(), p),
                open ? 0 : builtGw[i][p],
                open ? Programme.INFINITY : builtGw[i][p],
                capital);
        capacity[i][p] =
            lp.column(
                draft.name("capacity", technology.id(), p),
                -Programme.INFINITY,
                Programme.INFINITY,
                fixedOm);
        addVintages(draft, i, p);
      }
    }
  }

  // capacity(p) = existing(p) + sum over vintages v of serving(v, p) x build(v),
  // written as the change since p - 1, in which only new and retiring vintages appear.
  private void addVintages(Draft draft, int i, int p) {
    Horizon horizon = draft.horizon();
    Plant plant = draft.plant(i);
    Technology technology = plant.technology();
    Terms terms = Terms.of(1, capacity[i][p]);
    double existingGw = plant.existingGw().at(horizon.year(p));
    double change = existingGw;
    if (p > 0) {
      terms.add(-1, capacity[i][p - 1]);
      change -= plant.existingGw().at(horizon.year(p - 1));
    }
    for (int v = 0; v <= p; v++) {
      double before = v < p ? horizon.serving(technology, v, p - 1) : 0;
      terms.add(before - horizon.serving(technology, v, p), build[i][v]);
    }
    int row = draft.programme().equal(draft.name("vintages", technology.id(), p), terms, change);
    List<String> origins = draft.origins(plant.existingGw(), p);
    draft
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
