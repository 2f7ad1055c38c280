package dev.wright.input.model;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The adjustment costs of the plants of one region that share a subject. Each premium is a straight
 * line, taken in steps, and is a share of the base.
 *
 * @param subject the technology or group whose building is summed
 * @param doublingShare the share of demand added in a year at which the premium on the level is 1;
 *     infinite for no such premium
 * @param previousGwPerYear the building of the year before the first period
 */
public record Adjustment(
    String subject,
    int fromYear,
    OptionalDouble basePerKw,
    double growthPremium,
    double declinePremium,
    double doublingShare,
    double seedShare,
    OptionalDouble previousGwPerYear) {

  /** The most steps of all three premiums together. */
  public static final int MOST_STEPS = 22;

  // Where the steps start. The last figure only sets the last step's premium.
  private static final double[] CHANGES = {0.005, 0.05, 0.12, 0.2, 0.33, 0.7};
  private static final double[] LEVELS = {
    0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.65, 0.8, 1, 1.25, 1.6, 2.2, 3, 6
  };

  /** What lies beyond {@code from}, and short of the next step, pays this premium. */
  public record Step(double from, double premium) {}

  /** With every premium times a factor. */
  Adjustment times(double factor) {
    return new Adjustment(
        subject,
        fromYear,
        basePerKw,
        factor * growthPremium,
        factor * declinePremium,
        doublingShare / factor,
        seedShare,
        previousGwPerYear);
  }

  /** By the yearly rise in the logarithm of building. */
  public List<Step> growthSteps() {
    return steps(CHANGES, 1, growthPremium);
  }

  /** By its yearly fall. */
  public List<Step> declineSteps() {
    return steps(CHANGES, 1, declinePremium);
  }

  /**
   * By the share of demand that a year's building can supply. The steps start somewhere else
   * between their marks in each year, or a plan would follow one of them as it would a limit.
   */
  public List<Step> levelSteps(int year) {
    double shift = (Math.floorMod(3 * year + 5, 7) + 0.5) / 7;
    double[] starts =
        IntStream.range(0, LEVELS.length - 1)
            .mapToDouble(k -> LEVELS[k] + shift * (LEVELS[k + 1] - LEVELS[k]))
            .toArray();
    return steps(starts, doublingShare, Double.isFinite(doublingShare) ? 1 : 0);
  }

  private static List<Step> steps(double[] starts, double unit, double slope) {
    return IntStream.range(0, slope > 0 ? starts.length - 1 : 0)
        .mapToObj(k -> new Step(unit * starts[k], slope * (starts[k] + starts[k + 1]) / 2))
        .toList();
  }
}
