package dev.wright.hourly.dispatch;

import dev.wright.hourly.dispatch.HourlyOperation.UnitHours;
import dev.wright.hourly.dispatch.PowerSystem.Role;
import dev.wright.hourly.dispatch.PowerSystem.Unit;
import dev.wright.hourly.series.Hours;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;

/**
 * Units that the dispatch cannot tell apart, which share their columns. That is exact, and what the
 * pool does is shared among them in proportion to what each has available.
 */
final class Pool {
  final Unit first;
  final Map<Integer, Double> yearly;
  final double[] availableGw;
  final double energyGwh;

  /** Columns by hour. */
  final int[] activity;

  final int[] charge;
  final int[] level;

  /** A store's rows by hour. */
  final int[] levelRow;

  final int[] ratingRow;

  private final List<Unit> units;

  /** Each store is a pool of its own, which its id ensures. */
  private record Likeness(Role role, double cost, Map<Integer, Double> yearly, String store) {}

  private Pool(List<Unit> units, Map<Integer, Double> yearly) {
    this.units = units;
    this.yearly = yearly;
    first = units.get(0);
    energyGwh = first.energyGwh();
    int hours = first.availableGw().length;
    availableGw = new double[hours];
    units.forEach(unit -> Hours.add(availableGw, 1, unit.availableGw()));
    activity = new int[hours];
    Arrays.fill(activity, BoxedLp.NONE);
    charge = activity.clone();
    level = activity.clone();
    levelRow = activity.clone();
    ratingRow = activity.clone();
  }

  static List<Pool> of(List<Unit> units, IntPredicate canBind) {
    Map<Likeness, List<Unit>> alike = new LinkedHashMap<>();
    for (Unit unit : units) {
      Map<Integer, Double> yearly = new TreeMap<>(unit.yearly());
      yearly.entrySet().removeIf(entry -> entry.getValue() == 0 || !canBind.test(entry.getKey()));
      String store = unit.role() == Role.STORES ? unit.id() : "";
      alike
          .computeIfAbsent(
              new Likeness(unit.role(), unit.cost(), yearly, store), key -> new ArrayList<>())
          .add(unit);
    }
    return alike.entrySet().stream().map(e -> new Pool(e.getValue(), e.getKey().yearly())).toList();
  }

  boolean holds(Unit unit) {
    return units.stream().anyMatch(own -> own.id().equals(unit.id()));
  }

  UnitHours shareOf(Unit unit, Function<int[], double[]> values) {
    double[] share = values.apply(activity);
    for (int hour = 0; hour < share.length; hour++) {
      share[hour] *= availableGw[hour] > 0 ? unit.availableGw()[hour] / availableGw[hour] : 0;
    }
    return unit.role() == Role.CONSUMES
        ? new UnitHours(new double[share.length], share, values.apply(level))
        : new UnitHours(share, values.apply(charge), values.apply(level));
  }
}
