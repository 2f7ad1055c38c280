package dev.wright.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wright.files.Mover;
import dev.wright.files.ResultFolder;
import dev.wright.files.Trees;
import dev.wright.input.read.CaseFolder;
import dev.wright.table.Json;
import dev.wright.table.Names;
import dev.wright.table.NumberWords;
import dev.wright.table.Problems;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** The result folders of a case, whoever wrote them: to list, open, name and delete. */
final class ResultRepository {
  private static final String REPORT = "report.html";
  private static final String WORKBOOK = "results.xlsx";
  private static final Pattern TITLE = Pattern.compile("<title>([^<]*)</title>");
  private static final int HEAD_BYTES = 2048;
  private static final int LONGEST_NAME = 80;

  /** What no folder may be called on Windows, or would be hidden or taken for an option. */
  private static final Pattern UNFIT =
      Pattern.compile(
          "(?is).*[\\p{Cc}<>:\"/\\\\|?*].*|[.~-].*|.*\\.|(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

  /** A report's scripts are inline, so it gets an origin of its own and no way to the server. */
  private static final String REPORT_POLICY =
      "sandbox allow-scripts allow-downloads allow-modals; default-src 'none';"
          + " script-src 'unsafe-inline' data:; style-src 'unsafe-inline'; img-src data:;"
          + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  enum State {
    FINISHED,
    /** Its command was interrupted, and wrote the best that it had. */
    STOPPED_EARLY,
    /** It has no report. */
    UNFINISHED,
    /** It has none yet: a command that this workbench did not start is at work on it. */
    BEING_WRITTEN
  }

  /**
   * A result as the page lists it.
   *
   * @param kind of the job that made it; empty if a typed command did
   * @param plan null for a comparison, a study or a sweep
   */
  record Entry(
      String name,
      String kind,
      String title,
      State state,
      boolean resumable,
      long written,
      boolean workbook,
      @Nullable PlanFacts plan) {}

  /** {@code gap} is worded as in the report. */
  record PlanFacts(
      String scenario,
      String solver,
      String currency,
      double costMillion,
      String gap,
      String stoppedBy) {}

  private final Workspace workspace;

  ResultRepository(Workspace workspace) {
    this.workspace = workspace;
  }

  static boolean hasReport(Path folder) {
    return Files.isRegularFile(folder.resolve(REPORT));
  }

  /** The latest first. */
  List<Entry> list(Predicate<Path> wanted) throws IOException {
    List<Entry> entries = new ArrayList<>();
    for (Path folder : folders().stream().filter(wanted).toList()) {
      try {
        entries.add(entry(folder));
      } catch (NoSuchFileException beingReplaced) {
        // It is listed next time.
      }
    }
    entries.sort(Comparator.comparingLong(Entry::written).reversed());
    return entries;
  }

  /** The folder that a command would use for this name, or else NAME-2 and so on. */
  Path freeFolder(String name) {
    String stem = CaseFolder.name(ResultFolder.defaultFor(name));
    String free = stem;
    for (int n = 2; taken(free).isPresent() || UNFIT.matcher(free).matches(); n++) {
      free = stem.replace('.', '-') + "-" + n;
    }
    return workspace.results().resolve(free);
  }

  /** A result's name is its folder's. Returns the new one. */
  String rename(Path folder, String typed) throws IOException {
    String name = typed.strip();
    if (name.isEmpty() || name.length() > LONGEST_NAME || UNFIT.matcher(name).matches()) {
      throw HttpException.bad(
          "The name is also its folder's. It has 1 to %d characters, none of < > : \" / \\ | ? *,"
                  .formatted(LONGEST_NAME)
              + " starts with none of . ~ -, does not end in a full stop, and is not one that"
              + " Windows reserves, such as CON.");
    }
    if (taken(name).filter(other -> !other.equals(folder)).isPresent()) {
      throw HttpException.conflict("There is a result " + Names.quoted(name) + " already.");
    }
    move(folder, folder.resolveSibling(name));
    return name;
  }

  /** It goes out of sight first, so that no half of a result is ever listed. */
  void delete(Path folder) throws IOException {
    Path doomed = folder.resolveSibling(".wright-deleted-" + UUID.randomUUID());
    move(folder, doomed);
    Trees.delete(doomed);
  }

  private static void move(Path folder, Path to) throws IOException {
    if (!Mover.USUAL.renames(folder, to)) {
      throw HttpException.conflict(
          Names.quoted(CaseFolder.name(folder))
              + " is read-only, or another program has one of its files open. Close it there.");
    }
  }

  /** In any letter case, as on Windows. */
  private Optional<Path> taken(String name) {
    return CaseFolder.list(workspace.results()).stream()
        .filter(entry -> CaseFolder.name(entry).equalsIgnoreCase(name))
        .findAny();
  }

  Path folder(String name) {
    return folders().stream()
        .filter(folder -> CaseFolder.name(folder).equals(name))
        .findFirst()
        .orElseThrow(() -> HttpException.missing("There is no result " + Names.quoted(name) + "."));
  }

  Reply report(String name) {
    Path file = file(name, REPORT);
    return new Reply(
        Map.of(
            "Content-Type",
            "text/html; charset=utf-8",
            WorkbenchHandler.POLICY_HEADER,
            REPORT_POLICY),
        out -> Files.copy(file, out));
  }

  /** The report, the workbook or the whole folder, by the ending that it is saved with. */
  Reply download(String name, String ending) {
    Reply.Body body =
        switch (ending) {
          case "html", "xlsx" -> {
            Path file = file(name, ending.equals("html") ? REPORT : WORKBOOK);
            yield out -> Files.copy(file, out);
          }
          case "zip" -> {
            Path folder = folder(name);
            yield out -> zip(folder, out);
          }
          default -> throw HttpException.missing("A result is saved as html, xlsx or zip.");
        };
    String saved = URLEncoder.encode(name + "." + ending, StandardCharsets.UTF_8);
    return new Reply(
        Map.of(
            "Content-Type",
            "application/octet-stream",
            "Content-Disposition",
            "attachment; filename*=UTF-8''" + saved.replace("+", "%20")),
        body);
  }

  private Path file(String name, String file) {
    Path path = workspace.inside(folder(name).resolve(file));
    if (!Files.isRegularFile(path)) {
      throw HttpException.missing(Names.quoted(name) + " has no " + file + ".");
    }
    return path;
  }

  private void zip(Path folder, OutputStream out) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out);
    for (Path file : Trees.files(folder)) {
      if (workspace.holds(file) && Files.isRegularFile(file)) {
        zip.putNextEntry(
            new ZipEntry(CaseFolder.name(folder) + "/" + Trees.relative(folder, file)));
        Files.copy(file, zip);
      }
    }
    zip.close();
  }

  List<Path> folders() {
    return CaseFolder.list(workspace.results()).stream()
        .filter(folder -> hasReport(folder) || isUnfinished(folder))
        .filter(folder -> workspace.holds(folder.resolve(REPORT)))
        .toList();
  }

  /** Other folders without a report, such as those of {@code slices}, are no results to show. */
  private boolean isUnfinished(Path folder) {
    return ResultFolder.isOwn(folder)
        && (Files.isDirectory(folder.resolve("runs"))
            || !JobFolders.record(workspace, folder).isEmpty());
  }

  private static State state(Path folder, JsonNode summary) throws IOException {
    if (!hasReport(folder)) {
      return ResultFolder.isClaimed(folder) ? State.BEING_WRITTEN : State.UNFINISHED;
    }
    return ResultFolder.isStopped(folder) || summary.path("stopped_by").asText().equals("interrupt")
        ? State.STOPPED_EARLY
        : State.FINISHED;
  }

  private Entry entry(Path folder) throws IOException {
    JsonNode job = JobFolders.record(workspace, folder);
    Path file = folder.resolve("summary.json");
    JsonNode summary =
        workspace.holds(file) && Files.exists(file)
            ? Json.read(file, "", new Problems()).map(json -> json.node()).orElseGet(Json::object)
            : Json.object();
    State state = state(folder, summary);
    String kind = job.at("/request/kind").asText();
    return new Entry(
        CaseFolder.name(folder),
        kind,
        hasReport(folder) && !List.of("market", "odds").contains(kind)
            ? title(folder)
            : job.path("title").asText(),
        state,
        state == State.UNFINISHED && JobOrder.isResumable(job.path("request")),
        (hasReport(folder) ? folder.resolve(REPORT) : folder).toFile().lastModified(),
        Files.exists(folder.resolve(WORKBOOK)),
        summary.has("objective_million")
            ? new PlanFacts(
                summary.path("scenario").asText(),
                summary.path("solver").asText(),
                summary.path("currency").asText(),
                summary.path("objective_million").asDouble(),
                NumberWords.gap(summary.path("gap").asDouble(Double.NaN)),
                summary.path("stopped_by").asText())
            : null);
  }

  /** The report's, which says what a comparison or a study is of. */
  private static String title(Path folder) {
    try (InputStream page = Files.newInputStream(folder.resolve(REPORT))) {
      Matcher title =
          TITLE.matcher(new String(page.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8));
      return title.find()
          ? title.group(1).replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&")
          : "";
    } catch (IOException beingReplaced) {
      return "";
    }
  }
}
