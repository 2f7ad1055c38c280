package dev.wright.formulation;

import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.Technology;

/** What one MWh of output costs. */
public final class RunningCost {
  private RunningCost() {}

  /** Variable O&amp;M + fuel price / efficiency + carbon price x emissions. */
  public static double costPerMwh(Region region, Plant plant, int year) {
    Technology technology = plant.technology();
    return technology.variableOmPerMwh()
        + plant.fuelPricePerMwh().at(year) / technology.efficiency()
        + region.carbonPricePerT().at(year) * technology.tonnesPerMwh();
  }
}
