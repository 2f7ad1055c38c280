package dev.wright.tools.notices;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * Joins the rows of {@code third-party.csv}, the licences and notices inside the bundled jars, and
 * those in {@code licences/} that no jar brings. It fails if a jar or a native library has no row.
 */
public final class ThirdPartyNotices {
  private static final String APACHE = "Apache-2.0";
  private static final String NATIVE = "(?i).*\\.(so(\\.[\\d.]+)?|dll|dylib|jnilib|a|exe)";
  private static final String LEGAL = "(?i)(?!.*\\.class$).*(licen[cs]e|notice|copying).*";
  private static final String INTRODUCTION =
      """
      Third-party notices

      wright.jar holds the libraries below, unchanged. Each keeps its own licence, and its source
      code is at the address given. Where a library offers a choice of licences, the one named is
      the one that Wright takes. The libraries come with no warranty from their authors, who are
      not liable for their use. The texts of the licences follow the list.
      """;

  /**
   * A row of the table.
   *
   * @param files a pattern for the names of the jars and native libraries that hold it
   * @param text its file in {@code licences/}; empty if its jar has one, or Apache's will do
   */
  private record Library(String name, String licence, String source, String files, String text) {}

  private final Set<String> files = new TreeSet<>();
  private final Set<String> jarsWithText = new TreeSet<>();

  /** Each text once, with the names of all that carry it. */
  private final Map<String, Set<String>> texts = new LinkedHashMap<>();

  private ThirdPartyNotices() {}

  /** Takes the file to write. The bundled jars are those on the class path. */
  public static void main(String[] args) throws IOException {
    List<Path> jars =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> entry.endsWith(".jar"))
            .map(Path::of)
            .toList();
    Files.writeString(Path.of(args[0]), of(Path.of("src/archive"), jars));
  }

  static String of(Path folder, List<Path> jars) throws IOException {
    ThirdPartyNotices notices = new ThirdPartyNotices();
    List<Library> libraries = read(folder.resolve("third-party.csv"));
    notices.add(APACHE, Files.readString(Path.of("LICENSE")));
    for (Library library : libraries) {
      if (!library.text().isEmpty()) {
        notices.add(
            library.name(),
            Files.readString(folder.resolve("licences/" + library.text() + ".txt")));
      }
    }
    for (Path jar : jars) {
      notices.open(jar);
    }
    notices.check(libraries);
    return notices.text(libraries);
  }

  private static List<Library> read(Path table) throws IOException {
    try (CSVParser rows =
        CSVParser.parse(table, UTF_8, CSVFormat.DEFAULT.builder().setHeader().get())) {
      return rows.stream()
          .map(
              row ->
                  new Library(
                      row.get("library"),
                      row.get("licence"),
                      row.get("source"),
                      row.get("files"),
                      row.get("text")))
          .toList();
    }
  }

  private void open(Path path) throws IOException {
    String jar = String.valueOf(path.getFileName());
    files.add(jar);
    try (ZipFile zip = new ZipFile(path.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
        if (name.matches(NATIVE)) {
          files.add(name);
        } else if (name.matches(LEGAL)) {
          jarsWithText.add(jar);
          add(jar + ": " + name, new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
        }
      }
    }
  }

  private void add(String carrier, String text) {
    texts
        .computeIfAbsent(text.replace("\r", "").strip(), first -> new LinkedHashSet<>())
        .add(carrier);
  }

  private void check(List<Library> libraries) {
    List<String> faults = new ArrayList<>();
    for (String file : files) {
      if (libraries.stream().noneMatch(library -> file.matches(library.files()))) {
        faults.add(file + " is bundled, and has no row");
      }
    }
    for (Library library : libraries) {
      if (files.stream().noneMatch(file -> file.matches(library.files()))) {
        faults.add(library.name() + " has a row, and is not bundled");
      } else if (library.text().isEmpty()
          && !library.licence().equals(APACHE)
          && jarsWithText.stream().noneMatch(jar -> jar.matches(library.files()))) {
        faults.add(library.name() + " has no text of its licence");
      }
    }
    if (!faults.isEmpty()) {
      throw new IllegalStateException(
          "Mend src/archive/third-party.csv:\n  " + String.join("\n  ", faults));
    }
  }

  private String text(List<Library> libraries) {
    StringBuilder text = new StringBuilder(INTRODUCTION);
    for (Library library : libraries) {
      text.append(
          "\n" + library.name() + "\n  " + library.licence() + "\n  " + library.source() + "\n");
      files.stream()
          .filter(file -> file.endsWith(".jar") && file.matches(library.files()))
          .forEach(jar -> text.append("  " + jar + "\n"));
    }
    String rule = "\n" + "=".repeat(79) + "\n";
    texts.forEach(
        (licence, carriers) ->
            text.append(rule + String.join("\n", carriers) + rule + "\n" + licence + "\n"));
    return text.toString();
  }
}
