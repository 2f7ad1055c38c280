package dev.wright.solve.together;

import dev.wright.formulation.Plan;
import dev.wright.formulation.RegionPlan;
import dev.wright.input.model.Case;
import dev.wright.input.model.Region;
import dev.wright.input.model.Technology;
import dev.wright.solve.Solution;
import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.Instance;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * How far a scenario's answer depends on where its search happened to end. It is measured on the
 * plans that a search ended at before a restart bettered them, and on those met that are near-equal
 * to the last: within 0.01% of its cost, and within its gap.
 */
public final class Noise {
  private static final double NEAR_EQUAL = 1e-4;
  private static final int MOST_KEPT = 40;

  /** The most that any one technology differs by. An empty region stands for the world. */
  public record Spread(String region, int year, double generationTwh, double capacityGw) {}

  private record Key(String region, int year, String technology) {}

  private record Amounts(double twh, double gw) {
    static final Amounts NONE = new Amounts(0, 0);

    Amounts plus(Amounts other) {
      return new Amounts(twh + other.twh, gw + other.gw);
    }
  }

  /** By cost. */
  private final NavigableMap<Double, Map<Key, Amounts>> met = new TreeMap<>();

  private final NavigableMap<Double, Map<Key, Amounts>> endings = new TreeMap<>();
  private Map<Key, Amounts> last = Map.of();
  private double costMillion;
  private double gapMillion;

  void meet(Instance instance, Candidate plan) {
    double cheapest = met.isEmpty() ? plan.cost : Math.min(plan.cost, met.firstKey());
    double most = cheapest + NEAR_EQUAL * Math.abs(cheapest);
    met.tailMap(most, false).clear();
    if (plan.cost <= most && !met.containsKey(plan.cost)) {
      Plan read = Plan.empty(instance.model.input);
      for (int p = 0; p < instance.model.horizon.periods(); p++) {
        instance.model.read(z -> plan.vertices.get(z).values, p, read);
      }
      met.put(plan.cost, amounts(instance.model.input, read));
    }
    if (met.size() > MOST_KEPT) {
      met.pollLastEntry();
    }
  }

  void end(Solution solution) {
    costMillion = solution.end().costMillion();
    gapMillion = costMillion - solution.end().boundMillion();
    last = amounts(solution.input(), solution.plan());
    endings.put(costMillion, last);
  }

  /** What the dearest of those plans costs beyond the last. */
  public double million() {
    return plans().lastKey() - costMillion;
  }

  public List<Spread> spreads() {
    Map<List<Object>, Spread> spreads = new LinkedHashMap<>();
    for (Map<Key, Amounts> plan : plans().values()) {
      last.forEach(
          (key, ours) -> {
            Amounts theirs = plan.getOrDefault(key, Amounts.NONE);
            spreads.merge(
                List.of(key.region(), key.year()),
                new Spread(
                    key.region(),
                    key.year(),
                    Math.abs(ours.twh() - theirs.twh()),
                    Math.abs(ours.gw() - theirs.gw())),
                (one, other) ->
                    new Spread(
                        one.region(),
                        one.year(),
                        Math.max(one.generationTwh(), other.generationTwh()),
                        Math.max(one.capacityGw(), other.capacityGw())));
          });
    }
    return List.copyOf(spreads.values());
  }

  private NavigableMap<Double, Map<Key, Amounts>> plans() {
    double most = costMillion + Math.min(gapMillion, NEAR_EQUAL * Math.abs(costMillion));
    NavigableMap<Double, Map<Key, Amounts>> plans = new TreeMap<>(met.headMap(most, true));
    plans.putAll(endings);
    return plans;
  }

  private static Map<Key, Amounts> amounts(Case input, Plan plan) {
    Map<Key, Amounts> amounts = new LinkedHashMap<>();
    List<Integer> years = input.settings().years();
    for (int r = 0; r < input.regions().size(); r++) {
      Region region = input.regions().get(r);
      RegionPlan own = plan.regions().get(r);
      for (int p = 0; p < years.size() && years.get(p) <= input.settings().reportUntil(); p++) {
        for (int i = 0; i < region.plants().size(); i++) {
          Technology technology = region.plants().get(i).technology();
          double[] gw = own.outputGw(i, p);
          Amounts here =
              new Amounts(
                  technology.isGenerator() ? region.twh(s -> gw[s]) : 0, own.capacityGw.at(i, p));
          for (String area : List.of("", region.id())) {
            amounts.merge(new Key(area, years.get(p), technology.id()), here, Amounts::plus);
          }
        }
      }
    }
    return amounts;
  }
}
