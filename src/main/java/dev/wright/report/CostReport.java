package dev.wright.report;

import dev.wright.input.model.Area;
import dev.wright.page.Axis;
import dev.wright.page.Block;
import dev.wright.page.Chart;
import dev.wright.page.Page;
import dev.wright.page.PageTable;
import dev.wright.page.Point;
import dev.wright.page.Section;
import dev.wright.page.Series;
import dev.wright.page.Text;
import dev.wright.results.Totals;
import dev.wright.table.CsvWriter;
import dev.wright.table.Names;
import dev.wright.table.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table of costs that a report needs, from some results, all in one currency. */
public final class CostReport {
  private static final int DIGITS = 6;

  private final List<CostPaths> all = new ArrayList<>();
  private final String currency;

  /** Reads results of runs or of studies of odds. With no currency, that of the first is used. */
  public CostReport(List<Path> folders, String region, @Nullable String asked) {
    for (Path folder : folders) {
      String money = all.isEmpty() ? asked : all.get(0).result.summary().currency();
      all.add(new CostPaths(folder, region, money, all.stream().map(one -> one.label).toList()));
    }
    currency = all.get(0).result.summary().currency();
  }

  /** Writes the CSV file, the workbook, the page and the files for other models. */
  public void write(Path folder) throws IOException {
    PageTable lines = lines();
    CsvWriter.write(folder.resolve("costs.csv"), lines.header(), lines.rows());
    List<List<String>> notes = notes().stream().map(List::of).toList();
    Spreadsheet.write(
        List.of(
            wide("Capital cost", CostPaths.CAPEX, year -> true),
            wide("LCOE", CostPaths.LCOE, year -> true),
            lines,
            new PageTable("Notes", List.of("Notes"), notes)),
        folder.resolve("costs.xlsx"));
    List<Block> blocks = new ArrayList<>();
    notes().forEach(note -> blocks.add(Text.note(note)));
    blocks.add(section("Capital cost", CostPaths.CAPEX));
    blocks.add(section("LCOE", CostPaths.LCOE));
    new Page("Technology costs", where() + ", in " + currency, blocks)
        .write(folder.resolve("report.html"));
    Set<String> taken = new HashSet<>();
    for (CostPaths paths : all) {
      String name = paths.label.replaceAll("[^\\p{L}\\p{N}+_-]+", "_");
      while (!taken.add(Names.fold(name))) {
        name += "_";
      }
      CostExports exports = new CostExports(paths);
      exports.writePypsa(Files.createDirectories(folder.resolve("pypsa").resolve(name)));
      exports.writeOsemosys(Files.createDirectories(folder.resolve("osemosys").resolve(name)));
    }
  }

  /** For the terminal. */
  public String summary() {
    return "The costs of %s, for %s, in %s."
        .formatted(Names.list(all.stream().map(one -> one.label).toList()), where(), currency);
  }

  private String where() {
    return Names.list(
        all.stream().map(one -> one.result.catalogue().regionName(one.area)).distinct().toList());
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    notes.add(
        "Capital costs are overnight, with the connection to the grid where the case has one, and without subsidies or adjustment costs. The LCOE adds finance, O&M, fuel and carbon, for a plant that runs whenever it can.");
    if (all.stream().anyMatch(one -> one.area.equals(Area.WORLD))) {
      notes.add("A figure for the world is the " + Totals.MEAN + ". Name a region for its own.");
    }
    if (all.stream().anyMatch(CostPaths::hasRanges)) {
      notes.add(
          "For a study of odds, the projection is its single run with nothing uncertain, and p5 to p95 are percentiles of its futures.");
    }
    all.stream()
        .flatMap(one -> one.result.conversion().rate().stream())
        .distinct()
        .forEach(notes::add);
    return notes;
  }

