package dev.wright.workbench;

import dev.wright.files.Bundle;
import dev.wright.files.Lookup;
import dev.wright.table.Json;
import dev.wright.table.Problems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A solver config that a run may name. */
record SolverChoice(String name, String description) {
  /** The case's own stand in for bundled ones of the same name. */
  static List<SolverChoice> all(Workspace workspace) {
    List<Path> files = new ArrayList<>(DocumentFolder.documentsIn(Bundle.solverConfigs()));
    files.addAll(new DocumentFolder(workspace, workspace.root().resolve("solver-configs")).files());
    Map<String, SolverChoice> byName = new TreeMap<>();
    for (Path file : files) {
      String name = Lookup.nameOf(file);
      String description =
          Json.read(file, "", new Problems())
              .map(json -> json.node().path("description").asText())
              .orElse("");
      byName.put(name, new SolverChoice(name, description));
    }
    return List.copyOf(byName.values());
  }
}
