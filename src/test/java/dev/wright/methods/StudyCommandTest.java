package dev.wright.methods;

import static dev.wright.methods.Examples.bundled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wright.Study;
import dev.wright.cli.Main;
import dev.wright.table.Column;
import dev.wright.table.Json;
import dev.wright.table.Range;
import dev.wright.table.Schema;
import dev.wright.table.Table;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Studies as a user runs them: from the command line, from Java and from the manual. */
class StudyCommandTest {
  private static final String SMALL = "src/test/resources/cases/all-rules-1";

  @TempDir Path folder;
  private final StringWriter printed = new StringWriter();

  @ParameterizedTest
  @CsvSource({
    "cost-curve, components curve break_even parity tornado, '1,423 MW'",
    "learning-investment, annual pathways sweeps, 673.9 billion",
    "future-cost, nodes steps contributors monte_carlo, 0.6657",
    "relatedness, fits fitted projection fitted_projection equivalent_rates, 23.31%",
    "cost-targets-wave, centres categories totals sensitivity, '5,385'",
    "cost-targets-tidal-stream, centres, '4,407'",
    "model/studies/cost-targets-floating-wind.json, centres, '3,625'"
  })
  void aBundledStudyPrintsItsAnswerAndWritesItsFiles(String name, String tables, String answer) {
    assertThat(wright("study", name, "--out", folder.toString())).as("%s", printed).isZero();
    assertThat(printed.toString()).contains(answer).doesNotContain("Warning");
    assertThat(folder.resolve("result.json")).isNotEmptyFile();
    assertThat(folder.resolve("report.html")).isNotEmptyFile();
    assertThat(tables.split(" ", -1))
        .allSatisfy(table -> assertThat(folder.resolve(table + ".csv")).isNotEmptyFile());
  }

  @Test
  void twoCommandsLeadFromACostCurveToAMarketShare() throws IOException {
    assertThat(waveShare(14_000)).isGreaterThan(0.01);
    assertThat(waveShare(900_000)).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "future-cost | 'technology': 'wave', 'exchange_rate': 1",
        "relatedness | 'technology': 'offshore', 'mature_technology': 'wind'"
      })
  void theOtherScenariosSolveToo(String name, String market) throws IOException {
    StudyRun.of(
            bundled(name, "'market': {" + market + "}").toString(),
            Examples.BUNDLED,
            Path.of(SMALL))
        .writeTo(folder);
    Path run = folder.resolve("run");
    String scenario = folder.resolve("scenario.json").toString();
    assertThat(
            wright("run", scenario, "--case", SMALL, "--solver", "search", "--out", run.toString()))
        .as("%s", printed)
        .isZero();
    assertThat(run.resolve("inputs/data/curves.csv")).content().contains("study: ");
  }

  @Test
  void aStudyRunsByNameFromAnyFolderAndNeverLoadsTheSolver() throws Exception {
    String classPath =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getProperty("java.class.path"))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .reduce((first, next) -> first + File.pathSeparator + next)
            .orElseThrow();
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-verbose:class",
                "-XX:TieredStopAtLevel=1",
                "-Dwright.home=" + Path.of("").toAbsolutePath(),
                "-cp",
                classPath,
                Main.class.getName(),
                "study",
                "cost-curve")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String loaded = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).isZero();
    assertThat(folder.resolve("results/cost-curve/scenario.json")).isNotEmptyFile();
    assertThat(loaded.lines().filter(line -> line.contains("MarketScenario source"))).hasSize(1);
    assertThat(loaded.lines().filter(line -> line.contains(" com.google.ortools."))).isEmpty();
  }

  @Test
  void badInputExitsWithTwoAndLeavesTheEarlierResult() throws IOException {
    Path out = folder.resolve("out");
    Path file = folder.resolve("mine.json");
    assertThat(wright("study", "learning-investment", "--out", out.toString())).isZero();
    String before = Files.readString(out.resolve("result.json"));
    Json.write(file, bundled("learning-investment", "'learning_rate': 15"));
    assertThat(wright("study", file.toString(), "--out", out.toString())).isEqualTo(2);
    assertThat(printed.toString()).contains("mine.json line 7, key learning_rate", "write 0.15");
    assertThat(Files.readString(out.resolve("result.json"))).isEqualTo(before);
  }

  @Test
  void anUnknownNameGetsASuggestion() {
    assertThat(wright("study", "cost-crve")).isEqualTo(2);
    assertThat(printed.toString()).contains("Did you mean \"cost-curve\"?");
  }

  @Test
  void aJavaProgramReadsNumbersAndWritesTheFolder() throws IOException {
    Study study =
        Study.runJson(Examples.example("cost-curve", "'targets_per_kwh': [0.0601, 0]").toString());
    assertThat(study.number("/break_even/0/mw").orElseThrow()).isCloseTo(1422.6227, within(1e-4));
    assertThat(study.number("/break_even/1/mw")).isEmpty();
    assertThatThrownBy(() -> study.number("/brake_even")).hasMessageContaining("/brake_even");
    assertThat(Files.readString(study.write(folder).resolve("result.json")))
        .isEqualTo(study.json());
    assertThat(Study.run("learning-investment").number("/peak_year")).hasValue(40);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"cost-curve", "learning-investment", "future-cost", "relatedness", "cost-targets"})
  void theManualsExampleGivesTheAnswerItShows(String method) throws IOException {
    String page = Files.readString(Path.of("docs/methods", method + ".md"));
    Study study = Study.runJson(block(page, "json"));
    assertThat(study.warnings()).isEmpty();
    assertThat(study.summary()).isEqualTo(block(page, "text").lines().toList());
  }

  private double waveShare(int capex) throws IOException {
    Path study = folder.resolve("study");
    Path run = folder.resolve("run");
    Path file = folder.resolve("device.json");
    String changes = "'currency': 'USD2020', 'market': {'technology': 'wave'}, 'capex_per_kw': ";
    Json.write(file, Examples.example("cost-curve", changes + capex));
    assertThat(wright("study", file.toString(), "--case", SMALL, "--out", study.toString()))
        .isZero();
    String scenario = study.resolve("scenario.json").toString();
    assertThat(
            wright("run", scenario, "--case", SMALL, "--solver", "search", "--out", run.toString()))
        .as("%s", printed)
        .isZero();
    Schema shares =
        Schema.of(List.of(Column.name("technology"), Column.number("share", Range.ANY)))
            .ignoringOtherColumns();
    return Table.read(run.resolve("generation.csv"), shares).rows().stream()
        .filter(row -> row.text("technology").equals("wave"))
        .mapToDouble(row -> row.number("share"))
        .max()
        .orElseThrow();
  }

  private int wright(String... args) {
    PrintWriter both = new PrintWriter(printed);
    return Main.run(both, both, args);
  }

  private static String block(String page, String language) {
    int start = page.indexOf('\n', page.indexOf("```" + language)) + 1;
    return page.substring(start, page.indexOf("```", start));
  }
}
