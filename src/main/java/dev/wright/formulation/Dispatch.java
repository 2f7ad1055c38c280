package dev.wright.formulation;

import dev.wright.input.model.Horizon;
import dev.wright.input.model.Limit;
import dev.wright.input.model.Technology;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Terms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Generators' output. Plants that no rule can tell apart in a period (the same running cost,
 * emissions and use of made fuels, under the same limits on energy) share one column a slice. That
 * is exact, and leaves wind, sun and sea as a single pool.
 */
final class Dispatch {
  static final int NONE = -1;

  private final RegionBuilder builder;
  private final Capacity capacity;

  /** By period; none in a period that is already decided. */
  private final List<List<Pool>> pools = new ArrayList<>();

  /** Like plants, and their column in each slice; {@link #NONE} where nothing is available. */
  record Pool(List<Integer> plants, List<Integer> output) {}

  private record Likeness(double cost, double tonnes, List<Boolean> limits, List<Double> fuelUse) {}

  Dispatch(RegionBuilder builder, Capacity capacity) {
    this.builder = builder;
    this.capacity = capacity;
    Horizon horizon = builder.horizon();
    List<Limit> onEnergy =
        builder.input().limitsOn(builder.index()).stream()
            .filter(limit -> limit.quantity().isOfEnergy())
            .toList();
    for (int p = 0; p < horizon.periods(); p++) {
      Map<Likeness, List<Integer>> alike = new LinkedHashMap<>();
      for (int i = 0; i < builder.plants() && p >= horizon.firstOpen(); i++) {
        if (builder.technology(i).isGenerator()) {
          alike
              .computeIfAbsent(likeness(i, horizon.year(p), onEnergy), key -> new ArrayList<>())
              .add(i);
        }
      }
      List<Pool> here = new ArrayList<>();
      for (Map.Entry<Likeness, List<Integer>> pool : alike.entrySet()) {
        here.add(pool(pool.getValue(), p, pool.getKey().cost()));
      }
      pools.add(here);
    }
  }

  List<Pool> pools(int period) {
    return pools.get(period);
  }

  Terms available(List<Integer> plants, int p, int s) {
    Terms terms = new Terms();
    for (int i : plants) {
      terms.add(builder.plant(i).availability().get(s), capacity.capacity[i][p]);
    }
    return terms;
  }

  /** The sum of factor x generation. The factor must be the same for the plants of a pool. */
  Terms generationTwh(int p, ToDoubleFunction<Technology> factor) {
    Terms terms = new Terms();
    for (Pool pool : pools(p)) {
      double times = factor.applyAsDouble(builder.technology(pool.plants().get(0)));
      for (int s = 0; s < builder.slices() && times != 0; s++) {
        if (pool.output().get(s) != NONE) {
          terms.add(times * builder.twhPerGw(s), pool.output().get(s));
        }
      }
    }
    return terms;
  }

  Terms emissionsMt(int p) {
    return generationTwh(p, Technology::tonnesPerMwh);
  }

  private Pool pool(List<Integer> plants, int p, double costPerMwh) {
    LinearProgram lp = builder.programme();
    String id =
        plants.stream().map(i -> builder.technology(i).id()).collect(Collectors.joining(" "));
    List<Integer> output = new ArrayList<>();
    for (int s = 0; s < builder.slices(); s++) {
      Terms available = available(plants, p, s);
      if (available.isEmpty()) {
        output.add(NONE);
        continue;
      }
      // output <= sum of availability x capacity
      output.add(
          lp.column(
              builder.name("output", id, p, builder.sliceId(s)),
              builder.horizon().weight(p) * builder.twhPerGw(s) * costPerMwh));
      lp.atMost(
          builder.name("available", id, p, builder.sliceId(s)),
          Terms.of(1, output.get(s)).add(-1, available),
          0);
    }
    return new Pool(plants, output);
  }

  private Likeness likeness(int i, int year, List<Limit> onEnergy) {
    Technology technology = builder.technology(i);
    return new Likeness(
        RunningCost.costPerMwh(builder.region(), builder.plant(i), year),
        technology.tonnesPerMwh(),
        onEnergy.stream()
            .filter(limit -> limit.appliesIn(year))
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
