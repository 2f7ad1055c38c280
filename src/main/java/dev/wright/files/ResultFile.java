package dev.wright.files;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** A single output file that appears whole or not at all. */
public final class ResultFile {
  private static final int OPENING_BYTES = 512;

  /** Writes a file's text. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer writer) throws IOException;
  }

  private ResultFile() {}

  /**
   * Writes a file the user named. One already there is replaced only if it is empty, or is an
   * earlier output: one with {@code mark} in its first 512 bytes, where the content must put it.
   *
   * @throws dev.wright.table.InputException if the place is unwritable, or holds something else
   */
  public static void write(Path file, String mark, Content content) {
    try {
      if (Files.exists(file) && !isEarlierOutput(file, mark)) {
        throw Refusal.of(
            file,
            "this already exists and Wright did not write it",
            "Move it, or choose another name with --out.");
      }
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      Files.createDirectories(target.resolveSibling(""));
      Path draft = draftOf(target);
      draft.toFile().deleteOnExit(); // Ctrl-C may come while it is being written.
      replace(target, draft, content);
    } catch (IOException e) {
      throw Refusal.unwritable(file, e);
    } catch (UncheckedIOException e) {
      throw Refusal.unwritable(file, Objects.requireNonNull(e.getCause()));
    }
  }

  /** Writes or replaces, in UTF-8, a file in a folder that is Wright's own. */
  public static void replace(Path file, Content content) throws IOException {
    replace(file, draftOf(file), content);
  }

  private static Path draftOf(Path file) {
    return file.resolveSibling(
        ".wright-draft-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
  }

  private static void replace(Path file, Path draft, Content content) throws IOException {
    try {
      try (Writer writer = Files.newBufferedWriter(draft)) {
        content.writeTo(writer);
      }
      if (!Mover.USUAL.renames(draft, file)) {
        Files.copy(draft, file, REPLACE_EXISTING);
      }
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static boolean isEarlierOutput(Path file, String mark) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream bytes = Files.newInputStream(file)) {
      String opening = new String(bytes.readNBytes(OPENING_BYTES), StandardCharsets.UTF_8);
      return opening.isEmpty() || opening.contains(mark);
    }
  }
}
