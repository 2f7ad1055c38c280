package dev.wright.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.input.model.Case;
import dev.wright.table.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A damaged case is either refused with a place, or is a sound case that can be written again. */
class FuzzTest {
  private static final int TRIES = Integer.getInteger("wright.fuzz", 500);
  private static final Pattern TOKEN = Pattern.compile("\"[^\"\n]*\"|\\[[^\\[\\]]*]|[\\w.*]+");
  private static final List<String> DAMAGE =
      List.of(
          "",
          ",",
          ";",
          "\t",
          "\n",
          "\r",
          "\"",
          "'",
          "*",
          "all",
          "0",
          "-1",
          "1e308",
          "1e-320",
          "NaN",
          "1,234",
          "99999999999",
          "50%",
          "null",
          "true",
          "[]",
          "{}",
          "[[1]]",
          "[null]",
          "\"\"",
          "\"*\"",
          "\"\\u0000\"",
          "\"..\"",
          "\0",
          "\377",
          "gas",
          "NA",
          "2030",
          "year",
          "source",
          "=1",
          "#",
          "sep=;\n");

  @Test
  void survivesDamage(@TempDir Path folder) throws IOException {
    CaseCopy copy = CaseCopy.in(folder.resolve("case"));
    List<String> files = CaseCopy.files();
    List<String> json = files.stream().filter(file -> file.endsWith(".json")).toList();
    int accepted = 0;
    for (int seed = 0; seed < TRIES; seed++) {
      Random random = new Random(seed * 7919L);
      Path file = copy.folder().resolve(pick(seed % 3 == 0 ? json : files, random));
      String clean = Files.readString(file, ISO_8859_1);
      String text = clean;
      for (int cuts = 1 + random.nextInt(2); cuts > 0; cuts--) {
        text = damaged(text, random);
      }
      Files.writeString(file, text, ISO_8859_1);
      try {
        accepted += isAccepted(copy, folder.resolve("out")) ? 1 : 0;
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("Seed " + seed + ", " + file + ":\n" + text, e);
      }
      Files.writeString(file, clean, ISO_8859_1);
    }
    assertThat(accepted).isBetween(TRIES / 20, TRIES / 2);
  }

  private static boolean isAccepted(CaseCopy copy, Path out) throws IOException {
    CaseFiles files;
    Case input;
    try {
      files = copy.read("policy");
      input = files.check();
    } catch (InputException e) {
      assertThat(e.problems()).isNotEmpty().allMatch(problem -> !problem.place().file().isEmpty());
      return false;
    }
    assertThat(input.toString()).doesNotContainPattern("(?<!id|name|day|label|currency)=NaN");
    files.writeTo(out);
    CaseFilesTest.assertSameCase(CaseFiles.read(out, ""), files);
    return true;
  }

  private static String damaged(String text, Random random) {
    List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
    if (tokens.isEmpty()) {
      return text;
    }
    MatchResult token = pick(tokens, random);
    int at = random.nextInt(text.length());
    return switch (random.nextInt(6)) {
      case 0 -> text.substring(0, at);
      case 1 -> text.substring(0, at) + pick(DAMAGE, random) + text.substring(at);
      case 2 ->
          text.substring(0, token.start())
              + pick(tokens, random).group()
              + text.substring(token.end());
      default ->
          text.substring(0, token.start()) + pick(DAMAGE, random) + text.substring(token.end());
    };
  }

  private static <T> T pick(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }
}
