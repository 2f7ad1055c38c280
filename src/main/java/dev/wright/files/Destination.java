package dev.wright.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Chooses a command's output folder, so that other work's results never go without a word. */
public final class Destination {
  private Destination() {}

  /**
   * Claims {@code out}, warning if it holds the results of other work. With no {@code out} it
   * claims {@code results/NAME}, or else {@code NAME-2} and so on if other work has that.
   */
  public static ResultFolder claim(
      @Nullable Path out, String name, ResultSource source, Consumer<String> say) {
    return out == null
        ? claimBeside(ResultFolder.defaultFor(name), source, say)
        : claimNamed(out, source, say);
  }

  static ResultFolder claimBeside(Path usual, ResultSource source, Consumer<String> say) {
    Path folder = usual;
    for (int n = 2; other(source, folder).isPresent(); n++) {
      folder = usual.resolveSibling(usual.getFileName() + "-" + n);
    }
    ResultFolder claimed = ResultFolder.claim(folder).madeFrom(source, false);
    other(source, usual)
        .ifPresent(
            other ->
                say.accept(
                    "%s holds the results of %s, so these go to %s."
                        .formatted(usual, other, claimed.path())));
    warnIfUnrecorded(folder, say);
    return claimed;
  }

  private static ResultFolder claimNamed(Path out, ResultSource source, Consumer<String> say) {
    Optional<String> other = other(source, out);
    ResultFolder claimed = ResultFolder.claim(out).madeFrom(source, true);
    other.ifPresent(
        work ->
            say.accept(
                "Warning: these results will replace those of %s in %s.".formatted(work, out)));
    return claimed;
  }

  private static void warnIfUnrecorded(Path folder, Consumer<String> say) {
    try {
      if (Manifest.marks(folder) && new Manifest(folder).source().isEmpty()) {
        say.accept(
            "Warning: these results will replace those in "
                + folder
                + ", which do not say what they were made from.");
      }
    } catch (IOException e) {
      throw Refusal.unwritable(folder, e);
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
