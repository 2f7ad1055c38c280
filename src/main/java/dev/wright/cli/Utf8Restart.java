package dev.wright.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * Under an ASCII locale on Linux, Java loses the accents in arguments and cannot open files that
 * have any. The launcher avoids such a locale; {@code java -jar} mends it by starting again.
 */
final class Utf8Restart {
  private static final Path COMMAND_LINE = Path.of("/proc/self/cmdline");
  private static final String RESTARTED = "WRIGHT_RESTARTED";

  private Utf8Restart() {}

  static boolean isNeeded(String[] args) {
    String names = System.getProperty("user.dir") + String.join("", args);
    return "ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"))
        && names.chars().anyMatch(c -> c > '~' || c == '?')
        && System.getenv(RESTARTED) == null
        && Files.exists(COMMAND_LINE);
  }

  static void runAndExit() throws IOException, InterruptedException {
    // The original bytes go through an argument file; ISO 8859-1 carries any byte unchanged.
    String[] words = Files.readString(COMMAND_LINE, ISO_8859_1).split("\0", -1);
    String arguments =
        Arrays.stream(words, 1, words.length - 1)
            .map(word -> word.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n"))
            .collect(Collectors.joining("\"\n\"", "\"", "\"\n"));
    Path file = Files.writeString(Files.createTempFile("wright", ".args"), arguments, ISO_8859_1);

    ProcessBuilder builder = new ProcessBuilder(java(), "@" + file).inheritIO();
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder.environment().put(RESTARTED, "1");
    Process child = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> endWith(child, file)));
    System.exit(child.waitFor());
  }

  /** The program that runs this Java. */
  static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** Passes a signal on, and lets the child finish writing and choose the exit code. */
  private static void endWith(Process child, Path file) {
    child.destroy();
    int code = child.onExit().join().exitValue();
    file.toFile().delete();
    Runtime.getRuntime().halt(code);
  }
}
