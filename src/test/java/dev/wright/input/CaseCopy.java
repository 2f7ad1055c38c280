package dev.wright.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.input.model.Case;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A copy of the frozen version-1 case that a test may edit. */
record CaseCopy(Path folder) {
  static final Path FROZEN = Path.of("src/test/resources/format-1/case");

  static CaseCopy in(Path folder) throws IOException {
    CaseCopy copy = new CaseCopy(folder);
    for (String file : files()) {
      copy.write(file, Files.readString(FROZEN.resolve(file)));
    }
    return copy;
  }

  /** The warnings, but for the one that a region called NA rightly draws. */
  static List<String> warnings(Case input) {
    return input.warnings().stream()
        .filter(warning -> !warning.contains("value \"NA\": pandas"))
        .toList();
  }

  static List<String> files() throws IOException {
    try (Stream<Path> files = Files.walk(FROZEN)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> FROZEN.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }

  void write(String file, String text) throws IOException {
    Files.createDirectories(folder.resolve(file).getParent());
    Files.writeString(folder.resolve(file), text);
  }

  void replace(String file, String old, String text) throws IOException {
    String before = Files.readString(folder.resolve(file));
    assertThat(before).contains(old);
    write(file, before.replace(old, text));
  }

  /**
   * The case after edits with {@code &} between them: {@code FILE = lines} writes a file, {@code
   * FILE + lines} adds to it, {@code FILE : old > new} replaces text, and JSON is a scenario to
   * apply. Lines have {@code ;} between them.
   */
  CaseFiles edited(String edits) throws IOException {
    for (String edit : edits.split(" & ", 0)) {
      if (edit.startsWith("{")) {
        return under(edit);
      }
      String[] parts = edit.split(" ", 3);
      String text = parts[2].replace(';', '\n').replace('\'', '"');
      switch (parts[1]) {
        case "=" -> write(parts[0], text + "\n");
        case "+" -> write(parts[0], Files.readString(folder.resolve(parts[0])) + text + "\n");
        default -> replace(parts[0], text.split(" > ", 2)[0], text.split(" > ", 2)[1]);
      }
    }
    return read("");
  }

  CaseFiles read(String scenario) {
    return CaseFiles.read(folder, scenario);
  }

  Case check() {
    return read("").check();
  }

  /** The case under a scenario {@code s}, whose JSON is given with single quotes. */
  CaseFiles under(String json) throws IOException {
    write("model/scenarios/s.json", json.replace('\'', '"'));
    return read("s");
  }
}
