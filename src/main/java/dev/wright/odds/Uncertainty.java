package dev.wright.odds;

import dev.wright.files.Bundle;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.model.Plant;
import dev.wright.input.read.CaseTable;
import dev.wright.table.Names;
import dev.wright.table.Problems;
import dev.wright.table.Row;
import dev.wright.table.Table;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A case's distributions, each matched to the curves, fuels, regions or technologies that it has.
 */
public final class Uncertainty {
  /** A kind of input, and the columns that mean something for it. */
  enum Input {
    LEARNING("sd yearly_sd persistence correlation"),
    FLOOR("sd below above correlation"),
    CAPITAL_COST("sd yearly_sd persistence correlation"),
    FUEL_PRICE("sd yearly_sd persistence correlation"),
    DEMAND("sd yearly_sd persistence correlation"),
    ADJUSTMENT("sd below above correlation"),
    OM("sd below above correlation"),
    YIELD("sd below above correlation");

    private final String columns;

    Input(String columns) {
      this.columns = columns;
    }

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** One uncertain thing, with the row that names it most closely. */
  record Source(Input input, String name, Row row) {
    double number(String column) {
      return row.number(column, 0);
    }
  }

  private static final List<String> NUMBERS =
      List.of("sd", "yearly_sd", "persistence", "correlation", "below", "above");

  private final Table table;
  private final List<Source> sources = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** A case that has no such table takes the bundled world's. */
  public static Uncertainty of(CaseFiles files, Path caseDir) {
    Table own = files.table(CaseTable.UNCERTAINTY);
    if (!own.rows().isEmpty()
        || Files.exists(caseDir.resolve(CaseTable.UNCERTAINTY.file()))
        || !CaseFiles.read(caseDir, "").table(CaseTable.UNCERTAINTY).rows().isEmpty()) {
      return new Uncertainty(own, files.check());
    }
    Path file = Bundle.worldCase().resolve(CaseTable.UNCERTAINTY.file());
    Uncertainty borrowed = new Uncertainty(Table.read(file, own.schema()), files.check());
    borrowed.warnings.clear();
    borrowed.warnings.add(
        "The case has no data/uncertainty.csv, so these odds use the bundled world's. To change it,"
            + " copy uncertainty.csv from the results into the case's folder data.");
    return borrowed;
  }

  Uncertainty(Table table, Case input) {
    this.table = table;
    Problems problems = new Problems();
    for (Input kind : Input.values()) {
      List<Row> rows =
          table.rows().stream().filter(row -> row.text("input").equals(kind.word())).toList();
      Map<String, List<String>> subjects = subjects(kind, input);
      subjects.forEach(
          (name, groups) ->
              Stream.of(List.of(name), groups, List.of("*"))
                  .flatMap(names -> rows.stream().filter(row -> isAmong(row, names)))
                  .findFirst()
                  .ifPresent(row -> sources.add(new Source(kind, name, row))));
      List<String> known = new ArrayList<>(subjects.keySet());
      subjects.values().forEach(known::addAll);
      rows.forEach(row -> check(kind, row, known, problems));
    }
    problems.throwIfAny();
    if (sources.isEmpty()) {
      warnings.add(
          "No row of data/uncertainty.csv applies in this scenario, so every future is the same."
              + " Add rows to get ranges.");
    }
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The rows that apply to something. */
  Table used() {
    return table.withRows(sources.stream().map(Source::row).distinct().toList());
  }

  List<Source> sources() {
    return List.copyOf(sources);
  }

  private void check(Input kind, Row row, List<String> known, Problems problems) {
    List<String> meant = List.of(kind.columns.split(" ", -1));
    for (String column : NUMBERS) {
      if (row.number(column, 0) != 0 && !meant.contains(column)) {
        problems.error(
            row.problem(
                column,
                "this means nothing for " + kind.word(),
                "Use " + String.join(", ", meant) + "."));
      }
    }
    if (!row.text("name").equals("*") && !isAmong(row, known)) {
      warnings.add(
          row.problem(
                  "name",
                  "the case has nothing of this name with an uncertain " + kind.word(),
                  Names.suggest(row.text("name"), known))
              .toString());
    }
  }

  private static boolean isAmong(Row row, List<String> names) {
    return names.stream().anyMatch(name -> Names.fold(name).equals(Names.fold(row.text("name"))));
  }

  /** The names that an input can have in a case, each with its groups. */
  private static Map<String, List<String>> subjects(Input kind, Case input) {
    Map<String, List<String>> all = new LinkedHashMap<>();
    List<Plant> plants = input.regions().stream().flatMap(one -> one.plants().stream()).toList();
    switch (kind) {
      case LEARNING, FLOOR -> input.curves().forEach(curve -> all.put(curve.id(), List.of()));
      case DEMAND -> input.regions().forEach(region -> all.put(region.id(), List.of()));
      case FUEL_PRICE ->
          plants.stream()
              .filter(plant -> !plant.fuelPricePerMwh().isEmpty())
              .forEach(
                  plant -> plant.technology().fuel().ifPresent(f -> all.put(f.id(), List.of())));
      case ADJUSTMENT ->
          plants.forEach(
              plant -> plant.adjustment().ifPresent(a -> all.put(a.subject(), List.of())));
      case CAPITAL_COST, OM, YIELD ->
          input.technologies().forEach(technology -> all.put(technology.id(), technology.groups()));
    }
    return all;
  }
}
