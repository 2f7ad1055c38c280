package dev.wright.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.input.CaseFiles;
import dev.wright.results.Results;
import dev.wright.solve.SolveOptions;
import dev.wright.solve.Solver;
import dev.wright.solve.SolverConfig;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FreshReportTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cases/all-rules-1",
        "levers/all-levers-1",
        "levers/all-levers-2",
        "levers/long-cycle-and-own-reserve",
        "levers/market-with-support"
      })
  void aRunsOwnReportIsTheOneThatItsFilesGive(String name) throws IOException {
    CaseFiles files = CaseFiles.read(Path.of("src/test/resources", name), "");
    SolverConfig config = SolverConfig.read(Path.of("solver-configs/rerun.json"));
    Results results = new Results(Solver.solve(files.check(), SolveOptions.of(config)));
    Conversion same = Conversion.of(files.check().settings().currency(), null);
    RunReport.write(results.write(folder, files, ""), same);
    Map<String, String> fresh = presented();

    RunReport.write(folder);

    assertThat(fresh).hasSizeGreaterThan(20).isEqualTo(presented());
  }

  private Map<String, String> presented() throws IOException {
    Map<String, String> texts = new TreeMap<>();
    for (String name : new String[] {"report.html", "iamc.csv", "iamc-standard.csv"}) {
      texts.put(name, Files.readString(folder.resolve(name)));
    }
    try (ZipFile book = new ZipFile(folder.resolve("results.xlsx").toFile())) {
      for (ZipEntry part : book.stream().filter(e -> e.getName().startsWith("xl/")).toList()) {
        byte[] bytes = book.getInputStream(part).readAllBytes();
        texts.put(part.getName(), new String(bytes, StandardCharsets.UTF_8));
      }
    }
    return texts;
  }
}
