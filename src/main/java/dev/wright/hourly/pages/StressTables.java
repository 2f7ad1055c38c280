package dev.wright.hourly.pages;

import dev.wright.hourly.plan.PlanYear;
import dev.wright.hourly.plan.RegionShapes;
import dev.wright.hourly.plan.RegionStress;
import dev.wright.hourly.plan.RegionStress.Pair;
import dev.wright.hourly.plan.RegionStress.PlantStress;
import dev.wright.hourly.plan.StressFindings;
import dev.wright.hourly.series.Hours;
import dev.wright.table.CsvWriter;
import dev.wright.table.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The CSV tables of a stress test. A figure of the slices stands beside the same one of the hours.
 */
public final class StressTables {
  private StressTables() {}

  public static void write(StressFindings found, Path dir) throws IOException {
    int year = found.plan().year();
    List<List<Object>> regions = new ArrayList<>();
    List<List<Object>> plants = new ArrayList<>();
    for (RegionStress r : found.regions()) {
      regions.add(
          row(
              r.region().id(),
              year,
              r.demandTwh(),
              r.unservedTwh(),
              r.unservedHours(),
              Arrays.stream(r.unservedGw()).max().orElseThrow(),
              r.fossilTwh(),
              r.emissionsMt(),
              r.curtailmentTwh(),
              r.pricePerMwh(),
              r.fuelShortTwh()));
      for (PlantStress p : r.plants()) {
        plants.add(
            row(
                r.region().id(),
                p.technology().id(),
                year,
                role(p),
                p.capacityGw(),
                p.twh(),
                p.curtailmentTwh(),
                p.valuePerMwh()));
      }
    }
    CsvWriter.write(
        dir.resolve("regions.csv"),
        header(
            "region year demand_twh *unserved_twh unserved_hours peak_unserved_gw *unabated_fossil_twh"
                + " *emissions_mt *curtailment_twh *price_per_mwh fuel_short_twh"),
        regions);
    CsvWriter.write(
        dir.resolve("technologies.csv"),
        header(
            "region technology year energy capacity_gw *energy_twh *curtailment_twh *market_value_per_mwh"),
        plants);
    if (!found.flows().isEmpty()) {
      CsvWriter.write(
          dir.resolve("trade.csv"),
          header("from to year capacity_gw *sent_twh"),
          found.flows().stream()
              .map(f -> row(f.from(), f.to(), year, f.capacityGw(), f.sentTwh()))
              .toList());
    }
    writeShapes(found.shapes(), dir);
    writeHours(found.regions(), dir.resolve("hours.csv"));
  }

  /** Writes {@code shapes.csv}: the series behind each plant. */
  static void writeShapes(List<RegionShapes> regions, Path dir) throws IOException {
    List<List<Object>> rows = new ArrayList<>();
    for (RegionShapes region : regions) {
      region
          .plants()
          .forEach(
              p ->
                  rows.add(
                      row(
                          region.region(),
                          p.technology(),
                          p.series(),
                          Hours.mean(p.availability()),
                          p.assumption())));
    }
    CsvWriter.write(
        dir.resolve("shapes.csv"),
        header("region technology series mean_availability assumed"),
        rows);
  }

  private static void writeHours(List<RegionStress> regions, Path file) throws IOException {
    try (CsvWriter out =
        new CsvWriter(
            file,
            header(
                "region hour load_gw net_load_gw unabated_fossil_gw curtailment_gw storage_output_gw stored_gwh"
                    + " fuel_making_gw net_imports_gw unserved_gw price_per_mwh"))) {
      for (RegionStress r : regions) {
        double[] curtailed = r.sum(PlantStress::curtailable, PlantStress::availableGw);
        Hours.add(curtailed, -1, r.sum(PlantStress::curtailable, p -> p.hours().outputGw()));
        double[] stores = r.sum(p -> p.technology().isStorage(), p -> p.hours().outputGw());
        Hours.add(stores, -1, r.sum(p -> p.technology().isStorage(), p -> p.hours().intakeGw()));
        List<double[]> powers =
            List.of(
                r.loadGw(),
                r.netLoadGw(),
                r.sum(p -> PlanYear.isUnabatedFossil(p.technology()), p -> p.hours().outputGw()),
                curtailed,
                stores,
                r.sum(p -> true, p -> p.hours().levelGwh()),
                r.sum(p -> p.technology().makes().isPresent(), p -> p.hours().intakeGw()),
                r.importsGw(),
                r.unservedGw());
        // Five digits of the mean load are all that the solver's tolerance leaves meaningful.
        double grain =
            Math.pow(10, 4 - Math.floor(Math.log10(Math.max(1e-6, Hours.mean(r.loadGw())))));
        for (int hour = 0; hour < Hours.A_YEAR; hour++) {
          List<Object> cells = new ArrayList<>(List.of(r.region().id(), hour));
          for (double[] power : powers) {
            cells.add(Math.round(power[hour] * grain) / grain);
          }
          cells.add(Math.round(r.price()[hour] * 100) / 100.0);
          out.row(cells);
        }
      }
    }
  }

  static String role(PlantStress plant) {
    return plant.technology().isGenerator()
        ? "generated"
        : plant.technology().isStorage() ? "discharged" : "taken";
  }

  /** A starred name stands for a pair of columns. */
  private static List<String> header(String names) {
    return List.of(names.replaceAll("\\*(\\w+)", "slices_$1 hours_$1").split(" ", -1));
  }

  private static List<Object> row(Object... cells) {
    List<Object> row = new ArrayList<>();
    for (Object cell : cells) {
      if (cell instanceof Pair pair) {
        row.addAll(row(pair.slices(), pair.hours()));
      } else {
        row.add(
            cell instanceof Double d && Double.isFinite(d) ? (Object) Numbers.rounded(d, 7) : cell);
      }
    }
    return row;
  }
}
