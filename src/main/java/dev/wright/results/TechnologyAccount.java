package dev.wright.results;

import dev.wright.solve.Solution;
import java.util.List;

/**
 * A plan as it bears on support for one technology or group, over the whole horizon. Money is in
 * millions, discounted to the end of the first year unless it says otherwise.
 *
 * @param programmesMillion innovation programmes, which belong to no region
 * @param publicMillionByYear undiscounted, from the first year to the last
 */
public record TechnologyAccount(
    List<InRegion> regions,
    double programmesMillion,
    List<InPeriod> periods,
    List<Double> publicMillionByYear) {

  /**
   * One region's sums.
   *
   * @param resourceMillion of its whole system, with what it pays for net imports
   * @param publicMillion the technology's subsidies, and the loss on what a minimum forces
   * @param surplusMillion the market value of the technology's new plant, less its cost
   * @param aidedGw and {@code unaidedGw} are built in the reported periods
   */
  public record InRegion(
      String region,
      double resourceMillion,
      double carbonMillion,
      double emissionsMt,
      double publicMillion,
      double surplusMillion,
      double aidedGw,
      double unaidedGw) {}

  /**
   * The world in one reported period.
   *
   * @param aidedGw built in it with a subsidy, or to meet a minimum on the technology
   * @param share the technology's output over all generation; for a maker of fuel, its load
   * @param unaidedShare the same, of the plant that was built with no aid
   * @param nearest where one more kW comes nearest to paying its way
   * @param withinReach whether it would break even anywhere at its floor
   */
  public record InPeriod(
      int year,
      double aidedGw,
      double unaidedGw,
      double capacityGw,
      double share,
      double unaidedShare,
      Prospect nearest,
      boolean withinReach) {}

  /**
   * One more kW in a region, with no aid.
   *
   * @param capexPerKw after the period's builds
   * @param floorPerKw with each of its curves on its floor
   */
  public record Prospect(
      String region, double capexPerKw, double floorPerKw, double breakEvenPerKw) {
    public double gapPerKw() {
      return capexPerKw - breakEvenPerKw;
    }
  }

  public static TechnologyAccount of(Solution solution, String technology) {
    return new AidLedger(new PlanQuantities(solution), technology).account();
  }
}
