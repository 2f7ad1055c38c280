package dev.wright.report;

import dev.wright.files.ResultFolder;
import dev.wright.input.CaseFiles;
import dev.wright.results.Results;
import dev.wright.results.WrittenResult;
import dev.wright.threads.Workers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The files that present one run: a page, a workbook and the IAMC tables. */
public final class RunReport {

  private RunReport() {}

  /** Adds report.html, results.xlsx and the IAMC files to a result folder, from its own files. */
  public static void write(Path resultDir) {
    StoredResult result = new StoredResult(resultDir);
    writeFiles(result, result);
  }

  /** The same for a case that has just been solved, with the page and summary in other money. */
  public static RunSummary write(WrittenResult written, Conversion conversion) {
    StoredResult result = new StoredResult(written);
    StoredResult shown = result.in(conversion);
    writeFiles(result, shown);
    return new RunSummary(shown);
  }

  /** Writes a whole result folder, as {@code wright run} would. */
  public static void publish(
      Results results,
      CaseFiles files,
      String scenario,
      Optional<ScenarioChanges> changes,
      Path target)
      throws IOException {
    try (ResultFolder folder = ResultFolder.claim(target)) {
      changes.ifPresent(all -> all.writeTo(folder.staging()));
      write(
          results.write(folder.staging(), files, scenario),
          Conversion.of(files.check().settings().currency(), null));
      folder.publish();
    }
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
