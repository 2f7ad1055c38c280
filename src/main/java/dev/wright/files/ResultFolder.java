package dev.wright.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An output folder that appears whole or not at all, and never costs the user a file.
 *
 * <pre>{@code
 * try (ResultFolder folder = ResultFolder.claim(out)) { // before the work
 *   write(folder.staging());
 *   Path written = folder.publish();
 * }
 * }</pre>
 *
 * <p>Each claim has a hidden, locked work folder beside the target. Publishing renames the earlier
 * result into it and the new one into place, then hands back whatever in the earlier one was not
 * Wright's. Of two runs at once, both finish and the later one's result stands. What a killed run
 * leaves is put right by the next claim.
 */
public final class ResultFolder implements AutoCloseable {
  private static final String WORK = ".wright-work-";
  private static final String OURS = WORK + ProcessHandle.current().pid() + "-";
  private static final Set<String> DESKTOP_LITTER = Set.of(".DS_Store", "Thumbs.db", "desktop.ini");

  private final Path shown;
  private final Path target;
  private final Path work;
  private final FileChannel lock;
  private @Nullable ResultSource source;
  private boolean replacesOtherWork = true;

  private ResultFolder(Path shown, Path target, Path work, FileChannel lock) {
    this.shown = shown;
    this.target = target;
    this.work = work;
    this.lock = lock;
  }

  /**
   * Checks that results can be written to a folder, leaving what is there untouched.
   *
   * @throws dev.wright.table.InputException if it is unwritable, or holds something else
   */
  public static ResultFolder claim(Path out) {
    try {
      Path target = locate(out.toAbsolutePath());
      if (Files.isRegularFile(target) || Files.isSymbolicLink(target)) {
        throw Refusal.of(out, "this is not a folder", "Choose another folder with --out.");
      }
      Path home = canBeRenamed(target) ? target.resolveSibling("") : target;
      Files.createDirectories(home);
      return FolderLock.take(token(home, target), () -> begin(out, target, home));
    } catch (IOException e) {
      throw Refusal.unwritable(out, e);
    }
  }

  /** {@code results/NAME}, with anything that is unsafe in a folder's name replaced. */
  public static Path defaultFor(String name) {
    String safe = name.replaceAll("[^\\p{L}\\p{N}+._-]+", "-").replaceAll("^[.-]+|[.-]+$", "");
    return Path.of(
        "results", safe.isEmpty() ? "run" : safe.substring(0, Math.min(safe.length(), 80)));
  }

  /** Records the results' source, and whether they may replace those of another. */
  ResultFolder madeFrom(ResultSource from, boolean mayReplace) {
    source = from;
    replacesOtherWork = mayReplace;
    return this;
  }

  /** The folder as the user named it. */
  public Path path() {
    return shown;
  }

  /** The empty folder to write the results into. */
  public Path staging() {
    return work.resolve("new");
  }

  /** A subfolder of the target that is there at once and outlasts both a kill and publishing. */
  public Path lasting(String name) {
    try {
      Files.createDirectories(target);
      if (!Manifest.marks(target)) {
        Files.writeString(target.resolve(Manifest.NAME), sourceLine());
      }
      return Files.createDirectories(target.resolve(name));
    } catch (IOException e) {
      throw Refusal.unwritable(shown, e);
    }
  }

