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
}
