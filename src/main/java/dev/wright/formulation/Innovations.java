package dev.wright.formulation;

import dev.wright.input.model.Case;
import dev.wright.input.model.Curve;
import dev.wright.input.model.Horizon;

/** The cost of innovation programmes, which no decision changes. */
public final class Innovations {
  private Innovations() {}

  /**
   * Spending that would fall before the first year counts in it; after the last, it is left out.
   */
  public static double costMillion(Case input, Horizon horizon) {
    double cost = 0;
    for (Curve curve : input.curves()) {
      for (Curve.Innovation step : curve.innovations()) {
        int years = Math.max(1, step.programmeYears());
        int first = step.year() - step.programmeYears();
        for (int year = first; year < first + years && year <= horizon.endYear(); year++) {
          cost +=
              step.programmeCostMillion()
                  / years
                  * horizon.discount(Math.max(year, horizon.year(0)));
        }
      }
    }
    return cost;
  }
}
