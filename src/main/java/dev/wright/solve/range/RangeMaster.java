package dev.wright.solve.range;

import dev.wright.formulation.LimitRow;
import dev.wright.formulation.PlantSeries;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Name;
import dev.wright.lp.Simplex;
import dev.wright.lp.Terms;
import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.Instance;
import dev.wright.solve.problem.NoOptimumException;
import dev.wright.solve.problem.Vertex;
import dev.wright.solve.problem.ZoneLp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The master LP of a range's end. It mixes each zone's plans so far for the most, or least,
 * capacity that the allowance pays for, and meets the limits that span zones. Learning is costed at
 * one plan's steps, which overstates it for any other, so no mix costs more than the master thinks.
 */
final class RangeMaster {
  /** The mix stays this share of the allowance inside it, for the LP's rounding. */
  private static final double MARGIN = 1e-5;

  private final Instance instance;
  private final Extremes extremes;
  private final List<Terms> capacity;
  private final int sign;
  private final List<List<Vertex>> proposals = new ArrayList<>();

  /** What one more GW is paid, and the multipliers of the limits that span zones. */
  static final class Prices {
    final double perGw;
    final double[] multipliers;

    Prices(double perGw, double[] multipliers) {
      this.perGw = perGw;
      this.multipliers = multipliers;
    }
  }

  /** An optimum of the master, with a weight for each zone's proposals. */
  record Mix(Prices prices, List<double[]> weights) {}

  RangeMaster(Instance instance, Extremes extremes, int question, int sign) {
    this.instance = instance;
    this.extremes = extremes;
    this.sign = sign;
    capacity = extremes.terms.get(question);
    instance.model.zones.forEach(zone -> proposals.add(new ArrayList<>()));
  }

  void propose(Candidate plan) {
    for (int z = 0; z < proposals.size(); z++) {
      proposals.get(z).add(plan.vertices.get(z));
    }
  }

  /** By how much a plan's zones beat the best of their proposals, at these prices and steps. */
  double gainMillion(Candidate plan, Candidate at, Prices prices) {
    List<PlantSeries> charges = charges(at);
    double gain = 0;
    for (int z = 0; z < proposals.size(); z++) {
      int zone = z;
      ToDoubleFunction<Vertex> value =
          vertex -> {
            double sum =
                cost(vertex, charges.get(zone))
                    - sign * prices.perGw * capacity.get(zone).valueAt(vertex.values);
            for (int k = 0; k < prices.multipliers.length; k++) {
              sum += prices.multipliers[k] * part(k, zone, vertex);
            }
            return sum;
          };
      gain +=
          proposals.get(z).stream().mapToDouble(value).min().orElseThrow()
              - value.applyAsDouble(plan.vertices.get(z));
    }
    return gain;
  }

  /**
   * The best mix at the steps of {@code at}, with its duals held between two sets of prices: the
   * allowance and the limits may be overrun, or left unused, at those.
   */
  Mix solve(Candidate at, Prices low, Prices high) {
    LinearProgram lp = new LinearProgram();
    List<PlantSeries> charges = charges(at);
    List<LimitRow> limits = instance.model.coupling;
    double unit = extremes.allowanceMillion();
    // Money is in allowances and measured from the plan, which keeps the digits that matter.
    Terms spend =
        Terms.of(-1, lp.column(Name.of("overrun"), unit / low.perGw))
            .add(1, lp.column(Name.of("unspent"), -unit / high.perGw));
    List<Terms> sums = limits.stream().map(limit -> new Terms()).toList();
    int[] first = new int[proposals.size() + 1];
    for (int z = 0; z < proposals.size(); z++) {
      first[z] = lp.columns().size();
      Terms convexity = new Terms();
      for (Vertex vertex : proposals.get(z)) {
        int weight =
            lp.column(
                Name.of("weight", "" + lp.columns().size()),
                -sign * capacity.get(z).valueAt(vertex.values));
        convexity.add(1, weight);
        spend.add(
            (cost(vertex, charges.get(z)) - cost(at.vertices.get(z), charges.get(z))) / unit,
            weight);
        for (int k = 0; k < limits.size(); k++) {
          sums.get(k).add(part(k, z, vertex), weight);
        }
      }
      lp.equal(Name.of("convexity", "" + z), convexity, 1);
    }
    first[proposals.size()] = lp.columns().size();
    int firstLimit = lp.rows().size();
    for (int k = 0; k < limits.size(); k++) {
      // sign x the sum of the parts - missed + room = sign x bound
      int room = lp.column(Name.of("room", "" + k), 0);
      spend.add(-low.multipliers[k] / unit, room);
      if (Double.isFinite(high.multipliers[k])) {
        int missed = lp.column(Name.of("missed", "" + k), 0);
        spend.add(high.multipliers[k] / unit, missed);
        sums.get(k).add(-1, missed);
      }
      lp.equal(
          limits.get(k).name(),
          sums.get(k).add(1, room),
          limits.get(k).sign() * limits.get(k).bound());
    }
    int budget =
        lp.equal(
            Name.of("allowance"),
            spend,
            (extremes.mostMillion() - instance.world.candidate(at.vertices).cost) / unit - MARGIN);
    try (Simplex simplex = Simplex.of(lp)) {
      NoOptimumException.unless(simplex.solve(lp.costs(), null, () -> false));
      double[] values = simplex.values();
      double[] duals = simplex.duals();
      double perGw = Math.max(low.perGw, Math.min(high.perGw, unit / Math.abs(duals[budget])));
      double[] multipliers = new double[limits.size()];
      Arrays.setAll(
          multipliers,
          k ->
              Math.max(
                  low.multipliers[k],
                  Math.min(high.multipliers[k], -duals[firstLimit + k] * perGw)));
      return new Mix(
          new Prices(perGw, multipliers),
          IntStream.range(0, proposals.size())
              .mapToObj(z -> Arrays.copyOfRange(values, first[z], first[z + 1]))
              .toList());
    }
  }

  /** The plan of the latest mix, at its true cost. */
  Candidate plan(Mix mix) {
    return mixed(instance, proposals::get, mix.weights()::get);
  }

  /** Each zone's plans in these proportions. */
  static Candidate mixed(
      Instance instance, IntFunction<List<Vertex>> plans, IntFunction<double[]> weights) {
    return instance.plan(
        instance.world.inEachZone(
            z -> {
              List<Vertex> parts = plans.apply(z);
              double[] shares =
                  Arrays.stream(weights.apply(z)).map(weight -> Math.max(0, weight)).toArray();
              double whole = Arrays.stream(shares).sum();
              double[] values = new double[parts.get(0).values.length];
              for (int j = 0; j < shares.length; j++) {
                for (int c = 0; shares[j] > 0 && c < values.length; c++) {
                  values[c] += shares[j] / whole * parts.get(j).values[c];
                }
              }
              ZoneLp zone = instance.world.zones().get(z);
              return zone.point(zone.model.tightened(values), parts.get(parts.size() - 1));
            }));
  }

  private List<PlantSeries> charges(Candidate at) {
    return instance.world.charges(instance.world.tangents(at.paths));
  }

  private double part(int limit, int zone, Vertex vertex) {
    LimitRow row = instance.model.coupling.get(limit);
    OptionalInt column = instance.model.zones.get(zone).partColumn(row);
    return column.isPresent() ? row.sign() * vertex.values[column.getAsInt()] : 0;
  }

  private static double cost(Vertex vertex, PlantSeries charges) {
    return vertex.fixedPriceCost + charges.dot(vertex.builds);
  }
}
