package dev.wright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code java -jar}, with no launcher to choose Java's options. */
class RestartTest {
  @TempDir Path dir;

  private ProcessBuilder javaJar(List<String> options, String... args) throws IOException {
    List<String> command = new ArrayList<>(List.of(JavaOptions.java()));
    command.addAll(options);
    command.addAll(List.of("-jar", WrightProcess.jar(dir).toString()));
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("WRIGHT_JAVA_OPTS", "-XX:+PrintCommandLineFlags");
    return builder;
  }

  @Test
  void itGetsTheLaunchersOptionsAndKeepsItsHeapAndExitCode()
      throws IOException, InterruptedException {
    Invocation run = WrightProcess.finish(javaJar(List.of("-Xmx3g"), "no such", ""));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err())
        .containsOnlyOnce("+UseSerialGC")
        .contains("TieredStopAtLevel=1", "MaxHeapSize=3221225472", "'no such', ''");
  }

  @Test
  void optionsThatWouldClashWithThemAreLeftAlone() throws IOException, InterruptedException {
    for (String option : List.of("-XX:+UseParallelGC", "-Xmx64m")) {
      assertThat(WrightProcess.finish(javaJar(List.of(option), "--version")).err())
          .startsWith("Wright ");
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void accentsSurviveAnAsciiLocale() throws IOException, InterruptedException {
    Path folder = Files.createDirectory(dir.resolve("é"));
    String islands = Path.of("docs/examples/islands").toAbsolutePath().toString();
    ProcessBuilder builder = javaJar(List.of(), "init", "węgiel", "--case", islands);
    builder.directory(folder.toFile()).environment().put("LC_ALL", "C");
    assertThat(WrightProcess.finish(builder).err()).contains("+UseSerialGC", "węgiel");
    assertThat(folder.resolve("węgiel/model/model.json")).exists();
  }
}
