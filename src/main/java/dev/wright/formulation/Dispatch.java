package dev.wright.formulation;

import dev.wright.input.model.Horizon;
import dev.wright.input.model.Technology;
import dev.wright.lp.Terms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Generators' output. Plants that no rule can tell apart once built (the same running cost and
 * emissions and use of made fuels, under the same limits on energy) share one column a slice. That
 * is exact, and leaves wind, sun and sea as a single pool.
 */
final class Dispatch {
  static final int NONE = -1;

  /** Each pool's plants. */
  final List<List<Integer>> pools;

  /** Columns by pool, period and slice; {@link #NONE} where nothing is available. */
  final int[][][] output;

  private final RegionBuilder builder;
  private final Capacity capacity;

  private record Likeness(
      List<Double> costs, double tonnes, List<Boolean> limits, List<Double> fuelUse) {}

  Dispatch(RegionBuilder builder, Capacity capacity) {
    this.builder = builder;
    this.capacity = capacity;
    Horizon horizon = builder.horizon();
    Map<Likeness, List<Integer>> alike = new LinkedHashMap<>();
    for (int i = 0; i < builder.plants(); i++) {
      if (builder.technology(i).isGenerator()) {
        alike.computeIfAbsent(likeness(i), key -> new ArrayList<>()).add(i);
      }
    }
    pools = List.copyOf(alike.values());
    output = new int[pools.size()][horizon.periods()][builder.slices()];
    for (int pool = 0; pool < pools.size(); pool++) {
      List<Integer> plants = pools.get(pool);
      String id =
          plants.stream().map(i -> builder.technology(i).id()).collect(Collectors.joining(" "));
      for (int p = horizon.firstOpen(); p < horizon.periods(); p++) {
        double cost =
            RunningCost.costPerMwh(builder.region(), builder.plant(plants.get(0)), horizon.year(p));
        for (int s = 0; s < builder.slices(); s++) {
          Terms available = available(pool, p, s);
          if (available.isEmpty()) {
            output[pool][p][s] = NONE;
            continue;
          }
          // output <= sum of availability x capacity
          int column =
              builder
                  .programme()
                  .column(
                      builder.name("output", id, p, builder.sliceId(s)),
                      horizon.weight(p) * builder.twhPerGw(s) * cost);
          builder
              .programme()
              .atMost(
                  builder.name("available", id, p, builder.sliceId(s)),
                  Terms.of(1, column).add(-1, available),
                  0);
          output[pool][p][s] = column;
        }
      }
    }
  }

  Terms available(int pool, int p, int s) {
    Terms terms = new Terms();
    for (int i : pools.get(pool)) {
      terms.add(builder.plant(i).availability().get(s), capacity.capacity[i][p]);
    }
    return terms;
  }

  /** The sum of factor x generation. The factor must be the same for the plants of a pool. */
  Terms generationTwh(int p, ToDoubleFunction<Technology> factor) {
    Terms terms = new Terms();
    for (int pool = 0; pool < pools.size(); pool++) {
      double times = factor.applyAsDouble(builder.technology(pools.get(pool).get(0)));
      for (int s = 0; s < builder.slices() && times != 0; s++) {
        if (output[pool][p][s] != NONE) {
          terms.add(times * builder.twhPerGw(s), output[pool][p][s]);
        }
      }
    }
    return terms;
  }

  Terms emissionsMt(int p) {
    return generationTwh(p, Technology::tonnesPerMwh);
  }

  private Likeness likeness(int i) {
    Technology technology = builder.technology(i);
    return new Likeness(
        builder.input().settings().years().stream()
            .map(year -> RunningCost.costPerMwh(builder.region(), builder.plant(i), year))
            .toList(),
        technology.tonnesPerMwh(),
        builder.input().limitsOn(builder.index()).stream()
            .filter(limit -> limit.quantity().isOfEnergy())
            .map(limit -> limit.covers(technology))
            .toList(),
        builder.region().fuels().stream()
            .map(
                market ->
                    technology.fuel().equals(Optional.of(market.fuel()))
                        ? technology.efficiency()
                        : 0)
            .toList());
  }
}
