package dev.wright.solve;

import dev.wright.formulation.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Splits the world into one block a region, whose optima add up to a lower bound.
 *
 * <p>C is concave, so for any shares a(r) that are positive and sum to 1, Jensen's inequality gives
 *
 * <pre>C(start + sum of y(r)) >= sum of a(r) x C(start + y(r) / a(r))</pre>
 *
 * Each region is thus priced as if the world built in proportion to it. Equality holds for a plan
 * whose builds are spread as the shares are, so the shares are taken from the best plan, blended
 * with those of the relaxed optimum, so that a region which would take up a technology once it is
 * cheap does not get it cheap for nothing.
 */
final class Split {
  private static final double LEAST_SHARE = 1e-6;
  private static final double BLEND = 0.1;

  private Split() {}

  /** The blocks leave out the world's constant. */
  static List<Block> of(Market market, Candidate best, Candidate relaxed) {
    Block world = market.world;
    List<Block> blocks = new ArrayList<>();
    double[][][] shares =
        world.axes().stream().map(axis -> shares(axis, best, relaxed)).toArray(double[][][]::new);
    for (int r = 0; r < world.regions().size(); r++) {
      // Curves on the same plants in the same proportions move together, and become one axis.
      Map<List<Track.Member>, List<Axis.Part>> parts = new LinkedHashMap<>();

      for (int k = 0; k < shares.length; k++) {
        int region = r;
        Track track = market.tracks.get(k);
        List<Track.Member> here =
            track.members().stream().filter(m -> m.region() == region).toList();
        if (!here.isEmpty()) {
          double scale = here.get(0).weight();
          List<Track.Member> members =
              here.stream().map(m -> new Track.Member(0, m.plant(), m.weight() / scale)).toList();
          double[] weights = world.axes().get(k).parts().get(0).weights;
          parts
              .computeIfAbsent(members, key -> new ArrayList<>())
              .add(new Axis.Part(track.steps(), weights, shares[k][r], scale));
        }
      }
      List<Axis> axes =
          parts.entrySet().stream().map(e -> new Axis(e.getKey(), e.getValue())).toList();
      blocks.add(
          new Block(List.of(world.regions().get(r)), axes, 0, world.workers(), world.stop()));
    }
    return blocks;
  }

  /** By region and period. They sum to 1 over the regions that have a plant on the axis. */
  private static double[][] shares(Axis axis, Candidate best, Candidate relaxed) {
    int[] regions = axis.members().stream().mapToInt(Track.Member::region).distinct().toArray();
    int periods = axis.periods();
    double[][] uptake = new double[best.vertices.size()][periods];
    for (int r : regions) {
      Axis here =
          new Axis(axis.members().stream().filter(m -> m.region() == r).toList(), axis.parts());
      double[] inBest = here.path(any -> best.vertices.get(r).builds);
      double[] inRelaxed = here.path(any -> relaxed.vertices.get(r).builds);
      Arrays.setAll(uptake[r], p -> (1 - BLEND) * inBest[p] + BLEND * inRelaxed[p]);
    }
    double[][] shares = new double[uptake.length][periods];
    for (int p = 0; p < periods; p++) {
      double all = 0;
      for (int r : regions) {
        all += uptake[r][p];
      }
      double padding = all > 0 ? LEAST_SHARE * all : 1;
      for (int r : regions) {
        shares[r][p] = (uptake[r][p] + padding) / (all + regions.length * padding);
      }
    }
    return shares;
  }
}
