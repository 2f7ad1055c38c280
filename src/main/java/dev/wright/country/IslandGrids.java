package dev.wright.country;

import dev.wright.files.Trees;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.model.FuelMarket;
import dev.wright.input.model.Limit;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.Shocks;
import dev.wright.input.model.Slice;
import dev.wright.input.model.Technology;
import dev.wright.input.model.TimeSeries;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The diesel grids of a world, as a case of their own. Each has its country's demand, hours, fleet
 * and land. Its technologies, their costs and its prices are those of its region in that world,
 * with its own extras, so it follows the world's learning and scenario and adds nothing to either.
 *
 * @param input with a region for each market, in their order
 */
public record IslandGrids(Case input, List<Market> markets) {
  /** Each is solved at this size, since the solver's tolerances would show in a grid of 1 MW. */
  private static final double SOLVED_TWH = 8.76;

  private static final String WAVE = "wave";
  private static final List<String> ON_LAND =
      List.of("pv_large", "wind_onshore", "wind_onshore_moderate");

  /**
   * One grid.
   *
   * @param host the region of the world in which it lies
   * @param scale its size over that of its region of {@link #input}
   */
  public record Market(String id, String name, String host, double scale, TextTable.Line row) {}

  /** What is unknown about every island. */
  public enum Doubt {
    WAVES_LOW,
    WAVES_HIGH,
    LAND_LOW,
    LAND_HIGH
  }

  /**
   * Empty unless the case has the bundled world's regions, slices and currency.
   *
   * @param world with no learning curves, and every capital cost given
   * @param scratch a folder that may be filled and deleted
   */
  public static Optional<IslandGrids> of(Case world, Path scratch) throws IOException {
    Atlas atlas = Atlas.bundled();
    TextTable names = atlas.ofWorld("regions/regions");
    if (!world.regions().stream()
            .map(one -> one.id() + one.name())
            .toList()
            .containsAll(
                names.lines().stream().map(one -> one.text("region") + one.text("name")).toList())
        || !world.slices().stream()
            .map(Slice::id)
            .toList()
            .equals(atlas.ofWorld("data/slices").distinct("slice"))) {
      return Optional.empty();
    }
    Trees.delete(scratch);
    CountryCase.of(atlas, atlas.islands().stream().map(Island::like).distinct().toList())
        .writeTo(scratch);
    Case own = CaseFiles.read(scratch, "").check();
    Trees.delete(scratch);
    if (!own.settings().currency().equals(world.settings().currency())
        || world.settings().years().get(0) < own.settings().years().get(0)) {
      return Optional.empty();
    }
    List<String> bundled = atlas.ofWorld("data/technologies").distinct("technology");
    List<Region> regions = new ArrayList<>();
    List<Market> markets = new ArrayList<>();
    for (Island island : atlas.islands()) {
      Region host = region(world, island.like().region());
      double by = SOLVED_TWH / island.like().demandTwh();
      regions.add(
          joined(island, enlarged(region(own, island.like().code()), by), host, world, bundled));
      markets.add(
          new Market(island.code(), island.name(), host.id(), island.scale() / by, island.row()));
    }
    return Optional.of(
        new IslandGrids(
            new Case(
                world.settings(),
                world.slices(),
                world.technologies(),
                List.of(),
                regions,
                List.of(),
                List.of(),
                List.of(),
                List.of()),
            markets));
  }

  /** The world without the demand that these grids meet. */
  public Case restOf(Case world) {
    List<Region> regions = new ArrayList<>();
    for (Region host : world.regions()) {
      IntToDoubleFunction left =
          year ->
              1
                  - IntStream.range(0, markets.size())
                          .filter(m -> markets.get(m).host.equals(host.id()))
                          .mapToDouble(
                              m ->
                                  markets.get(m).scale
                                      * input.regions().get(m).demandTwh().at(year))
                          .sum()
                      / host.demandTwh().at(year);
      regions.add(
          host.with(
              Shocks.times(host.demandTwh(), world.settings().years(), left),
              host.netImportsTwh(),
              host.plants()));
    }
    return world.with(world.technologies(), world.curves(), regions);
  }

  /** The grids with one unknown at an end of its range. */
  public Case at(Doubt doubt) {
    List<Region> regions = new ArrayList<>();
    for (int m = 0; m < markets.size(); m++) {
      Region grid = input.regions().get(m);
      double by = markets.get(m).row.number(doubt.name().toLowerCase(Locale.ROOT));
      boolean waves = doubt == Doubt.WAVES_LOW || doubt == Doubt.WAVES_HIGH;
      regions.add(
          waves
              ? grid.with(
                  grid.plants().stream()
                      .map(
                          plant ->
                              plant.technology().id().equals(WAVE)
                                  ? plant.withYieldTimes(by)
                                  : plant)
                      .toList(),
                  grid.limits())
              : grid.with(
                  grid.plants(),
                  grid.limits().stream().map(limit -> onLand(limit, by, grid)).toList()));
    }
    return input.with(input.technologies(), List.of(), regions);
  }

