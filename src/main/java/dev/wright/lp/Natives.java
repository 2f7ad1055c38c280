package dev.wright.lp;

import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * OR-Tools' native libraries, unpacked once into the user's cache. OR-Tools' own loader unpacks
 * them again at every start, which takes longer than solving a small case, and on Windows it cannot
 * delete them afterwards.
 */
final class Natives {
  /** Windows does not look beside a DLL for those it needs, so each must come after its own. */
  static final List<String> WINDOWS_ORDER =
      List.of(
          "zlib1.dll",
          "bz2.dll",
          "abseil_dll.dll",
          "re2.dll",
          "libutf8_validity.dll",
          "libprotobuf.dll",
          "highs.dll",
          "libscip.dll",
          "ortools.dll",
          "jniortools.dll");

  private static final List<Path> FILES = unpack();

  private Natives() {}

  /** What to load, in order; empty if there was nowhere to unpack. */
  static List<Path> toLoad() {
    List<String> names = Platform.isWindows() ? WINDOWS_ORDER : List.of("libjniortools.");
    return names.stream().flatMap(name -> find(name).stream()).toList();
  }

  /** The library whose file name starts so. */
  static Optional<Path> find(String prefix) {
    return FILES.stream().filter(f -> f.getFileName().toString().startsWith(prefix)).findFirst();
  }

  private static List<Path> unpack() {
    String folder = "ortools-" + Platform.RESOURCE_PREFIX + "/";
    URL jni = Natives.class.getResource("/" + folder + System.mapLibraryName("jniortools"));
    try {
      if (jni == null || !(jni.openConnection() instanceof JarURLConnection connection)) {
        return List.of();
      }
      connection.setUseCaches(false);
      try (JarFile jar = connection.getJarFile()) {
        List<JarEntry> entries =
            jar.stream().filter(e -> e.getName().startsWith(folder) && !e.isDirectory()).toList();
        String build = Long.toHexString(entries.stream().mapToLong(JarEntry::getCrc).sum());
        Path target;
        try {
          target = copy(jar, entries, cache().resolve("ortools-" + build), false);
        } catch (IOException | InvalidPathException noCache) {
          target = copy(jar, entries, Files.createTempDirectory("wright-ortools"), true);
        }
        Path home = target;
        return entries.stream().map(entry -> home.resolve(fileName(entry))).toList();
      }
    } catch (IOException nowhereToUnpack) {
      return List.of();
    }
  }

  private static Path cache() throws IOException {
    String set = System.getenv(Platform.isWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    Path cache =
        set == null || set.isEmpty()
            ? Path.of(System.getProperty("user.home"), ".cache")
            : Path.of(set);
    if (!cache.isAbsolute()) {
      throw new IOException("no home folder");
    }
    return cache.resolve("wright");
  }

  // Each file appears whole, so runs that start together or were killed do no harm.
  private static Path copy(JarFile jar, List<JarEntry> entries, Path folder, boolean temporary)
      throws IOException {
    Files.createDirectories(folder);
    if (temporary) {
      folder.toFile().deleteOnExit();
    }
    for (JarEntry entry : entries) {
      Path file = folder.resolve(fileName(entry));
      if (!isWhole(file, entry)) {
        Path part = Files.createTempFile(folder, "unpacking", null);
        try (InputStream in = jar.getInputStream(entry)) {
          Files.copy(in, part, StandardCopyOption.REPLACE_EXISTING);
          Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
          // Windows will not replace a DLL that another run has just unpacked and loaded.
          if (!isWhole(file, entry)) {
            throw e;
          }
        } finally {
          Files.deleteIfExists(part);
        }
      }
      if (temporary) {
        file.toFile().deleteOnExit();
      }
    }
    return folder;
  }

  private static boolean isWhole(Path file, JarEntry entry) throws IOException {
    return Files.isRegularFile(file) && Files.size(file) == entry.getSize();
  }

  private static String fileName(JarEntry entry) {
    return entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
  }
}
