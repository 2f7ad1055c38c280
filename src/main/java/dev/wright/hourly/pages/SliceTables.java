package dev.wright.hourly.pages;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.hourly.days.RegionSlices;
import dev.wright.hourly.days.SliceRecipe;
import dev.wright.hourly.days.SliceSet;
import dev.wright.hourly.plan.RegionShapes.PlantShape;
import dev.wright.hourly.series.Hours;
import dev.wright.hourly.series.SeriesName;
import dev.wright.input.CaseFiles;
import dev.wright.input.read.CaseTable;
import dev.wright.table.CsvWriter;
import dev.wright.table.Json;
import dev.wright.table.Names;
import dev.wright.table.Numbers;
import dev.wright.table.Place;
import dev.wright.table.Row;
import dev.wright.table.Schema;
import dev.wright.table.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes slices as a case's tables, and as a scenario that puts them in place of the case's own.
 */
public final class SliceTables {
  public static final String SCENARIO = "slices.json";

  private static final int DIGITS = 7;

  /** The kind of input in a case's grades that each series gives. */
  private static final Map<String, String> GRADED =
      Map.of(
          SeriesName.PV,
          "hourly PV",
          SeriesName.ONSHORE,
          "hourly wind",
          SeriesName.HYDRO,
          "hydro's seasons");

  private final SliceSet made;
  private final SliceRecipe recipe;
  private final @Nullable CaseFiles files;
  private final String source;

  /**
   * Prepares to write slices.
   *
   * @param files the case that the slices were made for, if any
   * @param source the series' credit, for the tables' source column
   */
  public SliceTables(SliceSet made, @Nullable CaseFiles files, String source) {
    this.made = made;
    this.files = files;
    this.source = source;
    recipe = made.recipe();
  }

  /** Writes the tables of {@code data} and {@code regions} alone. */
  public void writeTables(Path dir) throws IOException {
    Files.createDirectories(dir.resolve("data"));
    Files.createDirectories(dir.resolve("regions"));
    if (files != null && !recipe.kept().isEmpty()) {
      writeBesideOthers(files, dir);
      return;
    }
    writeSlicesAndLoad(dir);
    CsvWriter.write(
        dir.resolve(CaseTable.AVAILABILITY.file()),
        List.of("region", "technology", "slice", "availability", "source"),
        availability());
    if (files != null) {
      Map<String, Double> shares = made.firmShares();
      Table technologies = files.table(CaseTable.TECHNOLOGIES);
      CsvWriter.write(
          dir.resolve(CaseTable.TECHNOLOGIES.file()),
          technologies.withRows(
              technologies.rows().stream().map(row -> withFirmShare(row, shares)).toList()));
    }
  }

  public void write(Path dir) throws IOException {
    writeTables(dir);
    List<List<Object>> firm = new ArrayList<>();
    for (RegionSlices region : made.regions()) {
      region
          .firmShares()
          .forEach(
              f ->
                  firm.add(
                      List.of(
                          region.shapes().region(),
                          f.technology(),
                          Math.round(1000 * f.share()) / 1000.0)));
    }
    CsvWriter.write(
        dir.resolve("firm_shares.csv"), List.of("region", "technology", "firm_share"), firm);
    StressTables.writeShapes(made.regions().stream().map(RegionSlices::shapes).toList(), dir);
    ObjectNode scenario =
        Json.object()
            .put(
                "description",
                recipe.days() + " days of " + recipe.steps() + " steps, from " + source + ".");
    ArrayNode patches = scenario.putArray("patches");
    for (CaseTable table : List.of(CaseTable.SLICES, CaseTable.LOAD, CaseTable.AVAILABILITY)) {
      patches.addObject().put("table", table.file()).put("replace", table.file());
    }
    if (files != null && !files.table(CaseTable.GRADES).rows().isEmpty()) {
      CsvWriter.write(dir.resolve(CaseTable.GRADES.file()), graded(files.table(CaseTable.GRADES)));
      patches
          .addObject()
          .put("table", CaseTable.GRADES.file())
          .put("replace", CaseTable.GRADES.file());
    }
    if (files != null && recipe.kept().isEmpty()) {
      Map<String, Double> shares = made.firmShares();
      shares.forEach(
          (technology, share) -> {
            ObjectNode patch = patches.addObject().put("table", CaseTable.TECHNOLOGIES.file());
            patch.putObject("where").put("technology", technology);
            patch.putObject("set").put("firm_share", share);
          });
    }
    Json.write(dir.resolve(SCENARIO), scenario);
  }

