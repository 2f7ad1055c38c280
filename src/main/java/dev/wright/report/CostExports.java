package dev.wright.report;

import dev.wright.files.Bundle;
import dev.wright.input.model.Fuel;
import dev.wright.input.model.Technology;
import dev.wright.input.model.TimeSeries;
import dev.wright.table.CsvWriter;
import dev.wright.table.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** One result's costs in the forms that PyPSA's technology-data and OSeMOSYS's CSV files have. */
final class CostExports {
  private static final double GJ_PER_MWH = 3.6;
  private static final double PJ_PER_GW_YEAR = 31.536;
  private static final String ELECTRICITY = "electricity";
  private static final int DIGITS = 6;

  private final CostPaths paths;
  private final List<Technology> technologies;
  private final double factor;

  CostExports(CostPaths paths) {
    this.paths = paths;
    List<String> present = paths.technologies().stream().map(Catalogue.Technology::id).toList();
    technologies =
        paths.input().technologies().stream().filter(one -> present.contains(one.id())).toList();
    factor = paths.result.conversion().factor();
  }

  /** A file for each period. A fuel has rows of its own, as it has in technology-data. */
  void writePypsa(Path folder) throws IOException {
    String money = paths.result.summary().currency();
    Optional<Currency> known = Currency.named(money);
    String code = known.map(Currency::code).orElse(money);
    Object priceYear = known.<Object>map(Currency::year).orElse("");
    String source = "Wright %s, %s, %s".formatted(Bundle.VERSION, paths.label, paths.area);
    for (int year : paths.years()) {
      Map<List<String>, List<Object>> rows = new LinkedHashMap<>();
      for (Technology one : technologies) {
        String about =
            paths.result.catalogue().technologyName(one.id())
                + (one.isStorage()
                    ? "; %s hours of storage, with the efficiency of a round trip"
                        .formatted(Numbers.text(one.storageHours()))
                    : "");
        double capex = capex(one, year);
        List<Parameter> own = new ArrayList<>();
        own.add(new Parameter(one.id(), "investment", capex, code + "/kW"));
        if (capex > 0) {
          own.add(new Parameter(one.id(), "FOM", 100 * fixedOm(one, year) / capex, "%/year"));
        }
        own.add(new Parameter(one.id(), "VOM", factor * one.variableOmPerMwh(), code + "/MWh"));
        own.add(new Parameter(one.id(), "efficiency", one.efficiency(), "per unit"));
        own.add(new Parameter(one.id(), "lifetime", one.lifetimeYears(), "years"));
        double rate = paths.input().settings().discountRate();
        own.add(
            new Parameter(
                one.id(),
                "discount rate",
                paths.mean(
                    one.id(), year, (region, plant) -> region.costOfCapital(one, year, rate)),
                "per unit"));
        if (one.captureRate() > 0) {
          own.add(new Parameter(one.id(), "capture_rate", one.captureRate(), "per unit"));
        }
        one.fuel()
            .ifPresent(
                fuel -> {
                  // A fuel that the plan makes for itself has no price among the inputs.
                  double price =
                      paths.mean(
                          one.id(),
                          year,
                          (region, plant) ->
                              plant.fuelPricePerMwh().isEmpty()
                                  ? Double.NaN
                                  : plant.fuelPricePerMwh().at(year));
                  own.add(new Parameter(fuel.id(), "fuel", factor * price, code + "/MWh_th"));
                  own.add(
                      new Parameter(
                          fuel.id(),
                          "CO2 intensity",
                          fuel.co2TPerMwh() - fuel.uptakeTPerMwh(),
                          "tCO2/MWh_th"));
                });
        own.stream()
            .filter(row -> Double.isFinite(row.value))
            .forEach(
                row ->
                    rows.putIfAbsent(
                        List.of(row.technology, row.name),
                        List.of(
                            row.technology,
                            row.name,
                            Numbers.rounded(row.value, DIGITS),
                            row.unit,
                            source,
                            row.technology.equals(one.id()) ? about : "As burned by " + one.id(),
                            priceYear)));
      }
      CsvWriter.write(
          folder.resolve("costs_" + year + ".csv"),
          List.of(
              "technology",
              "parameter",
              "value",
              "unit",
              "source",
              "further description",
              "currency_year"),
          rows.values());
    }
  }

