package dev.wright.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Lists, copies and deletes folder trees. Links are never followed out of a tree. */
public final class Trees {
  private Trees() {}

  /** The entries of a folder, sorted; none if it is absent. */
  public static List<Path> children(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (NoSuchFileException e) {
      return List.of();
    }
  }

  /** Everything under a folder that is not itself a folder, sorted. */
  public static List<Path> files(Path folder) throws IOException {
    List<Path> found = new ArrayList<>();
    for (Path entry : children(folder)) {
      if (Files.isDirectory(entry, NOFOLLOW_LINKS)) {
        found.addAll(files(entry));
      } else {
        found.add(entry);
      }
    }
    return found;
  }

  /** A file's name below a folder, with forward slashes on every platform. */
  public static String relative(Path folder, Path file) {
    return String.join(
        "/",
        StreamSupport.stream(folder.relativize(file).spliterator(), false)
            .map(Path::toString)
            .toList());
  }

  /** Copies a folder's files as new, writable files; fails rather than overwrite one. */
  public static void copy(Path from, Path to) throws IOException {
    for (Path file : files(from)) {
      Path copy = to.resolve(relative(from, file));
      Files.createDirectories(copy.resolveSibling(""));
      try (var bytes = Files.newInputStream(file)) {
        Files.copy(bytes, copy);
      }
    }
  }

  /** Deletes a file or a whole folder, if it is there. */
  public static void delete(Path path) throws IOException {
    if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
      for (Path entry : children(path)) {
        delete(entry);
      }
    }
    Files.deleteIfExists(path);
  }
}
