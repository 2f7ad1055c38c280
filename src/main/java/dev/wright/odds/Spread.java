package dev.wright.odds;

import dev.wright.table.NumberWords;
import dev.wright.table.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import org.hipparchus.stat.correlation.SpearmansCorrelation;
import org.hipparchus.stat.descriptive.rank.Percentile;

/** One figure in each future. */
public final class Spread {
  static final List<Integer> PERCENTILES = List.of(5, 25, 50, 75, 95);

  /** Nineteen samples in twenty lie within so many standard errors. */
  private static final double SURE = 1.96;

  /** Of a hundred inputs that do nothing, seldom will one seem to by so many standard errors. */
  private static final double BEYOND_CHANCE = 3.3;

  private final double[] values;
  private final Percentile percentiles =
      new Percentile().withEstimationType(Percentile.EstimationType.R_7);

  /** How often something held. */
  public record Chance(int held, int of) {
    public double share() {
      return (double) held / of;
    }

    /** Wilson's 95% interval: its lower end for a side of -1, and its upper for 1. */
    public double end(int side) {
      double z2 = SURE * SURE;
      double half = SURE * Math.sqrt(held * (1 - share()) + z2 / 4);
      return Math.max(0, Math.min(1, (held + z2 / 2 + side * half) / (of + z2)));
    }

    /** Such as "12% (8% to 17%)". */
    public String words() {
      return "%s (%s to %s)".formatted(whole(share()), whole(end(-1)), whole(end(1)));
    }

    public static String whole(double share) {
      return NumberWords.percent(
          share < 0.01 ? Math.rint(1000 * share) / 1000 : Math.rint(100 * share) / 100);
    }
  }

  public Spread(double[] values) {
    this.values = values.clone();
    percentiles.setData(Arrays.stream(values).filter(Double::isFinite).toArray());
  }

  /** It interpolates as a spreadsheet's PERCENTILE does. NaN if no future has the figure. */
  public double percentile(double percent) {
    return Numbers.rounded(percentiles.evaluate(percent), 6) + 0.0;
  }

  Chance chance(DoublePredicate holds) {
    return new Chance((int) Arrays.stream(values).filter(holds).count(), values.length);
  }

  /** How often it has the sign of its median. */
  Chance sign() {
    double sign = Math.signum(percentile(50));
    return chance(value -> Math.signum(value) == sign);
  }

  /** Spearman's rank correlation with an input, or 0 if chance could have given as much. */
  double beyondChance(double[] input) {
    double correlation =
        values.length < 3 || !Arrays.stream(values).allMatch(Double::isFinite)
            ? 0
            : new SpearmansCorrelation().correlation(input, values);
    return Math.abs(correlation) > BEYOND_CHANCE / Math.sqrt(values.length - 1.0) ? correlation : 0;
  }

  /** The true share that may lie below a percentile of so many futures, as in "3% to 9%". */
  static String doubtAbout(int percent, int futures) {
    Chance below = new Chance((int) Math.round(percent / 100.0 * futures), futures);
    return Chance.whole(below.end(-1)) + " to " + Chance.whole(below.end(1));
  }
}
