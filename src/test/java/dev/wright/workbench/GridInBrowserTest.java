package dev.wright.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import dev.wright.files.NewCase;
import dev.wright.input.CaseFiles;
import dev.wright.input.read.CaseTable;
import dev.wright.table.Json;
import dev.wright.table.TypedWorkbook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The grid of a table behaves as a spreadsheet does. */
class GridInBrowserTest {
  private static final String DEMAND =
      """
      region,year,demand_twh
      North,2026,100
      North,2030,110
      South,2026,150
      South,2030,160
      """;

  @TempDir Path dir;
  private Path folder;

  @BeforeEach
  void copy() throws IOException {
    folder = Served.islands(dir);
    Files.writeString(folder.resolve("regions/demand.csv"), DEMAND);
  }

  private static void open(Analyst analyst, String table) {
    analyst.goTo("Tables");
    analyst.page.locator(".tables .list").getByText(table).first().click();
    analyst.page.locator(".sheet h2:text-is('" + table + "')").waitFor();
    analyst.settle();
  }

  private static Locator cell(Analyst analyst, int row, String column) {
    return analyst.page.locator(".sheet [tabulator-field=" + column + "].tabulator-cell").nth(row);
  }

  /** The first three cells of each row on the screen. */
  private static List<String> shown(Analyst analyst) {
    return analyst.page.locator(".sheet .tabulator-row").all().stream()
        .map(row -> row.locator(".tabulator-cell").allTextContents().subList(0, 3))
        .map(cells -> String.join(" ", cells).strip())
        .toList();
  }

  private static List<String> demand(Path casePath, String scenario) {
    CaseFiles files = CaseFiles.read(casePath, scenario);
    files.check();
    return files.table(CaseTable.DEMAND).rows().stream()
        .map(row -> String.join(" ", row.text("region"), row.text("year"), row.text("demand_twh")))
        .toList();
  }

  private static void save(Analyst analyst) {
    analyst.keys("Control+s");
    analyst.page.locator("#save-state:text-is('Saved')").waitFor();
  }

  @Test
  void aTypoIsShownAtItsCellAndTheMendedTableIsSaved() throws IOException {
    try (Analyst analyst = new Analyst(dir, folder)) {
      analyst.goTo("Tables");
      analyst.type(analyst.cell("Gas", "fuel"), "gaz");
      analyst.type(analyst.cell("Wind", "lifetime_years"), "3o");
      analyst.sees("Not a number");
      analyst.page.reload();
      assertThat(analyst.sees("Did you mean \"gas\"?").locator("..").innerText()).contains("gaz");
      assertThat(analyst.page.locator(".tabulator-cell[aria-invalid=true]").allTextContents())
          .containsExactly("gaz", "3o");
      BoundingBox cell = analyst.cell("Gas", "fuel").boundingBox();
      BoundingBox error = analyst.sees("Did you mean").boundingBox();
      assertThat(cell.x + cell.width / 2).isBetween(error.x, error.x + error.width);
      assertThat(error.y - cell.y).isBetween(0.0, 2 * cell.height);

      analyst.type(analyst.cell("Gas", "fuel"), "gas");
      analyst.type(analyst.cell("Wind", "lifetime_years"), "30");
      open(analyst, "Existing");
      analyst.press("Remove selected rows");
      analyst.sees("No row is selected");
      analyst.cell("coal", "region").click();
      analyst.press("Remove selected rows");
      open(analyst, "Carbon prices");
      analyst.press("Add a row");
      analyst.keys("'North'", "Tab", "'2030'", "Tab", "'40'", "Enter");
      analyst.saveAs("edited");
    }
    CaseFiles files = CaseFiles.read(folder, "edited");
    assertThat(Json.read(folder.resolve("model/scenarios/edited.json")).node().path("patches"))
        .hasSize(3);
    assertThat(files.table(CaseTable.TECHNOLOGIES).rows().get(3).number("lifetime_years"))
        .isEqualTo(30);
    assertThat(files.table(CaseTable.EXISTING).rows())
        .hasSize(CaseFiles.read(folder, "").table(CaseTable.EXISTING).rows().size() - 1);
    assertThat(files.check().regions().get(0).carbonPricePerT().at(2030)).isEqualTo(40);
  }

