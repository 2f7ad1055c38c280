package dev.wright.formulation;

import dev.wright.input.model.Horizon;
import dev.wright.input.model.Limit;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Settings;
import dev.wright.lp.Programme;
import java.util.List;

/** The least and most that each plant of a region can have built by each period, by rule alone. */
public final class BuildBounds {
  /** A larger bound would narrow nothing, and only cost digits. */
  private static final double AS_GOOD_AS_ENDLESS_GW = 1e7;

  /** Cumulative builds by plant and period. The most may be infinite. */
  public final PlantSeries leastGw;

  public final PlantSeries mostGw;

  public BuildBounds(Settings settings, RegionModel model) {
    Horizon horizon = model.horizon();
    List<Plant> plants = model.region().plants();
    leastGw = new PlantSeries(plants.size(), horizon.periods());
    mostGw = new PlantSeries(plants.size(), horizon.periods());
    for (int i = 0; i < plants.size(); i++) {
      Plant plant = plants.get(i);
      for (int p = 0; p < horizon.periods(); p++) {
        int year = horizon.year(p);
        Programme.Column column = model.programme().columns().get(model.buildColumn(i, p));
        double leastBuild = column.lower();
        double mostBuild = column.upper();
        double leastCapacity = 0;
        double mostCapacity =
            settings.buildRate().isPresent()
                ? BuildRate.fastestGw(plant, horizon, settings.buildRate().get(), p)
                : Double.POSITIVE_INFINITY;
        for (Limit limit : model.region().limits()) {
          if (p < horizon.firstOpen()
              || !limit.covers(plant.technology())
              || !limit.appliesIn(year)) {
            continue;
          }
          // A group's minimum says nothing about any one of its plants.
          if (limit.minimum()
              && plants.stream().filter(o -> limit.covers(o.technology())).count() > 1) {
            continue;
          }
          double value = limit.value().at(year);
          if (limit.quantity() == Limit.Quantity.CAPACITY_GW) {
            leastCapacity = limit.minimum() ? Math.max(leastCapacity, value) : leastCapacity;
            mostCapacity = limit.minimum() ? mostCapacity : Math.min(mostCapacity, value);
          } else if (limit.quantity() == Limit.Quantity.BUILD_GW_PER_YEAR) {
            double build = value * horizon.length(p);
            leastBuild = limit.minimum() ? Math.max(leastBuild, build) : leastBuild;
            mostBuild = limit.minimum() ? mostBuild : Math.min(mostBuild, build);
          }
        }
        double existing = plant.existingGw().at(year);
        leastGw.set(
            i, p, Math.max(before(leastGw.of(i), p) + leastBuild, leastCapacity - existing));
        double most = before(mostGw.of(i), p) + mostBuild;
        // The vintages from v on each serve at least as much as v does, and together fit the room.
        for (int v = p;
            v >= 0 && horizon.serving(plant.technology().lifetimeYears(), v, p) > 0;
            v--) {
          double room = Math.max(0, mostCapacity - existing);
          most =
              Math.min(
                  most,
                  before(mostGw.of(i), v)
                      + room / horizon.serving(plant.technology().lifetimeYears(), v, p));
        }
        mostGw.set(
            i,
            p,
            most > AS_GOOD_AS_ENDLESS_GW
                ? Double.POSITIVE_INFINITY
                : Math.max(most, leastGw.at(i, p)));
      }
    }
  }

  private static double before(double[] cumulative, int period) {
    return period == 0 ? 0 : cumulative[period - 1];
  }
}
