package dev.wright.hourly.pages;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.hourly.days.RegionSlices;
import dev.wright.hourly.days.SliceRecipe;
import dev.wright.hourly.days.SliceSet;
import dev.wright.hourly.plan.RegionShapes.PlantShape;
import dev.wright.hourly.series.Hours;
import dev.wright.input.CaseFiles;
import dev.wright.input.read.CaseTable;
import dev.wright.table.CsvWriter;
import dev.wright.table.Json;
import dev.wright.table.Names;
import dev.wright.table.Numbers;
import dev.wright.table.Row;
import dev.wright.table.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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
    if (files != null) {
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
      double[] energy = new double[own.length];
      Arrays.setAll(energy, s -> own[s] * region.load()[s]);
      double[] shares = rounded(energy, 1, 1e10);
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
          String credit =
              (plant.assumption().isEmpty() ? source : "assumption, after " + source)
                  + (level.isEmpty() ? "" : " (shape); " + level + " (mean)");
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
