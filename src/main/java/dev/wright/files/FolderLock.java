package dev.wright.files;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * Makes threads and processes take turns at a step that lasts milliseconds. The token is a folder,
 * since creating one is atomic on every file system and needs no space for data.
 */
final class FolderLock {
  /** A token held for longer than this was left by a killed process. */
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  /** The step to take. */
  @FunctionalInterface
  interface Step<T> {
    T take() throws IOException;
  }

  private FolderLock() {}

  static synchronized <T> T take(Path token, Step<T> step) throws IOException {
    long start = System.nanoTime();
    while (!create(token) && System.nanoTime() - start < PATIENCE.toNanos()) {
      LockSupport.parkNanos(Duration.ofMillis(5).toNanos());
    }
    try {
      return step.take();
    } finally {
      Files.deleteIfExists(token);
    }
  }

  private static boolean create(Path token) throws IOException {
    try {
      Files.createDirectory(token);
      return true;
    } catch (FileAlreadyExistsException e) {
      return false;
    }
  }
}
