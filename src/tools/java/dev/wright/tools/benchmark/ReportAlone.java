package dev.wright.tools.benchmark;

import dev.wright.report.RunReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Writes a result folder's report again in a fresh JVM, and prints the page's size. */
public final class ReportAlone {
  private ReportAlone() {}

  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    RunReport.write(folder);
    System.out.printf(
        Locale.ROOT, "the page is %.1f MB%n", Files.size(folder.resolve("report.html")) / 1e6);
  }
}
