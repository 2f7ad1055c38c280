package dev.wright.hourly.series;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.table.SeriesTable;
import dev.wright.table.TypedWorkbook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Series as people and spreadsheets save them. */
class SavedSeriesTest extends SeriesFixture {
  private static final int FIRST_DAY = 43_466;

  private static int aroundAThousand(int hour) {
    return 750 + hour % 500;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '/',
      value = {";/.", ";/,", ";/' '", ";/\u00a0", ";/’", ",/,", ",/.", "'\t'/."})
  void thousandsBesideHundreds(char delimiter, char mark) {
    String file =
        file(
            "a.csv",
            "time" + delimiter + "load",
            YEAR,
            t ->
                text("dd.MM.yyyy HH:mm", at(t))
                    + delimiter
                    + quoted(
                        String.format(Locale.US, "%,d", aroundAThousand(t)).replace(',', mark)));
    assertThat(shape(file).hasLoad(SavedSeriesTest::aroundAThousand).warnings()).isEmpty();
  }

  @Test
  void threeDecimalsBesideAWholeNumberAreNoThousands() {
    String file =
        file(
            "a.csv",
            "hour,load",
            YEAR,
            t -> cells(t, t % 500 == 0 ? "1" : 1 + "." + (100 + t % 500)));
    shape(file).hasLoad(t -> t % 500 == 0 ? 1 : 1.1 + t % 500 / 1000.0);
  }

  @Test
  void aColumnWithSpacedThousandsIsNotDropped() {
    String file =
        file(
            "a.csv",
            "time;load;wind;pv",
            YEAR,
            t ->
                String.format(Locale.US, "%s;%d;%,d;%d%%", at(t), load(t), wind(t), sun(t))
                    .replace(',', ' '));
    shape(file).isRightWithWeather();
  }

  @Test
  void aColumnWithUnitsInItsCellsIsNotDropped() {
    refused(
        List.of(file("a.csv", "hour,load,wind", YEAR, t -> cells(t, load(t), wind(t) + " MW"))),
        "line 2, column wind",
        "not a number");
  }

  @Test
  void timesThatDriftInASpreadsheet() {
    shape(
            file(
                "a.csv",
                "time,load",
                YEAR,
                t ->
                    cells(
                        text("yyyy-MM-dd HH:mm:ss.SSS", at(t).minusNanos(t < 3 ? 0 : 5_000_000)),
                        load(t))))
        .isRight();
    shape(
            file(
                "b.csv",
                "Hour_End,load",
                YEAR,
                t -> cells(at(t + 1).minusNanos(3_000_000), load(t))))
        .isRight();
  }

  @Test
  void dayNumbers() {
    shape(file("a.csv", "time,load", YEAR, t -> cells(FIRST_DAY + t / 24.0, load(t)))).isRight();
    shape(
            file(
                "b.csv",
                "Zeit;load",
                YEAR,
                t -> String.format(Locale.GERMANY, "%.3f;%d", FIRST_DAY + t / 24.0, load(t))),
            "--column time=Zeit")
        .isRight();
    shape(
            file(
                "c.csv",
                "date,hour,load",
                YEAR,
                t -> cells(FIRST_DAY + t / 24, t % 24 + 1, load(t))))
        .isRight();
  }

  @Test
  void hoursThatEnd() {
    shape(file("a.csv", "Hour Ending,load", YEAR, t -> cells(at(t + 1), load(t)))).isRight();
    shape(
            file(
                "b.csv",
                "time,load",
                YEAR,
                t -> cells(at(t).toLocalDate() + " " + (t % 24 + 1) + ":00", load(t))))
        .isRight();
    shape(file("c.csv", "Date,HE,load", YEAR, t -> cells(at(t).toLocalDate(), t % 24 + 1, load(t))))
        .isRight();
    shape(file("d.csv", "Start,End,load", YEAR, t -> cells(at(t), at(t + 1), load(t)))).isRight();
    String unsaid = file("e.csv", "time,load", YEAR, t -> cells(at(t + 1), load(t)));
    shape(unsaid, "--column end=time").isRight();
    assertThat(shape(unsaid).warnings()).singleElement().asString().contains("may be the ends");
    assertThat(
            shape(unsaid, "--column start=time")
                .hasLoad(t -> load((t + YEAR - 1) % YEAR))
                .warnings())
        .isEmpty();
  }

