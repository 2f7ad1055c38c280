package dev.wright.input.check;

import dev.wright.economics.Finance;
import dev.wright.input.model.Curve;
import dev.wright.input.model.Fuel;
import dev.wright.input.model.FuelMarket;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.Settings;
import dev.wright.input.model.Subsidy;
import dev.wright.input.model.Technology;
import dev.wright.input.model.TimeSeries;
import dev.wright.input.read.CaseTable;
import dev.wright.input.read.CaseTables;
import dev.wright.table.Names;
import dev.wright.table.Numbers;
import dev.wright.table.Place;
import dev.wright.table.Problem;
import dev.wright.table.Problems;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts each region together from the rows that apply to it. */
final class RegionReader {
  private static final String WHOLE_REGION = "";

  private final CaseTables tables;
  private final Definitions names;
  private final List<Technology> technologies;
  private final List<Curve> curves;
  private final Problems problems;
  private final PolicyReader policies;
  private final List<String> slices;
  private final Map<String, Integer> sliceIndex = new HashMap<>();
  private final Map<CaseTable, RegionalRows<String>> indexed = new HashMap<>();

  // A fault of a * row shows in every region, and is reported once with all of them.
  private final Map<Problem, List<String>> faults = new LinkedHashMap<>();

  RegionReader(
      CaseTables tables,
      Definitions names,
      List<Technology> technologies,
      List<Curve> curves,
      PolicyReader policies,
      Problems problems) {
    this.policies = policies;
    this.tables = tables;
    this.names = names;
    this.technologies = technologies;
    this.curves = curves;
    this.problems = problems;
    slices = names.slices().all();
    slices.forEach(slice -> sliceIndex.put(slice, sliceIndex.size()));
  }

  List<Region> read(Settings settings, LimitReader limits) {
    List<Region> regions =
        IntStream.range(0, names.regions().rows().size())
            .mapToObj(r -> region(r, settings, limits))
            .toList();
    faults.forEach(
        (fault, where) ->
            problems.error(
                new Problem(
                    fault.place(),
                    fault.field(),
                    fault.value(),
                    fault.cause() + " in " + Names.list(where),
                    fault.suggestion())));
    return regions;
  }

  /** The fault of a row that needs its technology in a region that does not have it. */
  static Problem absent(Row row, String what, String region) {
    return row.problem(
        "technology",
        what + " for something that does not exist in " + region,
        "Give it a row for %s in %s, or delete this one."
            .formatted(region, CaseTable.AVAILABILITY.file()));
  }

  private Region region(int r, Settings settings, LimitReader limits) {
    Row row = names.regions().rows().get(r);
    String id = row.text("region");
    TimeSeries demand = series(CaseTable.DEMAND, id, WHOLE_REGION);
    if (demand.points().isEmpty()) {
      lacks(CaseTable.DEMAND, id, "demand_twh is missing", "Add a row; 0 if there is no demand.");
    }
    List<Plant> plants = new ArrayList<>();
    for (int i = 0; i < technologies.size(); i++) {
      Technology technology = technologies.get(i);
      if (!rows(CaseTable.AVAILABILITY).in(id, technology.id()).isEmpty()) {
        plants.add(
            plant(
                id,
                technology,
                names.technologies().rows().get(i),
                policies.subsidies(r, technology)));
      } else if (tables.isWhole(CaseTable.AVAILABILITY)) {
        rows(CaseTable.EXISTING).own(id, technology.id()).stream()
            .filter(fleet -> fleet.number("capacity_gw") > 0)
            .findFirst()
            .ifPresent(fleet -> problems.error(absent(fleet, "a fleet", id)));
      }
    }
    return new Region(
        id,
        row.has("name") ? row.text("name") : id,
        hours(id),
        demand,
        load(id),
        row.has("reserve_margin") ? row.optionalNumber("reserve_margin") : settings.reserveMargin(),
        series(CaseTable.CARBON_PRICES, id, WHOLE_REGION),
        policies.costOfCapital(r),
        List.copyOf(plants),
        fuelMarkets(id, plants),
        limits.in(id, plants));
  }

  private Plant plant(
      String region, Technology technology, Row definition, List<Subsidy> subsidies) {
    TimeSeries fuelPrice =
        technology
            .fuel()
            .map(fuel -> series(CaseTable.FUEL_PRICES, region, fuel.id()))
            .orElse(TimeSeries.ZERO);
    if (technology.fuel().filter(fuel -> !isMade(fuel)).isPresent()
        && fuelPrice.points().isEmpty()
        && tables.isWhole(CaseTable.FUEL_PRICES)) {
      fault(
          definition.problem(
              "fuel",
              technology.id() + " burns this fuel, which has no price",
              "Add a row to " + CaseTable.FUEL_PRICES.file() + "; 0 if it is free."),
          region);
    }
    checkCapitalCost(region, technology);
    return new Plant(
        technology,
        availability(region, technology.id()),
        series(CaseTable.CAPITAL_COSTS, region, technology.id()),
        series(CaseTable.EXISTING, region, technology.id()),
        technology.fuel().filter(this::hasMarket).isPresent() ? TimeSeries.ZERO : fuelPrice,
        subsidies);
  }

  private boolean isMade(Fuel fuel) {
    return technologies.stream()
        .anyMatch(technology -> technology.makes().equals(Optional.of(fuel)));
  }

  private boolean hasMarket(Fuel fuel) {
    return isMade(fuel) || rows(CaseTable.FUEL_DEMAND).subjects().contains(fuel.id());
  }

