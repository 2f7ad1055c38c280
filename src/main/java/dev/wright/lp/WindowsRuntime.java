package dev.wright.lp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.wright.table.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * On Windows a Java brings its own C++ runtime, which OR-Tools must then share. One older than
 * 14.40 crashes the process at the solvers' first lock (github.com/google/or-tools/issues/4690).
 */
final class WindowsRuntime {
  private static final int OLDEST = 14 << 16 | 40;

  /** 0xFEEF04BD opens a DLL's VS_FIXEDFILEINFO, whose third word is the major and minor version. */
  private static final String VERSION_MARK = "\u00bd\u0004\u00ef\u00fe\0\0\1\0";

  private WindowsRuntime() {}

  /** Throws if this Java's runtime is known to be too old. */
  static void check(Path javaHome) {
    Path dll = javaHome.resolve("bin").resolve("msvcp140.dll");
    int version = version(dll);
    if (version < OLDEST) {
      throw new InputException(
          ("%s is version %d.%d, and the solvers crash with any before 14.40. Install the latest"
                  + " update of Java, and set JAVA_HOME to it.")
              .formatted(dll, version >> 16, version & 0xffff));
    }
  }

  private static int version(Path dll) {
    try {
      byte[] bytes = Files.readAllBytes(dll);
      int mark = new String(bytes, ISO_8859_1).lastIndexOf(VERSION_MARK);
      int word = mark + VERSION_MARK.length();
      return mark < 0 || word + Integer.BYTES > bytes.length
          ? OLDEST
          : ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(word);
    } catch (IOException bringsNone) {
      return OLDEST;
    }
  }
}
