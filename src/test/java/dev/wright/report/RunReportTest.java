package dev.wright.report;

import static dev.wright.report.ResultCopy.frozen;
import static dev.wright.report.ResultCopy.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.files.Trees;
import dev.wright.table.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVRecord;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunReportTest {
  @TempDir Path folder;
  ResultCopy result;

  @BeforeEach
  void copy() throws IOException {
    result = ResultCopy.in(folder);
  }

  /** Checks that each table of a result is in its workbook, cell for cell. */
  static void assertWorkbookHoldsEveryTable(Path folder) throws IOException {
    List<Path> tables =
        Trees.children(folder).stream()
            .filter(
                file ->
                    file.toString().endsWith(".csv")
                        && !file.getFileName().toString().startsWith("iamc"))
            .toList();
    try (ReadableWorkbook book = new ReadableWorkbook(folder.resolve("results.xlsx").toFile())) {
      assertThat(book.getSheets()).hasSize(tables.size() + 1);
      for (Path table : tables) {
        String name = table.getFileName().toString().replace(".csv", "");
        List<Row> sheet = book.findSheet(name).orElseThrow().read();
        assertThat(String.join(",", sheet.get(0).stream().map(Cell::getText).toList()))
            .isEqualTo(Files.readAllLines(table).get(0));
        List<CSVRecord> rows = rows(table, Map.of());
        assertThat(sheet).hasSize(rows.size() + 1);
        for (int r = 0; r < rows.size(); r++) {
          for (int c = 0; c < rows.get(r).size(); c++) {
            assertSame(sheet.get(r + 1).getOptionalCell(c).orElse(null), rows.get(r).get(c));
          }
        }
      }
    }
  }

  private static void assertSame(Cell cell, String csv) {
    if (csv.isEmpty()) {
      assertThat(cell).isNull();
    } else if (csv.matches("-?[0-9.]+(E[+-]?[0-9]+)?")) {
      assertThat(cell.asNumber().doubleValue()).isEqualTo(Double.parseDouble(csv));
    } else {
      assertThat(cell.getType()).isEqualTo(CellType.STRING);
      assertThat(cell.getText()).isEqualTo(csv.replaceFirst("^'=", "="));
    }
  }

  @Test
  void aVersionOneResultOpensWhole() throws IOException {
    assertThat(result.report())
        .content()
        .contains("all-rules-1", "416 billion", "proved optimal")
        .containsPattern("USD2020 over 2021–20\\d\\d, discounted to the end of 2021");
    assertWorkbookHoldsEveryTable(folder);
  }

  @Test
  void theSameResultGivesTheSamePageWithOrWithoutItsVersion() throws IOException {
    String page = Files.readString(result.report());
    assertThat(result.summary(json -> json.remove("format_version")).report()).hasContent(page);
  }

  @Test
  void aNewerResultIsRefused() throws IOException {
    result.summary(json -> json.put("format_version", 2).remove("years"));
    assertThatThrownBy(result::report)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("summary.json", "format_version", "newer Wright");
  }

  @Test
  void aDispatchTooLargeToReadCostsOnlyItsChartAndSheet() throws IOException {
    String rows = "a,b,2021,s,1,0\n".repeat(1_000_001);
    Files.writeString(folder.resolve("dispatch.csv"), rows, StandardOpenOption.APPEND);
    assertThat(result.report()).content().contains("too many figures to draw", "416 billion");
    try (ReadableWorkbook book = new ReadableWorkbook(folder.resolve("results.xlsx").toFile())) {
      List<Row> sheet = book.findSheet("dispatch").orElseThrow().read();
      assertThat(sheet.get(0).getCellText(0)).contains("see dispatch.csv");
    }
  }

  @Test
  void aDamagedTableIsNamed() throws IOException {
    result.replace("storage.csv", "North,battery,2021", "North,battery,soon");
    assertThatThrownBy(result::report)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("storage.csv", "year", "soon");
  }

  @Test
  void thePageClaimsNoMoreThanWasProved() throws IOException {
    assertThat(sentence(json -> json.put("objective_million", 1000).put("bound_million", 999.879)))
        .startsWith("This plan is proved to be within 0.013% of optimal");
    assertThat(sentence(json -> json.put("status", "feasible").put("stopped_by", "time_limit")))
        .contains("not proved", "at most 0.013%", "time limit")
        .doesNotContain("optimal");
    assertThat(sentence(json -> json.putNull("bound_million"))).contains("nothing is proved");
    assertThat(
            sentence(
                json ->
                    json.put("status", "optimal")
                        .put("bound_million", 1000)
                        .put("foresight_years", 10)))
        .contains("only 10 years ahead")
        .doesNotContain("optimal");
  }

  @Test
  void unservedEnergyIsAnAlarmAndOtherWarningsFollow() throws IOException {
    assertThat(result.report()).content().doesNotContain("class=\"alarm\"");
    result.replace("balance.csv", "(?m)^(South,2028,)[^,]+(,[^,]+,[^,]+,)0,", "$1200$25,");
    result.summary(json -> json.putArray("warnings").add("A <curve> ran out."));
    assertThat(result.report())
        .content()
        .containsSubsequence(
            "<p class=\"alarm\">Demand is not met.",
            "5 TWh a year, 2.5% of demand, in South in 2028",
            "<p class=\"warning\">A &lt;curve&gt; ran out.");
  }

  @Test
  void iamcSumsTechnologiesAndRegionsByTheMappingInTheInputs() throws IOException {
    String technologies = "inputs/data/technologies.csv";
    result
        .replace(technologies, "(?m)^([a-z_]+),", "$1,,")
        .replace(technologies, "technology,,", "technology,iamc_variable,")
        .replace(technologies, "(?m)^(wave|pv),,", "$1,Mixed|New,")
        .report();
    assertThat(Files.readAllLines(folder.resolve("iamc.csv")).get(0))
        .isEqualTo("model,scenario,region,variable,unit,2021,2028,2035,2047");
    double energy = 0;
    double capacity = 0;
    double spend = 0;
    double demand = 0;
    double bill = 0;
    for (String region : List.of("North", "South")) {
      for (String technology : List.of("wave", "pv")) {
        var plant = Map.of("region", region, "technology", technology, "year", "2035");
        energy += frozen("generation", "generation_twh", plant);
        capacity += frozen("capacity", "capacity_gw", plant);
        spend += frozen("capacity", "capacity_gw", plant) * frozen("costs", "capex_per_kw", plant);
      }
      var place = Map.of("region", region, "year", "2035");
      demand += frozen("balance", "demand_twh", place);
      bill += frozen("balance", "demand_twh", place) * frozen("balance", "price_per_mwh", place);
    }
    assertIamc("World", "Secondary Energy|Electricity|Mixed|New", "EJ/yr", energy * 3.6 / 1000);
    assertIamc("World", "Capacity|Electricity|Mixed", "GW", capacity);
    assertIamc("World", "Capital Cost|Electricity|Mixed|New", "USD2020/kW", spend / capacity);
    assertIamc("World", "Price|Secondary Energy|Electricity", "USD2020/MWh", bill / demand);
    var south = Map.of("region", "South", "year", "2035");
    var battery = Map.of("region", "South", "year", "2035", "technology", "battery");
    double stores = frozen("capacity", "capacity_gw", battery);
    assertIamc(
        "South", "Capacity|Electricity", "GW", frozen("capacity", "capacity_gw", south) - stores);
    var emissions =
        Map.of(
            "region",
            "World",
            "variable",
            "Emissions|CO2|Energy|Supply|Electricity",
            "unit",
            "Mt CO2/yr");
    assertThat(ResultCopy.sum(folder.resolve("iamc.csv"), "2021", emissions))
        .isCloseTo(frozen("emissions", "emissions_mt", Map.of("year", "2021")), within(1e-8));
    assertThat(folder.resolve("iamc.csv"))
        .content()
        .contains("Capacity|Electricity|Storage|battery")
        .doesNotContain("Secondary Energy|Electricity|Storage");
  }

  @Test
  void everyTechnologyGetsAColourOfItsOwn() {
    assertThat(Colours.distinct(List.of("", "#1F6FB2", "#1f6fb2", "red", "")))
        .doesNotHaveDuplicates()
        .allMatch(colour -> colour.matches("#[0-9a-f]{6}"))
        .element(1)
        .isEqualTo("#1f6fb2");
    assertThat(Colours.conventional("Rooftop_PV"))
        .isEqualTo(Colours.conventional("solar"))
        .isNotEmpty();
    assertThat(Colours.conventional("hydrogen")).isEmpty();
  }

  private void assertIamc(String region, String variable, String unit, double expected)
      throws IOException {
    var where = Map.of("region", region, "variable", variable, "unit", unit);
    assertThat(ResultCopy.sum(folder.resolve("iamc.csv"), "2035", where))
        .isCloseTo(expected, within(1e-7));
  }

  private String sentence(Consumer<ObjectNode> change) throws IOException {
    result.summary(change);
    return Proof.sentence(Summary.read(folder.resolve("summary.json")));
  }
}
