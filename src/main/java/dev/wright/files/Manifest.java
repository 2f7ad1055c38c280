package dev.wright.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** The list of what Wright wrote in a folder. Only a listed, unchanged file may be replaced. */
final class Manifest {
  static final String NAME = ".wright-result";

  /** The source's line has no space, so it is never read as a file's. */
  private static final String SOURCE = "source=";

  /** The line of results whose command was interrupted. */
  static final String STOPPED = "stopped";

  private final Path folder;
  private boolean stopped;
  private Optional<String> source = Optional.empty();
  private final Map<String, String> checksums = new HashMap<>();

  /** Reads a folder's manifest; a folder without one owns nothing. */
  Manifest(Path folder) throws IOException {
    this.folder = folder;
    if (marks(folder)) {
      for (String line :
          new String(Files.readAllBytes(folder.resolve(NAME)), UTF_8).lines().toList()) {
        int space = line.indexOf(' ');
        if (space > 0) {
          checksums.put(line.substring(space + 1), line.substring(0, space));
        } else if (line.equals(STOPPED)) {
          stopped = true;
        } else if (line.matches(SOURCE + "(?:[^%]|%\\p{XDigit}{2})*+")) {
          source = Optional.of(URLDecoder.decode(line.substring(SOURCE.length()), UTF_8));
        }
      }
    }
  }

  static boolean marks(Path folder) {
    return Files.isRegularFile(folder.resolve(NAME));
  }

  /** False for a folder that was only set aside, or holds only a stopped sweep's runs. */
  boolean listsResults() {
    return !checksums.isEmpty();
  }

  boolean isStopped() {
    return stopped;
  }

  /** What the results were made from, if that was recorded. */
  Optional<String> source() {
    return source;
  }

  static String sourceLine(String source) {
    return SOURCE + URLEncoder.encode(source, UTF_8) + "\n";
  }

  /** Lists every file of the folder as Wright's. */
  static void write(Path folder, String heading) throws IOException {
    StringBuilder text = new StringBuilder(heading);
    for (Path file : Trees.files(folder)) {
      text.append(checksum(file)).append(' ').append(Trees.relative(folder, file)).append('\n');
    }
    Files.writeString(folder.resolve(NAME), text);
  }

  /** Whether the file is as Wright wrote it. */
  boolean owns(Path file) throws IOException {
    String name = Trees.relative(folder, file);
    String listed = checksums.get(name);
    return name.equals(NAME)
        || (listed != null
            && Files.isRegularFile(file, NOFOLLOW_LINKS)
            && listed.equals(checksum(file)));
  }

  /** Whether Wright wrote anything below this subfolder. */
  boolean reaches(Path subfolder) {
    String prefix = Trees.relative(folder, subfolder) + "/";
    return checksums.keySet().stream().anyMatch(name -> name.startsWith(prefix));
  }

  /** The listed files that someone has changed since. */
  List<String> edited() throws IOException {
    List<String> edited = new ArrayList<>();
    for (String name : checksums.keySet().stream().sorted().toList()) {
      Path file = folder.resolve(name);
      if (Files.exists(file, NOFOLLOW_LINKS) && !owns(file)) {
        edited.add(name);
      }
    }
    return edited;
  }

  private static String checksum(Path file) throws IOException {
    CRC32 crc = new CRC32();
    try (InputStream bytes = new CheckedInputStream(Files.newInputStream(file), crc)) {
      long size = bytes.transferTo(OutputStream.nullOutputStream());
      return size + ":" + Long.toHexString(crc.getValue());
    }
  }
}