  private PageTable lines() {
    List<String> header =
        new ArrayList<>(
            List.of(
                "scenario",
                "region",
                "technology",
                "name",
                "year",
                "currency",
                CostPaths.CAPEX,
                CostPaths.LCOE));
    List<String> quantities = List.of(CostPaths.CAPEX, CostPaths.LCOE);
    quantities.forEach(
        quantity -> CostPaths.PERCENTILES.forEach(p -> header.add(quantity + "_" + p)));
    List<List<Object>> rows = new ArrayList<>();
    for (CostPaths paths : all) {
      for (Catalogue.Technology technology : paths.technologies()) {
        for (int year : paths.years()) {
          List<Object> row =
              new ArrayList<>(
                  List.of(
                      paths.label, paths.area, technology.id(), technology.name(), year, currency));
          quantities.forEach(
              quantity ->
                  row.add(Numbers.rounded(paths.value(quantity, technology.id(), year), DIGITS)));
          quantities.forEach(
              quantity ->
                  CostPaths.PERCENTILES.forEach(
                      p ->
                          row.add(
                              Numbers.rounded(
                                  paths.percentile(quantity, technology.id(), year, p), DIGITS))));
          rows.add(row);
        }
      }
    }
    return new PageTable("All", header, rows);
  }

  /** A row for each technology, scenario and figure, and a column for each year. */
  private PageTable wide(String title, String quantity, IntPredicate shown) {
    List<Integer> years =
        all.stream()
            .flatMap(one -> one.years().stream())
            .distinct()
            .sorted()
            .filter(shown::test)
            .toList();
    List<String> header = new ArrayList<>(List.of("Technology", "Scenario", "Figure", "Unit"));
    years.forEach(year -> header.add(year.toString()));
    List<List<Object>> rows = new ArrayList<>();
    technologies(quantity)
        .forEach(
            (id, name) -> {
              for (CostPaths paths : all) {
                for (String figure : List.of("projection", "p5", "p50", "p95")) {
                  List<Double> values =
                      years.stream()
                          .map(
                              year ->
                                  figure.equals("projection")
                                      ? paths.value(quantity, id, year)
                                      : paths.percentile(quantity, id, year, figure))
                          .map(value -> Numbers.rounded(value, 4))
                          .toList();
                  if (values.stream().anyMatch(Double::isFinite)) {
                    rows.add(
                        Stream.<Object>concat(
                                Stream.of(name, paths.label, figure, unit(quantity)),
                                values.stream())
                            .toList());
                  }
                }
              }
            });
    return new PageTable(title, header, rows);
  }

  private Section section(String title, String quantity) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        wide(
            title + " by year",
            quantity,
            year -> year % 5 == 0 || all.stream().allMatch(one -> one.years().size() < 9)));
    technologies(quantity)
        .forEach(
            (id, name) -> {
              List<Series> series = new ArrayList<>();
              for (int s = 0; s < all.size(); s++) {
                CostPaths paths = all.get(s);
                if (paths.hasRanges()) {
                  series.add(
                      Series.band(
                              paths.label + ", 90% of futures",
                              paths.years().stream()
                                  .map(
                                      year ->
                                          Point.range(
                                              year,
                                              paths.percentile(quantity, id, year, "p5"),
                                              paths.percentile(quantity, id, year, "p95")))
                                  .toList())
                          .coloured(s));
                }
                series.add(
                    Series.line(
                            paths.label,
                            paths.years().stream()
                                .map(year -> Point.of(year, paths.value(quantity, id, year)))
                                .toList())
                        .coloured(s));
              }
              blocks.add(
                  Chart.of(title + ": " + name, Axis.years(), Axis.linear(unit(quantity)))
                      .with(series));
            });
    return new Section(title, blocks);
  }

  /** The names of those that have this figure, by id. */
  private Map<String, String> technologies(String quantity) {
    Map<String, String> names = new LinkedHashMap<>();
    for (CostPaths paths : all) {
      paths.technologies().stream()
          .filter(one -> Double.isFinite(paths.value(quantity, one.id(), paths.years().get(0))))
          .forEach(one -> names.putIfAbsent(one.id(), one.name()));
    }
    return names;
  }

  private String unit(String quantity) {
    return currency + (quantity.equals(CostPaths.CAPEX) ? "/kW" : "/MWh");
  }
}
