package dev.wright.solve.search;

import dev.wright.formulation.ZoneModel;
import dev.wright.input.model.Horizon;
import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.Instance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** The best plan so far, and the distinct plans of nearly its cost that the search has met. */
public final class Incumbent {
  private static final double NEAR = 0.02;
  private static final int MOST_ALTERNATIVES = 12;

  // Two plans differ if a technology's capacity differs by a quarter of the larger figure, and by
  // a thousandth of all capacity.
  private static final double OWN_SHARE = 0.25;
  private static final double WORLD_SHARE = 0.001;

  private final Instance instance;
  private final DoubleConsumer improved;
  private final Consumer<Candidate> kept;
  private final List<Alternative> met = new ArrayList<>();
  private @Nullable Candidate best;

  /** {@code improved} is told the cost of each new best plan. */
  public Incumbent(Instance instance, DoubleConsumer improved) {
    this(instance, improved, plan -> {});
  }

  /** {@code kept} is told of every plan that the search meets. */
  public Incumbent(Instance instance, DoubleConsumer improved, Consumer<Candidate> kept) {
    this.kept = kept;
    this.instance = instance;
    this.improved = improved;
  }

  public boolean isEmpty() {
    return best == null;
  }

  public Candidate best() {
    return Objects.requireNonNull(best);
  }

  /** A plan that ties with the best replaces it, since it was solved at later prices. */
  public void offer(Candidate plan) {
    offer(plan, 1e-12);
  }

  /** Costs that differ by less than this share are a tie. */
  public void offer(Candidate plan, double tie) {
    if (best == null || plan.cost <= best.cost + tie * Math.abs(best.cost)) {
      best = plan;
      improved.accept(plan.cost);
    }
  }

  /** Takes a plan that the caller knows to be as good as the best. */
  public void replace(Candidate plan) {
    best = plan;
  }

  public void keep(Candidate plan, String origin) {
    met.add(summary(plan, origin));
    kept.accept(plan);
  }

  /** The best plan first, then the others by cost. */
  public List<Alternative> alternatives() {
    return distinct(summary(best(), "the best plan"), met);
  }

  /** The best plan, then those of nearly its cost that differ from it and from one another. */
  public static List<Alternative> distinct(Alternative best, List<Alternative> met) {
    List<Alternative> distinct = new ArrayList<>(List.of(best));
    for (Alternative other :
        met.stream().sorted(Comparator.comparingDouble(Alternative::costMillion)).toList()) {
      if (distinct.size() <= MOST_ALTERNATIVES
          && other.costMillion() <= best.costMillion() + NEAR * Math.abs(best.costMillion())
          && distinct.stream().allMatch(kept -> differ(kept, other))) {
        distinct.add(other);
      }
    }
    return distinct;
  }

  private Alternative summary(Candidate plan, String origin) {
    Horizon horizon = instance.model.horizon;
    int until = instance.model.input.settings().reportUntil();
    int period = 0;
    while (period + 1 < horizon.periods()
        && horizon.year(period + 1) <= Math.min(until, horizon.year(0) < 2050 ? 2050 : until)) {
      period++;
    }
    Map<String, Double> capacityGw = new LinkedHashMap<>();
    instance.model.input.technologies().forEach(technology -> capacityGw.put(technology.id(), 0.0));
    for (int z = 0; z < plan.vertices.size(); z++) {
      ZoneModel zone = instance.model.zones.get(z);
      for (int i = 0; i < zone.plants().size(); i++) {
        double gw = plan.vertices.get(z).values[zone.capacityColumn(i, period)];
        capacityGw.merge(
            zone.plants().get(i).plant().technology().id(), gw < 1e-9 ? 0 : gw, Double::sum);
      }
    }
    return new Alternative(plan.cost, horizon.year(period), capacityGw, origin);
  }

  private static boolean differ(Alternative one, Alternative other) {
    double all = one.capacityGw().values().stream().mapToDouble(Double::doubleValue).sum();
    return one.capacityGw().entrySet().stream()
        .anyMatch(
            entry -> {
              double here = entry.getValue();
              double there = other.capacityGw().getOrDefault(entry.getKey(), 0.0);
              return Math.abs(here - there)
                  > Math.max(OWN_SHARE * Math.max(here, there), WORLD_SHARE * all);
            });
  }
}
