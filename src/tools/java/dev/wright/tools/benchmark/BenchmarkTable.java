package dev.wright.tools.benchmark;

import dev.wright.solve.Progress;
import java.util.Locale;
import java.util.OptionalDouble;

/** Prints Markdown tables, and the figures in their cells. */
final class BenchmarkTable {
  private BenchmarkTable() {}

  static String gap(Progress at) {
    return Double.isFinite(at.gap()) ? format("%.2f%%", 100 * at.gap()) : "none";
  }

  static String seconds(OptionalDouble seconds) {
    return seconds.isPresent()
        ? format(seconds.getAsDouble() < 1 ? "%.2f s" : "%.1f s", seconds.getAsDouble())
        : "never";
  }

  static String memory(MeasuredProcess child) {
    return child.peakMegabytes() > 0 ? format("%,.0f MB", child.peakMegabytes()) : "not measured";
  }

  static void header(String... cells) {
    row(cells);
    System.out.println("|---".repeat(cells.length) + "|");
  }

  static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  @SuppressWarnings("AnnotateFormatMethod")
  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
