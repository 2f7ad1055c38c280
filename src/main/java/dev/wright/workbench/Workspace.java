package dev.wright.workbench;

import dev.wright.input.CaseFiles;
import dev.wright.input.patch.ScenarioChain;
import dev.wright.input.read.CaseFolder;
import dev.wright.table.InputException;
import dev.wright.table.Names;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;

/**
 * A case and its results: all that the workbench may read or write.
 *
 * @param root the folder that holds them, as a real path
 * @param casePath that folder, or a workbook in it
 */
record Workspace(Path root, Path casePath) {
  static Workspace of(Path casePath) throws IOException {
    if (!CaseFiles.isCase(casePath)) {
      // The reader says best why this is no case.
      CaseFiles.read(casePath, "");
      throw new InputException(casePath + " is not a case.");
    }
    Path real = CaseFolder.workbook(casePath).orElse(casePath).toRealPath();
    return new Workspace(Files.isDirectory(real) ? real : real.resolveSibling(""), real);
  }

  Path scenarios() {
    return inside(CaseFolder.find(root, ScenarioChain.FOLDER));
  }

  Path studies() {
    return inside(CaseFolder.find(root, "model/studies"));
  }

  Path results() {
    return inside(root.resolve("results"));
  }

  /** A file of the workbench's own, such as its unsaved edits. */
  Path own(String name) throws IOException {
    Path folder = Files.createDirectories(inside(root.resolve(".wright-workbench")));
    return inside(folder.resolve(casePath.equals(root) ? name : workbook() + "." + name));
  }

  /** What a command needs to find the case when it is run in {@link #root}. */
  List<String> caseOption() {
    return casePath.equals(root) ? List.of() : List.of("--case", "./" + workbook());
  }

  /** The same path, unless it leads out of the workspace, as by {@code ..} or a link. */
  Path inside(Path path) {
    if (!holds(path)) {
      throw outside(root.relativize(path).toString());
    }
    return path;
  }

  /**
   * Refuses a file name that leads out of the workspace. Commands look for a name in more than one
   * folder, so one that climbs must be found in the first.
   */
  void checkReference(Path folder, String name) {
    try {
      Path typed = Path.of(name.strip().replace('\\', '/'));
      boolean climbs = typed.getRoot() != null || typed.normalize().startsWith("..");
      boolean found = false;
      for (String ending : List.of("", ".json")) {
        Path file = folder.resolve(typed + ending);
        found |= Files.exists(file);
        if (!holds(file) || (!climbs && !holds(root.resolve(typed + ending)))) {
          throw outside(name);
        }
      }
      if (climbs && !found) {
        throw outside(name);
      }
    } catch (InvalidPathException noFileName) {
      // Then it names no file at all.
    }
  }

  /** Replaces a file whole or not at all. */
  void write(Path file, byte[] bytes) throws IOException {
    Files.createDirectories(inside(file).resolveSibling(""));
    Path staged = file.resolveSibling(".wright-" + UUID.randomUUID());
    try {
      Files.write(staged, bytes);
      Files.move(staged, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(staged);
    }
  }

  boolean holds(Path path) {
    Path existing = path.toAbsolutePath();
    while (existing.getParent() != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
      existing = existing.getParent();
    }
    try {
      return Files.exists(existing)
          && existing.toRealPath().startsWith(root)
          && path.toAbsolutePath().normalize().startsWith(root);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String workbook() {
    return CaseFolder.name(casePath);
  }

  private static HttpException outside(String name) {
    return HttpException.forbidden(
        Names.quoted(name)
            + " is not a file of the case, and the workbench reads no others. Copy it into the"
            + " case, or use the command line.");
  }
}
