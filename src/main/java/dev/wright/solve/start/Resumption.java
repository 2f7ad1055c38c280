package dev.wright.solve.start;

import dev.wright.formulation.LimitRow;
import dev.wright.formulation.PlantSeries;
import dev.wright.formulation.StockSeries;
import dev.wright.formulation.ZoneModel;
import dev.wright.input.model.Horizon;
import dev.wright.input.model.TimeSeries;
import dev.wright.lp.Carryover;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Name;
import dev.wright.lp.Simplex;
import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.Instance;
import dev.wright.solve.problem.Vertex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@link WarmStart} laid over the zones of the case that is now being solved. */
public final class Resumption {
  /** A stored plan stands unless another is cheaper by this share, which is above LP rounding. */
  private static final double TIE = 1e-8;

  /** Where limits are priced, two solves of one case agree only to this. */
  private static final double PRICED_TIE = 1e-5;

  /** The audit allows ten times as much. */
  private static final double LIMIT_ROUNDING = 1e-7;

  private final Instance instance;
  private final WarmStart start;
  private final List<Zone> zones;

  /** What the start has for one zone. */
  private static final class Zone {
    /** Null unless the stored values meet all of the zone's rules. */
    double @Nullable [] values;

    /** The plan's and the first bound's; none if the start knows too little of the zone. */
    List<Simplex.Basis> bases = List.of();
  }

  public Resumption(Instance instance, WarmStart start) {
    this.instance = instance;
    this.start = start;
    KeyIndex places = new KeyIndex(start.entries().keys);
    zones = instance.world.inEachZone(z -> laid(instance.model.zones.get(z), places));
  }

  /** The share of its cost by which a plan must beat a stored one to take its place. */
  public static double tie(Instance instance) {
    return instance.isCoupled() ? PRICED_TIE : TIE;
  }

  /** The prices of the steps that the stored builds reach on this case's curves. */
  public StockSeries slopes() {
    Map<List<String>, List<WarmStart.Build>> byPlant =
        start.builds().stream()
            .sorted(Comparator.comparingInt(WarmStart.Build::year))
            .collect(Collectors.groupingBy(build -> List.of(build.region(), build.technology())));
    List<PlantSeries> builds = new ArrayList<>();
    Horizon horizon = instance.model.horizon;
    for (ZoneModel zone : instance.model.zones) {
      List<TimeSeries> built = new ArrayList<>();
      for (ZoneModel.ZonePlant plant : zone.plants()) {
        List<String> key = List.of(plant.region().region().id(), plant.plant().technology().id());
        built.add(cumulative(byPlant.getOrDefault(key, List.of()), horizon.endYear()));
      }
      builds.add(
          new PlantSeries(
              built.size(),
              horizon.periods(),
              (i, p) ->
                  built.get(i).at(horizon.year(p))
                      - (p == 0 ? 0 : built.get(i).at(horizon.year(p - 1)))));
    }
    return instance.world.tangents(instance.world.paths(builds::get));
  }

  /** The stored plan's bases, if every zone has one. */
  public Optional<List<Simplex.Basis>> planBases() {
    return bases(0);
  }

  /** The same for the optimum at the widest chords. */
  public Optional<List<Simplex.Basis>> boundBases() {
    return bases(1);
  }

  public Map<Name, Double> multipliers() {
    Map<Name, Double> byName = new HashMap<>();
    for (LimitRow limit : instance.model.coupling) {
      byName.put(limit.name(), start.multipliers().getOrDefault(limit.name().toString(), 0.0));
    }
    return byName;
  }

  /** The stored plan itself, with the bases of {@code near}, if it meets every rule here. */
  public Optional<Candidate> whole(Candidate near) {
    List<Vertex> vertices = new ArrayList<>();
    for (int z = 0; z < zones.size(); z++) {
      stored(z, near).ifPresent(vertices::add);
    }
    return vertices.size() == zones.size() ? planOf(vertices) : Optional.empty();
  }

