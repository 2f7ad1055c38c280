package dev.wright.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The files that ship with the product: those of the checkout named by {@code -Dwright.home}, else
 * those inside the jar.
 *
 * <p>A path inside the jar belongs to another file system. Read it through {@link Files} and
 * resolve strings against it; {@code toFile()} and {@code resolve(Path)} do not work.
 */
public final class Bundle {
  /** The product's version; a test holds it to the pom's. */
  public static final String VERSION = "1.4.0";

  /** The folders of the bundle, which are also those of a case. */
  public static final List<String> FOLDERS = List.of("model", "data", "regions", "solver-configs");

  private Bundle() {}

  /** The bundled world case. */
  public static Path worldCase() {
    String home = System.getProperty("wright.home");
    return home == null ? Packaged.ROOT : Path.of(home);
  }

  /** The folder of bundled solver configs. */
  public static Path solverConfigs() {
    return worldCase().resolve("solver-configs");
  }

  /** The folder of bundled studies and sweeps. */
  public static Path studies() {
    return worldCase().resolve("model/studies");
  }

  /** The rows of a CSV resource beside a class. It has a header, and # starts a comment. */
  public static List<CSVRecord> records(Class<?> beside, String name) {
    CSVFormat format = CSVFormat.RFC4180.builder().setCommentMarker('#').setHeader().get();
    InputStream in = Objects.requireNonNull(beside.getResourceAsStream(name), name);
    try (CSVParser table = format.parse(new InputStreamReader(in, StandardCharsets.UTF_8))) {
      return table.getRecords();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Opens the jar on first use, and keeps it open for the life of the process. */
  private static final class Packaged {
    static final Path ROOT = open();

    private static Path open() {
      try {
        Path code =
            Path.of(Bundle.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        Path root = Files.isDirectory(code) ? code : FileSystems.newFileSystem(code).getPath("/");
        return root.resolve("wright-bundle");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      } catch (URISyntaxException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
