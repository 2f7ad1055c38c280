package dev.wright.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.input.CaseFiles;
import dev.wright.input.lever.LeverEntry;
import dev.wright.input.patch.ScenarioChain;
import dev.wright.input.read.CaseFolder;
import dev.wright.table.JsonValue;
import dev.wright.table.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the case under a scenario that is being edited, and reads no file outside the case. */
final class DraftReader {
  /** What messages call the scenario that is being edited. */
  static final String ORIGIN = "this scenario";

  private final Workspace workspace;
  private List<String> startKey = List.of();
  private @Nullable CaseFiles start;

  DraftReader(Workspace workspace) {
    this.workspace = workspace;
  }

  /** What a scenario extends, as the commands name it; empty for the case as it stands. */
  private String startName(JsonNode scenario) {
    JsonNode given = scenario.path("extends");
    Stream<JsonNode> bases = given.isArray() ? given.valueStream() : Stream.of(given);
    return String.join("+", bases.filter(JsonNode::isTextual).map(this::fromRoot).toList());
  }

  /** The starting point. It is read again once any of the case's files has changed. */
  synchronized CaseFiles start(JsonNode scenario) throws IOException {
    String names = startName(scenario);
    List<String> key = stamps();
    key.add(names);
    if (start == null || !key.equals(startKey)) {
      start = CaseFiles.read(workspace.casePath(), confined(names));
      startKey = key;
    }
    return start;
  }

  /** The starting point under the scenario's own settings and patches. */
  CaseFiles changed(JsonNode scenario) throws IOException {
    return changed(start(scenario), scenario, (lever, index) -> {});
  }

  /**
   * The same on a starting point that has been read. {@code seen} gets each lever and its index.
   */
  CaseFiles changed(CaseFiles base, JsonNode scenario, ObjIntConsumer<LeverEntry> seen) {
    if (!(scenario.deepCopy() instanceof ObjectNode own)) {
      throw HttpException.bad("A scenario must be a JSON object.");
    }
    own.remove("extends");
    checkFiles(own, workspace.scenarios());
    return base.patched(JsonValue.of(own, ORIGIN), workspace.scenarios(), seen);
  }

  /** Whether the scenario of this name is among those that a scenario extends. */
  boolean buildsOn(JsonNode scenario, String name) {
    String file = ScenarioChain.FOLDER + "/" + name + ".json";
    return ScenarioChain.named(workspace.casePath(), confined(startName(scenario)), new Problems())
        .stream()
        .anyMatch(step -> step.json().place().file().equalsIgnoreCase(file));
  }

  /** Names joined by {@code +}, with any path made whole, once all that they lead to is checked. */
  String confined(String names) {
    List<String> parts = new ArrayList<>();
    for (String part : names.split("\\+", -1)) {
      workspace.checkReference(workspace.root(), part);
      boolean named = new DocumentFolder(workspace, workspace.scenarios()).find(part).isPresent();
      boolean path = !named && part.matches("(?s).*[./\\\\].*");
      parts.add(path ? workspace.root().resolve(part).toString() : part);
    }
    String whole = String.join("+", parts);
    for (var step : ScenarioChain.named(workspace.casePath(), whole, new Problems())) {
      checkFiles(step.json().node(), workspace.inside(step.folder()));
    }
    return whole;
  }

  /** A name stays as it is. A path, which is relative to the scenarios, is given from the root. */
  private String fromRoot(JsonNode base) {
    String name = base.asText().replace('\\', '/');
    workspace.checkReference(workspace.scenarios(), name);
    return name.contains("/")
        ? workspace.root().relativize(workspace.scenarios().resolve(name).normalize()).toString()
        : name;
  }

  private void checkFiles(JsonNode scenario, Path folder) {
    for (JsonNode patch : scenario.path("patches")) {
      Stream.of(patch.path("add"), patch.path("replace"))
          .filter(JsonNode::isTextual)
          .forEach(file -> workspace.checkReference(folder, file.asText()));
    }
  }

  private List<String> stamps() throws IOException {
    List<String> stamps = new ArrayList<>();
    List<Path> places = new ArrayList<>();
    if (!workspace.casePath().equals(workspace.root())) {
      places.add(workspace.casePath());
    }
    Stream.of("model", "data", "regions")
        .map(name -> CaseFolder.find(workspace.root(), name))
        .filter(Files::exists)
        .forEach(places::add);
    for (Path place : places) {
      try (Stream<Path> files = Files.walk(workspace.inside(place).toRealPath())) {
        files
            .filter(Files::isRegularFile)
            .map(file -> Files.isSymbolicLink(file) ? workspace.inside(file) : file)
            .map(file -> file + " " + file.toFile().lastModified() + " " + file.toFile().length())
            .forEach(stamps::add);
      }
    }
    return stamps;
  }
}
