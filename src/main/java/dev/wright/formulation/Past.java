package dev.wright.formulation;

import dev.wright.input.model.Horizon;
import dev.wright.input.model.Region;
import dev.wright.lp.Name;
import java.util.HashMap;
import java.util.Map;

/** What earlier windows of foresight decided: the value of each column, by its name. */
public final class Past {
  private final Map<Name, Double> values = new HashMap<>();

  /** Takes in a solution. A later one that has the same column replaces its value. */
  public void record(ZoneModel zone, double[] solution) {
    for (int column = 0; column < solution.length; column++) {
      values.put(zone.programme().columns().get(column).name(), solution[column]);
    }
    Horizon horizon = zone.horizon();
    for (RegionModel region : zone.regions()) {
      for (int p = horizon.firstOpen(); p < horizon.periods(); p++) {
        values.put(
            emissions(region.region(), horizon.year(p)),
            region.dispatch.emissionsMt(p).valueAt(solution));
      }
    }
  }

  /** The decisions as one solution of a zone. */
  public double[] solutionOf(ZoneModel zone) {
    return zone.tightened(
        zone.programme().columns().stream().mapToDouble(column -> of(column.name())).toArray());
  }

  double of(Name column) {
    return values.getOrDefault(column, 0.0);
  }

  double emissionsMt(Region region, int year) {
    return of(emissions(region, year));
  }

  private static Name emissions(Region region, int year) {
    return Name.of("emissions", region.id(), Integer.toString(year));
  }
}
