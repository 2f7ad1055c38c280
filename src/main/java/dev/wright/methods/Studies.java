package dev.wright.methods;

import dev.wright.files.Bundle;
import dev.wright.files.Lookup;
import dev.wright.table.InputException;
import dev.wright.table.Json;
import dev.wright.table.Names;
import dev.wright.table.Place;
import dev.wright.table.Problems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the study file that a user means. */
public final class Studies {
  private static final String FOLDER = "model/studies";

  private Studies() {}

  /**
   * A file; or else a study of that name in the case, and then among the bundled ones.
   *
   * @param caseDir null for the current folder
   */
  public static Path find(String typed, @Nullable Path caseDir) {
    Path file = Path.of(typed);
    if (Files.exists(file) && !Files.isDirectory(file)) {
      return file;
    }
    String name = typed.replace('\\', '/').replaceFirst("^(\\./)?" + FOLDER + "/", "");
    Path own = caseDir == null ? Path.of("") : caseDir;
    // Sweeps are kept in the same folder, and name no method.
    Predicate<Path> isStudy =
        any -> Json.read(any, "", new Problems()).filter(json -> json.has("method")).isPresent();
    return Lookup.find(name, Path.of(""), own, FOLDER)
        .orElseThrow(
            () ->
                new InputException(
                    Place.of(typed)
                        .problem(
                            "no such file or study",
                            Lookup.suggest(name.replace(".json", ""), own, FOLDER, isStudy))));
  }

  /** The method that a study file names, in lower case. */
  public static String methodOf(Path file) {
    return Names.foldKeyword(Json.read(file).get("method").node().asText());
  }

  /** Whether a study is one of those that ship with the product. */
  public static boolean isBundled(Path file) {
    Path folder = Bundle.studies().toAbsolutePath().normalize();
    return folder.equals(file.toAbsolutePath().normalize().getParent());
  }
}
