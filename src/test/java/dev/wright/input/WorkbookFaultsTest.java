package dev.wright.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wright.input.read.CaseTable;
import dev.wright.table.InputException;
import dev.wright.table.TypedWorkbook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A case's errors and warnings when its tables are sheets. */
class WorkbookFaultsTest {
  private CaseCopy copy;
  private Path file;

  @BeforeEach
  void copyTheCase(@TempDir Path folder) throws IOException {
    copy = CaseCopy.in(folder);
    file = folder.resolve("book.xlsx");
  }

  private List<String> warnings(TypedWorkbook book) throws IOException {
    return CaseCopy.warnings(CaseFiles.read(book.save(file), "").check());
  }

  /** The edits of {@link EditedCaseTest} that change only tables and scenarios. */
  static List<String> edits() throws IOException {
    List<String> edits = new ArrayList<>();
    for (String list : List.of("warned", "refused", "quiet")) {
      Files.readAllLines(Path.of("src/test/resources/input", list + ".txt")).stream()
          .map(line -> line.split(" \\| ", 2)[0])
          .filter(line -> Stream.of(line.split(" & ", 0)).allMatch(WorkbookFaultsTest::fitsASheet))
          .forEach(edits::add);
    }
    assertThat(edits).hasSizeGreaterThan(100);
    return edits;
  }

  private static boolean fitsASheet(String edit) {
    return edit.startsWith("{") || CaseTable.files().contains(edit.split(" ", 2)[0]);
  }

  @ParameterizedTest
  @MethodSource("edits")
  void aSheetDrawsTheMessagesOfItsCsvFileInItsOwnWords(String edits) throws IOException {
    String scenario = copy.edit(edits);
    List<String> expected = new ArrayList<>();
    for (String message : messages(copy.folder(), scenario)) {
      for (CaseTable table : CaseTable.values()) {
        message = message.replace(table.file(), "book.xlsx, sheet " + table.sheet());
      }
      expected.add(
          message
              .replaceAll("model/model.json( line \\d+)?", "book.xlsx, sheet settings")
              .replaceAll("(sheet \\w+) line ", "$1, row ")
              .replaceAll("(also| on) line", "$1 row"));
    }
    assertThat(messages(copy.typed().save(file), scenario))
        .map(message -> message.replaceAll("settings, cell B\\d+", "settings"))
        .map(message -> message.replaceAll(", cell [A-Z]", ", row "))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  private static List<String> messages(Path casePath, String scenario) {
    try {
      return CaseFiles.read(casePath, scenario).check().warnings();
    } catch (InputException e) {
      return e.problems().stream().map(Object::toString).toList();
    }
  }

  @ParameterizedTest(name = "{3}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          demand | <t>Isle</t> | <t>Ilse</t> | cell A4, column region, value "Ilse": unknown region. Did you mean "Isle"?
          curves | <v>0.18</v> | <v>18</v> | cell E2, column learning_rate, value "18": out of range
          settings | <v>0.06</v> | <v>6</v> | cell B9, key discount_rate, value "6": out of range
          settings | <v>0.06</v> | '' | cell B9, key discount_rate: the value is missing. Fill it in.
          settings | 2025 2030 2040 | 2025 2040 2030 | cell B6, key years, value "2030": years must rise
          settings | 0.05 0.25 | 0.05 | cell B15, key penalty.premium: the value is missing, so the constraint is half given
          settings | >end_year< | >end_yaer< | cell A8, column setting, value "end_yaer": unknown setting. Did you mean "end_year"?
          settings | <v>1</v> | <v>2</v> | cell B4, key format_version, value "2": the file is in a newer format
          """)
  void oneSlipIsOneErrorAtItsCell(String sheet, String old, String xml, String message) {
    assertThatThrownBy(() -> warnings(copy.typed().replace(sheet, old, xml)))
        .hasMessageStartingWith("book.xlsx, sheet " + sheet + ", " + message);
  }

  @Test
  void aSheetThatIsNotReadIsNamedUnlessItIsMarkedAsWorkings() throws IOException {
    assertThat(warnings(copy.typed().sheet("# sums", "1|2").sheet("Chart data", "1|2")))
        .singleElement()
        .asString()
        .startsWith("book.xlsx, sheet Chart data: unknown sheet, so it is not read");
    assertThatThrownBy(() -> warnings(copy.typed().sheet("budget", "region")))
        .hasMessageStartingWith("book.xlsx, sheet budget: unknown sheet. Did you mean budgets?");
  }

  @Test
  void aMissingSheetIsNamed() throws IOException {
    Files.delete(copy.folder().resolve("regions/load.csv"));
    assertThatThrownBy(() -> warnings(copy.typed()))
        .hasMessage("book.xlsx, sheet load: no such sheet. Every case needs it.");
    assertThatThrownBy(() -> warnings(new TypedWorkbook().sheet("Sheet1", "1")))
        .hasMessageContaining("no sheet called settings");
  }

  @Test
  void ofAWorkbookAndCsvFilesTheOneThatIsNotReadIsNamed() throws IOException {
    copy.typed().save(copy.folder().resolve("case.xlsx"));
    assertThat(CaseCopy.warnings(copy.check()))
        .singleElement()
        .asString()
        .startsWith("case.xlsx: not read, as the folder has model/model.json");
    Files.delete(copy.folder().resolve("model/model.json"));
    assertThat(copy.check().warnings())
        .contains(
            "regions/demand.csv: not read, as this case's tables are in case.xlsx. Put its rows on the sheet demand.");
  }

  @Test
  void oneTableOrAScenariosRowsMayBeAWorkbook() throws IOException {
    String hash = copy.read("").hash();
    Path demand = copy.folder().resolve("regions/demand.csv");
    new TypedWorkbook()
        .sheet("Sheet1", Files.readString(demand).replace(',', '|').split("\n", 0))
        .save(demand.resolveSibling("demand.xlsx"));
    Files.delete(demand);
    assertThat(copy.read("").hash()).isEqualTo(hash);
    assertThat(CaseCopy.warnings(copy.check())).isEmpty();

    new TypedWorkbook()
        .sheet("carbon_prices", "region|2025", "*|5")
        .sheet("demand", "region|2025", "NA|110", "Isle|33")
        .save(copy.folder().resolve("model/scenarios/high.xlsx"));
    assertThat(
            copy.under("{'patches': [{'table': 'demand', 'replace': 'high.xlsx'}]}")
                .check()
                .regions())
        .map(region -> region.demandTwh().at(2030))
        .containsExactly(110.0, 33.0);
  }
}