  /** New load and availability for some regions, among the case's rows for all the rest. */
  private void writeBesideOthers(CaseFiles whole, Path dir) throws IOException {
    Table load = whole.table(CaseTable.LOAD);
    Table available = whole.table(CaseTable.AVAILABILITY);
    List<Row> loads = new ArrayList<>(load.rows());
    List<Row> plants = new ArrayList<>(available.rows());
    for (RegionSlices region : made.regions()) {
      String id = region.shapes().region();
      loads.removeIf(row -> isOf(row, id));
      double[] shares = demandShares(region, region.hours());
      for (int s = 0; s < shares.length; s++) {
        loads.add(
            row(
                load,
                "region",
                id,
                "slice",
                recipe.slice(s),
                "demand_share",
                shares[s],
                Schema.SOURCE,
                source));
      }
      for (PlantShape plant : region.shapes().plants()) {
        double[] values = region.availability().get(plant.technology());
        if (values != null) {
          String credit = credit(plant, levelSource(available.rows(), id, plant.technology()));
          plants.removeIf(
              row -> isOf(row, id) && technology(row).equals(Names.fold(plant.technology())));
          for (int s = 0; s < values.length; s++) {
            plants.add(
                row(
                    available,
                    "region",
                    id,
                    "technology",
                    plant.technology(),
                    "slice",
                    recipe.slice(s),
                    "availability",
                    Numbers.rounded(values[s], DIGITS),
                    Schema.SOURCE,
                    credit));
          }
        }
      }
    }
    CsvWriter.write(dir.resolve(CaseTable.SLICES.file()), whole.table(CaseTable.SLICES));
    CsvWriter.write(dir.resolve(CaseTable.LOAD.file()), load.withRows(loads));
    CsvWriter.write(dir.resolve(CaseTable.AVAILABILITY.file()), available.withRows(plants));
  }

  private static Row row(Table table, Object... cells) {
    Map<String, Object> named = new HashMap<>();
    for (int i = 0; i < cells.length; i += 2) {
      named.put((String) cells[i], cells[i + 1]);
    }
    return Row.of(table.schema(), Place.of(table.file()), named);
  }

  private static boolean isOf(Row row, String region) {
    return Names.fold(row.text("region")).equals(Names.fold(region));
  }

  /** What a region's own series have shaped is now measured. */
  private Table graded(Table grades) {
    List<Row> rows = new ArrayList<>(grades.rows());
    for (RegionSlices region : made.regions()) {
      Set<String> own = new HashSet<>(Set.of("hourly load"));
      for (PlantShape plant : region.shapes().plants()) {
        if (plant.assumption().isEmpty()) {
          SeriesName.kindOf(plant.series()).map(GRADED::get).ifPresent(own::add);
        }
      }
      rows.replaceAll(
          row ->
              isOf(row, region.shapes().region()) && own.contains(row.text("input"))
                  ? row(
                      grades,
                      "region",
                      row.text("region"),
                      "input",
                      row.text("input"),
                      "grade",
                      "measured",
                      "basis",
                      source)
                  : row);
    }
    return grades.withRows(rows);
  }

  private static double[] demandShares(RegionSlices region, double[] hours) {
    double[] energy = new double[hours.length];
    Arrays.setAll(energy, s -> hours[s] * region.load()[s]);
    return rounded(energy, 1, 1e10);
  }

  private String credit(PlantShape plant, String level) {
    return (plant.assumption().isEmpty() ? source : "assumption, after " + source)
        + (level.isEmpty() ? "" : " (shape); " + level + " (mean)");
  }

  private static Row withFirmShare(Row row, Map<String, Double> shares) {
    Double share = shares.get(row.text("technology"));
    return share == null ? row : row.with("firm_share", share, row.place());
  }

