package dev.wright.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wright.files.Lookup;
import dev.wright.input.CaseFiles;
import dev.wright.input.patch.Scenario;
import dev.wright.table.InputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A case that is open in the workbench, with its edits, previews and jobs. */
final class OpenCase implements AutoCloseable {
  /** What the page lists and offers. {@code goThere} is the command that leads to the folder. */
  record Contents(
      String folder,
      String goThere,
      String caseOption,
      List<Scenario> scenarios,
      List<SolverChoice> solvers,
      List<StudyRepository.Entry> studies) {}

  final Workspace workspace;
  final DraftStore drafts;
  final DocumentFolder scenarios;
  final StudyRepository studies;
  final ResultRepository results;
  final JobQueue jobs;
  final Previews previews;
  final DraftChecks checks;
  private final DraftReader reader;
  private final CaseLock lock;

  OpenCase(Workspace workspace, String address, List<String> launcher, PrintWriter err)
      throws IOException {
    this.workspace = workspace;
    reader = new DraftReader(workspace);
    scenarios = new DocumentFolder(workspace, workspace.scenarios());
    studies = new StudyRepository(workspace, reader);
    results = new ResultRepository(workspace);
    jobs = new JobQueue(launcher, workspace);
    previews = new Previews(err);
    checks = new DraftChecks(reader, previews);
    drafts = new DraftStore(workspace);
    lock = new CaseLock(workspace, address);
  }

  Contents contents() {
    Set<String> own = scenarios.files().stream().map(Lookup::nameOf).collect(Collectors.toSet());
    return new Contents(
        workspace.casePath().toString(),
        "cd " + CommandJob.quoted(workspace.root().toString()),
        CommandJob.typed(workspace.caseOption()),
        CaseFiles.scenarios(workspace.casePath()).stream()
            .filter(s -> own.contains(s.name()))
            .toList(),
        SolverChoice.all(workspace),
        studies.list());
  }

  CaseView view(JsonNode scenario) throws IOException {
    return CaseView.of(reader.changed(scenario));
  }

  /** Only a scenario that the commands would accept is saved. */
  DocumentFolder.Opened save(String name, String version, JsonNode scenario) throws IOException {
    reader.changed(scenario).check();
    if (reader.buildsOn(scenario, name)) {
      throw HttpException.conflict(
          "The starting point is built on " + name + ". Choose another name.");
    }
    return scenarios.save(name, version, scenario);
  }

  /** Frees the case for another workbench. Returns whether a stopped job is still writing. */
  boolean release() throws IOException {
    try (lock) {
      return jobs.stopAll();
    }
  }

  /** A number that changes when the case's files do, so that the page can notice. */
  int edition(JsonNode scenario) throws IOException {
    try {
      return System.identityHashCode(reader.start(scenario));
    } catch (InputException e) {
      return String.valueOf(e.getMessage()).hashCode();
    }
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      previews.close();
      jobs.close();
    }
  }
}