  @Test
  void aZoneInTheHeading() {
    shape(
            file("a.csv", "time (UTC+2),load", YEAR, t -> cells(at(t + 2), load(t))),
            "--time-zone UTC")
        .isRight();
    shape(file("b.csv", "time (CET),load", YEAR, t -> cells(at(t), load(t))))
        .isRight()
        .says("without summer time");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",A,A,A,B,B\n,load,solar,wind,load,solar",
        ",A,,,B,\n,load,solar,wind,load,solar",
        "region,A,A,A,B,B\nseries,load,solar,wind,load,solar\ntime,,,,,",
        "time,A load,A solar,A wind,B load,B solar\n,MW,MW,MW,MW,%",
        "time,A load,A solar,A wind,B load,B solar\nUTC,[MW],[MW],[MW],[MW],[-]",
        "2019\nLoad, wind and sun\n\ntime,load_A,solar_A,wind_A,load_B,solar_B",
        "Exported,2024-05-01\ntime,\"A\nload\",A solar,A wind,B load,B solar",
        "sep=,\ntime,A load (gross),A solar load factor,A wind measured,B load,B solar"
      })
  void headers(String header) {
    regions = List.of("A", "B");
    shape(file("a.csv", header, YEAR, t -> cells(at(t), load(t), sun(t), wind(t), 7, 8)))
        .isRightWithWeather();
  }

  @Test
  void aNumberAsAHeading() {
    String file = file("a.csv", "time,2019", YEAR, t -> cells(at(t), load(t)));
    refused(List.of(file), "nothing says what column \"2019\" is a series of");
    shape("load=" + file).isRight();
    regions = List.of("101", "102");
    shape(file("load.csv", "time,101,102", YEAR, t -> cells(at(t), load(t), 7))).isRight();
  }

  @Test
  void aBarInACell() {
    shape(file("a.csv", "Area,time,Load", YEAR, t -> cells("BZN|XX", at(t), load(t)))).isRight();
    shape(file("b.csv", "time|Load", YEAR, t -> at(t) + "|" + load(t))).isRight();
  }

  @Test
  void aWorkbookWithDatesAndSeveralSheets() throws IOException {
    IntFunction<String> date =
        t -> "<c s='2'><v>" + (FIRST_DAY + t / 24.0 - t * 1e-9) + "</v></c>|";
    Path book = dir.resolve("a.xlsx");
    new TypedWorkbook()
        .sheet("Notes", "Made in", "2024")
        .sheet("Data", rows("time|load|solar", t -> date.apply(t) + load(t) + "|" + sun(t)))
        .sheet("Wind", rows("time|MW", t -> date.apply(t) + wind(t)))
        .sheet("# workings", rows("time|load", t -> date.apply(t) + 1))
        .save(book);
    shape(book.toString()).isRightWithWeather().says("a.xlsx, sheet Wind");
  }

  @Test
  void aSpikeOrALoadThatVanishesDrawsAWarningWithItsLine() {
    String spike =
        file(
            "a.csv",
            "time,load,wind",
            YEAR,
            t -> cells(at(t), load(t) * (t == 4000 ? 100 : 1), wind(t) * (t == 10 ? 100 : 1)));
    assertThat(shape(spike).warnings())
        .satisfiesExactly(
            load -> assertThat(load).contains("line 4002", "load", "1560000"),
            wind -> assertThat(wind).contains("line 12", "wind"));
    String outage =
        file("b.csv", "time,load", YEAR, t -> cells(at(t), t >= 100 && t < 130 ? 0 : load(t)));
    assertThat(shape(outage).warnings())
        .singleElement()
        .asString()
        .contains("line 102", "29 more hours");
  }

  @Test
  void refusesTimesThatItCannotBeSureOf() {
    refused(
        List.of(file("a.csv", "time,load", 48, t -> cells(text("dd/MM/yyyy HH:mm", at(t)), 1))),
        "the day or the month");
    refused(
        List.of(file("b.csv", "time,load", YEAR, t -> cells(at(t) + " IST", 1))),
        "line 2",
        "not a date and time");
    refused(
        List.of(
            file("c.csv", "time,load", YEAR, t -> cells(at(t), 1)), "--time-zone Europe/Berlin"),
        "line 2140",
        "skips");
  }

  @Test
  void refusesTooManyRowsBeforeItParsesAny() throws IOException {
    // The stray quotation marks would be the error if the rows were parsed first.
    Path file =
        Files.writeString(
            dir.resolve("a.csv"), "load\n1\n\"a\"b\n" + "1\n".repeat(SeriesTable.MAX_ROWS + 1));
    refused(List.of(file.toString()), "more than the limit of 6000000 rows");
  }

  private static String[] rows(String header, IntFunction<String> row) {
    return Stream.concat(Stream.of(header), IntStream.range(0, YEAR).mapToObj(row))
        .toArray(String[]::new);
  }
}
