package dev.wright.input.check;

import dev.wright.input.model.Curve;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.Settings;
import dev.wright.input.model.Technology;
import dev.wright.input.model.TimeSeries;
import dev.wright.input.read.CaseTable;
import dev.wright.input.read.CaseTables;
import dev.wright.table.Numbers;
import dev.wright.table.Problem;
import dev.wright.table.Problems;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Puts each region together from the rows that apply to it. */
final class RegionReader {
  private final CaseTables tables;
  private final Definitions names;
  private final List<Technology> technologies;
  private final List<Curve> curves;
  private final PolicyReader policies;
  private final Problems problems;
  private final RegionalTables regional;
  private final RegionalFaults faults;
  private final ProfileReader profiles;
  private final FuelMarketReader fuels;

  RegionReader(
      CaseTables tables,
      Definitions names,
      List<Technology> technologies,
      List<Curve> curves,
      PolicyReader policies,
      Problems problems) {
    this.tables = tables;
    this.names = names;
    this.technologies = technologies;
    this.curves = curves;
    this.policies = policies;
    this.problems = problems;
    regional = new RegionalTables(tables, names);
    faults = new RegionalFaults(tables);
    profiles = new ProfileReader(tables, names, regional, faults, problems);
    fuels = new FuelMarketReader(names, technologies, regional);
  }

  RegionalTables regional() {
    return regional;
  }

  /** The rows of load and availability that gave some region a value. */
  Set<Row> profileRows() {
    return profiles.applied();
  }

  List<Region> read(Settings settings, LimitReader limits) {
    List<Region> regions =
        IntStream.range(0, names.regions().rows().size())
            .mapToObj(r -> region(r, settings, limits))
            .toList();
    faults.report(problems);
    return regions;
  }

  /** The fault of a row that needs its technology in a region that does not have it. */
  static Problem absent(CaseTables tables, Row row, String what, String region) {
    return row.problem(
        "technology",
        what + " for something that does not exist in " + region,
        "Give it a row for %s in %s, or delete this one."
            .formatted(region, tables.name(CaseTable.AVAILABILITY)));
  }

  private Region region(int r, Settings settings, LimitReader limits) {
    Row row = names.regions().rows().get(r);
    String id = row.text("region");
    TimeSeries demand = regional.series(CaseTable.DEMAND, id, RegionalTables.WHOLE_REGION);
    if (demand.points().isEmpty()) {
      faults.lacks(
          CaseTable.DEMAND, id, "demand_twh is missing", "Add a row; 0 if there is no demand.");
    }
    List<Plant> plants = new ArrayList<>();
    for (int i = 0; i < technologies.size(); i++) {
      Technology technology = technologies.get(i);
      if (!regional.rows(CaseTable.AVAILABILITY).in(id, technology.id()).isEmpty()) {
        plants.add(plant(r, technology, names.technologies().rows().get(i)));
      } else if (tables.isWhole(CaseTable.AVAILABILITY)) {
        regional.rows(CaseTable.EXISTING).own(id, technology.id()).stream()
            .filter(fleet -> fleet.number("capacity_gw") > 0)
            .findFirst()
            .ifPresent(fleet -> problems.error(absent(tables, fleet, "a fleet", id)));
      }
    }
    return new Region(
        id,
        row.has("name") ? row.text("name") : id,
        profiles.hours(id),
        demand,
        profiles.load(id),
        netImports(id, demand, settings),
        row.has("reserve_margin") ? row.optionalNumber("reserve_margin") : settings.reserveMargin(),
        regional.series(CaseTable.CARBON_PRICES, id, RegionalTables.WHOLE_REGION),
        policies.costOfCapital(r),
        List.copyOf(plants),
        fuels.in(id, plants),
        limits.in(id, plants));
  }

  private TimeSeries netImports(String region, TimeSeries demand, Settings settings) {
    TimeSeries imports = regional.series(CaseTable.IMPORTS, region, RegionalTables.WHOLE_REGION);
    List<Row> rows = regional.rows(CaseTable.IMPORTS).in(region, RegionalTables.WHOLE_REGION);
    for (int year : demand.points().isEmpty() ? List.<Integer>of() : settings.years()) {
      double twh = imports.at(year);
      if (twh > demand.at(year) || (twh < 0 && demand.at(year) == 0)) {
        problems.error(
            rows.get(0)
                .problem(
                    "net_imports_twh",
                    "%s has net imports of %s TWh in %d, and a demand of only %s"
                        .formatted(
                            region, Numbers.brief(twh), year, Numbers.brief(demand.at(year))),
                    "This trade follows the load. Lower it, or raise the demand."));
        break;
      }
    }
    return imports;
  }

  private Plant plant(int r, Technology technology, Row definition) {
    String region = names.regions().rows().get(r).text("region");
    TimeSeries fuelPrice =
        technology
            .fuel()
            .map(fuel -> regional.series(CaseTable.FUEL_PRICES, region, fuel.id()))
            .orElse(TimeSeries.ZERO);
    if (technology.fuel().filter(fuel -> !fuels.isMade(fuel)).isPresent()
        && fuelPrice.points().isEmpty()
        && tables.isWhole(CaseTable.FUEL_PRICES)) {
      faults.add(
          definition.problem(
              "fuel",
              technology.id() + " burns this fuel, which has no price",
              "Add a row to " + tables.name(CaseTable.FUEL_PRICES) + "; 0 if it is free."),
          region);
    }
    checkCapitalCost(region, technology);
    return new Plant(
        technology,
        profiles.availability(region, technology.id()),
        regional.series(CaseTable.CAPITAL_COSTS, region, technology.id()),
        regional.series(CaseTable.EXISTING, region, technology.id()),
        technology.fuel().filter(fuels::hasMarket).isPresent() ? TimeSeries.ZERO : fuelPrice,
        policies.subsidies(r, technology),
        policies.adjustments.of(r, technology));
  }

  private void checkCapitalCost(String region, Technology technology) {
    for (Row row : regional.rows(CaseTable.CAPITAL_COSTS).in(region, technology.id())) {
      double capex = row.number("capex_per_kw");
      if (capex < 0 && capex + CurveReader.startCost(curves, technology, region) < 0) {
        faults.add(
            row.problem(
                "capex_per_kw",
                "out of range: the whole capital cost of " + technology.id() + " is negative",
                "Building would earn money, and the case would be unbounded. Make it at least "
                    + Numbers.brief(-CurveReader.startCost(curves, technology, region))
                    + "."),
            region);
      }
    }
  }
}
