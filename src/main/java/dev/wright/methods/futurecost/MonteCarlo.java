package dev.wright.methods.futurecost;

import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * The LCOE of the first farm and of the mature technology, by sampling. Each leaf is drawn from the
 * lognormal whose 10th and 90th percentiles are its step 2 bounds, and learns from the drawn value.
 */
record MonteCarlo(int samples, long seed, Sample firstFarm, Sample mature) {
  /** The LCOEs drawn for one stage. */
  static final class Sample {
    private final double[] sorted;

    private Sample(double[] draws) {
      sorted = draws.clone();
      Arrays.sort(sorted);
    }

    /** Linear between the order statistics, as a spreadsheet's PERCENTILE is. */
    double percentile(double percent) {
      double rank = percent / 100 * (sorted.length - 1);
      double below = sorted[(int) Math.floor(rank)];
      return below + (sorted[(int) Math.ceil(rank)] - below) * (rank - Math.floor(rank));
    }

    double mean() {
      return Arrays.stream(sorted).average().orElseThrow();
    }

    double shareBelow(double lcoe) {
      return (double) Arrays.stream(sorted).filter(draw -> draw < lcoe).count() / sorted.length;
    }
  }

  static MonteCarlo draw(Breakdown breakdown, double capacityRatio, int samples, long seed) {
    List<Node> nodes = breakdown.nodes();
    double[] factors = nodes.stream().mapToDouble(n -> n.learningFactor(capacityRatio)).toArray();
    // The algorithm of java.util.Random is fixed by its specification, so a seed is portable.
    Random random = new Random(seed);
    double[] first = new double[samples];
    double[] mature = new double[samples];
    for (int sample = 0; sample < samples; sample++) {
      double[] drawn = breakdown.combine(at -> draw(nodes.get(at), random));
      first[sample] = drawn[breakdown.lcoe()];
      mature[sample] =
          breakdown.combine(at -> nodes.get(at).learned(drawn[at], factors[at]))[breakdown.lcoe()];
    }
    return new MonteCarlo(samples, seed, new Sample(first), new Sample(mature));
  }

  private static double draw(Node leaf, Random random) {
    if (leaf.std() == 0 || leaf.value() == 0) {
      return leaf.value();
    }
    double value = new SkewedDistribution(leaf.value(), leaf.std()).at(random.nextGaussian());
    return leaf.kind() == Kind.EFFICIENCY ? Math.min(1, value) : value;
  }
}
