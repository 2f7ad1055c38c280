package dev.wright.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wright.input.read.CaseTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the cells of a sheet come to, as spreadsheets store them. */
class WorkbookCellsTest {
  private static final String HEADER = "region|year|demand_twh|note";

  @TempDir Path folder;
  private final Problems problems = new Problems();

  private static TypedWorkbook demand(String... rows) {
    return new TypedWorkbook()
        .sheet("demand", (HEADER + "\n" + String.join("\n", rows)).split("\n", -1));
  }

  private List<Row> read(TypedWorkbook book) throws IOException {
    Table table =
        RawTable.read(
                book.save(folder.resolve("d.xlsx")),
                "d.xlsx",
                "demand",
                CaseTable.DEMAND.schema(),
                problems)
            .toTable(List.of(), problems);
    problems.throwIfAny();
    return table.rows();
  }

  private List<Double> values(TypedWorkbook book) throws IOException {
    return read(book).stream().map(row -> row.number("demand_twh")).toList();
  }

  @ParameterizedTest(name = "{2}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <c><f>1+1</f><v>7</v></c> | 7 | a formula is not worked out again
          <c><f>[1]Other!A1</f><v>7</v></c> | 7 | nor is a link to another file followed
          <c><f t='array' ref='C2'>SUM(E1:E3*2)</f><v>7</v></c> | 7 | an array formula
          <c><f>1-1</f><v>0</v></c> | 0 | a formula that comes to nothing
          <c t='str'><f>"7"&amp;".5"</f><v>7.5</v></c> | 7.5 | a formula that gives text
          <c><f>0.1+0.2</f><v>0.30000000000000004</v></c> | 0.3 | the digits that a spreadsheet shows
          <c><v>1.234</v></c> | 1.234 | a stored number is never ambiguous
          <c><v>1.5E-3</v></c> | 0.0015 | an exponent
          <c s='1'><v>0.064</v></c> | 0.064 | shown as 6%
          <c s='3'><v>7.25</v></c> | 7.25 | shown with a unit that has the letters of a date
          1 234,5 | 1234.5 | a number that was pasted as text
          """)
  void givesTheSavedValue(String cell, double value, String what) throws IOException {
    assertThat(values(demand("A|2030|" + cell))).as(what).containsExactly(value);
    assertThat(problems.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SUMIF('# my \"A1\" work'!$A:$A,A2,Costs[2030])*LOG10(B2)&amp;\"B2\"+$B$1",
        "B2*WACC2030",
        "DAYS360(A2,B2)",
        "PRICES2030!B2+'FY2030 plan'!B2",
        "Costs[[#This Row],[CAPEX2030]]"
      })
  void aFormulaThatWasFilledDownGivesEachRowItsOwnValue(String formula) throws IOException {
    assertThat(
            values(
                demand(
                    "A|2030|<c><f t='shared' ref='C2:C4' si='0'>" + formula + "</f><v>1</v></c>",
                    "A|2040|<c><f t='shared' si='0'/><v>2</v></c>",
                    "A|2050|<c><f t='shared' si='0'/><v>3</v></c>")))
        .containsExactly(1.0, 2.0, 3.0);
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          lots | , value "lots": not a number
          -5 | , value "-5": out of range
          <c s='1'/> | : the value is missing
          <c t='str'><f>""</f><v></v></c> | : the value is missing
          <c t='b'><v>1</v></c> | , value "TRUE": not a number
          <c t='e'><f>1/0</f><v>#DIV/0!</v></c> | , value "#DIV/0!": the cell shows an error
          <c t='e'><v>#N/A</v></c> | , value "#N/A": the cell shows an error
          <c><v>five</v></c> | , value "#N/A": the cell shows an error
          <c><v>1E+999</v></c> | , value "#NUM!": the cell shows an error
          20% | , value "20%": a percentage, but this is no rate or share
          <c s='2'><v>45778</v></c> | , value "2025-05-01": a date or time, not a number
          <c><f>B4*2</f></c> | , value "=B4*2": the formula has no saved value
          <c><f>B4*2</f><v/></c> | , value "=B4*2": the formula has no saved value
          =B4*2 | , value "=B4*2": not a number. The cell is formatted as text
          """)
  void aFaultNamesItsSheetAndCell(String cell, String message) {
    TypedWorkbook book = demand("A|2020|<c><f>1</f><v>1</v></c>|<c s='1'/>", "", "A|2030|" + cell);
    assertThatThrownBy(() -> read(book))
        .hasMessageStartingWith("d.xlsx, sheet demand, cell C4, column demand_twh" + message);
  }