  private record Parameter(String technology, String name, double value, String unit) {}

  /** In GW, PJ and millions, for every year, with a straight line between periods. */
  void writeOsemosys(Path folder) throws IOException {
    List<Integer> years =
        IntStream.rangeClosed(paths.years().get(0), Collections.max(paths.years()))
            .boxed()
            .toList();
    Map<String, List<List<Object>>> files = new LinkedHashMap<>();
    BiConsumer<String, List<Object>> add =
        (file, row) -> files.computeIfAbsent(file, any -> new ArrayList<>()).add(row);
    Set<String> fuels = new LinkedHashSet<>(List.of(ELECTRICITY));
    String region = paths.area;
    for (Technology one : technologies) {
      String id = one.id();
      add.accept("TECHNOLOGY:", List.of(id));
      add.accept(
          "OperationalLife:REGION,TECHNOLOGY,",
          List.of(region, id, Math.round(one.lifetimeYears())));
      add.accept("CapacityToActivityUnit:REGION,TECHNOLOGY,", List.of(region, id, PJ_PER_GW_YEAR));
      // The activity of a maker of fuel is the electricity that it takes, as its capacity is.
      String made = one.makes().map(Fuel::id).orElse(ELECTRICITY);
      Optional<String> taken =
          one.isGenerator() ? one.fuel().map(Fuel::id) : Optional.of(ELECTRICITY);
      boolean maker = one.makes().isPresent();
      fuels.add(made);
      taken.ifPresent(fuels::add);
      TimeSeries capex = series(year -> capex(one, year));
      TimeSeries fixed = series(year -> fixedOm(one, year));
      for (int year : years) {
        add.accept(
            "CapitalCost:REGION,TECHNOLOGY,YEAR,", List.of(region, id, year, capex.at(year)));
        add.accept("FixedCost:REGION,TECHNOLOGY,YEAR,", List.of(region, id, year, fixed.at(year)));
        add.accept(
            "VariableCost:REGION,TECHNOLOGY,MODE_OF_OPERATION,YEAR,",
            List.of(region, id, 1, year, factor * one.variableOmPerMwh() / GJ_PER_MWH));
        String ratio = "ActivityRatio:REGION,TECHNOLOGY,FUEL,MODE_OF_OPERATION,YEAR,";
        add.accept(
            "Output" + ratio, List.of(region, id, made, 1, year, maker ? one.efficiency() : 1));
        taken.ifPresent(
            fuel ->
                add.accept(
                    "Input" + ratio,
                    List.of(region, id, fuel, 1, year, maker ? 1 : 1 / one.efficiency())));
      }
    }
    add.accept("REGION:", List.of(region));
    add.accept("MODE_OF_OPERATION:", List.of(1));
    fuels.forEach(fuel -> add.accept("FUEL:", List.of(fuel)));
    years.forEach(year -> add.accept("YEAR:", List.of(year)));
    for (var file : files.entrySet()) {
      String[] parts = file.getKey().split(":", -1);
      CsvWriter.write(
          folder.resolve(parts[0] + ".csv"),
          List.of((parts[1] + "VALUE").split(",", -1)),
          file.getValue().stream()
              .map(
                  row ->
                      row.stream()
                          .map(
                              cell ->
                                  cell instanceof Double number
                                      ? Numbers.rounded(number, DIGITS)
                                      : cell)
                          .toList())
              .toList());
    }
  }

  private TimeSeries series(IntToDoubleFunction value) {
    return new TimeSeries(
        paths.years().stream()
            .map(year -> new TimeSeries.Point(year, value.applyAsDouble(year), ""))
            .toList());
  }

  private double capex(Technology technology, int year) {
    return paths.value(CostPaths.CAPEX, technology.id(), year);
  }

  private double fixedOm(Technology technology, int year) {
    return factor * technology.fixedOmPerKwYear()
        + technology.fixedOmShare() * capex(technology, year);
  }
}