  private List<FuelMarket> fuelMarkets(String region, List<Plant> plants) {
    List<FuelMarket> markets = new ArrayList<>();
    for (Row row : names.fuels().rows()) {
      Fuel fuel = TechnologyReader.fuel(row);
      TimeSeries demand = series(CaseTable.FUEL_DEMAND, region, fuel.id());
      boolean used =
          plants.stream()
              .map(Plant::technology)
              .anyMatch(one -> one.fuel().or(one::makes).equals(Optional.of(fuel)));
      if (!demand.isEmpty() || (used && hasMarket(fuel))) {
        markets.add(new FuelMarket(fuel, demand, series(CaseTable.FUEL_PRICES, region, fuel.id())));
      }
    }
    return List.copyOf(markets);
  }

  private List<Double> hours(String region) {
    @Nullable Row[] bySlice = bySlice(CaseTable.LOAD, region, WHOLE_REGION);
    List<Row> given = new ArrayList<>();
    for (int s = 0; s < bySlice.length; s++) {
      Row own = bySlice[s];
      given.add(own != null && own.has("hours") ? own : names.slices().rows().get(s));
    }
    if (!given.equals(names.slices().rows())) {
      SumCheck.check(
          given,
          "hours",
          "the hours of " + region,
          Finance.HOURS_PER_YEAR,
          SumCheck.HOURS_TOLERANCE,
          problems);
    }
    return given.stream().map(row -> row.number("hours")).toList();
  }

  private void checkCapitalCost(String region, Technology technology) {
    for (Row row : rows(CaseTable.CAPITAL_COSTS).in(region, technology.id())) {
      double capex = row.number("capex_per_kw");
      if (capex < 0 && capex + CurveReader.startCost(curves, technology, region) < 0) {
        fault(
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

  private List<Double> availability(String region, String technology) {
    @Nullable Row[] bySlice = bySlice(CaseTable.AVAILABILITY, region, technology);
    List<String> gaps = gaps(bySlice);
    if (!gaps.isEmpty() && tables.isWhole(CaseTable.AVAILABILITY)) {
      fault(
          rows(CaseTable.AVAILABILITY)
              .in(region, technology)
              .get(0)
              .problem(
                  "technology",
                  "availability is missing for slice " + Names.list(gaps),
                  "Add a row for each, or one with slice * for all that have none."),
          region);
    }
    return values(bySlice, "availability");
  }

  private List<Double> load(String region) {
    @Nullable Row[] bySlice = bySlice(CaseTable.LOAD, region, WHOLE_REGION);
    List<Row> given = Arrays.stream(bySlice).filter(Objects::nonNull).toList();
    if (!tables.isWhole(CaseTable.SLICES) || !tables.isWhole(CaseTable.LOAD) || slices.isEmpty()) {
      return List.of();
    }
    List<String> gaps = gaps(bySlice);
    boolean shared = rows(CaseTable.LOAD).own(region, WHOLE_REGION).isEmpty();
    String whose = "the shares of " + (shared ? "region *" : region);
    if (given.isEmpty()) {
      lacks(CaseTable.LOAD, region, "demand_share is missing", "Add a row for each slice.");
    } else if (!gaps.isEmpty()) {
      whose += ", with no row for slice " + Names.list(gaps) + ",";
      problems.warn(
          given.get(0).problem("region", "no row, so no demand, in slice " + Names.list(gaps), ""));
    }
    SumCheck.check(given, "demand_share", whose, 1, SumCheck.SHARES_TOLERANCE, problems);
    return values(bySlice, "demand_share");
  }

  // Later rows win: (*, *), then (*, slice), then (region, *), then (region, slice).
  private @Nullable Row[] bySlice(CaseTable table, String region, String subject) {
    @Nullable Row[] bySlice = new Row[slices.size()];
    for (String owner : List.of(Ids.EACH, region)) {
      List<Row> rows = rows(table).own(owner, subject);
      for (Row row : rows) {
        if (row.text("slice").equals(Ids.EACH)) {
          Arrays.fill(bySlice, row);
        }
      }
      for (Row row : rows) {
        Integer index = sliceIndex.get(names.slices().of(row.text("slice")));
        if (index != null) {
          bySlice[index] = row;
        }
      }
    }
    return bySlice;
  }

  private List<String> gaps(@Nullable Row[] bySlice) {
    return IntStream.range(0, bySlice.length)
        .filter(i -> bySlice[i] == null)
        .mapToObj(slices::get)
        .toList();
  }

  private static List<Double> values(@Nullable Row[] bySlice, String column) {
    return Arrays.stream(bySlice).map(row -> row == null ? 0.0 : row.number(column)).toList();
  }

  private TimeSeries series(CaseTable table, String region, String subject) {
    return rows(table).series(region, subject, table.schema().byYear().orElseThrow().name());
  }

  private RegionalRows<String> rows(CaseTable table) {
    return indexed.computeIfAbsent(
        table,
        key -> new RegionalRows<>(tables.rows(table), names.regions(), row -> subject(table, row)));
  }

  private String subject(CaseTable table, Row row) {
    return switch (table) {
      case AVAILABILITY, CAPITAL_COSTS, EXISTING -> names.technologies().of(row.text("technology"));
      case FUEL_PRICES, FUEL_DEMAND -> names.fuels().of(row.text("fuel"));
      default -> WHOLE_REGION;
    };
  }

  private void lacks(CaseTable table, String region, String cause, String suggestion) {
    if (tables.isWhole(table)) {
      fault(Place.of(table.file()).problem(cause, suggestion), region);
    }
  }

  private void fault(Problem problem, String region) {
    faults.computeIfAbsent(problem, key -> new ArrayList<>()).add(region);
  }
}
