package dev.wright.files;

import dev.wright.table.InputException;
import dev.wright.table.Json;
import dev.wright.table.JsonValue;
import dev.wright.table.Problems;
import java.nio.file.Files;
import java.nio.file.Path;

/** The version of a result folder's format. Whatever opens a stored result checks it first. */
public final class ResultFormat {
  public static final int VERSION = 1;

  private ResultFormat() {}

  /**
   * Passes a folder with no readable summary, since its reader knows best what it needs.
   *
   * @throws InputException if the result is in a newer format
   */
  public static void check(Path folder) {
    Path file = folder.resolve("summary.json");
    if (Files.isRegularFile(file)) {
      Json.read(file, file.toString(), new Problems())
          .map(summary -> summary.get("format_version"))
          .ifPresent(ResultFormat::check);
    }
  }

  private static void check(JsonValue version) {
    if (version.node().asDouble() > VERSION) {
      throw new InputException(
          version.problem(
              "written by a newer Wright; this one reads results up to format " + VERSION,
              "Upgrade Wright, or run the case again with this version."));
    }
  }
}
