package dev.wright.input.check;

import dev.wright.input.model.Fuel;
import dev.wright.input.model.FuelMarket;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Technology;
import dev.wright.input.model.TimeSeries;
import dev.wright.input.read.CaseTable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the fuels that need a balance: those that are made or demanded anywhere. */
final class FuelMarketReader {
  private final RegionalTables regional;
  private final Set<Fuel> made;
  private final Set<Fuel> balanced = new LinkedHashSet<>();

  FuelMarketReader(Definitions names, List<Technology> technologies, RegionalTables regional) {
    this.regional = regional;
    made = technologies.stream().flatMap(one -> one.makes().stream()).collect(Collectors.toSet());
    List<String> demanded = regional.rows(CaseTable.FUEL_DEMAND).subjects();
    names.fuels().rows().stream()
        .map(TechnologyReader::fuel)
        .filter(fuel -> made.contains(fuel) || demanded.contains(fuel.id()))
        .forEach(balanced::add);
  }

  boolean isMade(Fuel fuel) {
    return made.contains(fuel);
  }

  boolean hasMarket(Fuel fuel) {
    return balanced.contains(fuel);
  }

  List<FuelMarket> in(String region, List<Plant> plants) {
    Set<Fuel> used =
        plants.stream()
            .map(Plant::technology)
            .flatMap(one -> one.fuel().or(one::makes).stream())
            .collect(Collectors.toSet());
    List<FuelMarket> markets = new ArrayList<>();
    for (Fuel fuel : balanced) {
      TimeSeries demand = regional.series(CaseTable.FUEL_DEMAND, region, fuel.id());
      if (!demand.isEmpty() || used.contains(fuel)) {
        markets.add(
            new FuelMarket(
                fuel, demand, regional.series(CaseTable.FUEL_PRICES, region, fuel.id())));
      }
    }
    return List.copyOf(markets);
  }
}