  @Test
  void aPasteChangesOnlyItsBlockGrowsTheGridAndIsOneStep() throws IOException {
    try (Analyst analyst = new Analyst(dir, folder)) {
      open(analyst, "Demand");
      List<String> before = shown(analyst);
      for (String end : List.of("\n", "\r\n")) {
        analyst.paste(cell(analyst, 0, "demand_twh"), "101,5" + end + "1 200" + end);
        assertThat(shown(analyst))
            .containsExactly(
                "North 2026 101.5", "North 2030 1200", "South 2026 150", "South 2030 160");
        analyst.keys("Control+z");
        assertThat(shown(analyst)).isEqualTo(before);
      }

      analyst.paste(cell(analyst, 0, "region"), "North\t2030\nNorth\t2026\nNorth\t2030\n");
      analyst.page.locator(".tables .list .count.wrong").waitFor();
      analyst.keys("Control+z");

      analyst.paste(cell(analyst, 0, "year"), "2030\r\n2032\r\n2030\r\n2026\r\n");
      analyst.saveAs("shifted");
      assertThat(demand(folder, "shifted"))
          .containsExactlyInAnyOrder(
              "North 2030 100", "North 2032 110", "South 2030 150", "South 2026 160");

      analyst.paste(cell(analyst, 0, "note"), "one\ttoo many\n");
      analyst.sees("runs past the last column");
      analyst.paste(cell(analyst, 0, "note"), "\"two\nlines, \"\"quoted\"\"\"\r\n");
      analyst.paste(
          cell(analyst, 2, "region"),
          IntStream.range(0, 5)
              .mapToObj(i -> "South\t%d\t%d\r\n".formatted(2030 + i, 170 + i))
              .collect(Collectors.joining()));
      cell(analyst, 0, "demand_twh").click();
      analyst.keys("Control+c", "PageDown", "Control+Home", "End", "Home", "Tab", "Tab");
      analyst.keys("ArrowDown", "Shift+ArrowDown", "Control+v");
      save(analyst);
    }
    assertThat(demand(folder, "shifted"))
        .containsExactly(
            "North 2030 100",
            "North 2032 100",
            "South 2030 100",
            "South 2031 171",
            "South 2032 172",
            "South 2033 173",
            "South 2034 174");
    assertThat(CaseFiles.read(folder, "shifted").table(CaseTable.DEMAND).rows().get(0).text("note"))
        .isEqualTo("two\nlines, \"quoted\"");
  }

  @Test
  void rowsAreTypedWithTabAndEnterAndNothingTypedIsLeftOutOfASave() throws IOException {
    try (Analyst analyst = new Analyst(dir, folder)) {
      open(analyst, "Demand");
      analyst.press("Add a row");
      analyst.keys("'North'", "Tab", "'2060'", "Tab", "'190'", "Enter");
      analyst.keys("'South'", "Tab", "'2060'", "Tab", "'200'", "ArrowUp", "F2", "'0'", "Enter");
      analyst.saveAs("typed");
      assertThat(demand(folder, "typed")).endsWith("North 2060 1900", "South 2060 200");

      cell(analyst, 0, "demand_twh").click();
      analyst.page.keyboard().type("99,5");
      analyst.page.keyboard().press("Control+s");
      analyst.page.waitForCondition(() -> demand(folder, "typed").contains("North 2026 99.5"));

      analyst.type(cell(analyst, 4, "year"), "2030");
      analyst.keys("Control+s");
      analyst.sees("The scenario was not saved");
      analyst.page.reload();
      analyst.sees("Another row has the same region and year");
      assertThat(shown(analyst)).contains("North 2030 110", "North 2030 1900");

      open(analyst, "Limits");
      analyst.press("Add a row");
      analyst.type(cell(analyst, 0, "limit"), "max_share");
      analyst.type(cell(analyst, 0, "limit"), "max_capacity_gw");
      assertThat(cell(analyst, 0, "limit").textContent()).isEqualTo("max_capacity_gw");
      analyst.type(cell(analyst, 0, "value"), "20%");
      analyst.sees("This is not a percentage. Type a number in GW.");

      analyst.sees("Undo edits to this table").focus();
      analyst.keys("Tab", "Tab", "Escape", "Tab");
      assertThat(analyst.page.locator(".tabulator-tableholder:focus").count()).isZero();
    }
  }

