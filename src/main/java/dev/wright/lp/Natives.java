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
 * OR-Tools' native libraries for Linux and macOS, unpacked once into the user's cache. OR-Tools'
 * own loader unpacks them again at every start, which takes longer than solving a small case.
 */
final class Natives {
  private static final List<Path> FILES = unpack();

  private Natives() {}

  /** The library whose file name starts so; empty on Windows or with no usable cache. */
  static Optional<Path> find(String prefix) {
    return FILES.stream().filter(f -> f.getFileName().toString().startsWith(prefix)).findFirst();
  }

  private static List<Path> unpack() {
    String folder = "ortools-" + Platform.RESOURCE_PREFIX + "/";
    URL jni = Natives.class.getResource("/" + folder + System.mapLibraryName("jniortools"));
    try {
      if (Platform.isWindows()
          || jni == null
          || !(jni.openConnection() instanceof JarURLConnection connection)) {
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
    String set = System.getenv("XDG_CACHE_HOME");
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
      if (!Files.isRegularFile(file) || Files.size(file) != entry.getSize()) {
        Path part = Files.createTempFile(folder, "unpacking", null);
        try (InputStream in = jar.getInputStream(entry)) {
          Files.copy(in, part, StandardCopyOption.REPLACE_EXISTING);
          Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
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

  private static String fileName(JarEntry entry) {
    return entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
  }
}
