package dev.wright.formulation;

import dev.wright.input.model.Horizon;
import dev.wright.input.model.Technology;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Terms;
import java.util.List;
import java.util.stream.IntStream;

/** Stores, which cycle within each representative day, or week or year. */
final class Storage {
  final List<Integer> stores;

  /** Columns by plant, period and slice. */
  final int[][][] charge;

  final int[][][] discharge;

  Storage(RegionBuilder builder, Capacity capacity) {
    Horizon horizon = builder.horizon();
    stores =
        IntStream.range(0, builder.plants())
            .filter(i -> builder.technology(i).isStorage())
            .boxed()
            .toList();
    charge = new int[builder.plants()][][];
    discharge = new int[builder.plants()][][];
    List<List<Integer>> days = builder.input().days();
    for (int i : stores) {
      charge[i] = new int[horizon.periods()][builder.slices()];
      discharge[i] = new int[horizon.periods()][builder.slices()];
      for (int p = horizon.firstOpen(); p < horizon.periods(); p++) {
        for (List<Integer> day : days) {
          addCycle(builder, capacity.capacity[i][p], i, p, day);
        }
      }
    }
  }

  private void addCycle(RegionBuilder builder, int capacity, int i, int p, List<Integer> day) {
    LinearProgram lp = builder.programme();
    Technology store = builder.technology(i);
    List<Double> hours = builder.region().hours();
    double dayHours = day.stream().mapToDouble(hours::get).sum();
    int[] level =
        day.stream()
            .mapToInt(s -> lp.column(builder.name("level", store.id(), p, builder.sliceId(s)), 0))
            .toArray();
    for (int place = 0; place < day.size(); place++) {
      int s = day.get(place);
      String slice = builder.sliceId(s);
      double cost = builder.horizon().weight(p) * builder.twhPerGw(s) * store.variableOmPerMwh();
      int in = lp.column(builder.name("charge", store.id(), p, slice), 0);
      int out = lp.column(builder.name("discharge", store.id(), p, slice), cost);
      charge[i][p][s] = in;
      discharge[i][p][s] = out;
      builder.zone().tieBreak.add(builder.horizon().weight(p) * builder.twhPerGw(s), in);
      // level = the level before + duration x (efficiency x charge - discharge), round the day
      double duration = builder.input().slices().get(s).cycleHours() * hours.get(s) / dayHours;
      lp.equal(
          builder.name("storage_cycle", store.id(), p, slice),
          Terms.of(1, level[place])
              .add(-1, level[Math.floorMod(place - 1, level.length)])
              .add(-duration * store.efficiency(), in)
              .add(duration, out),
          0);
      // level <= storage_hours x capacity
      lp.atMost(
          builder.name("storage_energy", store.id(), p, slice),
          Terms.of(1, level[place]).add(-store.storageHours(), capacity),
          0);
      // charge + discharge <= availability x capacity
      lp.atMost(
          builder.name("storage_power", store.id(), p, slice),
          Terms.of(1, in).add(1, out).add(-builder.plant(i).availability().get(s), capacity),
          0);
    }
  }
}
