package dev.wright.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Chooses a command's output folder, so that other work's results never go without a word. */
public final class Destination {
  private Destination() {}

  /**
   * Claims {@code out}, warning if it holds the results of other work. With no {@code out} it
   * claims {@code results/NAME}, or else {@code NAME-2} and so on if other work has that, or its
   * files have been changed.
   */
  public static ResultFolder claim(
      @Nullable Path out, String name, ResultSource source, Consumer<String> say) {
    return (out == null
            ? claimBeside(ResultFolder.defaultFor(name), source, say)
            : claimNamed(out, source, say))
        .closedAtExit(say);
  }

  static ResultFolder claimBeside(Path usual, ResultSource source, Consumer<String> say) {
    Function<Path, Optional<String>> obstacle =
        folder ->
            other(source, folder)
                .map(other -> "holds the results of " + other)
                .or(() -> changes(folder));
    return claimFirstFree(usual, obstacle, say, folder -> warnIfUnrecorded(folder, say))
        .madeFrom(source, false);
  }

  private static ResultFolder claimNamed(Path out, ResultSource source, Consumer<String> say) {
    // Only the folder that was named may hold other work.
    Function<Path, Optional<String>> obstacle =
        folder ->
            changes(folder)
                .or(
                    () ->
                        folder.equals(out) || !Files.exists(folder) || isOf(source, folder)
                            ? Optional.empty()
                            : Optional.of("is taken"));
    Consumer<Path> warn =
        folder ->
            other(source, folder)
                .filter(work -> read(folder, Manifest::listsResults))
                .ifPresent(
                    work ->
                        say.accept(
                            "Warning: these results will replace those of %s in %s."
                                .formatted(work, folder)));
    return claimFirstFree(out, obstacle, say, warn).madeFrom(source, true);
  }

  private static ResultFolder claimFirstFree(
      Path usual,
      Function<Path, Optional<String>> obstacle,
      Consumer<String> say,
      Consumer<Path> warn) {
    Optional<String> cause = obstacle.apply(usual);
    Path folder = usual;
    if (cause.isPresent()) {
      boolean named = !String.valueOf(usual.getFileName()).matches("\\.{0,2}");
      Path stem = named ? usual : usual.toAbsolutePath().normalize();
      int n = 2;
      do {
        folder = stem.resolveSibling(stem.getFileName() + "-" + n++);
      } while (obstacle.apply(folder).isPresent());
    }
    ResultFolder claimed = ResultFolder.claim(folder);
    cause.ifPresent(
        text -> say.accept("%s %s, so these go to %s.".formatted(usual, text, claimed.path())));
    warn.accept(folder);
    return claimed;
  }

  /**
   * By the user, or by a program such as SharePoint, which rewrites each workbook that it holds.
   */
  private static Optional<String> changes(Path folder) {
    List<String> edited = ResultFolder.edited(folder);
    return edited.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "holds results with changes to %s, which are kept"
                .formatted(String.join(", ", edited)));
  }

  private static boolean isOf(ResultSource source, Path folder) {
    return read(folder, Manifest::source).equals(Optional.of(source.seenFrom(folder)));
  }

  private interface Question<T> {
    T ask(Manifest manifest) throws IOException;
  }

  private static <T> T read(Path folder, Question<T> question) {
    try {
      return question.ask(new Manifest(folder));
    } catch (IOException e) {
      throw Refusal.unwritable(folder, e);
    }
  }

  private static void warnIfUnrecorded(Path folder, Consumer<String> say) {
    if (Manifest.marks(folder) && read(folder, Manifest::source).isEmpty()) {
      say.accept(
          "Warning: these results will replace those in "
              + folder
              + ", which do not say what they were made from.");
    }
  }

  private static Optional<String> other(ResultSource source, Path folder) {
    try {
      return Files.isDirectory(folder)
          ? source.otherIn(folder).map(text -> text.replaceAll("\\p{Cc}", " "))
          : Optional.empty();
    } catch (IOException e) {
      throw Refusal.unwritable(folder, e);
    }
  }
}
