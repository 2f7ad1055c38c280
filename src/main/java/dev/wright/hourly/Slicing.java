package dev.wright.hourly;

import dev.wright.hourly.days.Fleet;
import dev.wright.hourly.days.RegionSlices;
import dev.wright.hourly.days.RegionWeather;
import dev.wright.hourly.days.SliceRecipe;
import dev.wright.hourly.days.SliceSet;
import dev.wright.hourly.days.TypicalDays;
import dev.wright.hourly.plan.LinkedRegions;
import dev.wright.hourly.plan.PlanYear;
import dev.wright.hourly.plan.RegionShapes;
import dev.wright.hourly.plan.RegionShapes.PlantShape;
import dev.wright.hourly.plan.Shaper;
import dev.wright.hourly.series.HourlySeries;
import dev.wright.hourly.series.Hours;
import dev.wright.hourly.series.RegionSeries;
import dev.wright.hourly.series.SeriesName;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.Slice;
import dev.wright.input.model.Technology;
import dev.wright.table.InputException;
import dev.wright.table.Names;
import dev.wright.table.Place;
import dev.wright.threads.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns hourly series into slices. {@code SliceTables} writes them as a case's tables. */
public final class Slicing {
  private Slicing() {}

  /**
   * Slices for a case's regions and plants.
   *
   * @param ownLevels whether the series give plants' levels as well as their shapes
   * @param fleets plans to aim at; with none, the slices suit any plausible fleet
   * @param progress is told the share done, from any thread, and may throw to stop the work
   */
  public static SliceSet forCase(
      CaseFiles files,
      HourlySeries series,
      boolean ownLevels,
      List<PlanYear> fleets,
      SliceRecipe recipe,
      DoubleConsumer progress) {
    List<PlanYear> byYear =
        fleets.stream().sorted(Comparator.comparingInt(PlanYear::year)).toList();
    return forFleets(
        files,
        series,
        ownLevels,
        region -> byYear.stream().map(plan -> fleet(plan, region)).toList(),
        recipe,
        progress);
  }

  /** The same for fleets that are given by region: as many for each, and the latest last. */
  public static SliceSet forFleets(
      CaseFiles files,
      HourlySeries series,
      boolean ownLevels,
      Function<Region, List<Fleet>> fleets,
      SliceRecipe wanted,
      DoubleConsumer progress) {
    Case input = files.check();
    Shaper shaper = new Shaper(files, input, series, ownLevels);
    List<Region> covered = input.regions().stream().filter(shaper::covers).toList();
    List<Region> missing = input.regions().stream().filter(r -> !shaper.covers(r)).toList();
    // The other regions keep their slices, so these must fit into the same.
    SliceRecipe recipe =
        missing.isEmpty()
            ? wanted
            : wanted
                .within(input.slices())
                .filter(any -> !covered.isEmpty() && haveTheCasesHours(input, covered))
                .orElseThrow(() -> shaper.noLoad(missing));
    List<RegionWeather> regions = new ArrayList<>();
    for (Region region : covered) {
      regions.add(
          new RegionWeather(
              shaper.of(region),
              1000 * region.demandTwh().at(input.settings().reportUntil()) / Hours.A_YEAR,
              region.plants().stream()
                  .map(Plant::technology)
                  .collect(Collectors.toMap(Technology::id, t -> t)),
              fleets.apply(region)));
    }
    List<String> notes =
        new ArrayList<>(shaper.account(regions.stream().map(RegionWeather::shapes).toList()));
    if (!missing.isEmpty()) {
      notes.add(
          "These have no load in the series and stay as they are, and so the slices keep their names and hours: "
              + Names.list(missing.stream().map(Region::id).toList())
              + ".");
    }
    return make(
        regions,
        LinkedRegions.of(input.regions().size(), input.links()).stream()
            .map(
                set ->
                    set.stream()
                        .map(r -> covered.indexOf(input.regions().get(r)))
                        .filter(place -> place >= 0)
                        .toList())
            .filter(set -> !set.isEmpty())
            .toList(),
        recipe,
        notes,
        series.warnings(),
        progress);
  }

