package dev.wright.formulation;

import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.Technology;

/** What one MWh of output emits and costs. */
public final class RunningCost {
  private RunningCost() {}

  /** (CO2 x (1 - capture) - uptake) / efficiency: negative for bioenergy with capture. */
  public static double tonnesPerMwh(Technology technology) {
    return technology
        .fuel()
        .map(fuel -> fuel.co2TPerMwh() * (1 - technology.captureRate()) - fuel.uptakeTPerMwh())
        .map(tonnes -> tonnes / technology.efficiency())
        .orElse(0.0);
  }

  /** Variable O&amp;M + fuel price / efficiency + carbon price x emissions. */
  public static double costPerMwh(Region region, Plant plant, int year) {
    Technology technology = plant.technology();
    return technology.variableOmPerMwh()
        + plant.fuelPricePerMwh().at(year) / technology.efficiency()
        + region.carbonPricePerT().at(year) * tonnesPerMwh(technology);
  }
}
