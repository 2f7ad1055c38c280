package dev.wright.cli;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.List;

/**
 * Java on Windows takes its arguments in the system's code page. In western Europe's, węgiel comes
 * as wegiel, and уголь as ?????, which Java then expands as a wildcard. Windows keeps what was
 * typed.
 */
final class WindowsArguments {
  private WindowsArguments() {}

  /** The arguments of {@code java -jar} as they were typed. */
  static String[] asTyped(String[] args) {
    if (args.length == 0
        || !System.getProperty("os.name").startsWith("Windows")
        || !Restart.isJar()) {
      return args;
    }
    List<String> words;
    try {
      Pointer line = Function.getFunction("kernel32", "GetCommandLineW").invokePointer(null);
      int[] count = new int[1];
      Pointer list =
          Function.getFunction("shell32", "CommandLineToArgvW")
              .invokePointer(new Object[] {line, count});
      words = List.of(list.getWideStringArray(0, count[0]));
    } catch (LinkageError noNativeCalls) {
      return args;
    }
    int jar = words.indexOf("-jar");
    List<String> typed = jar < 0 ? List.of() : words.subList(jar + 2, words.size());
    CharsetEncoder page = Charset.forName(System.getProperty("sun.jnu.encoding")).newEncoder();
    // Where nothing was lost, Java's own arguments have the wildcards that were meant expanded.
    return typed.stream().allMatch(page::canEncode) ? args : typed.toArray(String[]::new);
  }

  /** Java quotes a word that has spaces when it starts a program, but not quotes or wildcards. */
  static String quoted(String word) {
    return word.matches("[^\"*?]*")
        ? word
        : '"' + word.replaceAll("(\\\\*)(\"|\\z)", "$1$1$2").replace("\"", "\\\"") + '"';
  }
}
