package dev.wright.input;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wright.input.patch.ScenarioChain;
import dev.wright.input.read.CaseFolder;
import dev.wright.table.InputException;
import dev.wright.table.Json;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The files in which an edit could change a case under a scenario. They need not be valid. */
public final class SourceFiles {
  private SourceFiles() {}

  /** The case's workbook and the files in its folders. This reads none of them. */
  public static List<Path> ofCase(Path caseDir) {
    List<Path> files = new ArrayList<>();
    CaseFolder.workbook(caseDir).ifPresent(files::add);
    for (String folder : List.of("model", "data", "regions")) {
      CaseFolder.list(CaseFolder.find(caseDir, folder)).stream()
          .filter(Files::isRegularFile)
          .forEach(files::add);
    }
    return files;
  }

  /** The scenario's files, those that they extend, and the tables they name, even if missing. */
  public static List<Path> ofScenario(Path caseDir, String scenario) {
    List<Path> files = new ArrayList<>();
    try {
      files.addAll(ScenarioChain.filesOf(caseDir, scenario));
    } catch (InputException tooManyErrors) {
      return files;
    }
    for (Path file : List.copyOf(files)) {
      try {
        addTables(Json.read(file).node().path("patches"), file, files);
      } catch (InputException | InvalidPathException invalid) {
        // Reading the case says what is wrong, and mending it will change this file.
      }
    }
    return files;
  }

  private static void addTables(JsonNode patches, Path scenario, List<Path> files) {
    for (JsonNode patch : patches) {
      for (String key : List.of("add", "replace")) {
        if (patch.path(key).isTextual()) {
          files.add(scenario.resolveSibling(patch.path(key).asText().replace('\\', '/')));
        }
      }
    }
  }
}
