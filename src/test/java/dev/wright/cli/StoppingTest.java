package dev.wright.cli;

import static dev.wright.cli.Invocation.wright;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.TinyCase;
import dev.wright.files.Trees;
import dev.wright.table.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Ctrl-C, sent as the polite kill that a build's child processes cannot be set to ignore. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StoppingTest {
  private static final String ISLANDS = "docs/examples/islands";

  @TempDir Path dir;

  /** All that it printed after the cue is in {@code err}. */
  private static Invocation stoppedAt(String cue, Object... args)
      throws IOException, InterruptedException {
    Process process = WrightProcess.of(List.of(), args).start();
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      assertThat(lines.lines().filter(line -> line.matches(cue)).findFirst()).isPresent();
      process.toHandle().destroy();
      String rest = lines.lines().collect(Collectors.joining("\n"));
      return new Invocation(process.waitFor(), "", rest);
    } finally {
      process.destroyForcibly();
    }
  }

  private Path finishedRunIn(String name) {
    Path out = dir.resolve(name);
    Path tiny = new TinyCase(dir.resolve("case")).dir;
    assertThat(wright("run", "--case", tiny, "--out", out).exit()).isZero();
    return out;
  }

  private static String summary(Path folder, String key) {
    return Json.read(folder.resolve("summary.json")).node().path(key).asText();
  }

  @Test
  void aStoppedRunKeepsItsBestPlanBesideTheFinishedOne() throws Exception {
    Path out = finishedRunIn("out");
    Invocation run =
        stoppedAt(
            ".*best cost.*", "run", "edition-2020+quick", "--solver", "thorough", "--out", out);
    Path aside = dir.resolve("out-stopped");
    assertThat(run.exit()).isZero();
    assertThat(run.err())
        .contains("was interrupted", "keeps its earlier results, and these are in " + aside);
    assertThat(summary(out, "name")).isEqualTo("tiny");
    assertThat(summary(aside, "stopped_by")).isEqualTo("interrupt");
    assertThat(Double.parseDouble(summary(aside, "gap"))).isBetween(1e-6, 0.05);
    assertThat(aside.resolve("report.html")).exists();
  }

  @Test
  @Tag("slow")
  void aStoppedComparisonReplacesNeitherItsRunsNorItsPage() throws Exception {
    List<Path> earlier = List.of(finishedRunIn("edition-2020+quick"), finishedRunIn("page"));
    Path twin =
        Files.writeString(dir.resolve("twin.json"), "{\"extends\": [\"edition-2020\", \"quick\"]}");
    Invocation compare =
        stoppedAt(
            ".*twin.*best cost.*",
            "compare",
            "--solve",
            "edition-2020+quick",
            twin,
            "--solver=search",
            "--runs=" + dir,
            "--out=" + earlier.get(1));
    assertThat(compare.exit()).as(compare.err()).isZero();
    for (Path folder : earlier) {
      assertThat(summary(folder, "name")).isEqualTo("tiny");
      assertThat(Path.of(folder + "-stopped/report.html")).exists();
    }
  }

  @Test
  @Tag("slow")
  void aStoppedMarketStudySaysHowToGoOnAndLeavesOnlyItsRuns() throws Exception {
    Path out = dir.resolve("out");
    Invocation study = stoppedAt("Stage 2 .*", "study", "market", "--case", ISLANDS, "--out", out);
    assertThat(study.exit()).isEqualTo(4);
    assertThat(study.err()).contains("Stopped.", "kept in " + out, "Repeat the command");
    assertThat(Trees.children(dir)).containsExactly(out);
    assertThat(wright("study", "market", "--case", ISLANDS, "--out", out).err())
        .contains("Done earlier");
  }

  @Test
  void aStoppedInitLeavesNothing() throws Exception {
    Path book = dir.resolve("book");
    Process process = WrightProcess.of(List.of(), "init", book, "--workbook").start();
    try {
      while (process.isAlive() && Trees.children(book).isEmpty()) {
        Thread.sleep(2);
      }
      process.toHandle().destroy();
      assertThat(process.getInputStream()).asString(UTF_8).contains("Stopped, with nothing");
      assertThat(process.waitFor()).isEqualTo(4);
    } finally {
      process.destroyForcibly();
    }
    assertThat(book).isEmptyDirectory();
  }

  @Test
  void initClearsTheDraftOfOneThatWasKilled() throws IOException {
    Path draft = Files.createDirectories(dir.resolve(".wright-draft-1/model")).getParent();
    assertThat(wright("init", dir, "--case", ISLANDS).exit()).isZero();
    assertThat(draft).doesNotExist();
  }
}