  @Test
  void aStrictWorkbookIsRead() throws IOException {
    assertThat(values(demand("A|2030|5", "A|2040|<c><f>C2+1</f><v>6</v></c>").strict()))
        .containsExactly(5.0, 6.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <c s='2'><v>43466.125</v></c> | 2019-01-01T03:00
          <c s='2'><v>43466.041666666664</v></c> | 2019-01-01T01:00
          <c s='2'><v>0.75</v></c> | 18:00
          <c s='2'><v>1</v></c> | 1900-01-01
          <c s='2' t='d'><v>2019-01-01</v></c> | 2019-01-01
          <c s='2' t='d'><v>2019-01-01T00:00:00Z</v></c> | 2019-01-01
          <c s='2' t='d'><v>2019-01-01T00:59:59.99999979045242</v></c> | 2019-01-01T01:00
          <c s='2' t='d'><v>18:00:00.000</v></c> | 18:00
          <c t='inlineStr'><is><r><t>CO</t></r><r><rPr><b/></rPr><t>2</t></r></is></c> | CO2
          <c t='inlineStr'><is><t>東京</t><rPh><t>トウキョウ</t></rPh></is></c> | 東京
          <c t='str'><f>A1</f><v>a_x0026_b</v><extLst><ext/></extLst></c> | a&b
          """)
  void datesAndTextAreReadAsTheyAreShown(String cell, String shown) throws IOException {
    assertThat(read(demand("A|2030|5|" + cell)).get(0).text("note")).isEqualTo(shown);
  }

  @Test
  void datesMayCountFrom1904() throws IOException {
    TypedWorkbook book = demand("A|2030|5|<c s='2'><v>42004</v></c>");
    String main = book.parts().get("xl/workbook.xml");
    book.part("xl/workbook.xml", main.replace("<sheets>", "<workbookPr date1904='1'/><sheets>"));
    assertThat(read(book).get(0).text("note")).isEqualTo("2019-01-01");
  }

  @Test
  void rowsAndCellsNeedNoAddress() throws IOException {
    TypedWorkbook book = demand("A|2030|5");
    String part = "xl/worksheets/sheet1.xml";
    book.part(part, book.parts().get(part).replaceAll(" r='\\w+'", ""));
    assertThat(read(book))
        .map(row -> row.text("demand_twh") + " " + row.cell("demand_twh"))
        .containsExactly("5 d.xlsx, sheet demand, cell C2");
  }

  @Test
  void aZeroFromAProgramThatCannotCalculateIsNoValue() {
    TypedWorkbook book =
        demand("A|2030|<c><f>2*3</f><v>0</v></c>").calculation("fullCalcOnLoad='1'");
    assertThatThrownBy(() -> read(book)).hasMessageContainingAll("cell C2", "no saved value");
  }

  @Test
  void valuesThatMayBeStaleDrawAWarning() throws IOException {
    read(demand("A|2030|5").calculation("calcMode='manual' calcOnSave='0'"));
    assertThat(problems.warnings()).singleElement().asString().contains("may give old values");
  }

  @Test
  void yearsMayRunAcrossATableThatStandsAnywhere() throws IOException {
    TypedWorkbook book =
        new TypedWorkbook()
            .sheet("Demand", "My outlook", "", "|Region|2030|2040", "|A|5|", "|B|6|7")
            .replace("Demand", "<row r='4'", "<row r='4' hidden='1'");
    assertThat(read(book))
        .map(row -> row.text("year") + " " + row.text("demand_twh") + " " + row.cell("demand_twh"))
        .containsExactly(
            "2030 5 d.xlsx, sheet Demand, cell C4",
            "2030 6 d.xlsx, sheet Demand, cell C5",
            "2040 7 d.xlsx, sheet Demand, cell D5");
  }

  @Test
  void aYearThatABrokenFormulaShouldGiveIsNotPassedOver() {
    TypedWorkbook book =
        new TypedWorkbook()
            .sheet("demand", "region|2030|<c t='e'><f>#REF!+10</f><v>#REF!</v></c>", "A|5|6");
    assertThatThrownBy(() -> read(book)).hasMessageContainingAll("cell C1", "shows an error");
  }

  @Test
  void mergedValuesAreRefusedButMergedNotesAreNot() throws IOException {
    assertThat(values(merged("D2:D3"))).containsExactly(5.0, 6.0);
    assertThatThrownBy(() -> read(merged("C2:C3")))
        .hasMessageContainingAll("cell C2", "merged with those up to C3");
  }

  private static TypedWorkbook merged(String range) {
    return demand("A|2030|5|both", "A|2040|6")
        .replace(
            "demand",
            "</sheetData>",
            "</sheetData><mergeCells><mergeCell ref='" + range + "'/></mergeCells>");
  }

  @Test
  void workingsBesideATableAreNotTakenForInput() {
    assertThatThrownBy(() -> read(demand("A|2030|5|||1.02")))
        .hasMessageContainingAll(
            "cell F2", "no heading above it", "sheet whose name starts with #");
  }

  @Test
  void theTableIsOnTheSheetOfItsNameOrElseTheOneWithItsHeader() throws IOException {
    TypedWorkbook book =
        new TypedWorkbook()
            .sheet("Notes", "From the outlook")
            .sheet("# old", HEADER, "A|2030|1")
            .sheet("High", HEADER, "A|2030|2");
    assertThat(values(book)).containsExactly(2.0);
    assertThat(values(book.sheet("DEMAND", HEADER, "A|2030|3"))).containsExactly(3.0);
    TypedWorkbook two =
        new TypedWorkbook().sheet("High", HEADER, "A|2030|2").sheet("Low", HEADER, "A|2030|1");
    assertThatThrownBy(() -> read(two)).hasMessageContaining("any of the sheets High, Low");
  }
}
