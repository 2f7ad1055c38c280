package dev.wright.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wright.table.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultFolderTest {
  @TempDir Path temp;
  private Path out;

  @BeforeEach
  void nameTheFolder() {
    out = temp.resolve("my out");
  }

  private static void stage(ResultFolder folder, String text) {
    try {
      Files.writeString(folder.staging().resolve("a.csv"), text);
      Files.writeString(
          Files.createDirectory(folder.staging().resolve("in")).resolve("b.csv"), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path publish(Path out, String text) {
    try (ResultFolder folder = ResultFolder.claim(out)) {
      stage(folder, text);
      return folder.publish();
    }
  }

  @Test
  void nothingShowsUntilPublished() {
    try (ResultFolder folder = ResultFolder.claim(out)) {
      stage(folder, "one");
      assertThat(out).doesNotExist();
    }
    assertThat(temp).isEmptyDirectory();
  }

  @Test
  void aFailedRunLeavesTheEarlierResult() throws IOException {
    publish(out, "one");
    try (ResultFolder folder = ResultFolder.claim(out)) {
      stage(folder, "two");
    }
    assertThat(out.resolve("a.csv")).hasContent("one");
    assertThat(Trees.children(temp)).containsExactly(out);
  }

  @Test
  void replacesTheResultAndKeepsTheUsersFiles() throws IOException {
    try (ResultFolder folder = ResultFolder.claim(out)) {
      stage(folder, "one");
      Files.writeString(folder.staging().resolve("stale.csv"), "one");
      folder.publish();
    }
    Files.writeString(out.resolve("notes.txt"), "mine");
    Files.writeString(out.resolve("in/mine.csv"), "mine");
    Files.writeString(Files.createDirectory(out.resolve("figures")).resolve("f.svg"), "mine");

    publish(out, "two");
    publish(out, "three");

    assertThat(out.resolve("in/b.csv")).hasContent("three");
    assertThat(out.resolve("stale.csv")).doesNotExist();
    assertThat(out.resolve("notes.txt")).hasContent("mine");
    assertThat(out.resolve("in/mine.csv")).hasContent("mine");
    assertThat(out.resolve("figures/f.svg")).hasContent("mine");
    assertThat(Trees.children(temp)).containsExactly(out);
  }

  @Test
  void refusesAFolderOfOtherFilesAFileAndAPathThroughAFile() throws IOException {
    Path file = Files.writeString(Files.createDirectory(out).resolve("summary.json"), "mine");
    assertThatThrownBy(() -> publish(out, "one"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not earlier results");
    assertThatThrownBy(() -> publish(file, "one")).hasMessageContaining("not a folder");
    assertThatThrownBy(() -> publish(file.resolve("x"), "one"))
        .hasMessageContaining("cannot write");
    assertThat(Trees.files(temp)).containsExactly(file);
  }

  @Test
  void anEditedResultIsKeptAndTheNewOneGoesBesideIt() throws IOException {
    publish(out, "one");
    Files.writeString(out.resolve("in/b.csv"), "own");
    assertThat(publish(out, "two")).hasFileName("my out-2");
    assertThat(out.resolve("in/b.csv")).hasContent("own");
    assertThat(temp.resolve("my out-2/a.csv")).hasContent("two");
  }

  @Test
  void aStoppedResultReplacesNoneButMayBeReplaced() throws IOException {
    for (String text : List.of("first", "second", "third")) {
      try (ResultFolder folder = ResultFolder.claim(out)) {
        stage(folder, text);
        assertThat(ResultFolder.isStopped(folder.publish(true))).isTrue();
      }
    }
    assertThat(out.resolve("a.csv")).hasContent("first");
    assertThat(temp.resolve("my out-stopped/a.csv")).hasContent("second");
    assertThat(temp.resolve("my out-stopped-2/a.csv")).hasContent("third");
    assertThat(ResultFolder.isStopped(publish(out, "whole"))).isFalse();
    assertThat(out.resolve("a.csv")).hasContent("whole");
  }

  /** As when a virus scanner holds one of the new files. */
  private static Mover refusingTheNewResults(int times) {
    AtomicInteger left = new AtomicInteger(times);
    return new Mover(
        (from, to) -> {
          if (from.endsWith("new") && left.getAndDecrement() > 0) {
            throw new AccessDeniedException(from.toString());
          }
          Files.move(from, to);
        },
        Duration.ZERO);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, Integer.MAX_VALUE})
  void aRefusedRenameIsTriedAgainAndThenCopied(int refusals) throws IOException {
    publish(out, "one");
    Files.writeString(out.resolve("notes.txt"), "mine");
    try (ResultFolder folder = ResultFolder.claim(out).movedBy(refusingTheNewResults(refusals))) {
      stage(folder, "two");
      assertThat(folder.publish()).isEqualTo(out);
    }
    assertThat(out.resolve("in/b.csv")).hasContent("two");
    assertThat(out.resolve("notes.txt")).hasContent("mine");
    assertThat(Trees.children(temp)).containsExactly(out);
    assertThat(publish(out, "three")).as("the copy is known as a result").isEqualTo(out);
  }

  @Test
  void resultsThatCannotBeMovedAtAllAreKeptAndTheEarlierOnesComeBack() throws IOException {
    publish(out, "one");
    Mover broken =
        new Mover(
            (from, to) -> {
              if (from.endsWith("new")) {
                throw new IOException("The network name is no longer available");
              }
              Files.move(from, to);
            },
            Duration.ZERO);
    Path kept;
    try (ResultFolder folder = ResultFolder.claim(out).movedBy(broken)) {
      stage(folder, "two");
      kept = folder.staging();
      assertThatThrownBy(folder::publish).hasMessageContaining("They are kept in " + kept);
    }
    assertThat(out.resolve("a.csv")).hasContent("one");

    // As if another process had left it.
    Path work = Files.move(kept.getParent(), temp.resolve(".wright-work-0-1"));
    publish(out, "three");
    assertThat(work.resolve("new/a.csv")).hasContent("two");
  }

  @Test
  void anEditDuringTheRunCostsNeitherTheEditNorTheRun() throws IOException {
    publish(out, "one");
    try (ResultFolder folder = ResultFolder.claim(out)) {
      stage(folder, "two");
      Files.writeString(out.resolve("a.csv"), "own");
      assertThat(folder.publish().resolve("a.csv")).hasContent("two");
    }
    assertThat(out.resolve("a.csv")).hasContent("own");
  }

  @Test
  void followsALinkToAFolder() throws IOException {
    Path link = Files.createSymbolicLink(temp.resolve("link"), Files.createDirectory(out));
    publish(link, "one");
    assertThat(link).isSymbolicLink();
    assertThat(out.resolve("a.csv")).hasContent("one");
  }

  @Test
  void runsAtOnceLeaveOneWholeResult() throws IOException {
    publish(out, "first");
    Files.writeString(out.resolve("notes.txt"), "mine");
    IntStream.range(0, 200).parallel().forEach(run -> publish(out, "run " + run));
    assertThat(out.resolve("a.csv")).hasSameTextualContentAs(out.resolve("in/b.csv"));
    assertThat(out.resolve("notes.txt")).hasContent("mine");
    assertThat(Trees.children(temp)).containsExactly(out);
  }

  @Test
  void restoresAResultWhoseRunWasKilledBetweenTheTwoRenames() throws IOException {
    publish(out, "one");
    Path work = Files.createDirectories(temp.resolve(".wright-work-0-1/new")).getParent();
    Files.writeString(work.resolve("target"), "my out");
    Files.createFile(work.resolve("lock"));
    Files.move(out, work.resolve("old"));

    ResultFolder.claim(out).close();

    assertThat(out.resolve("a.csv")).hasContent("one");
    assertThat(Trees.children(temp)).containsExactly(out);
  }

  @Test
  void aLastingFolderOutlivesFailureAndPublishing() throws IOException {
    try (ResultFolder folder = ResultFolder.claim(out)) {
      Files.writeString(folder.lasting("runs").resolve("1.json"), "done");
    }
    publish(out, "one");
    assertThat(out.resolve("runs/1.json")).hasContent("done");
  }

  @Test
  void theDefaultFolderStaysUnderResults() {
    assertThat(ResultFolder.defaultFor("../a b/c+d")).isEqualTo(Path.of("results", "a-b-c+d"));
    assertThat(ResultFolder.defaultFor("..")).isEqualTo(Path.of("results", "run"));
  }

  @Test
  void aSingleFileReplacesOnlyAnEarlierOutputAndOnlyWhenWhole() throws IOException {
    Path file = temp.resolve("new/model.lp");
    ResultFile.write(file, "MARK", writer -> writer.write("MARK one"));
    ResultFile.write(file, "MARK", writer -> writer.write("MARK two"));
    ResultFile.Content fullDisk =
        writer -> {
          writer.write("MARK half");
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> ResultFile.write(file, "MARK", fullDisk))
        .hasMessageContaining("No space left");
    assertThatThrownBy(() -> ResultFile.write(file, "OTHER", writer -> writer.write("OTHER")))
        .hasMessageContaining("did not write it");
    assertThat(file).hasContent("MARK two");
    assertThat(Trees.files(temp)).containsExactly(file);
  }
}
