package dev.wright.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Copies the bundled case for a user to edit. */
public final class NewCase {
  private NewCase() {}

  /** Fills a folder that is new, or holds only hidden files such as {@code .git}. */
  public static void create(Path folder) {
    try {
      Files.createDirectories(folder);
      for (Path entry : Trees.children(folder)) {
        if (!String.valueOf(entry.getFileName()).startsWith(".")) {
          throw Refusal.of(
              folder,
              "this folder is not empty: it holds " + entry.getFileName(),
              "Choose a new or empty folder.");
        }
      }
      Path draft = Files.createTempDirectory(folder, ".wright-draft-");
      try {
        for (String part : Bundle.FOLDERS) {
          Trees.copy(Bundle.worldCase().resolve(part), Files.createDirectory(draft.resolve(part)));
        }
        for (String part : Bundle.FOLDERS) {
          Files.move(draft.resolve(part), folder.resolve(part));
        }
      } finally {
        Trees.delete(draft);
      }
    } catch (IOException e) {
      throw Refusal.unwritable(folder, e);
    }
  }
}