  /**
   * Puts the staged files in place of any earlier result, and returns the folder they are in. That
   * is {@link #path()}, unless taking its place would overwrite a file of the user's, or a program
   * holds it open: then it is a new folder, NAME-2.
   */
  public Path publish() {
    try {
      Manifest.write(staging(), sourceLine());
      return FolderLock.take(token(work.resolveSibling(""), target), this::putInPlace);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Drops whatever was staged but not published. */
  @Override
  public void close() {
    try {
      try (lock) {
        EarlierResult.settle(work, target);
      }
      Trees.delete(work);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String sourceLine() {
    return source == null ? "" : Manifest.sourceLine(source.seenFrom(target));
  }

  private static Path locate(Path out) throws IOException {
    try {
      return out.toRealPath();
    } catch (FileSystemException e) {
      return out.normalize();
    }
  }

  private static Path token(Path home, Path target) {
    return home.resolve(WORK + "turn" + String.valueOf(target.getFileName()).hashCode());
  }

  private static ResultFolder begin(Path shown, Path target, Path home) throws IOException {
    recover(home, target);
    checkReplaceable(shown, target);
    Path work = Files.createTempDirectory(home, OURS);
    FileChannel lock = FileChannel.open(work.resolve("lock"), CREATE, WRITE);
    ResultFolder folder = new ResultFolder(shown, target, work, lock);
    try {
      Files.createDirectory(folder.staging());
      if (tryLock(lock)) {
        // Only a work folder with this note can be taken for abandoned.
        Files.writeString(work.resolve("target"), String.valueOf(target.getFileName()));
      }
      return folder;
    } catch (IOException e) {
      folder.close();
      throw e;
    }
  }

  private Path putInPlace() throws IOException {
    boolean takenMeanwhile =
        !replacesOtherWork && source != null && source.otherIn(target).isPresent();
    if (!takenMeanwhile && !overwritesUsersFile()) {
      if (work.startsWith(target)) {
        replaceFileByFile();
        return shown;
      }
      if (swap()) {
        return shown;
      }
    }
    Path spare = EarlierResult.freeName(work.resolveSibling(String.valueOf(target.getFileName())));
    return Files.move(staging(), spare);
  }

  /** Some network file systems have no locks; there, abandoned work folders are left alone. */
  private static boolean tryLock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException e) {
      return false;
    }
  }

  /** The current folder, a mount point and a folder in a read-only one must stay where they are. */
  private static boolean canBeRenamed(Path target) {
    Path parent = target.getParent();
    try {
      return parent != null
          && Files.getFileStore(target).equals(Files.getFileStore(parent))
          && Files.isWritable(parent)
          && !Path.of("").toRealPath().startsWith(target);
    } catch (IOException e) {
      return true; // It is not there yet.
    }
  }

  private static void checkReplaceable(Path shown, Path target) throws IOException {
    List<String> others =
        Trees.children(target).stream()
            .map(entry -> String.valueOf(entry.getFileName()))
            .filter(name -> !name.startsWith(WORK) && !DESKTOP_LITTER.contains(name))
            .toList();
    if (!others.isEmpty() && !others.contains(Manifest.NAME)) {
      throw Refusal.of(
          shown,
          "this folder holds files that are not earlier results, such as " + others.get(0),
          "Choose a new or empty folder with --out.");
    }
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw Refusal.of(shown, "this folder is read-only", "Choose another folder with --out.");
    }
    List<String> edited = new Manifest(target).edited();
    if (!edited.isEmpty()) {
      throw Refusal.of(
          shown,
          "new results would overwrite your changes to " + String.join(", ", edited),
          "Rename or delete what you changed, or choose another folder with --out.");
    }
  }

  private boolean overwritesUsersFile() throws IOException {
    Manifest earlier = new Manifest(target);
    for (Path file : Trees.files(staging())) {
      Path there = target.resolve(staging().relativize(file));
      if (Files.exists(there, NOFOLLOW_LINKS) && !earlier.owns(there)) {
        return true;
      }
    }
    return false;
  }

  private boolean swap() throws IOException {
    try {
      if (Files.exists(target)) {
        Files.move(target, work.resolve("old"), ATOMIC_MOVE);
      }
    } catch (FileSystemException e) {
      return false; // Windows will not rename a folder while a program has a file in it open.
    }
    Files.move(staging(), target, ATOMIC_MOVE);
    EarlierResult.settle(work, target);
    return true;
  }

  /** The manifest goes in first, so that a folder left half-filled is still known as Wright's. */
  private void replaceFileByFile() throws IOException {
    Manifest earlier = new Manifest(target);
    for (Path entry : Trees.children(target)) {
      if (!String.valueOf(entry.getFileName()).startsWith(WORK)) {
        EarlierResult.deleteOwned(entry, earlier);
      }
    }
    Files.move(staging().resolve(Manifest.NAME), target.resolve(Manifest.NAME), ATOMIC_MOVE);
    EarlierResult.handBack(staging(), target, new Manifest(staging()));
  }

  /** Finishes and removes the work folders that killed runs left for this target. */
  private static void recover(Path home, Path target) throws IOException {
    for (Path work : Trees.children(home)) {
      String name = String.valueOf(work.getFileName());
      // Closing any channel to a file drops this process's lock on it, so ours are not probed.
      if (!name.startsWith(WORK) || name.startsWith(OURS) || !Files.isWritable(work)) {
        continue;
      }
      try {
        if (Files.readString(work.resolve("target")).equals(String.valueOf(target.getFileName()))) {
          try (FileChannel lock = FileChannel.open(work.resolve("lock"), WRITE)) {
            if (!tryLock(lock)) {
              continue;
            }
            EarlierResult.settle(work, target);
          }
          Trees.delete(work);
        }
      } catch (NoSuchFileException e) {
        // Not a work folder, or its owner is just finishing.
      }
    }
  }
}
