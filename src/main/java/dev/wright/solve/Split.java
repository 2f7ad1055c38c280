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
 * with those of plans that the split would otherwise make look too cheap.
 */
final class Split {
  private static final double LEAST_SHARE = 1e-6;

  private Split() {}

  /** Each track's y by region and period, in some plan or blend of plans. */
  static double[][][] uptake(Market market, List<Vertex> vertices) {
    double[][][] uptake = new double[market.tracks.size()][vertices.size()][];
    for (int k = 0; k < uptake.length; k++) {
      for (int r = 0; r < vertices.size(); r++) {
        int region = r;
        Axis whole = market.world.axes().get(k);
        Axis here =
            new Axis(
                whole.name(),
                whole.members().stream().filter(m -> m.region() == region).toList(),
                whole.parts());
        uptake[k][r] = here.path(any -> vertices.get(region).builds);
      }
    }
    return uptake;
  }

  static void blend(double[][][] into, double[][][] other, double weight) {
    for (int k = 0; k < into.length; k++) {
      for (int r = 0; r < into[k].length; r++) {
        for (int p = 0; p < into[k][r].length; p++) {
          into[k][r][p] += weight * (other[k][r][p] - into[k][r][p]);
        }
      }
    }
  }

  /** The blocks leave out the world's constant. */
  static List<Block> of(Market market, double[][][] uptake) {
    Block world = market.world;
    List<Block> blocks = new ArrayList<>();
    double[][][] shares = new double[uptake.length][][];
    Arrays.setAll(shares, k -> shares(market.tracks.get(k), uptake[k]));
    for (int r = 0; r < world.regions().size(); r++) {
      // Curves on the same plants in the same proportions move together, and become one axis.
      Map<List<Track.Member>, List<Axis.Part>> parts = new LinkedHashMap<>();
      Map<List<Track.Member>, String> names = new LinkedHashMap<>();
      for (int k = 0; k < uptake.length; k++) {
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
          names.putIfAbsent(members, track.curve().id());
        }
      }
      List<Axis> axes =
          parts.entrySet().stream()
              .map(e -> new Axis(names.getOrDefault(e.getKey(), ""), e.getKey(), e.getValue()))
              .toList();
      blocks.add(
          new Block(List.of(world.regions().get(r)), axes, 0, world.workers(), world.stop()));
    }
    return blocks;
  }

  private static double[][] shares(Track track, double[][] uptake) {
    int[] regions = track.members().stream().mapToInt(Track.Member::region).distinct().toArray();
    int periods = uptake[0].length;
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
