package dev.wright.tools.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The bundled world: its inputs, and its five-year run beside the statistics. */
class WorldCaseTest {
  private static List<Path> files(String suffix, String... folders) throws IOException {
    var found = Stream.<Path>builder();
    for (String folder : folders) {
      try (var tree = Files.walk(Path.of(folder))) {
        tree.filter(file -> file.toString().endsWith(suffix)).forEach(found);
      }
    }
    return found.build().toList();
  }

  @Test
  void everyRowOfEveryTableHasASource() throws IOException {
    List<Path> tables = files(".csv", "data", "regions", "model/scenarios");
    assertTrue(tables.size() >= 14);
    for (Path table : tables) {
      for (var row : CsvRows.read(table).rows()) {
        assertFalse(row.get("source").isBlank(), table + ", row " + row.getRecordNumber());
      }
    }
  }

  @Test
  void everyRowAScenarioAddsHasASource() throws IOException {
    for (Path scenario : files(".json", "model/scenarios")) {
      for (var patch : new ObjectMapper().readTree(scenario.toFile()).path("patches")) {
        for (var row : patch.path("add")) {
          assertFalse(row.path("source").asText().isBlank(), scenario + ": " + row);
        }
      }
    }
  }

  @Test
  void everyScenarioReadsWithoutAWarning() {
    for (String scenario : ShippedScenarios.shipped()) {
      String said = SolvedRun.wright("check", scenario, "--case", ".");
      assertFalse(said.toLowerCase(Locale.ROOT).contains("warning"), scenario + ": " + said);
    }
  }

  @Test
  void quickMatchesTheStatisticsAndIsSane(@TempDir Path out) {
    SolvedRun run =
        SolvedRun.solve(out.resolve("quick"), "quick", "--case", ".", "--solver", "search");
    var findings = new ValidationPage();

    FirstYear.compare(run, findings);
    Sanity.check("quick", run, Sanity.table(findings), findings);

    assertEquals(List.of(), findings.failures());
    double built = CsvRows.reference("pv-wind-history").year(2021).value("pv_gw");
    assertEquals(built, run.capacityGw(2021, "pv_large", "pv_rooftop"), 0.01 * built);
    assertEquals(55_000, run.table("balance").year(2050).sum("demand_twh"), 55);
  }
}
