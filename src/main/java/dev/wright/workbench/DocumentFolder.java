package dev.wright.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import dev.wright.files.Lookup;
import dev.wright.input.read.CaseFolder;
import dev.wright.table.Json;
import dev.wright.table.Names;
import dev.wright.table.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/** A case's scenarios or its studies: JSON files by name, never saved over another's change. */
final class DocumentFolder {
  private static final String ENDING = ".json";
  private static final Pattern NEW_NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_-]{0,59}");
  private static final Pattern RESERVED =
      Pattern.compile("(?i)base|comparison|con|prn|aux|nul|com\\d|lpt\\d|edition-\\d{4}");

  /** All that the case's reader allows, but for comments. */
  private static final JsonFactory WITHOUT_COMMENTS =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
          .build();

  /**
   * A file as it was read or saved.
   *
   * @param version stands for its bytes, and must be shown to replace them
   */
  record Opened(String name, String version, JsonNode json) {}

  private final Workspace workspace;
  private final Path folder;

  DocumentFolder(Workspace workspace, Path folder) {
    this.workspace = workspace;
    this.folder = folder;
  }

  static List<Path> documentsIn(Path folder) {
    return CaseFolder.list(folder).stream()
        .filter(
            file -> !Lookup.nameOf(file).equals(CaseFolder.name(file)) && Files.isRegularFile(file))
        .toList();
  }

  List<Path> files() {
    return documentsIn(folder).stream().filter(workspace::holds).toList();
  }

  /** In any letter case, as the commands find it. */
  Optional<Path> find(String name) {
    List<Path> all = documentsIn(folder);
    return all.stream()
        .filter(file -> Lookup.nameOf(file).equals(name))
        .findFirst()
        .or(
            () ->
                all.stream()
                    .filter(f -> Names.fold(Lookup.nameOf(f)).equals(Names.fold(name)))
                    .findFirst())
        .map(workspace::inside);
  }

  Path file(String name) {
    return find(name)
        .orElseThrow(() -> HttpException.missing("There is no " + Names.quoted(name) + "."));
  }

  Opened open(String name) throws IOException {
    Path file = file(name);
    // Taken first, so that a change during the reading shows as a conflict.
    String version = version(file);
    return new Opened(Lookup.nameOf(file), version, Json.read(file).node());
  }

  /** With an empty version, only a new file is written. */
  synchronized Opened save(String name, String version, JsonNode json) throws IOException {
    Optional<Path> existing = find(name);
    if (existing.isEmpty()) {
      checkNewName(name);
    } else if (holds(existing.get(), json)) {
      return open(name);
    } else {
      checkReplaceable(existing.get(), version);
    }
    Path file = existing.orElseGet(() -> folder.resolve(name + ENDING));
    byte[] bytes = Json.text(json).getBytes(UTF_8);
    workspace.write(file, bytes);
    return new Opened(Lookup.nameOf(file), UUID.nameUUIDFromBytes(bytes).toString(), json);
  }

  private static void checkNewName(String name) {
    if (!NEW_NAME.matcher(name).matches()) {
      throw HttpException.bad(
          "A name has up to 60 letters, digits, - and _, and starts with a letter or digit.");
    }
    if (RESERVED.matcher(name).matches()) {
      throw HttpException.bad(
          Names.quoted(name) + " has a meaning of its own. Choose another name.");
    }
  }

  private static boolean holds(Path file, JsonNode json) {
    return Json.read(file, "", new Problems())
        .filter(
            read ->
                read.node()
                    .equals(
                        (a, b) ->
                            a.isNumber() && b.isNumber()
                                ? Double.compare(a.doubleValue(), b.doubleValue())
                                : a.equals(b) ? 0 : 1,
                        json))
        .isPresent();
  }

  private static void checkReplaceable(Path file, String version) throws IOException {
    String shown = CaseFolder.name(file);
    if (version.isEmpty()) {
      throw HttpException.conflict("There is a " + shown + " already. Choose another name.");
    }
    if (!version.equals(version(file))) {
      throw HttpException.conflict(
          shown
              + " was changed outside the workbench, so it is left as it is. Save under another"
              + " name to keep both.");
    }
    try (JsonParser parser = WITHOUT_COMMENTS.createParser(Files.readAllBytes(file))) {
      while (parser.nextToken() != null) {
        parser.skipChildren();
      }
    } catch (JsonProcessingException comment) {
      throw HttpException.conflict(
          shown + " has comments, which saving would drop. Save under another name to keep both.");
    }
  }

  private static String version(Path file) throws IOException {
    return UUID.nameUUIDFromBytes(Files.readAllBytes(file)).toString();
  }
}
