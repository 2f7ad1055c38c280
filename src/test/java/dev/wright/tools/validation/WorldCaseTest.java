package dev.wright.tools.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.wright.input.CaseFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bundled world: its inputs, and its five-year run beside the statistics. */
class WorldCaseTest {
  private static final Path WORLD = Path.of(".");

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
    List<Path> tables =
        files(".csv", "data", "regions", "model/scenarios", "src/tools/data/assumptions");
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
  void aCarbonBudgetTakesThePlaceOfThePathsToNetZero() {
    Predicate<String> hasPaths =
        scenario ->
            CaseFiles.read(WORLD, scenario).check().regions().stream()
                .flatMap(region -> region.limits().stream())
                .anyMatch(limit -> limit.label().equals("net zero"));

    assertTrue(hasPaths.test(""));
    assertFalse(hasPaths.test("carbon-budget"));
  }

  @Test
  void theSmallAdditionsCombine() {
    String all =
        "current-policies+carbon-budget+coal-phase-out+cheap-finance+interconnected+market+quick";
    assertEquals(List.of(), CaseFiles.read(WORLD, all).check().warnings());
  }

  /** The hashes are those that the first release gave its base case and these scenarios. */
  @ParameterizedTest
  @CsvSource({
    "edition-2020, 1353031061910dd5f57fb75cb2f22859c88bf2e33487f6653795aa0824660b00",
    "edition-2020+quick, d48c9e4b8d1b0aa21270202a632a28f7499a65bfd0a412dac7d495cc6ffbe3a8",
    "current-policies-2020, 41c1506b890594fb9464ec76122864879c34c19ebfbbfea8b9387eedc04b79a2",
    "announced-pledges-2020, d3ad8d5f0bbca8b7175bc879702fc826def9d83b1781d263de1ff1b0f7a76e50",
    "edition-2020+no-learning, 25801cc9081ddeb8679d017a17becfde8507b29986ffcf095d598a59d5af3f0b",
    "edition-2020+no-penalty+quick, ad449dd781419b0a5f356047b900125aaaf358b2290a08bf41bbd24719c19a9e",
    "view-from-2020, c2614b22fa43317411935d94b5775ba27fd3395cbf5aefdb5fbb295980d3c064",
    "view-from-2020+quick, c843bd3c79b316249b5305cb7541440c2f1cc8b88fe7ffc9e793e03df122ab47",
    "wave-achievable, 0a4f75c888b124f1585755ae3febb75cd2dfcd34abc01f8a8c5ca6affebea55d",
    "wave-conservative+quick, 26b963f40e2dcc6f63bc48bbfeab6b9498589191f9521828288d9ee502fa0bf3",
    "edition-2020+wave-innovation, 1a01b5c8be729059222d5887ba0b1d13dcc9d02c2742967308c77c5259c7167a",
    "edition-2020+current-policies, 41c1506b890594fb9464ec76122864879c34c19ebfbbfea8b9387eedc04b79a2",
    "announced-pledges+edition-2020, d3ad8d5f0bbca8b7175bc879702fc826def9d83b1781d263de1ff1b0f7a76e50",
    "quick+wave-conservative, 26b963f40e2dcc6f63bc48bbfeab6b9498589191f9521828288d9ee502fa0bf3",
    "hindcast, b96174e33b47c2400921c8f658b1fdc2586979e68806edf3f1afa1682e0ba90b",
    "hindcast-free, 53b4f90a37865e207ef1f03a735bd3ff4bbc53f3954e0af82f56cc742ebdfcaf",
  })
  void edition2020IsTheReleasedWorldValueForValue(String scenario, String hash) {
    assertEquals(hash, CaseFiles.read(WORLD, scenario).hash());
  }

  /** The hashes are those of the bundled world and its outlooks in version 1.3.0. */
  @ParameterizedTest
  @CsvSource({
    "edition-2025, cb66af9a4df21047e6e1176bbcbd0a2c96f3e69676be9de8c380993fca03b329",
    "edition-2025+quick, 9579f49384a10465da1a00cfbf4024d656a5bb800b5a39248043b217d8d710ec",
    "edition-2025+current-policies, 402d90add0c2fbf0c6c629ae9dcb8dc7f1219929a492932f42326414d51bbbf1",
    "edition-2025+announced-pledges, 68b794636494764b391cd38874195c856e2d5e1abf8210d7a6234d5add8c619f",
  })
  void edition2025IsTheReleasedWorldValueForValue(String scenario, String hash) {
    assertEquals(hash, CaseFiles.read(WORLD, scenario).hash());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "current-policies",
        "announced-pledges+quick",
        "carbon-budget+coal-phase-out+cheap-finance+interconnected+market+quick",
        "wave-supported",
        "no-learning"
      })
  void theScenariosFitTheEditionOf2025(String scenario) {
    assertEquals(List.of(), CaseFiles.read(WORLD, "edition-2025+" + scenario).check().warnings());
  }

  @Test
  void quickKeepsEachWorldsFirstYear() {
    assertEquals(List.of(2025, 2030, 2035, 2040, 2045, 2050, 2055, 2065, 2080), years("quick"));
    assertEquals(List.of(2021, 2025, 2030), years("wave-achievable+quick").subList(0, 3));
    assertEquals(years("wave-achievable+quick"), years("hindcast+quick"));
  }

  @Test
  void netZeroDemandIsNowhereBelowThePledges() {
    CsvRows pledges = CsvRows.read(Path.of("model/scenarios/announced-pledges/demand.csv"));
    for (var row : CsvRows.read(Path.of("regions/demand.csv")).rows()) {
      double pledged =
          pledges
              .where("region", row.get("region"))
              .where("year", row.get("year"))
              .value("demand_twh");
      assertTrue(CsvRows.number(row, "demand_twh") >= pledged, row.toString());
    }
  }

  @Test
  void quickMatchesTheStatisticsIsSaneAndAnswersToACarbonPrice(@TempDir Path out) {
    var runs = new WorldRuns(out, false);
    SolvedRun run = runs.of("quick");
    var findings = new ValidationPage();

    FirstYear.compare(run, findings);
    Sanity.check("quick", run, Sanity.table(findings), findings);
    NearTerm.carbonPrice(run, runs.variant("quick", "dearer-carbon"), findings);

    assertEquals(List.of(), findings.failures());
    assertTrue(run.summary().get("share_on_hard_limits").asDouble() < 0.25);
    assertTrue(run.emissionsMt(2050) <= 0);
    // IRENA's solar capacity at the end of 2025.
    assertEquals(2397, run.capacityGw(2025, "pv_large", "pv_rooftop"), 1);
  }

  @Test
  @Tag("slow")
  void theYearlyWorldMatchesTheStatisticsAndIsSaneFromYearToYear(@TempDir Path out) {
    SolvedRun run = SolvedRun.solve(out, "--case", ".");
    var findings = new ValidationPage();
    FirstYear.compare(run, findings);
    NearTerm.noCliff(run, findings);
    Projection.check(WorldRuns.BASE, run, Projection.table(findings), findings);
    Sanity.check("base", run, Sanity.table(findings), findings);
    assertEquals(List.of(), findings.failures());
    assertTrue(run.summary().get("gap").asDouble() <= 0.01);
  }

  @Test
  @Tag("slow")
  void theFirstYearsHaveNoCliff(@TempDir Path out) {
    var findings = new ValidationPage();

    NearTerm.noCliff(new WorldRuns(out, false).variant("", "first-years"), findings);

    assertEquals(List.of(), findings.failures());
  }

  private static List<Integer> years(String scenario) {
    return CaseFiles.read(WORLD, scenario).check().settings().years();
  }
}
