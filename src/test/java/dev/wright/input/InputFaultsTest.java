package dev.wright.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wright.input.read.CaseTable;
import dev.wright.table.Column;
import dev.wright.table.Problems;
import dev.wright.table.Schema;
import dev.wright.table.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small cases that recreate what has gone wrong for users of such models. */
class InputFaultsTest {
  private static final Path FAULTS = Path.of("src/test/resources/faults");

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          limit-never-applied | '' | limits.csv line 2, column year, value "2050": the limit never applies, as the last period starts in 2040
          added-limit-lifts-cap | tighter | so A has no such limit in 2020, 2030
          future-plant-stands-today | '' | existing.csv line 3, column 2030, value "1": its first row is for 2030, but a value is flat before its first year, so this already holds in 2020
          week-squeezed-into-day | '' | its 168 slices run as one cycle of 24 hours, so storage seems to last longer than it does. Give cycle_hours
          free-below-ignored | '' | line 2, column free_below_gw, value "0.1": has no effect without the setting build_rate
          xlsx-beside-csv | '' | regions/demand.xlsx: not read
          fullwidth-group | '' | looks like "renewable"
          extra-column | '' | demand.csv line 1, column "Remarks": unknown column, so it is not read
          notepad-json-txt | '' | k.json.txt: not read
          """)
  void eachDrawsOneWarning(String fault, String scenario, String message) {
    assertThat(CaseFiles.read(FAULTS.resolve(fault), scenario).check().warnings())
        .singleElement()
        .asString()
        .contains(message);
  }

  @Test
  void aScenarioSavedAsTextIsPointedTo() {
    assertThatThrownBy(() -> CaseFiles.read(FAULTS.resolve("notepad-json-txt"), "k"))
        .hasMessageEndingWith(
            "There is model/scenarios/k.json.txt: rename it to model/scenarios/k.json.");
  }

  @Test
  void aFileInTwoEncodingsIsReadAsWindows1252AndKeepsItsFigures() {
    Problems problems = new Problems();
    Schema schema =
        Schema.of(Column.text("name"), Column.text("cost"), Column.text("learning_rate"));
    Table table =
        Table.read(
            FAULTS.resolve("stray-byte/cost-curve-components.csv"), "parts.csv", schema, problems);
    assertThat(table.rows().get(0).text("name")).startsWith("Voë ");
    assertThat(table.rows())
        .map(row -> row.text("cost"))
        .containsExactly("2983", "1365", "5400", "846", "2348", "989");
    assertThat(problems.hasErrors()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "region,year,\"demand\nTWh\"\nA,2030,5\n",
        "Title\n\"region\n\";year;\"demand_\r\ntwh\"\nA;2030;5\n",
        "region,year,demand_twh\n# from the 12,\" disk\nA,2030,5\n",
        "region,year,demand_twh\n#,\"Outlook\" p. 3\nA,2030,5\n# \"end\n",
        "# see, \"Outlook\nregion,year,demand_twh,note\nA,2030,5,\"one\n# two \"\" three\"\n"
      })
  void wrappedHeadingsAndOddRemarksAreRead(String text, @TempDir Path folder) throws IOException {
    Table table =
        Table.read(
            Files.writeString(folder.resolve("demand.csv"), text), CaseTable.DEMAND.schema());
    assertThat(table.rows())
        .singleElement()
        .satisfies(row -> assertThat(row.number("demand_twh")).isEqualTo(5));
  }

  @Test
  void aNumberSplitIntoAnIgnoredColumnIsNoticed(@TempDir Path folder) throws IOException {
    Problems problems = new Problems();
    Path file =
        Files.writeString(
            folder.resolve("d.csv"), "region,year,demand_twh,Remarks\nA,2030,5,seen\nB,2030,7,5\n");
    Table.read(file, "d.csv", CaseTable.DEMAND.schema(), problems);
    assertThat(problems.warnings()).last().asString().contains("line 3", "If 7,5 is one number");
  }

  @Test
  @Tag("slow")
  void noShippedScenarioDrawsAWarning() {
    Path world = Path.of(".");
    assertThat(CaseFiles.read(world, "").check().warnings()).isEmpty();
    assertThat(CaseFiles.scenarios(world))
        .isNotEmpty()
        .allSatisfy(
            scenario -> {
              for (String name : List.of(scenario.name(), scenario.name() + "+quick")) {
                assertThat(CaseFiles.read(world, name).check().warnings()).as(name).isEmpty();
              }
            });
  }
}
