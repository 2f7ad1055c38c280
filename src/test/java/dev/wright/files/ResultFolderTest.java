package dev.wright.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wright.table.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
  void refusesToOverwriteAnEditedResult() throws IOException {
    publish(out, "one");
    Files.writeString(out.resolve("in/b.csv"), "own");
    assertThatThrownBy(() -> publish(out, "two")).hasMessageContaining("your changes to in/b.csv");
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
