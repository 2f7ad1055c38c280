package dev.wright.cli;

import static dev.wright.cli.Invocation.wright;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.TinyCase;
import dev.wright.Wright;
import dev.wright.files.Trees;
import dev.wright.hourly.MadeUpYear;
import dev.wright.input.CaseFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each command gives the same for a workbook as for the CSV files that it was made from. */
class WorkbookCommandsTest {
  @TempDir static Path shared;
  private static Path csv;
  private static Path workbook;

  @TempDir Path out;

  @BeforeAll
  static void makeBoth() throws IOException {
    csv = shared.resolve("csv");
    new TinyCase(csv)
        .settings("[2020, 2025, 2030]", 2034, "'discount_rate': 0.05")
        .technologies(
            "lifetime_years,variable_om_per_mwh,fixed_om_per_kw_year", "old,50,50,", "wave,5,,38")
        .with("regions/existing.csv", "region,technology,year,capacity_gw", "A,old,2020,5")
        .with("regions/capital_costs.csv", "region,technology,year,capex_per_kw", "A,old,2020,900")
        .with(
            "data/curves.csv",
            "curve,scope,start_gw,start_cost_per_kw,learning_rate,floor_per_kw,max_gw,steps",
            "sea,global,0.001,8000,0.2,1000,2,4")
        .with("data/components.csv", "technology,curve,weight", "wave,sea,1")
        .limits("A,wave,max_capacity_gw,2020,0.5", "A,wave,min_capacity_gw,2030,0.2")
        .with("model/scenarios/more.csv", "region,year,demand_twh", "A,2030,12")
        .with(
            "model/scenarios/more.json",
            json("{'patches': [{'table': 'demand', 'add': 'more.csv'}]}"))
        .with(
            "model/scenarios/clash.json",
            json(
                "{'patches': [{'table': 'limits', 'add': [{'region': 'A', 'technology': 'wave', 'label': 'cap', 'limit': 'max_capacity_gw', 'year': 2030, 'value': 0.1}]}]}"))
        .with("solver-configs/mine.json", json("{'gap': 0}"))
        .with(
            "model/studies/rates.json",
            json(
                "{'kind': 'grid', 'solver': 'mine', 'inputs': [{'name': 'rate', 'setting': 'discount_rate', 'values': [0.03, 0.07]}]}"))
        .with(
            "model/studies/device.json",
            json(
                "{'method': 'cost-curve', 'currency': 'USD', 'capex_per_kw': 9000, 'start_mw': 1, 'learning_rate': 0.15, 'discount_rate': 0.05, 'lifetime_years': 5, 'capacity_factor': 0.4, 'construction_years': 0, 'om_fraction': 0.02, 'at_mw': [10], 'market': {'technology': 'wave'}}"));
    MadeUpYear.write(shared.resolve("series.csv"), "A");
    assertThat(wright("init", shared.resolve("book"), "--workbook", "--case", csv).exit()).isZero();
    workbook = Files.move(shared.resolve("book/case.xlsx"), shared.resolve("book/my case.xlsx"));
  }

  private static String json(String text) {
    return text.replace('\'', '"');
  }

  private static Invocation on(Path casePath, String command, Object... more) {
    Stream<String> words =
        Stream.of(command.split(" ", 0))
            .map(word -> word.replace("SERIES", shared.resolve("series.csv").toString()));
    return wright(
        Stream.concat(words, Stream.concat(Stream.of("--case", casePath), Stream.of(more)))
            .toArray());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run more --solver mine | capacity.csv system_costs.csv prices.csv inputs/regions/demand.csv
          range more --technology wave | ranges.csv
          slices SERIES --days 2 --steps 2 --plain | regions/load.csv slices.json
          study market | result.json
          study device | scenario.json
          sweep rates | outcomes.csv
          """)
  void writesTheSameFiles(String command, String files) {
    for (Path casePath : List.of(csv, workbook)) {
      Invocation done = on(casePath, command, "--out", out.resolve(casePath.getFileName()));
      assertThat(done.exit()).as(done.err()).isZero();
    }
    for (String file : files.split(" ", 0)) {
      assertThat(out.resolve("my case.xlsx/" + file))
          .hasSameTextualContentAs(out.resolve("csv/" + file));
    }
  }

  @Test
  void checkAndExportGiveTheSame() {
    assertThat(on(workbook, "check")).isEqualTo(on(csv, "check"));
    assertThat(on(workbook, "check").out()).contains("is valid", "more");
    on(csv, "export more", "--out", out.resolve("a.lp"));
    on(workbook, "export more", "--out", out.resolve("b.lp"));
    assertThat(out.resolve("b.lp")).hasSameTextualContentAs(out.resolve("a.lp"));
  }

  @Test
  void compareSolvesItsScenarios() {
    Invocation done =
        on(
            workbook,
            "compare --solve base more --solver mine",
            "--out",
            out.resolve("both"),
            "--runs",
            out.resolve("runs"));
    assertThat(done.exit()).as(done.err()).isZero();
    assertThat(CaseFiles.read(out.resolve("runs/more/inputs"), "").hash())
        .isEqualTo(CaseFiles.read(csv, "more").hash());
  }

  @Test
  void aClashBlamesTheSameRuleAndNamesItsRow() {
    Invocation fromCsv = on(csv, "run clash", "--out", out.resolve("a"));
    Invocation fromSheet = on(workbook, "run clash", "--out", out.resolve("b"));
    assertThat(fromSheet.exit()).isEqualTo(3);
    assertThat(fromSheet.err()).contains("my case.xlsx, sheet limits, row 6");
    assertThat(blamed(fromSheet)).isEqualTo(blamed(fromCsv)).contains("max_capacity_gw of 0.1");
  }

  private static String blamed(Invocation run) {
    return run.err().replaceFirst("(?s).*?(In region .*? is violated).*", "$1");
  }

  @Test
  void javaOpensIt() {
    assertThat(Wright.open(workbook).gap(0).solve().objectiveMillion())
        .isEqualTo(Wright.open(csv).gap(0).solve().objectiveMillion());
  }

  @Test
  void initTurnsItBackIntoCsvFiles() {
    assertThat(on(workbook, "init", out).exit()).isZero();
    assertThat(out.resolve("regions/limits.csv")).exists();
    assertThat(CaseFiles.read(out, "more").hash()).isEqualTo(CaseFiles.read(csv, "more").hash());
  }

  @Test
  void initSaysWhatItDidNotCopy() {
    assertThat(on(Path.of("src/test/resources/faults/extra-column"), "init --workbook", out).err())
        .contains("Warning:", "column \"Remarks\": unknown column, so it is not read");
  }

  @Test
  void initWritesTheWorldAsOneFileThatItsFolderStandsFor() throws IOException {
    assertThat(wright("init", out, "--workbook").exit()).isZero();
    assertThat(Trees.children(out))
        .map(path -> path.getFileName().toString())
        .containsExactly("case.xlsx", "model", "solver-configs");
    CaseFiles quick = CaseFiles.read(out, "edition-2020+quick");
    assertThat(quick.hash()).isEqualTo(CaseFiles.read(Path.of("."), "edition-2020+quick").hash());
    assertThat(quick.check().warnings()).isEmpty();
  }
}
