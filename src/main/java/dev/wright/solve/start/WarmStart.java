package dev.wright.solve.start;

import dev.wright.formulation.WorldModel;
import dev.wright.formulation.ZoneModel;
import dev.wright.input.model.Case;
import dev.wright.input.model.Curve;
import dev.wright.input.model.TimeSeries;
import dev.wright.lp.Carryover;
import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.Instance;
import dev.wright.solve.problem.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What a later run can use of a plan, all by name, so that its case may differ in any way.
 *
 * @param builds over the whole horizon, if that is known
 * @param multipliers of the limits that spanned zones, by their rows' names
 * @param referencePrices those that a first search supplied, by {@link #describe} of their curves
 */
public record WarmStart(
    List<Build> builds,
    Entries entries,
    Map<String, Double> multipliers,
    Map<String, TimeSeries> referencePrices) {

  /** The origin of a reference price that nobody typed. */
  public static final String SEARCHED = "a first search";

  /** What a plant builds in the period that starts in a year. */
  public record Build(String region, String technology, int year, double gw) {}

  /** The LPs' rows and columns. */
  public static final class Entries {
    final long[] keys;
    final double[] values;

    /** The status in the plan's basis, plus 8 times that in the basis of the first bound. */
    final byte[] statuses;

    Entries(long[] keys, double[] values, byte[] statuses) {
      this.keys = keys;
      this.values = values;
      this.statuses = statuses;
    }

    Entries(int size) {
      this(new long[size], new double[size], new byte[size]);
    }
  }

  /** A start that knows only what was built. */
  public static WarmStart of(List<Build> builds) {
    return new WarmStart(builds, new Entries(0), Map.of(), Map.of());
  }

  /** {@code relaxed} is the optimum at the widest chords. */
  public static WarmStart of(
      Instance instance, Candidate plan, Candidate relaxed, double[] multipliers) {
    WorldModel model = instance.model;
    List<Build> builds = new ArrayList<>();
    List<long[]> keys = instance.world.inEachZone(z -> NameKeys.of(model.zones.get(z)));
    Entries entries = new Entries(keys.stream().mapToInt(own -> own.length).sum());
    int next = 0;
    for (int z = 0; z < keys.size(); z++) {
      Vertex vertex = plan.vertices.get(z);
      System.arraycopy(vertex.values, 0, entries.values, next, vertex.values.length);
      for (int i = 0; i < keys.get(z).length; i++, next++) {
        entries.keys[next] = keys.get(z)[i];
        entries.statuses[next] =
            (byte)
                (Carryover.status(vertex.basis, i)
                    + 8 * Carryover.status(relaxed.vertices.get(z).basis, i));
      }
      List<ZoneModel.ZonePlant> plants = model.zones.get(z).plants();
      for (int i = 0; i < plants.size(); i++) {
        for (int p = 0; p < model.horizon.periods(); p++) {
          builds.add(
              new Build(
                  plants.get(i).region().region().id(),
                  plants.get(i).plant().technology().id(),
                  model.horizon.year(p),
                  vertex.builds.at(i, p)));
        }
      }
    }
    Map<String, Double> byName = new TreeMap<>();
    for (int k = 0; k < multipliers.length; k++) {
      byName.put(model.coupling.get(k).name().toString(), multipliers[k]);
    }
    Map<String, TimeSeries> searched = new TreeMap<>();
    for (Curve curve : model.input.curves()) {
      if (curve.referencePricePerKw().points().stream()
          .anyMatch(point -> point.origin().equals(SEARCHED))) {
        searched.put(describe(curve, model.input), curve.referencePricePerKw());
      }
    }
    return new WarmStart(builds, entries, byName, searched);
  }

  /** The searched reference price of a curve, if the curve and the periods are as they were. */
  public Optional<TimeSeries> referencePrice(Curve curve, Case input) {
    return Optional.ofNullable(referencePrices.get(describe(curve, input)));
  }

  /** Whether the two are one plan, to the last digit. */
  public boolean isSamePlan(WarmStart other) {
    return Arrays.equals(entries.values, other.entries.values);
  }

  private static String describe(Curve curve, Case input) {
    List<Integer> years = input.settings().years();
    return List.of(
            curve.id(),
            curve.smooth(),
            curve.maxGw(),
            curve.steps(),
            curve.breakpointsGw(),
            years,
            years.stream().map(curve::priceFactor).toList(),
            years.stream().map(curve.outsideGw()::at).toList())
        .toString();
  }
}
