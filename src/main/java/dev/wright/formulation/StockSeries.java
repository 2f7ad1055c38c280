package dev.wright.formulation;

import java.util.function.ToDoubleBiFunction;

/** A figure by stock of experience and period, such as the experience itself or its price. */
public final class StockSeries extends PeriodSeries {
  public StockSeries(int stocks, int periods, ToDoubleBiFunction<Integer, Integer> figure) {
    super(stocks, periods, figure);
  }

  public StockSeries copy() {
    return new StockSeries(size(), periods(), this::at);
  }
}
