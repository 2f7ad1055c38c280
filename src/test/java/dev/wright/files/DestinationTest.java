package dev.wright.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DestinationTest {
  @TempDir Path dir;
  private final List<String> said = new ArrayList<>();

  private ResultFolder claim(Path project, String name) {
    ResultSource source = new ResultSource("run base", List.of(project.resolve(name)), name);
    return Destination.claimBeside(project.resolve("results/base"), source, said::add);
  }

  private String run(Path project, String name) {
    try (ResultFolder folder = claim(project, name)) {
      return folder.publish().getFileName().toString();
    }
  }

  @Test
  void eachCaseReturnsToItsOwnFolderEvenAfterTheProjectMoves() throws IOException {
    Path project = dir.resolve("project");
    assertThat(List.of(run(project, "甲 a"), run(project, "甲 a"))).containsOnly("base");
    assertThat(said).isEmpty();
    assertThat(List.of(run(project, "b"), run(project, "c"))).containsExactly("base-2", "base-3");
    Path moved = Files.move(project, dir.resolve("moved"));
    assertThat(List.of(run(moved, "b"), run(moved, "甲 a"))).containsExactly("base-2", "base");
  }

  @Test
  void twoCasesAtOnceBothKeepTheirResults() {
    try (ResultFolder slow = claim(dir, "a")) {
      assertThat(run(dir, "b")).isEqualTo("base");
      assertThat(slow.publish()).hasFileName("base-2");
    }
    assertThat(run(dir, "a")).isEqualTo("base-2");
  }

  @Test
  void resultsThatSharePointRewroteAreKeptAndLaterRunsReturnToTheNextFolder() throws IOException {
    ResultSource source = new ResultSource("run base", List.of(dir.resolve("a")), "a");
    Path named = dir.resolve("named");
    for (Supplier<ResultFolder> claim :
        List.<Supplier<ResultFolder>>of(
            () -> claim(dir, "a"), () -> Destination.claim(named, "base", source, said::add))) {
      List<Path> written = new ArrayList<>();
      for (int run = 0; run < 3; run++) {
        try (ResultFolder folder = claim.get()) {
          Files.writeString(folder.staging().resolve("results.xlsx"), "run " + run);
          written.add(folder.publish());
        }
        Files.writeString(written.get(0).resolve("results.xlsx"), "with properties added");
      }
      Path second = Path.of(written.get(0) + "-2");
      assertThat(written).endsWith(second, second);
      assertThat(second.resolve("results.xlsx")).hasContent("run 2");
      assertThat(said).last().asString().contains("changes to results.xlsx", "go to " + second);
    }
  }

  @Test
  void aFolderThatTheWorkbenchSetAsideIsLeftToIt() throws IOException {
    ResultFolder.reserve(dir.resolve("results/base"));
    assertThat(run(dir, "a")).isEqualTo("base-2");
  }

  @Test
  void anUnfinishedSweepKeepsItsFolder() {
    try (ResultFolder stopped = claim(dir, "a")) {
      stopped.lasting("runs");
    }
    assertThat(run(dir, "b")).isEqualTo("base-2");
  }

  @Test
  void resultsWithNoSourceOnRecordGoByTheirName() throws IOException {
    try (ResultFolder folder = ResultFolder.claim(dir.resolve("results/base"))) {
      Files.writeString(folder.staging().resolve("summary.json"), "{\"name\": \"a\"}");
      folder.publish();
    }
    assertThat(run(dir, "b")).isEqualTo("base-2");
    assertThat(run(dir, "a")).isEqualTo("base");
    assertThat(said).last().asString().contains("do not say what they were made from");
  }
}
