package dev.wright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.HourlyCase;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A case whose first LP takes minutes can still be limited, stopped and refused. */
@Timeout(60)
@Tag("slow")
class LargeCaseTest {
  @TempDir Path dir;

  @Test
  void theTimeLimitEndsTheFirstLp() {
    Invocation run =
        Invocation.wright(
            "run",
            "--case",
            HourlyCase.in(dir.resolve("case")),
            "--time-limit",
            3,
            "--out",
            dir.resolve("out"));
    assertThat(run.exit()).as(run.err()).isEqualTo(4);
    assertThat(run.err()).contains("time limit");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void ctrlCEndsTheFirstLp() throws Exception {
    Process run = start(HourlyCase.in(dir.resolve("case")));
    try (BufferedReader lines = run.inputReader(UTF_8)) {
      await(lines, "first plan");
      pressCtrlC(run);
      assertThat(run.waitFor(5, TimeUnit.SECONDS)).isTrue();
      assertThat(run.exitValue()).isEqualTo(4);
      await(lines, "interrupted");
    } finally {
      run.destroyForcibly();
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aSecondCtrlCQuitsWithNothingWritten() throws Exception {
    Process run = start(Path.of("."), "quick", "--solver", "thorough");
    try (BufferedReader lines = run.inputReader(UTF_8)) {
      await(lines, "best cost");
      pressCtrlC(run);
      await(lines, "again to quit");
      Thread.sleep(110); // Any sooner is taken for an echo of the first.
      pressCtrlC(run);
      assertThat(run.waitFor()).isEqualTo(130);
      assertThat(dir.resolve("out")).doesNotExist();
    } finally {
      run.destroyForcibly();
    }
  }

  @Test
  void aCaseTooLargeForTheHeapIsRefusedWithTheAmount() throws Exception {
    Invocation run =
        WrightProcess.finish(
            WrightProcess.of(
                List.of("-Xmx100m"),
                "run",
                "--case",
                HourlyCase.in(dir.resolve("case")),
                "--out",
                dir.resolve("out")));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err())
        .containsPattern("needs about 0\\.\\d+ GB")
        .contains("WRIGHT_JAVA_OPTS=-Xmx1g");
  }

  private Process start(Path caseDir, String... more) throws IOException {
    ProcessBuilder builder =
        WrightProcess.of(List.of(), "run", "--case", caseDir, "--out", dir.resolve("out"));
    builder.command().addAll(List.of(more));
    // A build's child processes may be set to ignore Ctrl-C.
    builder.command().addAll(0, List.of("env", "--default-signal=INT"));
    return builder.start();
  }

  private static void await(BufferedReader lines, String text) {
    assertThat(lines.lines().anyMatch(line -> line.contains(text))).as(text).isTrue();
  }

  private static void pressCtrlC(Process run) throws IOException, InterruptedException {
    new ProcessBuilder("sh", "-c", "kill -INT " + run.pid()).start().waitFor();
  }
}
