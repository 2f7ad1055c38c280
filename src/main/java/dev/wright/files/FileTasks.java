package dev.wright.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Writes files on two threads. */
public final class FileTasks {
  private FileTasks() {}

  /** Writes some files. */
  public interface Task {
    void run() throws IOException;
  }

  /** Even after a failure both have ended, so nothing is writing when their folder is cleared. */
  public static void sideBySide(Task one, Task other) throws IOException {
    CompletableFuture<Void> aside =
        CompletableFuture.runAsync(
            () -> {
              try {
                other.run();
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            },
            task -> new Thread(task, "write").start());
    try {
      one.run();
    } finally {
      aside.exceptionally(failure -> null).join();
    }
    try {
      aside.join();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof UncheckedIOException unchecked) {
        throw Objects.requireNonNull(unchecked.getCause());
      }
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    }
  }
}
