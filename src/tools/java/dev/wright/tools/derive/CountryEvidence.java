package dev.wright.tools.derive;

import static dev.wright.tools.derive.CountryStatistics.HERE;

import dev.wright.country.TextTable;
import dev.wright.table.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The evidence as if the world were one country, which is its only region. */
final class CountryEvidence extends Evidence {
  final CountryRecord country;
  final CountryResources resources;
  private final Evidence world;
  private final Row assumptions;
  private final Map<String, Facts> own = new HashMap<>();

  CountryEvidence(CountryRecord country) {
    super(country.world());
    this.country = country;
    world = country.world();
    resources = new CountryResources(world, country);
    assumptions = Facts.of(country.code(), TextTable.of(List.of(resources.assumptions()))).only();
  }

  @Override
  Facts published(String name) {
    return own.computeIfAbsent(
        name,
        any ->
            new CountryStatistics(world, country)
                .table(name)
                .or(() -> resources.table(name))
                .map(table -> Facts.of(name + " of " + country.code(), table))
                .orElseGet(() -> world.published(name)));
  }

  @Override
  List<String> regions() {
    return List.of(HERE);
  }

  @Override
  Row region(String region) {
    return assumptions;
  }

  @Override
  boolean has(String region, String technology, List<String> onlyIn) {
    return (onlyIn.contains(HERE) || world.has(country.region(), technology, onlyIn))
        && resources.has(technology);
  }

  @Override
  double newPlantYield(String region, String technology) {
    double regional = world.newPlantYield(country.region(), technology);
    return switch (technology) {
      case "solar_pv" -> resources.pvYield(regional);
      case "wind_onshore" -> resources.onshoreYield();
      default -> regional;
    };
  }

  @Override
  List<Yields.Yield> waveYields() {
    Optional<DieselIsland> island = DieselIsland.of(country);
    if (island.isPresent()) {
      String source = "The RM3 device (NREL); flux: " + island.get().sea().text("source");
      return List.of(new Yields.Yield(HERE, "wave", island.get().waveYield(), source));
    }
    return world.waveYields().stream()
        .filter(one -> one.region().equals(country.region()))
        .map(one -> new Yields.Yield(HERE, one.technology(), one.mean(), one.source()))
        .toList();
  }
}