  private static boolean haveTheCasesHours(Case input, List<Region> regions) {
    List<Double> hours = input.slices().stream().map(Slice::hours).toList();
    return regions.stream().allMatch(region -> region.hours().equals(hours));
  }

  /** Slices for the series as they are, each of which stands for a technology of its name. */
  public static SliceSet ofSeries(
      HourlySeries series, SliceRecipe recipe, DoubleConsumer progress) {
    if (series.regions().isEmpty()) {
      throw new InputException(
          "The hourly series have no load. They hold: "
              + series.describe()
              + ". Name its column with --column load=HEADING, or its file as load=FILE.");
    }
    List<String> notes = new ArrayList<>();
    List<RegionWeather> regions = new ArrayList<>();
    List<RegionSeries> taken = new ArrayList<>();
    for (String name : series.regions()) {
      RegionSeries region = series.in(List.of(name), series.regions().size() == 1);
      taken.add(region);
      double[] load = new double[0];
      List<PlantShape> plants = new ArrayList<>();
      for (var own : region.takeAll().entrySet()) {
        double[] values = own.getValue();
        double peak = Arrays.stream(values).max().orElseThrow();
        if (own.getKey().equals(SeriesName.LOAD)) {
          load = Hours.times(1 / Hours.mean(values), values);
        } else {
          if (peak > 1) {
            notes.add(
                new SeriesName(name, own.getKey())
                    + " rises above 1, so its highest hour is taken as its capacity.");
          }
          plants.add(
              new PlantShape(
                  own.getKey(), own.getKey(), "", Hours.times(1 / Math.max(1, peak), values)));
        }
      }
      regions.add(
          new RegionWeather(
              new RegionShapes(name.isEmpty() ? "*" : name, load, plants), 1, Map.of(), List.of()));
    }
    for (RegionSeries region : taken) {
      for (String kind : List.of(SeriesName.PV, SeriesName.ONSHORE, SeriesName.OFFSHORE)) {
        if (region.find(kind).isEmpty()) {
          series.refuseUnused(region, kind, List.of(kind), false, Set.of());
        }
      }
    }
    series.refuseIdleFiles();
    notes.addAll(0, series.notes());
    return make(
        regions,
        LinkedRegions.of(regions.size(), List.of()),
        recipe,
        notes,
        series.warnings(),
        progress);
  }

  private static SliceSet make(
      List<RegionWeather> regions,
      List<List<Integer>> linked,
      SliceRecipe recipe,
      List<String> notes,
      List<String> warnings,
      DoubleConsumer progress) {
    List<List<Integer>> sets =
        recipe.sameHours()
            ? List.of(IntStream.range(0, regions.size()).boxed().toList())
            : linked.stream().sorted(Comparator.comparingInt(set -> -set.size())).toList();
    List<List<RegionSlices>> made =
        Workers.overSets(
            sets,
            (set, done) ->
                TypicalDays.of(
                    set.stream().map(regions::get).toList(),
                    linked.stream()
                        .filter(set::containsAll)
                        .map(joined -> joined.stream().map(set::indexOf).toList())
                        .toList(),
                    recipe,
                    done),
            progress);
    Map<Integer, RegionSlices> inOrder = new TreeMap<>();
    for (int i = 0; i < sets.size(); i++) {
      for (int j = 0; j < sets.get(i).size(); j++) {
        inOrder.put(sets.get(i).get(j), made.get(i).get(j));
      }
    }
    return new SliceSet(recipe, List.copyOf(inOrder.values()), notes, warnings);
  }

  private static Fleet fleet(PlanYear plan, Region region) {
    Region planned =
        plan.input().regions().stream()
            .filter(other -> other.id().equals(region.id()))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        Place.of(plan.plan().folder().toString())
                            .problem(
                                "the result has no region " + region.id(),
                                "Aim at results of this case.")));
    double load = plan.meanLoadGw(planned);
    return new Fleet(
        load,
        region.plants().stream()
            .map(plant -> load > 0 ? plan.capacityGw(planned, plant.technology()) / load : 0)
            .toList());
  }
}
