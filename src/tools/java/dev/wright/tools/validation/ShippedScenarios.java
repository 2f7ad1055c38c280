package dev.wright.tools.validation;

import dev.wright.input.CaseFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The scenarios that ship with the world case. */
final class ShippedScenarios {
  /** Those whose yearly run another table needs. */
  private static final List<String> YEARLY =
      List.of(
          "",
          "current-policies",
          "announced-pledges",
          "edition-2020",
          "hindcast",
          "hindcast-free",
          "wave-achievable",
          "wave-conservative",
          "wave-achievable-stated",
          "wave-conservative-stated");

  private ShippedScenarios() {}

  /** Every scenario: yearly where that is solved anyway, and else in five-year periods. */
  static List<String> asChecked() {
    return Stream.concat(
            YEARLY.stream(),
            files().stream().filter(name -> !YEARLY.contains(name)).map(ShippedScenarios::quick))
        .toList();
  }

  /** The base case, then each scenario of the same world, in five-year periods. */
  static List<String> ofTodaysWorld() {
    return Stream.concat(Stream.of("quick"), files().stream())
        .distinct()
        .filter(ShippedScenarios::isOfTodaysWorld)
        .map(ShippedScenarios::quick)
        .toList();
  }

  static boolean isOfTodaysWorld(String scenario) {
    return firstYear(scenario) == firstYear("");
  }

  private static String quick(String scenario) {
    return scenario.startsWith("quick") ? scenario : scenario + "+quick";
  }

  private static int firstYear(String scenario) {
    return CaseFiles.read(Path.of("."), scenario).check().settings().years().get(0);
  }

  private static List<String> files() {
    try (var files = Files.list(Path.of("model/scenarios"))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".json"))
          .map(name -> name.substring(0, name.length() - ".json".length()))
          // The edition of 2025 is frozen, and the forecasts have a page of their own.
          .filter(name -> !name.matches(".*-2025|forecast-.*"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