  /** What already stands keeps its land. */
  private static Limit onLand(Limit limit, double by, Region grid) {
    if (!ON_LAND.contains(limit.subject())
        || !List.of("resource", "cheap sites").contains(limit.label())) {
      return limit;
    }
    double standing =
        Stream.concat(
                grid.limits().stream()
                    .filter(
                        one ->
                            one.minimum() && one.isHard() && one.subject().equals(limit.subject()))
                    .map(Limit::value),
                grid.plants().stream()
                    .filter(plant -> limit.covers(plant.technology()))
                    .map(Plant::existingGw))
            .flatMap(series -> series.points().stream())
            .mapToDouble(TimeSeries.Point::value)
            .max()
            .orElse(0);
    return limit.withValue(
        limit.value().map(gw -> Math.max(by * gw, Math.min(gw, 1.001 * standing))));
  }

  private static Region enlarged(Region own, double by) {
    UnaryOperator<TimeSeries> times = series -> series.map(amount -> by * amount);
    List<Limit.Quantity> ratios = List.of(Limit.Quantity.SHARE, Limit.Quantity.CAPACITY_FACTOR);
    return new Region(
        own.id(),
        own.name(),
        own.hours(),
        times.apply(own.demandTwh()),
        own.demandShare(),
        times.apply(own.netImportsTwh()),
        own.reserveMargin(),
        own.carbonPricePerT(),
        own.costOfCapital(),
        own.plants().stream()
            .map(
                one ->
                    new Plant(
                        one.technology(),
                        one.availability(),
                        one.capexPerKw(),
                        times.apply(one.existingGw()),
                        one.fuelPricePerMwh(),
                        one.subsidies(),
                        one.adjustment()))
            .toList(),
        own.fuels().stream()
            .map(one -> new FuelMarket(one.fuel(), times.apply(one.demandTwh()), one.pricePerMwh()))
            .toList(),
        own.limits().stream()
            .map(
                one ->
                    ratios.contains(one.quantity()) ? one : one.withValue(times.apply(one.value())))
            .toList());
  }

  private static Region joined(
      Island island, Region own, Region host, Case world, List<String> bundled) {
    List<Plant> plants = new ArrayList<>();
    for (Technology technology : world.technologies()) {
      Optional<Plant> theirs =
          plant(host, technology)
              .or(
                  () ->
                      world.regions().stream()
                          .flatMap(one -> plant(one, technology).stream())
                          .findFirst());
      // A user's own technology is as it is in the region.
      Optional<Plant> here =
          bundled.contains(technology.id())
              ? plant(own, technology)
              : plant(host, technology)
                  .filter(any -> technology.makes().isEmpty() && technology.fuel().isEmpty())
                  .map(
                      one ->
                          new Plant(
                              technology,
                              one.availability(),
                              TimeSeries.ZERO,
                              TimeSeries.ZERO,
                              TimeSeries.ZERO,
                              List.of(),
                              one.adjustment()));
      if (here.isPresent() && theirs.isPresent()) {
        double delivery =
            technology.fuel().filter(fuel -> fuel.id().equals("oil")).isPresent()
                ? island.row().number("delivery_per_mwh")
                : 0;
        plants.add(
            new Plant(
                technology,
                here.get().availability(),
                theirs.get().capexPerKw().map(cost -> cost + island.row().number("extra_per_kw")),
                here.get().existingGw(),
                theirs.get().fuelPricePerMwh().map(price -> price + delivery),
                here.get().subsidies(),
                here.get().adjustment()));
      }
    }
    List<String> policies = host.limits().stream().map(Limit::label).toList();
    List<Limit> limits =
        own.limits().stream()
            .filter(limit -> plants.stream().anyMatch(plant -> limit.covers(plant.technology())))
            .filter(limit -> !limit.label().equals("net zero") || policies.contains(limit.label()))
            .toList();
    return new Region(
        island.code(),
        island.name(),
        own.hours(),
        own.demandTwh(),
        own.demandShare(),
        own.netImportsTwh(),
        own.reserveMargin(),
        host.carbonPricePerT(),
        own.costOfCapital(),
        plants,
        own.fuels(),
        limits);
  }

  private static Optional<Plant> plant(Region region, Technology technology) {
    return region.plants().stream()
        .filter(one -> one.technology().id().equals(technology.id()))
        .findAny();
  }

  private static Region region(Case input, String id) {
    return input.regions().stream().filter(one -> one.id().equals(id)).findAny().orElseThrow();
  }
}
