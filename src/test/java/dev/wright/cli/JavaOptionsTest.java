package dev.wright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JavaOptionsTest {
  @ParameterizedTest
  @ValueSource(strings = {"wright", "src/archive/wright.cmd"})
  void aLauncherGivesTheOptionsThatSweepTasksAndJobsGet(String launcher) throws IOException {
    assertThat(Files.readString(Path.of(launcher)).split("[\\s\"]+")).containsAll(JavaOptions.ALL);
  }
}
