package dev.wright.results;

import dev.wright.formulation.RegionPlan;
import dev.wright.input.model.Case;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.Technology;
import dev.wright.solve.Solution;
import java.util.ArrayList;
import java.util.List;

/** One technology in one region of a plan, with the sums that follow from its dispatch. */
record Site(Case input, Region region, int index, RegionPlan plan) {

  /** Each region's sites. */
  static List<List<Site>> of(Solution solution) {
    List<List<Site>> sites = new ArrayList<>();
    for (int r = 0; r < solution.plans().size(); r++) {
      Region region = solution.input().regions().get(r);
      List<Site> here = new ArrayList<>();
      for (int i = 0; i < region.plants().size(); i++) {
        here.add(new Site(solution.input(), region, i, solution.plans().get(r)));
      }
      sites.add(here);
    }
    return sites;
  }

  Plant plant() {
    return region.plants().get(index);
  }

  Technology technology() {
    return plant().technology();
  }

  double newGw(int period) {
    return plan.newGw.of(index)[period];
  }

  double capacityGw(int period) {
    return plan.capacityGw.of(index)[period];
  }

  double outputGw(int period, int slice) {
    return plan.outputGw(index, period)[slice];
  }

  double chargeGw(int period, int slice) {
    return plan.chargeGw(index, period)[slice];
  }

  /** A generator's generation, or a store's discharge. */
  double outputTwh(int period) {
    return twh(input, plan.outputGw(index, period));
  }

  double generationTwh(int period) {
    return technology().isStorage() ? 0 : outputTwh(period);
  }

  double chargeTwh(int period) {
    return twh(input, plan.chargeGw(index, period));
  }

  double fuelTwh(int period) {
    return generationTwh(period) / technology().efficiency();
  }

  /** What the stack lets out, less what growing the fuel took in. */
  double emissionsMt(int period) {
    double uncaptured = 1 - technology().captureRate();
    return fuelTwh(period)
        * technology()
            .fuel()
            .map(fuel -> fuel.co2TPerMwh() * uncaptured - fuel.uptakeTPerMwh())
            .orElse(0.0);
  }

  /** A year's energy from the power in each slice. */
  static double twh(Case input, double[] gw) {
    double gwh = 0;
    for (int slice = 0; slice < gw.length; slice++) {
      gwh += gw[slice] * input.slices().get(slice).hours();
    }
    return gwh / 1000;
  }
}
