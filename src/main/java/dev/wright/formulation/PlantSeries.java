package dev.wright.formulation;

import java.util.function.ToDoubleBiFunction;

/** A figure by plant and period, such as builds in GW. */
public final class PlantSeries extends PeriodSeries {
  public PlantSeries(int plants, int periods) {
    this(plants, periods, (plant, period) -> 0);
  }

  public PlantSeries(int plants, int periods, ToDoubleBiFunction<Integer, Integer> figure) {
    super(plants, periods, figure);
  }

  /** The sum of products, such as what builds come to at their charges. */
  public double dot(PlantSeries other) {
    double sum = 0;
    for (int plant = 0; plant < size(); plant++) {
      for (int period = 0; period < periods(); period++) {
        sum += at(plant, period) * other.at(plant, period);
      }
    }
    return sum;
  }
}
