package dev.wright.input.check;

import dev.wright.input.model.Area;
import dev.wright.table.Names;
import dev.wright.table.Problems;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a {@code region} cell may name where it is not held to one region: groups and the world. */
public final class Areas {
  private final Ids regions;
  private final Ids names;
  private final Map<String, Area> byName = new LinkedHashMap<>();

  Areas(Ids regions, Problems problems) {
    this.regions = regions;
    List<String> ids = regions.all();
    Map<String, String> spellings = new HashMap<>(Map.of(Names.fold(Area.WORLD), Area.WORLD));
    ids.forEach(id -> spellings.put(Names.fold(id), id));
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    for (int r = 0; r < ids.size(); r++) {
      Row row = regions.rows().get(r);
      for (String group : TechnologyReader.groups(row, spellings, problems)) {
        if (ids.contains(group) || group.equals(Area.WORLD) || group.equals(Ids.EACH)) {
          problems.error(
              row.problem(
                  "groups",
                  Names.quoted(group) + " already names a region or all of them",
                  "Choose another name for the group."));
        }
        groups.computeIfAbsent(group, name -> new ArrayList<>()).add(r);
      }
      byName.put(ids.get(r), new Area(ids.get(r), List.of(r)));
    }
    groups.putIfAbsent(Area.WORLD, IntStream.range(0, ids.size()).boxed().toList());
    names = regions.and("region or group of regions", groups.keySet());
    // A region that is really called World keeps its name.
    groups.forEach(
        (name, members) ->
            byName.putIfAbsent(names.of(name), new Area(name, List.copyOf(members))));
  }

  public Ids names() {
    return names;
  }

  /** Empty for {@code *} and for a name that is not known. */
  public Optional<Area> named(String typed) {
    return Optional.ofNullable(byName.get(names.of(typed)));
  }

  boolean isGroup(Area area) {
    return regions.of(area.name()).isEmpty();
  }

  /** The groups, and the world. */
  public List<Area> groups() {
    return byName.values().stream().skip(regions.all().size()).toList();
  }

  /** The names that stand for a region, the closest first: its own, its groups by size, and *. */
  List<String> around(int region) {
    Stream<String> named =
        byName.values().stream()
            .filter(area -> area.regions().contains(region))
            .sorted(Comparator.comparingInt(area -> area.regions().size()))
            .map(Area::name);
    return Stream.concat(named, Stream.of(Ids.EACH)).toList();
  }
}
