package dev.wright.files;

import dev.wright.input.CaseFiles;
import dev.wright.input.patch.ScenarioChain;
import dev.wright.input.read.CaseFolder;
import dev.wright.input.read.CaseWorkbook;
import dev.wright.input.read.SettingsFile;
import dev.wright.input.workbook.WorkbookWriter;
import dev.wright.table.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Copies a case for a user to edit. The folder is new, or holds only hidden files such as .git. */
public final class NewCase {
  private static final String DRAFT = ".wright-draft-";

  private NewCase() {}

  /** Writes a case into an empty folder. */
  public interface Filler {
    void fill(Path draft) throws IOException;
  }

  /** Copies the bundled case, file for file. */
  public static void create(Path folder) {
    create(folder, () -> false);
  }

  /**
   * The same, unless it is stopped.
   *
   * @throws CancellationException if it is, and then nothing is left of it
   */
  public static void create(Path folder, BooleanSupplier stopped) {
    create(folder, stopped, draft -> copy(Bundle.worldCase(), Bundle.FOLDERS, draft));
  }

  /**
   * Writes any valid case again, as a workbook or as CSV files, with its scenarios and studies.
   * Returns the case's warnings, which name what was not read and so is not in the copy.
   */
  public static List<String> convert(Path casePath, Path folder, boolean asWorkbook) {
    return convert(casePath, folder, asWorkbook, () -> false);
  }

  /**
   * The same, unless it is stopped.
   *
   * @throws CancellationException if it is, and then nothing is left of it
   */
  public static List<String> convert(
      Path casePath, Path folder, boolean asWorkbook, BooleanSupplier stopped) {
    CaseFiles files = CaseFiles.read(casePath, "");
    List<String> warnings = files.check().warnings();
    create(
        folder,
        stopped,
        draft -> {
          copy(casePath, List.of("model", "solver-configs"), draft);
          Files.deleteIfExists(CaseFolder.find(draft, SettingsFile.FILE));
          if (asWorkbook) {
            WorkbookWriter.write(files, draft.resolve(CaseWorkbook.FILE));
          } else {
            files.writeTo(draft);
          }
          Files.createDirectories(CaseFolder.find(draft, ScenarioChain.FOLDER));
          checkReadsBack(draft, folder);
        });
    return warnings;
  }

  // A workbook has tighter limits on size than CSV files have.
  private static void checkReadsBack(Path draft, Path folder) {
    try {
      CaseFiles.read(draft, "");
    } catch (InputException e) {
      throw e.endingWith("The copy would have this fault, so nothing was written to " + folder);
    }
  }

  private static void copy(Path casePath, List<String> parts, Path draft) throws IOException {
    for (String part : parts) {
      Trees.copy(CaseFolder.find(casePath, part), draft.resolve(part));
    }
  }

  /**
   * Makes any case in the same way.
   *
   * @throws CancellationException if it is stopped, and then nothing is left of it
   */
  public static void create(Path folder, BooleanSupplier stopped, Filler filler) {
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
      for (Path entry : Trees.children(folder)) {
        if (String.valueOf(entry.getFileName()).startsWith(DRAFT)) {
          Trees.delete(entry); // A killed command left it.
        }
      }
      Path draft = Files.createTempDirectory(folder, DRAFT);
      try {
        filler.fill(draft);
        if (stopped.getAsBoolean()) {
          throw new CancellationException("Stopped, with nothing written.");
        }
        for (Path part : Trees.children(draft)) {
          Mover.USUAL.renameOrCopy(part, folder.resolve(part.getFileName()));
        }
      } finally {
        Trees.delete(draft);
      }
    } catch (IOException e) {
      throw Refusal.unwritable(folder, e);
    }
  }
}
