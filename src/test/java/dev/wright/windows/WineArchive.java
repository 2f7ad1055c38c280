package dev.wright.windows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.cli.Invocation;
import dev.wright.cli.WrightProcess;
import dev.wright.files.Bundle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The built archive, unpacked where a Windows user might keep it, and ways to start it in Wine. */
final class WineArchive {
  private final Path jdk =
      Path.of(
          Objects.requireNonNull(
              System.getenv("WRIGHT_TEST_WINDOWS_JDK"), "Start this with .ci/try-windows."));
  private final Path home;

  WineArchive(Path parent) throws IOException, InterruptedException {
    Path folder = Files.createDirectory(parent.resolve("Łucja's tools (x86)"));
    String name = "wright-" + Bundle.VERSION;
    Invocation unzip =
        WrightProcess.finish(
            new ProcessBuilder("unzip", "-q", "target/" + name + ".zip", "-d", folder.toString())
                .redirectErrorStream(true));
    assertThat(unzip.exit()).as(unzip.err()).isZero();
    home = folder.resolve(name);
  }

  static String windowsPath(Path path) {
    return "Z:" + path.toAbsolutePath().toString().replace('/', '\\');
  }

  /** {@code wright.cmd}, found on the PATH. */
  ProcessBuilder launcher(Path directory, String... args) {
    ProcessBuilder builder = wine(directory, List.of("cmd", "/c", "wright.cmd"), args);
    builder
        .environment()
        .put("WINEPATH", windowsPath(home) + ";" + windowsPath(jdk.resolve("bin")));
    return builder;
  }

  /** {@code java -jar wright.jar}. */
  ProcessBuilder jar(Path directory, String... args) {
    ProcessBuilder builder = java(directory, "-jar", windowsPath(Path.of("target/wright.jar")));
    builder.command().addAll(List.of(args));
    return builder;
  }

  ProcessBuilder java(Path directory, String... args) {
    return wine(directory, List.of(windowsPath(jdk.resolve("bin/java.exe"))), args);
  }

  String javaHome() {
    return windowsPath(jdk);
  }

  /** Waits for the first line that starts so. */
  static String awaitLine(Process process, String start) throws IOException {
    StringBuilder said = new StringBuilder();
    for (String line; (line = process.inputReader(UTF_8).readLine()) != null; ) {
      if (line.startsWith(start)) {
        return line;
      }
      said.append('\n').append(line);
    }
    throw new AssertionError("It ended without saying " + start + said);
  }

  private static ProcessBuilder wine(Path directory, List<String> program, String... args) {
    List<String> command = new ArrayList<>(List.of("wine"));
    command.addAll(program);
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().remove("JAVA_HOME");
    return builder.directory(directory.toFile()).redirectErrorStream(true);
  }
}
