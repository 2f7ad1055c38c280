package dev.wright.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * Renames with patience. Windows refuses to rename what another program has open, and virus
 * scanners and cloud drives open each new file for a moment.
 */
public record Mover(Rename system, Duration pause) {
  public static final Mover USUAL =
      new Mover((from, to) -> Files.move(from, to, ATOMIC_MOVE), Duration.ofMillis(100));

  private static final int TRIES = 20;

  /** One try. */
  @FunctionalInterface
  interface Rename {
    void apply(Path from, Path to) throws IOException;
  }

  /** Returns false if every try was refused. */
  public boolean renames(Path from, Path to) throws IOException {
    for (int tried = 0; tried < TRIES; tried++) {
      try {
        system.apply(from, to);
        return true;
      } catch (NoSuchFileException gone) {
        throw gone;
      } catch (FileSystemException refused) {
        LockSupport.parkNanos(pause.toNanos());
      }
    }
    return false;
  }

  /** Renames a file or folder to a free name, or else copies it there and leaves the original. */
  void renameOrCopy(Path from, Path to) throws IOException {
    if (!renames(from, to)) {
      copy(from, to);
    }
  }

  /** Leaves no half of a folder. */
  static void copy(Path from, Path to) throws IOException {
    if (!Files.isDirectory(from, NOFOLLOW_LINKS)) {
      Files.copy(from, to, NOFOLLOW_LINKS);
      return;
    }
    Files.createDirectory(to);
    try {
      Trees.copy(from, to);
    } catch (IOException e) {
      Trees.delete(to);
      throw e;
    }
  }
}
