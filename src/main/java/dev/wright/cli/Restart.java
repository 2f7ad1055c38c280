package dev.wright.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.StringArray;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Starts {@code java -jar wright.jar} again as the launcher would have started it. A jar cannot set
 * Java's options, and with Java's own a run takes three times the memory. Under an ASCII locale,
 * Java also loses the accents in arguments and cannot open files that have any.
 */
final class Restart {
  private static final String STARTED_BY = "wright.restarted.by";
  private static final Path COMMAND_LINE = Path.of("/proc/self/cmdline");
  private static final String UTF8_LOCALE = "C.UTF-8";
  private static final int UTF8_PAGE = 65001;
  private static final long LEAST_HEAP = 128 << 20;

  private Restart() {}

  /** Whether this Java was started with {@code -jar}. */
  static boolean isJar() {
    return (System.getProperty("sun.java.command") + " ")
        .startsWith(System.getProperty("java.class.path") + " ");
  }

  /** Returns only if this Java is to do the work. */
  static void ifNeeded(String[] args) {
    Long first = Long.getLong(STARTED_BY);
    if (first != null && first != ProcessHandle.current().pid()) {
      // Ending the process that the user started must end the work.
      var unused =
          ProcessHandle.of(first)
              .map(parent -> parent.onExit().thenRun(() -> Runtime.getRuntime().halt(1)));
    }
    if (first != null || Boolean.getBoolean("wright.launcher")) {
      return;
    }
    try {
      // The locale comes first, as Java cannot even list its options in a folder it cannot name.
      String names = System.getProperty("user.dir") + String.join("", args);
      if (isAscii() && names.chars().anyMatch(c -> c > '~' || c == '?')) {
        replaceProcess(List.of(), List.of());
      } else if (isJar()) {
        restartJar(args);
      }
    } catch (IOException | LinkageError notPossible) {
      // This Java can do the same work, in more memory.
    }
  }

  private static boolean isAscii() {
    return "ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"))
        && !UTF8_LOCALE.equals(System.getenv("LC_ALL"))
        && Files.exists(COMMAND_LINE);
  }

  /**
   * A Java that the user has tuned is left alone, since its collector might clash with Wright's.
   * The heap keeps its limit, which Java fitted to the machine or the user chose.
   */
  private static void restartJar(String[] args) throws IOException {
    List<String> given = ManagementFactory.getRuntimeMXBean().getInputArguments();
    long heap = Runtime.getRuntime().maxMemory();
    if (heap < LEAST_HEAP || !given.stream().allMatch(option -> option.matches("(-D|-Xmx|--).*"))) {
      return;
    }
    List<String> options = new ArrayList<>(JavaOptions.ALL);
    options.add("-Xmx" + (heap >> 20) + "m");
    options.addAll(JavaOptions.fromEnvironment());
    options.add("-D" + STARTED_BY + "=" + ProcessHandle.current().pid());
    List<String> rest = new ArrayList<>(given);
    rest.addAll(List.of("-jar", System.getProperty("java.class.path")));
    rest.addAll(List.of(args));
    if (Platform.isWindows()) {
      runChild(options, rest);
    } else {
      replaceProcess(options, rest);
    }
  }

  /**
   * The process keeps its number, so signals and the exit code need no passing on. Linux has the
   * very bytes that were typed, which serve in place of {@code rest}.
   */
  private static void replaceProcess(List<String> options, List<String> rest) throws IOException {
    List<String> command = new ArrayList<>(List.of(JavaOptions.java()));
    command.addAll(options);
    command.replaceAll(Restart::bytes);
    if (Files.exists(COMMAND_LINE)) {
      List<String> typed = List.of(Files.readString(COMMAND_LINE, ISO_8859_1).split("\0", -1));
      command.addAll(typed.subList(1, typed.size() - 1));
    } else {
      rest.stream().map(Restart::bytes).forEach(command::add);
    }
    NativeLibrary c = NativeLibrary.getInstance(Platform.C_LIBRARY_NAME);
    if (isAscii()) {
      c.getFunction("setenv").invokeInt(new Object[] {"LC_ALL", UTF8_LOCALE, 1});
    }
    StringArray words = new StringArray(command.toArray(String[]::new), ISO_8859_1.name());
    c.getFunction("execv").invokeInt(new Object[] {words.getPointer(0), words});
  }

  /** A character for each byte, as ISO 8859-1 carries any byte unchanged. */
  private static String bytes(String word) {
    return new String(word.getBytes(UTF_8), ISO_8859_1);
  }

  /** Windows cannot replace a process. Its console sends Ctrl-C to both, so this one only waits. */
  private static void runChild(List<String> options, List<String> rest) throws IOException {
    // A double click starts javaw.exe, which opens no console.
    String java = ProcessHandle.current().info().command().orElse(JavaOptions.java());
    List<String> command = new ArrayList<>(List.of(java));
    command.addAll(options);
    command.addAll(rest);
    command.replaceAll(WindowsArguments::quoted);
    // Wright prints UTF-8. The console's own code page is put back afterwards.
    Function setPage = Function.getFunction("kernel32", "SetConsoleOutputCP");
    int page = Function.getFunction("kernel32", "GetConsoleOutputCP").invokeInt(null);
    Process child = new ProcessBuilder(command).inheritIO().start();
    setPage.invokeInt(new Object[] {UTF8_PAGE});
    Runnable endWithChild =
        () -> {
          int code = child.onExit().join().exitValue();
          setPage.invokeInt(new Object[] {page});
          Runtime.getRuntime().halt(code);
        };
    Runtime.getRuntime().addShutdownHook(new Thread(endWithChild));
    System.exit(child.onExit().join().exitValue());
  }
}
