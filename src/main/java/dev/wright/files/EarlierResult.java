package dev.wright.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileSystemException;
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
  static void settle(Path work, Path target, Mover mover) throws IOException {
    Path old = work.resolve("old");
    if (!Files.exists(old)) {
      return;
    }
    if (Files.exists(work.resolve("new")) && !Files.exists(target)) {
      mover.renameOrCopy(old, target);
    } else {
      handBack(old, target, new Manifest(old), mover);
      // Half deleted under its old name, it would lose its manifest and pass for the user's files.
      if (!mover.renames(old, work.resolve("spent"))) {
        throw new FileSystemException(old.toString(), null, "another program has it open");
      }
    }
  }

  /** Moves everything that the manifest does not own, never onto another file. */
  static void handBack(Path from, Path to, Manifest manifest, Mover mover) throws IOException {
    for (Path entry : Trees.children(from)) {
      Path there = to.resolve(from.relativize(entry));
      if (Files.isDirectory(entry, NOFOLLOW_LINKS)
          && (manifest.reaches(entry) || Files.isDirectory(there, NOFOLLOW_LINKS))) {
        handBack(entry, there, manifest, mover);
      } else if (!manifest.owns(entry)) {
        Files.createDirectories(to);
        mover.renameOrCopy(entry, freeName(there));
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
