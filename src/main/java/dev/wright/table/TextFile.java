package dev.wright.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.glaforge.i18n.io.CharsetToolkit;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Reads a file of UTF-8, UTF-16 or Windows-1252, with every line end as a line feed. */
public final class TextFile {

  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private TextFile() {}

  public static Optional<String> read(Path path, String file, int maxMegabytes, Problems problems) {
    Place place = Place.of(file);
    return bytes(path, place, maxMegabytes, Integer.MAX_VALUE, problems)
        .flatMap(bytes -> decode(bytes, place, problems));
  }

  /** At most {@code count} bytes from the start of a file that is no larger than the limit. */
  static Optional<byte[]> bytes(
      Path path, Place place, int maxMegabytes, int count, Problems problems) {
    if (!Files.isRegularFile(path)) {
      problems.error(
          place.problem(
              Files.exists(path) ? "this is a folder or device, not a file" : "no such file", ""));
      return Optional.empty();
    }
    int maxBytes = maxMegabytes << 20;
    try (InputStream in = Files.newInputStream(path)) {
      if (Files.size(path) <= maxBytes) {
        return Optional.of(in.readNBytes(Math.min(count, maxBytes)));
      }
      problems.error(
          place.problem("the file is larger than the limit of " + maxMegabytes + " MB", ""));
    } catch (AccessDeniedException e) {
      problems.error(place.problem("no permission to read the file", ""));
    } catch (IOException e) {
      problems.error(
          place.problem(
              "cannot read the file: " + e.getMessage(), "Close any program that has it open."));
    }
    return Optional.empty();
  }

  private static Optional<String> decode(byte[] bytes, Place place, Problems problems) {
    // The library does not look at the last six bytes that it is given.
    String text =
        new String(
            bytes,
            new CharsetToolkit(Arrays.copyOf(bytes, bytes.length + 8), WINDOWS).guessEncoding());
    String start = new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1);
    boolean archive =
        start.equals(WorkbookArchive.ZIP_START) || start.equals(WorkbookArchive.OLE_START);
    if (archive || text.indexOf('\0') >= 0) {
      problems.error(
          place.problem(
              archive
                  ? "this is a workbook or archive, not text"
                  : "the file holds binary data, or UTF-16 with no byte-order mark",
              "Save it as CSV UTF-8, or as plain text."));
      return Optional.empty();
    }
    // Old tools end a file with Ctrl-Z, and joined files have byte-order marks inside.
    return Optional.of(withLineFeeds(text.replace("\ufeff", "").replace("\32", "")));
  }

  static String withLineFeeds(String text) {
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
  }
}
