package dev.wright.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Clears away a result that is being replaced, and keeps whatever the user had put in it. */
final class EarlierResult {
  private EarlierResult() {}

  static void deleteOwned(Path entry, Manifest manifest) throws IOException {
    if (Files.isDirectory(entry, NOFOLLOW_LINKS) && manifest.reaches(entry)) {
      for (Path child : Trees.children(entry)) {
        deleteOwned(child, manifest);
      }
      if (Trees.children(entry).isEmpty()) {
        Files.delete(entry);
      }
    } else if (manifest.owns(entry)) {
      Files.delete(entry);
    }
  }

  /**
   * Clears the earlier result from a work folder: restored if nothing replaced it, else dropped.
   */
  static void settle(Path work, Path target) throws IOException {
    Path old = work.resolve("old");
    if (!Files.exists(old)) {
      return;
    }
    if (Files.exists(work.resolve("new")) && !Files.exists(target)) {
      Files.move(old, target, ATOMIC_MOVE);
    } else {
      handBack(old, target, new Manifest(old));
      Trees.delete(Files.move(old, work.resolve("spent"), ATOMIC_MOVE));
    }
  }

  /** Moves everything that the manifest does not own, never onto another file. */
  static void handBack(Path from, Path to, Manifest manifest) throws IOException {
    for (Path entry : Trees.children(from)) {
      Path there = to.resolve(from.relativize(entry));
      if (Files.isDirectory(entry, NOFOLLOW_LINKS)
          && (manifest.reaches(entry) || Files.isDirectory(there, NOFOLLOW_LINKS))) {
        handBack(entry, there, manifest);
      } else if (!manifest.owns(entry)) {
        Files.createDirectories(to);
        Files.move(entry, freeName(there));
      }
    }
  }

  static Path freeName(Path wanted) {
    Path free = wanted;
    for (int n = 2; Files.exists(free, NOFOLLOW_LINKS); n++) {
      free = wanted.resolveSibling(wanted.getFileName() + "-" + n);
    }
    return free;
  }
}
