package dev.wright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** How to start a Java that runs Wright. */
public final class JavaOptions {
  /** The options in the file {@code java-options}, which the launchers read too. */
  public static final List<String> ALL = read();

  private JavaOptions() {}

  /** The program that runs this Java. */
  static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** What the user adds, to come after the others. */
  static List<String> fromEnvironment() {
    return Arrays.stream(System.getenv().getOrDefault("WRIGHT_JAVA_OPTS", "").split("\\s+"))
        .filter(option -> !option.isEmpty())
        .toList();
  }

  private static List<String> read() {
    try (InputStream in =
        Objects.requireNonNull(JavaOptions.class.getResourceAsStream("java-options"))) {
      return new String(in.readAllBytes(), UTF_8).lines().filter(l -> l.startsWith("-")).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
