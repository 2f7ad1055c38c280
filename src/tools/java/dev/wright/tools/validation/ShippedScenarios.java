package dev.wright.tools.validation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The scenarios that ship with the world case. */
final class ShippedScenarios {
  private ShippedScenarios() {}

  /** The base case, as the empty name, then every file in model/scenarios. */
  static List<String> shipped() {
    try (var files = Files.list(Path.of("model/scenarios"))) {
      var names =
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.endsWith(".json"))
              .map(name -> name.substring(0, name.length() - ".json".length()));
      return Stream.concat(Stream.of(""), names.sorted()).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
