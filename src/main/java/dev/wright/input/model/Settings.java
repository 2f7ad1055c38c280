package dev.wright.input.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * The settings of {@code model.json}. A rule whose setting is absent is off.
 *
 * @param years the first year of each period, rising
 * @param reportUntil the last year of the result tables; {@code endYear} if not given
 * @param penalty tiers by rising share, with premiums that do not fall
 * @param foresightYears the length of the moving window; absent for perfect foresight
 * @param marketInvestors whether builders take prices as they stand, where a planner would buy
 *     learning
 * @param earlyRetirementShare the most of an existing fleet that may close early in a year
 * @param creditFromSlices whether wind, sun and storage count towards the reserve as the slices say
 * @param gridCostPerMwh of the last variable MWh, were they as many as demand; 0 for none
 */
public record Settings(
    String name,
    String currency,
    List<Integer> years,
    int endYear,
    double discountRate,
    int reportUntil,
    OptionalDouble reserveMargin,
    OptionalDouble unservedCostPerMwh,
    Optional<Growth> buildRate,
    List<PenaltyTier> penalty,
    OptionalInt foresightYears,
    OptionalInt earlyRetirementFrom,
    boolean marketInvestors,
    OptionalDouble earlyRetirementShare,
    boolean creditFromSlices,
    double gridCostPerMwh) {

  /** The group of technologies that pays the grid cost. */
  public static final String VARIABLE = "variable";

  /** The grid cost rises in so many steps, each a tenth of demand wide. */
  public static final int GRID_STEPS = 15;

  /** The first years of the periods that the result tables show. */
  public List<Integer> reportedYears() {
    return years.stream().filter(year -> year <= reportUntil).toList();
  }

  /** Capacity may jump to {@code freeBelowGw} and grow {@code maxGrowth}-fold a year from there. */
  public record Growth(double maxGrowth, double freeBelowGw) {}

  /** The part of a build above this share of all generators' builds pays the premium. */
  public record PenaltyTier(double aboveShare, double premium) {}
}
