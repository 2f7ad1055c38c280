package dev.wright.report;

import dev.wright.input.model.Case;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** The files that present one run: a page, a workbook and the IAMC tables. */
public final class RunReport {
  /** In the terminal, which has no chart to show the rest. */
  private static final int MOST_NAMED = 12;

  private RunReport() {}

  /** Adds report.html, results.xlsx and the IAMC files to a result folder, from its own files. */
  public static void write(Path resultDir) {
    StoredResult result = new StoredResult(resultDir);
    writeFiles(result, result);
  }

  /**
   * The same for a case that has just been solved, with the page in other money.
   *
   * @return by a short label, what the page says of each lever in use, hard limits and floors
   */
  public static Map<String, String> write(Path resultDir, Conversion conversion, Case input) {
    StoredResult result = new StoredResult(resultDir).solvedAs(input);
    StoredResult shown = result.in(conversion);
    writeFiles(result, shown);
    Map<String, String> findings = new LinkedHashMap<>();
    LeverFindings.of(shown).forEach((lever, finding) -> findings.put(lever.label, finding));
    LimitsAndFloors given = new LimitsAndFloors(shown, MOST_NAMED);
    if (given.isKnown()) {
      findings.put("Limits", given.limits());
      findings.put("Floors", given.floors());
    }
    return findings;
  }

  private static void writeFiles(StoredResult result, StoredResult shown) {
    CompletableFuture<Void> workbook = CompletableFuture.runAsync(() -> writeWorkbook(result));
    try {
      // The largest table is read here while the workbook's thread starts on the others.
      result.rows(ResultTable.DISPATCH);
      Iamc.write(result);
      RunPage.of(shown).write(result.folder().resolve("report.html"));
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
