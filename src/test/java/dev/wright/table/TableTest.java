package dev.wright.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private static final Schema DEMAND =
      Schema.of(Column.name("region"), Column.year("year"), Column.number("demand_twh", Range.ANY))
          .keyedBy("region", "year")
          .withYearsAcross("demand_twh");
  private static final String HEADER = "region,year,demand_twh\n";
  private static final String CLEAN = HEADER + "NA,2030,1234.5\nÎle,2030,0.1823\n";

  @TempDir Path folder;

  static Stream<Arguments> savedFiles() {
    String semicolons = "region;year;demand_twh\nNA;2030;1.234,5\nÎle;2030;0,1823\n";
    return Stream.of(
        arguments("BOM", "\ufeff" + CLEAN, UTF_8),
        arguments("UTF-16", "\ufeff" + CLEAN.replace(',', '\t'), UTF_16LE),
        arguments("UTF-16 big-endian", "\ufeff" + CLEAN, UTF_16BE),
        arguments("Windows-1252", CLEAN, Charset.forName("windows-1252")),
        arguments("decomposed accent", CLEAN.replace("Î", "I\u0302"), UTF_8),
        arguments("semicolons", semicolons, UTF_8),
        arguments("sep line", "sep=;\r\n" + semicolons, UTF_8),
        arguments("spaced thousands", semicolons.replace("1.234", "1\u202f234"), UTF_8),
        arguments("Swiss thousands", CLEAN.replace("1234", "1’234"), UTF_8),
        arguments("comma thousands", CLEAN.replace("1234.5", "\"1,234.50\""), UTF_8),
        arguments("exponent", semicolons.replace("1.234,5", "1,2345E+03"), UTF_8),
        arguments("CR", CLEAN.replace('\n', '\r'), UTF_8),
        arguments("blanks", CLEAN.replace("\n", ",,\r\n\r\n , ,\n"), UTF_8),
        arguments("title", "Demand, by region; 5\" wide\n\nregion\n" + CLEAN, UTF_8),
        arguments("comment", CLEAN + "# checked in May\n", UTF_8),
        arguments("headings", CLEAN.replace(HEADER, " Region ,YEAR,Demand TWh\n"), UTF_8),
        arguments("order", "year,demand_twh,region\n2030.0,1234.5, NA \n2030,.1823,Île", UTF_8),
        arguments("years across", "region,2030.0,2040\nNA,1234.5,\nÎle,0.1823\n", UTF_8));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("savedFiles")
  void readsTheSameHoweverSaved(String how, String text, Charset charset) throws IOException {
    Path file = Files.write(folder.resolve("t.csv"), text.getBytes(charset));
    Problems problems = new Problems();
    Table table = Table.read(file, how, DEMAND, problems);
    problems.throwIfAny();
    assertThat(problems.warnings()).isEmpty();
    assertThat(table.rows())
        .map(row -> List.of(row.text("region"), row.integer("year"), row.number("demand_twh")))
        .containsExactly(List.of("NA", 2030, 1234.5), List.of("Île", 2030, 0.1823));
  }

  @ParameterizedTest
  @ValueSource(strings = {"year,share\n2030,18.23%\n", "year;share\n2030;18,23\u00a0%\n"})
  void aShareMayBeAPercentage(String text) throws IOException {
    Schema shares = Schema.of(Column.year("year"), Column.number("share", Range.FRACTION));
    Table table = Table.read(Files.writeString(folder.resolve("t.csv"), text), shares);
    assertThat(table.rows().get(0).number("share")).isEqualTo(0.1823);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ;  | 1,234 | 0,5         | 1.234 | false
          ;  | 1.234 | 0.5         | 1.234 | false
          ;  | 1.234 | 2.345,6     | 1234  | false
          ;  | 1.234 | 0,5         | 1234  | true
          ;  | 1,234 | 7           | 1.234 | true
          ;  | 1.234 | 7           | 1.234 | true
          ,  | 1.234 | 7           | 1.234 | false
          ,  | 1,234 | 1,234,567   | 1234  | false
          ,  | 1,234 | 12,34,567.5 | 1234  | false
          ,  | 1,234 | 0.5         | 1234  | true
          """)
  void settlesANumberFromItsNeighbours(
      char delimiter, String typed, String neighbour, double expected, boolean warns)
      throws IOException {
    String text =
        "region|year|demand_twh\na|2030|\"%s\"\nb|2030|\"%s\"".formatted(typed, neighbour);
    Problems problems = new Problems();
    Table table = Table.read(file(text.replace('|', delimiter)), "t.csv", DEMAND, problems);
    problems.throwIfAny();
    assertThat(table.rows().get(0).number("demand_twh")).isEqualTo(expected);
    assertThat(problems.warnings()).hasSize(warns ? 1 : 0);
  }

  @Test
  void settlesANumberByTheColumnsTotal() throws IOException {
    Schema schema =
        Schema.of(Column.name("slice"), Column.number("hours", Range.ANY).summingTo(8760));
    for (String text : List.of("slice,hours\na,\"8,000\"\nb,760", "slice;hours\na;8.000\nb;760")) {
      assertThat(Table.read(file(text), schema).rows().get(0).number("hours")).isEqualTo(8000);
    }
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments(
            HEADER + "a,2030,\"1,234\"",
            "line 2, column demand_twh, value \"1,234\": ambiguous: it could mean 1234 or 1.234"),
        arguments(HEADER + "a,2030,1.234\nb,2030,\"0,5\"", "value \"1.234\": ambiguous"),
        arguments(HEADER + "a,2030,1,234", "If 1,234 is one number, its comma is ambiguous"),
        arguments(
            HEADER + "\n\"a\nb\",2030,1\nc,2030,NaN",
            "line 5, column demand_twh, value \"NaN\": not a finite"),
        arguments(HEADER + "a,2030,1e999", "not a finite number"),
        arguments(HEADER + "a,2030,1d", "not a number"),
        arguments(HEADER + "a,2030,1 2", "not a number"),
        arguments(HEADER + "a,2030,#REF!", "spreadsheet's error"),
        arguments(HEADER + "a,2030.5,1", "must be a whole number"),
        arguments(HEADER + "a,2030", "line 2, column demand_twh: the value is missing"),
        arguments(
            HEADER + "a,2030,1\n A,2030.0,2",
            "line 3, columns region + year, value \"A, 2030\": duplicate of"),
        arguments(
            HEADER + "a,2030,1\n\"b,2030,1\nc,2030,1", "line 3: a quotation mark is not closed"),
        arguments("a,2030,1\n" + HEADER + "b,2030,1", "line 1: this row stands above the header"),
        arguments("region,year,demand_tw\n", "unknown column. Did you mean \"demand_twh\"?"),
        arguments("region,year,Year,demand_twh\n", "duplicate column"),
        arguments("region,demand_twh\n", "column year: the column is missing"),
        arguments("region,2030,2040\na,1,x", "line 2, column 2040, value \"x\""),
        arguments("region,2030,2040\na,,", "no year has a value"),
        arguments("a,2030,1", "found no header row"),
        arguments("", "the file is empty"),
        arguments("PK\3\4...", "a workbook"),
        arguments(HEADER + "a,2030,1" + ",x".repeat(CsvFile.MAX_COLUMNS), "limit of 2000 columns"),
        arguments(
            HEADER + ",\"a\nb\"".repeat(200_000),
            "line 2: a quotation mark is not closed, or the row is longer"),
        arguments(HEADER + "a".repeat(501) + ",2030,1", "limit of 500 characters"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void namesThePlaceAndCauseOfOneFault(String text, String message) throws IOException {
    Path file = file(text);
    assertThatThrownBy(() -> Table.read(file, DEMAND))
        .isInstanceOfSatisfying(InputException.class, e -> assertThat(e.problems()).hasSize(1))
        .hasMessageContaining(message);
  }

  @Test
  void warnsOfANumberThatACommaSplitIntoTheNextColumn() throws IOException {
    Problems problems = new Problems();
    Table.read(file("region,year,demand_twh,source\na,2030,1,234"), "t.csv", DEMAND, problems);
    assertThat(problems.warnings()).singleElement().asString().contains("If 1,234 is one number");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Île",
        "Québec",
        "São Paulo",
        "Großbritannien",
        "Gießen",
        "Mön",
        "Tromsø",
        "Perú",
        "Côte d’Azur",
        "€/MWh",
        "Svíþjóð",
        "Södra Älvsborg",
        "Cataluña",
        "a ~{ b ~}"
      })
  void readsOneOrTwoAccentsWhereverTheyStand(String name) throws IOException {
    Schema schema = Schema.of(Column.name("region"));
    for (String above : List.of("region\r\n", "region\n" + "North\n".repeat(20_000))) {
      for (String charset : List.of("windows-1252", "UTF-8", "UTF-16", "x-UTF-16LE-BOM")) {
        Path file = Files.write(folder.resolve("t.csv"), (above + name).getBytes(charset));
        List<Row> rows = Table.read(file, schema).rows();
        assertThat(rows.get(rows.size() - 1).text("region")).as(charset).isEqualTo(name);
      }
    }
  }

  @Test
  void refusesUtf16WithNoByteOrderMark() throws IOException {
    Path file = Files.write(folder.resolve("t.csv"), CLEAN.getBytes(UTF_16LE));
    assertThatThrownBy(() -> Table.read(file, DEMAND))
        .hasMessageContainingAll("no byte-order mark", "Save it as CSV UTF-8");
  }

  @Test
  void refusesWhatIsTooLarge() throws IOException {
    Path file = file(HEADER + "a\n".repeat(CsvFile.MAX_ROWS + 1));
    assertThatThrownBy(() -> Table.read(file, DEMAND)).hasMessageContaining("1000000 rows");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength((CsvFile.MAX_MEGABYTES + 1L) << 20);
    }
    assertThatThrownBy(() -> Table.read(file, DEMAND)).hasMessageContaining("limit of 64 MB");
  }

  @Test
  void stopsListingErrorsAtSomePoint() throws IOException {
    Path file = file(HEADER + "a,2030,x\n".repeat(5000));
    assertThatThrownBy(() -> Table.read(file, DEMAND))
        .hasMessageStartingWith("500 problems")
        .hasMessageContaining("There are more");
  }

  @Test
  void writesFormulasInert() throws IOException {
    Path file = folder.resolve("out.csv");
    try (CsvWriter writer = new CsvWriter(file, List.of("a", "b", "c", "d", "e"))) {
      writer.row("=1+1", -2.5, 1e7, Double.NaN, "x;=1+1");
    }
    assertThat(Files.readString(file)).isEqualTo("a,b,c,d,e\n'=1+1,-2.5,10000000,,\"x;=1+1\"\n");
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("t.csv"), text);
  }
}
