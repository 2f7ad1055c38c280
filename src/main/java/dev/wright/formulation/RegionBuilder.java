package dev.wright.formulation;

import dev.wright.input.model.Area;
import dev.wright.input.model.Case;
import dev.wright.input.model.Horizon;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.Technology;
import dev.wright.input.model.TimeSeries;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Name;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One region's part of a zone's programme, while the rules write to it. */
final class RegionBuilder {
  private final ZoneBuilder zone;
  private final int index;
  private final Area area;

  // The keys of names, each list kept once.
  private final List<String> regionKey;
  private final Map<String, List<String>> subjectKeys = new HashMap<>();
  private final Map<String, List<String>> lastKeys = new HashMap<>();

  RegionBuilder(ZoneBuilder zone, int index) {
    this.zone = zone;
    this.index = index;
    area = Area.of(zone.input, index);
    regionKey = List.of(area.name());
  }

  ZoneBuilder zone() {
    return zone;
  }

  int index() {
    return index;
  }

  Case input() {
    return zone.input;
  }

  Region region() {
    return zone.input.regions().get(index);
  }

  Horizon horizon() {
    return zone.horizon;
  }

  LinearProgram programme() {
    return zone.programme;
  }

  int plants() {
    return region().plants().size();
  }

  Plant plant(int plant) {
    return region().plants().get(plant);
  }

  Technology technology(int plant) {
    return plant(plant).technology();
  }

  int slices() {
    return input().slices().size();
  }

  /** The TWh that one GW gives over a slice. */
  double twhPerGw(int slice) {
    return region().hours().get(slice) / 1000;
  }

  double loadGw(int period, int slice) {
    return region().demandTwh().at(horizon().year(period))
        * region().demandShare().get(slice)
        / twhPerGw(slice);
  }

  /** Records what one of the region's rows means. */
  void rule(
      int row,
      Constraint.Kind kind,
      String name,
      String subject,
      int period,
      double value,
      Constraint.Unit unit,
      List<String> origins) {
    zone.rules.add(
        new Constraint(row, area, kind, name, subject, period, value, unit, "", origins));
  }

  /** {@code family[region,year,more...]}. */
  Name name(String family, int period, String... more) {
    return name(family, regionKey, period, more);
  }

  /** {@code family[region,subject,year,more...]}. */
  Name name(String family, String subject, int period, String... more) {
    List<String> first = subjectKeys.get(subject);
    if (first == null) {
      first = List.of(area.name(), subject);
      subjectKeys.put(subject, first);
    }
    return name(family, first, period, more);
  }

  String sliceId(int slice) {
    return input().slices().get(slice).id();
  }

  List<String> origins(TimeSeries series, int period) {
    return series.origins(horizon().year(period));
  }

  private Name name(String family, List<String> first, int period, String... more) {
    List<String> last =
        more.length == 1 ? lastKeys.computeIfAbsent(more[0], List::of) : List.of(more);
    return new Name(family, first, horizon().year(period), last);
  }
}
