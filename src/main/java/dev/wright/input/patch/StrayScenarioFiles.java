package dev.wright.input.patch;

import dev.wright.input.read.CaseFolder;
import dev.wright.table.Json;
import dev.wright.table.JsonValue;
import dev.wright.table.Names;
import dev.wright.table.Place;
import dev.wright.table.Problems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Notices files that were meant to be a scenario, or a scenario's table, and are not read. */
public final class StrayScenarioFiles {
  private static final Pattern SCENARIO =
      Pattern.compile(".*\\.(json\\.(txt|rtf|docx?)|jsn|jsno|josn|jsonc|json5|ya?ml)");
  private static final Pattern TABLE = Pattern.compile(".*\\.(csv|tsv|csv\\.txt)");

  private StrayScenarioFiles() {}

  /** Looks in the scenarios' folder, and in the folders named after those that apply. */
  public static void check(Path caseFolder, List<ScenarioChain.Step> steps, Problems problems) {
    Path folder = CaseFolder.find(caseFolder, ScenarioChain.FOLDER);
    Map<Path, String> tables = new LinkedHashMap<>();
    for (Path path : CaseFolder.list(folder)) {
      String shown = ScenarioChain.FOLDER + "/" + CaseFolder.name(path);
      if (matches(SCENARIO, path)) {
        problems.warn(
            Place.of(shown)
                .problem("not read, as a scenario's file name ends in .json", "Rename it."));
      } else if (matches(TABLE, path)) {
        tables.put(ScenarioChain.real(path), shown);
      } else if (steps.stream()
          .anyMatch(step -> step.json().place().file().equalsIgnoreCase(shown + ".json"))) {
        CaseFolder.list(path).stream()
            .filter(file -> matches(TABLE, file))
            .forEach(
                file -> tables.put(ScenarioChain.real(file), shown + "/" + CaseFolder.name(file)));
      }
    }
    steps.forEach(step -> named(step.json(), step.folder()).forEach(tables::remove));
    for (Path other : ScenarioChain.files(folder)) {
      if (!tables.isEmpty()) {
        Json.read(other, "", new Problems())
            .ifPresent(json -> named(json, folder).forEach(tables::remove));
      }
    }
    tables
        .values()
        .forEach(
            shown ->
                problems.warn(
                    Place.of(shown)
                        .problem(
                            "not read, as no scenario names this file",
                            "Name it in a patch's \"add\" or \"replace\".")));
  }

  /** A file that has a scenario's name, but the wrong ending or folder. */
  static Optional<String> meantAs(Path caseFolder, String name) {
    String start = Names.fold(name) + ".";
    for (String subfolder :
        List.of(ScenarioChain.FOLDER + "/", "model/", "model/scenario/", "scenarios/", "")) {
      for (Path path : CaseFolder.list(CaseFolder.find(caseFolder, subfolder))) {
        String file = Names.fold(CaseFolder.name(path));
        boolean anyEnding = subfolder.startsWith(ScenarioChain.FOLDER) && !matches(TABLE, path);
        if (Files.isRegularFile(path)
            && !file.equals("model.json")
            && (file + ".").startsWith(anyEnding ? start : start + "json.")) {
          return Optional.of(subfolder + CaseFolder.name(path));
        }
      }
    }
    return Optional.empty();
  }

  private static List<Path> named(JsonValue scenario, Path folder) {
    return scenario.get("patches").items().stream()
        .flatMap(patch -> Stream.of(patch.get("add"), patch.get("replace")))
        .filter(value -> value.node().isTextual())
        .flatMap(value -> value.file(folder, new Problems()).stream())
        .map(ScenarioChain::real)
        .toList();
  }

  private static boolean matches(Pattern pattern, Path path) {
    return pattern.matcher(Names.fold(CaseFolder.name(path))).matches();
  }
}
