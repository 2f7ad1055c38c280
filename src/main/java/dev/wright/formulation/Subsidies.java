package dev.wright.formulation;

import dev.wright.input.model.Horizon;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Subsidy;
import dev.wright.input.model.Technology;

/** Grants and payments per MWh, which lower what a build costs its owner. */
final class Subsidies {
  private Subsidies() {}

  static void add(RegionBuilder builder, Capacity capacity) {
    Horizon horizon = builder.horizon();
    for (int i = 0; i < builder.plants(); i++) {
      Plant plant = builder.plant(i);
      Technology technology = plant.technology();
      for (Subsidy subsidy : plant.subsidies()) {
        double mwhPerKw = builder.region().twh(plant.availability()::get);
        for (int p = 0; p < horizon.periods(); p++) {
          if (subsidy.covers(horizon.year(p))) {
            // grant x F(p), leaving fixed_om_share out of F
            double grant =
                subsidy.grantPerKw()
                    * (horizon.capitalWeight(builder.region(), technology, p)
                        - technology.fixedOmShare()
                            * horizon.annuity(p, technology.lifetimeYears()));
            // payment x the MWh a year that it could make x the sum of d(y) over payment_years
            //   x the share of its life's d(y) inside the horizon
            double payments =
                subsidy.paymentPerMwh()
                    * mwhPerKw
                    * horizon.paymentWeight(p, subsidy.paymentYears(), technology.lifetimeYears());
            builder.programme().addCost(capacity.build[i][p], -grant - payments);
          }
        }
      }
    }
  }
}
