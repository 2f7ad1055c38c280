package dev.wright.tools.validation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.wright.cli.Main;
import dev.wright.results.ResultTables;
import dev.wright.results.Totals;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;

/** One result folder, made by the command line and read from its files alone. */
final class SolvedRun {
  private final Path folder;
  private final Map<String, CsvRows> tables = new HashMap<>();
  private final Map<String, String> families = new HashMap<>();

  SolvedRun(Path folder) {
    this.folder = folder;
  }

  /** Runs {@code wright run} with the arguments, into the folder. */
  static SolvedRun solve(Path folder, String... arguments) {
    var line = new ArrayList<>(List.of("run", "--out", folder.toString()));
    line.addAll(List.of(arguments));
    wright(line.toArray(String[]::new));
    return new SolvedRun(folder);
  }

  /** Runs a command that must succeed, and returns all it printed. */
  static String wright(String... arguments) {
    var text = new StringWriter();
    var out = new PrintWriter(text, true);
    int exit = Main.run(out, out, arguments);
    if (exit != 0) {
      throw new IllegalStateException(
          "wright " + String.join(" ", arguments) + " exited with " + exit + ":\n" + text);
    }
    return text.toString();
  }

  Path folder() {
    return folder;
  }

  /** A table by its path in the folder, without the extension. */
  CsvRows table(String name) {
    return tables.computeIfAbsent(name, key -> CsvRows.read(folder.resolve(key + ".csv")));
  }

  JsonNode summary() {
    try {
      return new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  double costMillion() {
    return summary().get("objective_million").asDouble();
  }

  /** The first years of the reported periods. */
  List<Integer> years() {
    return table("emissions").distinct("year").stream().map(Integer::valueOf).sorted().toList();
  }

  /** The family of the technology that a result row names. */
  String family(CSVRecord row) {
    return families.computeIfAbsent(
        row.get("technology"),
        id ->
            table("inputs/data/technologies").where("technology", id).rows().get(0).get("family"));
  }

  /** World TWh by family. */
  Map<String, Double> mix(int year) {
    return table("generation").year(year).sumBy(this::family, "generation_twh");
  }

  double generationTwh(int year) {
    return table("generation").year(year).sum("generation_twh");
  }

  double generationTwh(int year, String... technologies) {
    return table("generation").year(year).where("technology", technologies).sum("generation_twh");
  }

  double capacityGw(int year, String... technologies) {
    return table("capacity").year(year).where("technology", technologies).sum("capacity_gw");
  }

  /** The technologies of a group. */
  String[] group(String group) {
    return table("inputs/data/technologies")
        .where(row -> List.of(row.get("groups").split(" ", -1)).contains(group))
        .distinct("technology")
        .toArray(String[]::new);
  }

  double builtGw(String group, int first, int last) {
    return table("capacity").years(first, last).where("technology", group(group)).sum("new_gw");
  }

  /** The world's capital cost, by the same mean over regions as in every report. */
  double meanCapex(int year, String... technologies) {
    return new Totals(ResultTables.open(folder))
        .meanCost("capex_per_kw", List.of(technologies), year);
  }

  double emissionsMt(int year) {
    return table("emissions").year(year).sum("emissions_mt");
  }

  /** A column of costs.csv. */
  double cost(String column, String region, String technology, int year) {
    return table("costs")
        .year(year)
        .where("region", region)
        .where("technology", technology)
        .value(column);
  }
}
