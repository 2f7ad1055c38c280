package dev.wright.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** The files that present one run: a page, a workbook and the IAMC tables. */
public final class RunReport {
  private RunReport() {}

  /** Adds report.html, results.xlsx and the IAMC files to a result folder, from its own files. */
  public static void write(Path resultDir) {
    StoredResult result = new StoredResult(resultDir);
    CompletableFuture<Void> workbook = CompletableFuture.runAsync(() -> writeWorkbook(result));
    try {
      // The largest table is read here while the workbook's thread starts on the others.
      result.rows(ResultTable.DISPATCH);
      Iamc.write(result);
      RunPage.of(result).write(resultDir.resolve("report.html"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      // Even after a failure, nothing may still be writing when the caller clears the folder.
      workbook.exceptionally(failure -> null).join();
    }
    try {
      workbook.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static void writeWorkbook(StoredResult result) {
    try {
      Spreadsheet.write(result, result.folder().resolve("results.xlsx"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
