package dev.wright.files;

import dev.wright.input.read.CaseFolder;
import dev.wright.table.InputException;
import dev.wright.table.Names;
import dev.wright.table.Place;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds a JSON file by its path, or by its name in a folder of the case or of the bundled case. */
public final class Lookup {
  private Lookup() {}

  /** A path starts from {@code here} or from either case. */
  public static Optional<Path> find(String typed, Path here, Path caseDir, String folder) {
    Path home = CaseFolder.home(caseDir);
    Path world = Bundle.worldCase();
    return Stream.of(here, home.resolve(folder), home, world.resolve(folder), world)
        .flatMap(start -> Stream.of(start.resolve(typed), start.resolve(typed + ".json")))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** The same, or an error at the place where it was typed. */
  public static Path require(String typed, Path here, Path caseDir, String folder, Place typedAt) {
    String cause = "There is no file %s, here or in %s".formatted(Names.quoted(typed), folder);
    return find(typed, here, caseDir, folder)
        .orElseThrow(
            () ->
                new InputException(
                    typedAt.problem(cause, suggest(typed, caseDir, folder, any -> true))));
  }

  /** Advice that names the nearest of the files that may have been meant. */
  public static String suggest(String typed, Path caseDir, String folder, Predicate<Path> meant) {
    Set<String> known = new TreeSet<>();
    for (Path place : List.of(CaseFolder.home(caseDir), Bundle.worldCase())) {
      try {
        Trees.children(place.resolve(folder)).stream()
            .filter(file -> file.toString().endsWith(".json") && meant.test(file))
            .forEach(file -> known.add(nameOf(file)));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return Names.suggest(typed, known);
  }

  /** A file's name without its ending. */
  public static String nameOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?i)\\.json$", "");
  }
}