  /** The hours of {@code slices.csv} are the regions' mean, and each that differs has its own. */
  private void writeSlicesAndLoad(Path dir) throws IOException {
    List<RegionSlices> regions = made.regions();
    double[] mean = new double[recipe.slices()];
    regions.forEach(region -> Hours.add(mean, 1.0 / regions.size(), region.hours()));
    boolean shared =
        regions.stream().allMatch(region -> Arrays.equals(region.hours(), regions.get(0).hours()));
    double[] hours = rounded(mean, Hours.A_YEAR, 1e4);
    List<List<Object>> slices = new ArrayList<>();
    for (int s = 0; s < hours.length; s++) {
      slices.add(List.of(recipe.slice(s), recipe.day(s), hours[s], source));
    }
    CsvWriter.write(
        dir.resolve(CaseTable.SLICES.file()), List.of("slice", "day", "hours", "source"), slices);
    List<List<Object>> load = new ArrayList<>();
    for (RegionSlices region : regions) {
      double[] own = rounded(region.hours(), Hours.A_YEAR, 1e4);
      double[] shares = demandShares(region, own);
      for (int s = 0; s < own.length; s++) {
        String id = region.shapes().region();
        load.add(
            shared
                ? List.of(id, recipe.slice(s), shares[s], source)
                : List.of(id, recipe.slice(s), shares[s], own[s], source));
      }
    }
    CsvWriter.write(
        dir.resolve(CaseTable.LOAD.file()),
        shared
            ? List.of("region", "slice", "demand_share", "source")
            : List.of("region", "slice", "demand_share", "hours", "source"),
        load);
  }

  /** In proportion, to the nearest 1 / grain, and adding up to the total all the same. */
  private static double[] rounded(double[] values, double total, double grain) {
    double scale = total * grain / Hours.sum(values);
    double[] rounded = new double[values.length];
    double sum = 0;
    for (int s = 0; s < values.length; s++) {
      long before = Math.round(sum * scale);
      sum += values[s];
      rounded[s] = (Math.round(sum * scale) - before) / grain;
    }
    return rounded;
  }

  private List<List<Object>> availability() {
    List<Row> typed = files == null ? List.of() : files.table(CaseTable.AVAILABILITY).rows();
    // A technology that no series shapes, and that no slice is named for, keeps its rows as typed.
    Set<String> remade =
        typed.stream()
            .filter(row -> !row.text("slice").equals("*"))
            .map(SliceTables::technology)
            .collect(Collectors.toCollection(HashSet::new));
    made.regions()
        .forEach(
            region -> region.availability().keySet().forEach(id -> remade.add(Names.fold(id))));
    List<List<Object>> rows = new ArrayList<>();
    for (Row row : typed) {
      if (!remade.contains(technology(row))) {
        rows.add(
            List.of(
                row.text("region"),
                row.text("technology"),
                "*",
                row.number("availability"),
                row.text("source")));
      }
    }
    for (RegionSlices region : made.regions()) {
      String id = region.shapes().region();
      for (PlantShape plant : region.shapes().plants()) {
        double[] values = region.availability().get(plant.technology());
        String level = levelSource(typed, id, plant.technology());
        if (values != null) {
          String credit = credit(plant, level);
          for (int s = 0; s < values.length; s++) {
            rows.add(
                List.of(
                    id,
                    plant.technology(),
                    recipe.slice(s),
                    Numbers.rounded(values[s], DIGITS),
                    credit));
          }
        } else if (remade.contains(Names.fold(plant.technology()))) {
          rows.add(
              List.of(
                  id,
                  plant.technology(),
                  "*",
                  Numbers.rounded(plant.availability()[0], DIGITS),
                  level));
        }
      }
    }
    return rows;
  }

  /** The source of a plant's yearly mean, without the shape's credit that an earlier run added. */
  private static String levelSource(List<Row> typed, String region, String technology) {
    return typed.stream()
        .filter(
            row -> row.text("region").equals("*") || row.text("region").equalsIgnoreCase(region))
        .filter(row -> row.text("technology").equalsIgnoreCase(technology))
        .min(Comparator.comparing(row -> row.text("region").equals("*")))
        .map(row -> row.text("source").replaceFirst("^.* \\(shape\\); (.*) \\(mean\\)$", "$1"))
        .orElse("");
  }

  private static String technology(Row row) {
    return Names.fold(row.text("technology"));
  }
}
