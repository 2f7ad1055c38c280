package dev.wright.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.files.Bundle;
import dev.wright.files.Lookup;
import dev.wright.input.CaseFiles;
import dev.wright.methods.StudyRun;
import dev.wright.methods.study.StudyFile;
import dev.wright.methods.study.StudyTable;
import dev.wright.table.Column;
import dev.wright.table.InputException;
import dev.wright.table.Json;
import dev.wright.table.JsonValue;
import dev.wright.table.Problems;
import dev.wright.table.Row;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The cost studies and sweeps of a case, and the bundled studies as examples to start from. */
final class StudyRepository {
  private static final Set<String> PROSE =
      Set.of("name", "description", "note", "source", "unit", "cost_unit");

  /** {@code method} is empty for a sweep. */
  record Entry(String name, String method, String title, String description) {}

  /** A study's answer in words, or what is wrong with it. */
  record Trial(
      List<String> summary, List<LocatedProblem> warnings, List<LocatedProblem> problems) {}

  /** A column of a study's table, for its grid. */
  record ColumnForm(
      String name, boolean needed, boolean isNumber, boolean isShare, List<String> choices) {
    static ColumnForm of(Column c) {
      return new ColumnForm(c.name(), c.needed(), c.isNumber(), c.isShare(), c.choices());
    }
  }

  private final Workspace workspace;
  private final DraftReader reader;
  private final DocumentFolder own;

  StudyRepository(Workspace workspace, DraftReader reader) {
    this.workspace = workspace;
    this.reader = reader;
    own = new DocumentFolder(workspace, workspace.studies());
  }

  List<Entry> list() {
    Map<String, Entry> entries = new TreeMap<>();
    DocumentFolder.documentsIn(Bundle.studies()).stream()
        .map(StudyRepository::entry)
        .filter(entry -> !entry.method().isEmpty())
        .forEach(entry -> entries.put(entry.name(), entry));
    own.files().stream()
        .map(StudyRepository::entry)
        .forEach(entry -> entries.put(entry.name(), entry));
    return List.copyOf(entries.values());
  }

  /** The columns of each method's tables, by method and key. */
  static Map<String, Map<String, List<ColumnForm>>> tables() {
    Map<String, Map<String, List<ColumnForm>>> forms = new TreeMap<>();
    StudyRun.tables()
        .forEach(
            (method, tables) -> {
              for (StudyTable table : tables) {
                forms
                    .computeIfAbsent(method, key -> new TreeMap<>())
                    .put(
                        table.key(),
                        table.schema().columns().stream().map(ColumnForm::of).toList());
              }
            });
    return forms;
  }

  /**
   * With each table as the study reads it, in place of a file's name, so that the page can edit it.
   */
  DocumentFolder.Opened open(String name) throws IOException {
    Optional<Path> bundled = bundled(name);
    DocumentFolder.Opened opened =
        bundled.isPresent()
            ? new DocumentFolder.Opened(name, "", Json.read(bundled.get()).node())
            : own.open(name);
    if (!(opened.json() instanceof ObjectNode study)) {
      throw HttpException.bad(name + " is not a study.");
    }
    if (bundled.isEmpty()) {
      checkFiles(study);
    } else {
      // These name other files and technologies of the bundled case.
      study.remove(List.of("compare", "market"));
    }
    Path folder = bundled.isPresent() ? Bundle.studies() : workspace.studies();
    for (StudyTable table :
        StudyRun.tables().getOrDefault(study.path("method").asText(), List.of())) {
      rows(table, study, folder).ifPresent(rows -> study.set(table.key(), rows));
    }
    return opened;
  }

  DocumentFolder.Opened save(String name, String version, JsonNode study) throws IOException {
    checkFiles(study);
    return own.save(name, version, study);
  }

  /** A market scenario that names no scenario of its own builds on {@code draft}. */
  Trial attempt(JsonNode study, JsonNode draft) {
    checkFiles(study);
    try {
      StudyRun run = StudyRun.of(Json.text(study), workspace.studies(), name -> under(name, draft));
      List<LocatedProblem> warnings =
          run.doubts().stream()
              .flatMap(doubt -> LocatedProblem.of(new InputException(doubt), "study").stream())
              .toList();
      return new Trial(run.summary(), warnings, List.of());
    } catch (InputException e) {
      return new Trial(List.of(), List.of(), LocatedProblem.of(e, "study"));
    }
  }

  private CaseFiles under(String scenario, JsonNode draft) {
    try {
      return scenario.isEmpty()
          ? reader.changed(draft.isObject() ? draft : Json.object())
          : CaseFiles.read(workspace.casePath(), reader.confined(scenario));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void checkRunnable(String name) throws IOException {
    if (bundled(name).isEmpty()) {
      checkFiles(own.open(name).json());
    }
  }

  private Optional<Path> bundled(String name) {
    return DocumentFolder.documentsIn(Bundle.studies()).stream()
        .filter(file -> Lookup.nameOf(file).equals(name) && own.find(name).isEmpty())
        .findFirst();
  }

  /** Each method has its own keys for files, so any one line that is not prose is taken for one. */
  private void checkFiles(JsonNode value) {
    if (value.isTextual() && !value.asText().contains("\n")) {
      for (String part : value.asText().split("\\+", -1)) {
        workspace.checkReference(workspace.studies(), part);
      }
      workspace.checkReference(workspace.studies(), value.asText());
    } else if (value.isArray()) {
      value.forEach(this::checkFiles);
    } else {
      value.properties().stream()
          .filter(member -> !PROSE.contains(member.getKey()))
          .forEach(member -> checkFiles(member.getValue()));
      String scenario = value.path("scenario").asText();
      if (!scenario.isEmpty() && !scenario.matches("(?s).*[./\\\\].*")) {
        reader.confined(scenario);
      }
    }
  }

  private static Entry entry(Path file) {
    JsonNode json =
        Json.read(file, "", new Problems()).map(read -> read.node()).orElseGet(Json::object);
    return new Entry(
        Lookup.nameOf(file),
        json.path("method").asText(),
        json.path("name").asText(),
        json.path("description").asText());
  }

  /** Empty for a table with an error or a doubt, which the study then goes on reporting. */
  private static Optional<ArrayNode> rows(StudyTable table, JsonNode study, Path folder) {
    Problems problems = new Problems();
    List<Row> read = table.rows(new StudyFile(JsonValue.of(study, "study"), folder, problems));
    if (problems.hasErrors() || !problems.warnings().isEmpty()) {
      return Optional.empty();
    }
    ArrayNode rows = Json.array();
    for (Row row : read) {
      ObjectNode cells = rows.addObject();
      for (String column : table.schema().names()) {
        if (row.value(column) instanceof Double number) {
          cells.put(column, number);
        } else if (row.has(column)) {
          cells.put(column, row.text(column));
        }
      }
    }
    return Optional.of(rows);
  }
}
