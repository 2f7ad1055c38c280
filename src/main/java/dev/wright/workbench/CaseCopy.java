package dev.wright.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wright.files.Lookup;
import dev.wright.files.Trees;
import dev.wright.input.read.CaseFolder;
import dev.wright.input.read.CaseTable;
import dev.wright.table.Json;
import dev.wright.table.Problems;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The files that a job could read: the case, its scenarios, studies and solver configs, and
 * whatever those name. A job runs in a copy of them, so no later edit reaches it.
 */
final class CaseCopy {
  /** A larger file, such as an hourly series, is left out unless something reads it. */
  private static final long SMALL_BYTES = 1_000_000;

  private final Workspace workspace;

  /** By their paths from the root. */
  private final Map<String, Path> files = new TreeMap<>();

  CaseCopy(Workspace workspace) throws IOException {
    this.workspace = workspace;
    Path root = workspace.root();
    if (workspace.casePath().equals(root)) {
      addFolder(CaseFolder.find(root, "data"));
      addFolder(CaseFolder.find(root, "regions"));
    } else {
      add(workspace.casePath());
    }
    for (String folder : List.of("model", "model/scenarios", "model/studies", "solver-configs")) {
      addFolder(CaseFolder.find(root, folder));
    }
  }

  /** Adds what a word of a command, or a text in a file, names if it is a path from this folder. */
  void addNamed(Path folder, String text) throws IOException {
    // A + joins scenarios, or is part of a file's name.
    Set<String> readings = new TreeSet<>(List.of(text.split("\\+", -1)));
    readings.add(text);
    for (String part : readings) {
      for (String ending : List.of("", ".json")) {
        try {
          Path named = folder.resolve(part.strip().replace('\\', '/') + ending).normalize();
          if (Files.isRegularFile(named) && workspace.holds(named)) {
            add(named);
          } else if (Files.isRegularFile(named.resolve("summary.json"))
              && workspace.holds(named)
              && !named.equals(workspace.root())) {
            addResult(named);
          }
        } catch (InvalidPathException prose) {
          // Then it names no file.
        }
      }
    }
  }

  void writeTo(Path folder) throws IOException {
    for (Map.Entry<String, Path> file : files.entrySet()) {
      Path copy = folder.resolve(file.getKey());
      Files.createDirectories(copy.resolveSibling(""));
      // A copy of a read-only file could not be deleted on Windows.
      try (InputStream bytes = Files.newInputStream(file.getValue())) {
        Files.copy(bytes, copy);
      }
    }
  }

  /** Whether a folder holds these very files, and no others. */
  boolean isIn(Path folder) throws IOException {
    List<Path> copies = Trees.files(folder);
    for (Path copy : copies) {
      Path original = files.get(Trees.relative(folder, copy));
      if (original == null || Files.mismatch(original, copy) >= 0) {
        return false;
      }
    }
    return copies.size() == files.size();
  }

  private void addFolder(Path folder) throws IOException {
    for (Path file : CaseFolder.list(folder)) {
      if (Files.isRegularFile(file)
          && (Files.size(file) <= SMALL_BYTES || isJson(file) || isTable(file))) {
        add(workspace.inside(file));
      }
    }
  }

  /** A cost study can take its target from a result. */
  private void addResult(Path folder) throws IOException {
    for (Path file : Trees.files(folder)) {
      String name = Trees.relative(folder, file);
      if (name.matches("summary\\.json|value\\.csv|inputs/.*")) {
        files.put(Trees.relative(workspace.root(), file), workspace.inside(file));
      }
    }
  }

  private void add(Path file) throws IOException {
    if (files.put(Trees.relative(workspace.root(), file), file) == null && isJson(file)) {
      JsonNode json =
          Json.read(file, "", new Problems()).map(read -> read.node()).orElseGet(Json::object);
      addNamedIn(json, file.resolveSibling(""));
    }
  }

  /** Each kind of file has its own keys for paths, so any text is tried as one. */
  private void addNamedIn(JsonNode json, Path folder) throws IOException {
    if (json.isTextual() && json.asText().matches("[^\\n]*[./\\\\][^\\n]*")) {
      addNamed(folder, json.asText());
      addNamed(workspace.root(), json.asText());
    }
    for (JsonNode inner : json) {
      addNamedIn(inner, folder);
    }
  }

  private static boolean isJson(Path file) {
    return !Lookup.nameOf(file).equals(CaseFolder.name(file));
  }

  private static boolean isTable(Path file) {
    String name = CaseFolder.name(file).replaceFirst("(?i)\\.xls[xm]$", ".csv");
    return Arrays.stream(CaseTable.values())
        .anyMatch(table -> CaseFolder.name(Path.of(table.file())).equalsIgnoreCase(name));
  }
}
