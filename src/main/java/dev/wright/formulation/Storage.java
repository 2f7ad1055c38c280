package dev.wright.formulation;

import dev.wright.input.Slice;
import dev.wright.input.Technology;
import dev.wright.lp.Programme;
import dev.wright.lp.Terms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Stores, which cycle within each representative day. */
final class Storage {
  final List<Integer> stores;

  /** Columns by plant, period and slice. */
  final int[][][] charge;

  final int[][][] discharge;

  Storage(Draft draft, Capacity capacity) {
    Horizon horizon = draft.horizon();
    stores =
        IntStream.range(0, draft.plants())
            .filter(i -> draft.technology(i).isStorage())
            .boxed()
            .toList();
    charge = new int[draft.plants()][][];
    discharge = new int[draft.plants()][][];
    Map<String, List<Integer>> days = new LinkedHashMap<>();
    for (int s = 0; s < draft.slices(); s++) {
      days.computeIfAbsent(draft.input().slices().get(s).day(), day -> new ArrayList<>()).add(s);
    }
    for (int i : stores) {
      charge[i] = new int[horizon.periods()][draft.slices()];
      discharge[i] = new int[horizon.periods()][draft.slices()];
      for (int p = horizon.firstOpen(); p < horizon.periods(); p++) {
        for (List<Integer> day : days.values()) {
          addCycle(draft, capacity.capacity[i][p], i, p, day);
        }
      }
    }
  }

  private void addCycle(Draft draft, int capacity, int i, int p, List<Integer> day) {
    Programme lp = draft.programme();
    Technology store = draft.technology(i);
    List<Slice> slices = draft.input().slices();
    double dayHours = day.stream().mapToDouble(s -> slices.get(s).hours()).sum();
    int[] level =
        day.stream()
            .mapToInt(s -> lp.column(draft.name("level", store.id(), p, draft.sliceId(s)), 0))
            .toArray();
    for (int place = 0; place < day.size(); place++) {
      int s = day.get(place);
      String slice = draft.sliceId(s);
      double cost = draft.horizon().weight(p) * draft.twhPerGw(s) * store.variableOmPerMwh();
      int in = lp.column(draft.name("charge", store.id(), p, slice), 0);
      int out = lp.column(draft.name("discharge", store.id(), p, slice), cost);
      charge[i][p][s] = in;
      discharge[i][p][s] = out;
      // level = the level before + duration x (efficiency x charge - discharge), round the day
      double duration = 24 * slices.get(s).hours() / dayHours;
      lp.equal(
          draft.name("storage_cycle", store.id(), p, slice),
          Terms.of(1, level[place])
              .add(-1, level[Math.floorMod(place - 1, level.length)])
              .add(-duration * store.efficiency(), in)
              .add(duration, out),
          0);
      // level <= storage_hours x capacity
      lp.atMost(
          draft.name("storage_energy", store.id(), p, slice),
          Terms.of(1, level[place]).add(-store.storageHours(), capacity),
          0);
      // charge + discharge <= availability x capacity
      lp.atMost(
          draft.name("storage_power", store.id(), p, slice),
          Terms.of(1, in).add(1, out).add(-draft.plant(i).availability().get(s), capacity),
          0);
    }
  }
}