  /** The stored plan if it costs no more than this; else as many of its zones as that allows. */
  public Candidate preferredTo(Candidate plan, double mostMillion) {
    Optional<Candidate> whole = whole(plan).filter(kept -> kept.cost <= mostMillion);
    if (whole.isPresent()) {
      return whole.get();
    }
    Candidate mixed = plan;
    for (int z = 0; z < zones.size(); z++) {
      Optional<Vertex> kept = stored(z, plan);
      if (kept.isPresent()) {
        List<Vertex> vertices = new ArrayList<>(mixed.vertices);
        vertices.set(z, kept.get());
        mixed = planOf(vertices).filter(other -> other.cost <= mostMillion).orElse(mixed);
      }
    }
    return mixed;
  }

  private Optional<Vertex> stored(int z, Candidate near) {
    return Optional.ofNullable(zones.get(z).values)
        .map(values -> instance.world.zones().get(z).point(values, near.vertices.get(z)));
  }

  private Optional<Candidate> planOf(List<Vertex> vertices) {
    for (LimitRow limit : instance.model.coupling) {
      if (Double.isInfinite(limit.excessCost())
          && instance.missed(limit, vertices) > LIMIT_ROUNDING * (10 + Math.abs(limit.bound()))) {
        return Optional.empty();
      }
    }
    return Optional.of(instance.plan(vertices));
  }

  private Optional<List<Simplex.Basis>> bases(int which) {
    return zones.stream().anyMatch(zone -> zone.bases.isEmpty())
        ? Optional.empty()
        : Optional.of(zones.stream().map(zone -> zone.bases.get(which)).toList());
  }

  private Zone laid(ZoneModel model, KeyIndex places) {
    LinearProgram lp = model.programme();
    long[] keys = NameKeys.of(model);
    double[] values = new double[lp.columns().size()];
    byte[] ofPlan = new byte[keys.length];
    byte[] ofBound = new byte[keys.length];
    int known = 0;
    for (int i = 0; i < keys.length; i++) {
      int place = places.placeOf(keys[i]);
      int both = place == KeyIndex.ABSENT ? 9 * Carryover.UNKNOWN : start.entries().statuses[place];
      ofPlan[i] = (byte) (both & 7);
      ofBound[i] = (byte) ((both >> 3) & 7);
      known += ofPlan[i] == Carryover.UNKNOWN ? 0 : 1;
      if (place != KeyIndex.ABSENT && i < values.length) {
        values[i] = start.entries().values[place];
      }
    }
    Zone zone = new Zone();
    // A limit that is new here has slack columns, which the stored plan could not know.
    double[] tight = Carryover.isFeasible(lp, values) ? values : model.tightened(values);
    zone.values = start.entries().keys.length > 0 && Carryover.isFeasible(lp, tight) ? tight : null;
    // With much of a basis missing, a fresh start is the quicker.
    if (known > 0.7 * keys.length) {
      zone.bases =
          Stream.of(ofPlan, ofBound)
              .map(statuses -> Carryover.basis(lp, statuses))
              .map(basis -> zone.values == null ? basis.outside() : basis)
              .toList();
    }
    return zone;
  }

  /** What has been built by each year. After the last stored period, building keeps its pace. */
  private static TimeSeries cumulative(List<WarmStart.Build> builds, int endYear) {
    List<TimeSeries.Point> points = new ArrayList<>();
    double gw = 0;
    double pace = 0;
    int year = 0;
    for (WarmStart.Build build : builds) {
      if (build.year() > year) {
        gw += build.gw();
        pace = points.isEmpty() ? 0 : build.gw() / (build.year() - year);
        year = build.year();
        points.add(new TimeSeries.Point(year, gw, ""));
      }
    }
    if (year < endYear) {
      points.add(new TimeSeries.Point(endYear, gw + pace * (endYear - year), ""));
    }
    return new TimeSeries(points);
  }
}
