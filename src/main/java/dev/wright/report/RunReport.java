package dev.wright.report;

import dev.wright.results.WrittenResult;
import dev.wright.threads.Workers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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
  public static Map<String, String> write(WrittenResult written, Conversion conversion) {
    StoredResult result = new StoredResult(written);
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
    try {
      Workers.run(
          2,
          List.of(
              () -> {
                Iamc.write(result);
                RunPage.of(shown).write(result.folder().resolve("report.html"));
              },
              () -> Spreadsheet.write(result, result.folder().resolve("results.xlsx"))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