  @Test
  void undoAndRedoGoOneStepAtATimeThroughCellsAndCards() throws IOException {
    try (Analyst analyst = new Analyst(dir, folder)) {
      analyst.press("Discount rate");
      Locator rate = analyst.page.locator(".explore .card input.amount");
      String first = rate.inputValue();
      rate.selectText();
      analyst.keys("'7,25'");
      BoundingBox slider = analyst.page.locator(".explore .card input[type=range]").boundingBox();
      analyst.page.mouse().move(slider.x + 10, slider.y + slider.height / 2);
      analyst.page.mouse().down();
      for (int x = 20; x < 60; x += 10) {
        analyst.page.mouse().move(slider.x + x, slider.y + slider.height / 2);
      }
      analyst.page.mouse().up();
      assertThat(rate.inputValue()).isNotEqualTo("7.25");

      open(analyst, "Demand");
      analyst.field("Find rows").fill("south island");
      analyst.type(cell(analyst, 0, "demand_twh"), "151");
      analyst.keys("'161'", "Enter", "Shift+ArrowUp", "Delete");
      assertThat(shown(analyst)).containsExactly("South 2026", "South 2030");
      analyst.keys("Control+z");
      assertThat(shown(analyst)).containsExactly("South 2026 151", "South 2030 161");
      analyst.keys("Control+z");
      assertThat(shown(analyst)).containsExactly("South 2026 151", "South 2030 160");
      analyst.keys("Control+y");
      assertThat(shown(analyst)).containsExactly("South 2026 151", "South 2030 161");
      assertThat(analyst.field("Find rows").inputValue()).isEqualTo("south island");

      analyst.keys("Control+z", "Control+z", "Control+z");
      rate.waitFor();
      assertThat(rate.inputValue()).isEqualTo("7.25");
      analyst.press("Undo");
      analyst.page.waitForCondition(() -> rate.inputValue().equals(first));
      analyst.press("Undo");
      analyst.page.waitForCondition(() -> rate.count() == 0);
      analyst.press("Redo");
      assertThat(rate.inputValue()).isEqualTo(first);
    }
  }

  @Test
  void anAmbiguousNumberIsAskedAboutAndAnErrorOutOfViewIsListed() throws IOException {
    Files.writeString(
        folder.resolve("regions/demand.csv"),
        IntStream.range(2031, 2231)
            .mapToObj(year -> "South," + year + ",170\n")
            .collect(Collectors.joining("", DEMAND, "")));
    try (Analyst analyst = new Analyst(dir, folder)) {
      open(analyst, "Demand");
      analyst.field("Find rows").fill("2200");
      analyst.type(analyst.cell("2200", "demand_twh"), "13.000");
      analyst.press("Save");
      analyst.field("Name").fill("asked");
      analyst.keys("Enter");
      analyst.sees("The scenario was not saved");
      analyst.page.reload();
      analyst.sees("Region South Island, year 2200. Demand: Do you mean 13 or 13000?");
      assertThat(analyst.page.locator(".cell-error").count()).isZero();
      analyst.page.locator(".tables .list .count.wrong").waitFor();
      analyst.press("Show");
      analyst.press("13000");
      analyst.saveAs("asked");
    }
    assertThat(demand(folder, "asked")).contains("South 2200 13000");
  }

  /** Saves the case as a workbook over the one that is open, as a spreadsheet would. */
  private void saveWorkbook(Path book, String demand) throws IOException {
    Files.writeString(folder.resolve("regions/demand.csv"), demand);
    Path next = Files.createTempDirectory(dir, "next").resolve("book");
    NewCase.convert(folder, next, true);
    Files.move(
        next.resolve("case.xlsx"), book.resolve("case.xlsx"), StandardCopyOption.ATOMIC_MOVE);
  }

  @Test
  void aWorkbookThatChangesWhileTablesIsOpenIsReadAgain() throws IOException {
    Path book = dir.resolve("book");
    NewCase.convert(folder, book, true);
    try (Analyst analyst = new Analyst(dir, book)) {
      open(analyst, "Demand");
      analyst.type(cell(analyst, 3, "demand_twh"), "165");
      analyst.press("Add a row");
      analyst.keys("'North'", "Tab", "'2060'", "Tab", "'190'", "Enter");
      analyst.saveAs("mine");

      saveWorkbook(book, DEMAND.replace(",100", ",105\nNorth,2060,180"));
      analyst.cell("105", "demand_twh").waitFor();
      assertThat(shown(analyst))
          .containsExactly(
              "North 2026 105",
              "North 2060 190",
              "North 2030 110",
              "South 2026 150",
              "South 2030 165");
      analyst.type(cell(analyst, 0, "demand_twh"), "100");
      save(analyst);
      assertThat(demand(book, "mine")).contains("North 2026 100", "North 2060 190");

      saveWorkbook(book, DEMAND.replace("South,2030,160\n", ""));
      analyst.sees("Region North Island, year 2060; Region South Island, year 2030");
      analyst.press("Drop these edits");

      new TypedWorkbook()
          .sheet("demand", "region|year|demand_twh", "North|2o26|1")
          .save(book.resolve("case.xlsx"));
      analyst.sees("The case's own files have a mistake");
      analyst.sees("case.xlsx");
      saveWorkbook(book, DEMAND.replace(",150", ",155"));
      analyst.cell("155", "demand_twh").waitFor();
      analyst.sees("Type over a cell");
    }
  }
}
