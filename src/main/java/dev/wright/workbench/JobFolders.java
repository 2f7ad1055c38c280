package dev.wright.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.files.ResultFolder;
import dev.wright.files.Trees;
import dev.wright.input.read.CaseFolder;
import dev.wright.table.Json;
import dev.wright.table.Names;
import dev.wright.table.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The result folders of one job. They are new, and are made when it is ordered. Each holds {@code
 * job.json}, which says what was asked, and {@code case}, the copy in which the command runs.
 */
final class JobFolders {
  static final String CASE = "case";

  private static final String RECORD = "job.json";
  private static final String RUNS = "runs";

  private final Workspace workspace;
  private final List<Path> all;
  private final Set<Path> inherited = new HashSet<>();

  /** The main folder comes first. */
  JobFolders(Workspace workspace, List<Path> all) {
    this.workspace = workspace;
    this.all = all;
  }

  static JobFolders create(Workspace workspace, JobOrder order, Optional<CaseCopy> inputs)
      throws IOException {
    JobFolders made = new JobFolders(workspace, new ArrayList<>());
    try {
      for (String name : order.results()) {
        Path folder = new ResultRepository(workspace).freeFolder(name);
        ResultFolder.reserve(folder);
        made.all.add(folder);
        ObjectNode record = Json.object().put("title", order.title());
        if (!workspace.casePath().equals(workspace.root())) {
          record.put("workbook", CaseFolder.name(workspace.casePath()));
        }
        Json.write(folder.resolve(RECORD), record.set("request", order.request()));
        if (inputs.isPresent()) {
          inputs.get().writeTo(folder.resolve(CASE));
        }
      }
      return made;
    } catch (IOException e) {
      made.clearUnused();
      throw e;
    }
  }

  /** What a folder's job was asked; empty for the result of a command that was typed. */
  static JsonNode record(Workspace workspace, Path folder) {
    Path file = folder.resolve(RECORD);
    return Files.isRegularFile(file) && workspace.holds(file)
        ? Json.read(file, "", new Problems()).map(json -> json.node()).orElseGet(Json::object)
        : Json.object();
  }

  /** The order of a stopped sweep or market study, checked again against its own copy. */
  static JobOrder orderIn(Workspace workspace, Path folder) throws IOException {
    JsonNode record = record(workspace, folder);
    if (!JobOrder.isResumable(record.path("request")) || ResultRepository.hasReport(folder)) {
      throw HttpException.conflict(
          Names.quoted(CaseFolder.name(folder)) + " is not a stopped sweep or study.");
    }
    Path copy = workspace.inside(folder.resolve(CASE));
    Path casePath = workspace.inside(copy.resolve(record.path("workbook").asText()));
    return new JobOrders(Workspace.of(casePath)).of(record.path("request"));
  }

  List<Path> all() {
    return all;
  }

  Path main() {
    return all.get(0);
  }

  /** Where the command runs. A comparison of stored results needs no case. */
  Path directory() {
    return Files.isDirectory(main().resolve(CASE)) ? main().resolve(CASE) : workspace.root();
  }

  /** The options that send a command's results here. */
  List<String> options() {
    return Stream.concat(
            Stream.of("--out=" + main()), all.stream().skip(1).map(each -> "--run-out=" + each))
        .toList();
  }

  /**
   * Gives a sweep or market study the finished runs of the last one like it. A run is stored under
   * a hash of its inputs, so only those that still apply are used.
   */
  void inheritRuns(JobOrder order) throws IOException {
    if (!JobOrder.isResumable(order.request()) || Files.exists(main().resolve(RUNS))) {
      return;
    }
    Optional<Path> last =
        new ResultRepository(workspace)
            .folders().stream()
                .filter(folder -> isLike(record(workspace, folder).path("request"), order))
                .map(folder -> folder.resolve(RUNS))
                .filter(runs -> Files.isDirectory(runs, LinkOption.NOFOLLOW_LINKS))
                .max(Comparator.comparingLong(runs -> runs.toFile().lastModified()));
    if (last.isPresent()) {
      for (Path file : Trees.files(last.get())) {
        String name = Trees.relative(last.get(), file);
        if (!name.startsWith(".") && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
          Path copy = main().resolve(RUNS).resolve(name);
          Files.createDirectories(copy.resolveSibling(""));
          inherited.add(Files.copy(file, copy));
        }
      }
    }
  }

  /** Deletes the folders in which the command left neither a report nor a finished run. */
  void clearUnused() throws IOException {
    for (Path folder : all) {
      if (Trees.files(folder).stream()
          .filter(file -> !inherited.contains(file))
          .map(file -> Trees.relative(folder, file))
          .noneMatch(name -> name.matches("(?s)runs/[^.].*|(.*/)?report\\.html"))) {
        Trees.delete(folder);
      }
    }
  }

  private static boolean isLike(JsonNode request, JobOrder order) {
    return Stream.of("kind", "name", "technology", "scenario")
        .allMatch(key -> request.path(key).equals(order.request().path(key)));
  }
}
