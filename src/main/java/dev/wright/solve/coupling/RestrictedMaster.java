package dev.wright.solve.coupling;

import dev.wright.formulation.LimitRow;
import dev.wright.formulation.PlantSeries;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Name;
import dev.wright.lp.Simplex;
import dev.wright.lp.Terms;
import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.Instance;
import dev.wright.solve.problem.Vertex;
import dev.wright.solve.problem.ZoneLp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Dantzig-Wolfe's master LP. It mixes the plans that each zone has proposed so that together they
 * meet the limits that span zones, and its duals are the next prices to put on those.
 */
final class RestrictedMaster {
  /** A proposal that no mix has used for so many rounds is dropped, as each holds a whole plan. */
  private static final int MOST_IDLE_ROUNDS = 20;

  private static final double UNUSED = 1e-10;

  private final Instance instance;
  private final List<LimitRow> limits;
  private final List<Proposal> proposals = new ArrayList<>();
  private int round;

  private static final class Proposal {
    final int zone;
    final double[] values;
    final double fixedPriceCost;
    final PlantSeries builds;
    int lastUsed;

    Proposal(int zone, Vertex vertex, int round) {
      this.zone = zone;
      values = vertex.values;
      fixedPriceCost = vertex.fixedPriceCost;
      builds = vertex.builds;
      lastUsed = round;
    }
  }

  /** An optimum of the master. It holds until the next plan is proposed. */
  final class Mix {
    /** For each limit, at least 0. */
    final double[] multipliers;

    /** What each limit is missed by. */
    final double[] missed;

    private final double[] weights;

    private Mix(double[] values, double[] duals) {
      weights = Arrays.copyOf(values, proposals.size());
      multipliers =
          IntStream.range(0, limits.size()).mapToDouble(k -> Math.max(0, -duals[k])).toArray();
      missed =
          IntStream.range(0, limits.size())
              .mapToDouble(k -> values[weights.length + 2 * k])
              .toArray();
    }

    /** The mixed plan, with the duals and bases of {@code near}. */
    Candidate plan(Candidate near) {
      return instance.plan(
          instance.world.inEachZone(
              z -> {
                ZoneLp zone = instance.world.zones().get(z);
                double[] values = new double[zone.programme.columns().size()];
                for (int j = 0; j < weights.length; j++) {
                  for (int c = 0;
                      proposals.get(j).zone == z && weights[j] != 0 && c < values.length;
                      c++) {
                    values[c] += weights[j] * proposals.get(j).values[c];
                  }
                }
                return zone.point(zone.model.tightened(values), near.vertices.get(z));
              }));
    }
  }

  RestrictedMaster(Instance instance) {
    this.instance = instance;
    limits = instance.model.coupling;
  }

  /** Adds each zone's part of a plan, and returns the whole at the instance's own costs. */
  List<Vertex> propose(Candidate plan) {
    round++;
    proposals.removeIf(old -> round - old.lastUsed > MOST_IDLE_ROUNDS);
    List<Vertex> tight = new ArrayList<>();
    for (int z = 0; z < plan.vertices.size(); z++) {
      ZoneLp zone = instance.world.zones().get(z);
      tight.add(
          zone.point(zone.model.tightened(plan.vertices.get(z).values), plan.vertices.get(z)));
      proposals.add(new Proposal(z, tight.get(z), round));
    }
    return tight;
  }

  /**
   * The cheapest mix when builds pay {@code charges} for learning, and each limit may be missed at
   * {@code most} a unit and is paid {@code least} a unit for room left. So the multipliers lie
   * between those two. With no charges the proposals cost nothing. Empty if no mix meets the limits
   * whose {@code most} is infinite.
   */
  Optional<Mix> solve(List<PlantSeries> charges, double[] least, double[] most) {
    LinearProgram lp = new LinearProgram();
    double[] costs =
        proposals.stream()
            .mapToDouble(one -> charges.isEmpty() ? 0 : cost(one, charges.get(one.zone)))
            .toArray();
    // Each zone's plans are measured from its newest, which keeps the digits that tell them apart.
    int zones = instance.world.zones().size();
    int newest = proposals.size() - zones;
    for (int j = 0; j < costs.length; j++) {
      lp.column(Name.of("weight", "" + j), costs[j] - costs[newest + proposals.get(j).zone]);
    }
    for (int k = 0; k < limits.size(); k++) {
      // sign x the sum of the parts - missed + room = sign x bound
      LimitRow limit = limits.get(k);
      boolean hard = Double.isInfinite(most[k]);
      Terms sum =
          Terms.of(
              -1,
              lp.column(
                  Name.of("missed", "" + k),
                  0,
                  hard ? 0 : LinearProgram.INFINITY,
                  hard ? 0 : most[k]));
      sum.add(1, lp.column(Name.of("room", "" + k), -least[k]));
      for (int j = 0; j < costs.length; j++) {
        OptionalInt part = instance.model.zones.get(proposals.get(j).zone).partColumn(limit);
        sum.add(part.isPresent() ? limit.sign() * proposals.get(j).values[part.getAsInt()] : 0, j);
      }
      lp.equal(limit.name(), sum, limit.sign() * limit.bound());
    }
    for (int z = 0; z < zones; z++) {
      Terms sum = new Terms();
      for (int j = 0; j < costs.length; j++) {
        sum.add(proposals.get(j).zone == z ? 1 : 0, j);
      }
      lp.equal(Name.of("convexity", "" + z), sum, 1);
    }
    try (Simplex simplex = Simplex.of(lp)) {
      if (simplex.solve(lp.costs(), null, () -> false) != Simplex.Status.OPTIMAL) {
        return Optional.empty();
      }
      double[] values = simplex.values();
      for (int j = 0; j < costs.length; j++) {
        proposals.get(j).lastUsed = values[j] > UNUSED ? round : proposals.get(j).lastUsed;
      }
      return Optional.of(new Mix(values, simplex.duals()));
    }
  }

  private static double cost(Proposal proposal, PlantSeries charges) {
    return proposal.fixedPriceCost + charges.dot(proposal.builds);
  }
}
