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
  public static final int MOST_STEPS = 24;

  // Where the steps start. The last figure only sets the last step's premium.
  private static final double[] CHANGES = {0.005, 0.03, 0.07, 0.12, 0.2, 0.33, 0.7};
  private static final double[] LEVELS = {
    0.05, 0.15, 0.25, 0.35, 0.45, 0.6, 0.75, 0.9, 1.1, 1.4, 1.8, 2.5, 4.5
  };

  /** What lies beyond {@code from}, and short of the next step, pays this premium. */
  public record Step(double from, double premium) {}

  /** By the yearly rise in the logarithm of building. */
  public List<Step> growthSteps() {
    return steps(CHANGES, 1, growthPremium);
  }

  /** By its yearly fall. */
  public List<Step> declineSteps() {
    return steps(CHANGES, 1, declinePremium);
  }

  /** By the share of demand that a year's building can supply. */
  public List<Step> levelSteps() {
    return steps(LEVELS, doublingShare, Double.isFinite(doublingShare) ? 1 : 0);
  }

  private static List<Step> steps(double[] starts, double unit, double slope) {
    return IntStream.range(0, slope > 0 ? starts.length - 1 : 0)
        .mapToObj(k -> new Step(unit * starts[k], slope * (starts[k] + starts[k + 1]) / 2))
        .toList();
  }
}
