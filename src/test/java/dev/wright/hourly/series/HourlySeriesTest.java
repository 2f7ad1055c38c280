package dev.wright.hourly.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wright.table.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HourlySeriesTest {
  private static final int YEAR = Hours.A_YEAR;
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

  /** Most files here hold 1 in their first hour, 2 in their second, and so on. */
  private static final double[] COUNT = IntStream.rangeClosed(1, YEAR).asDoubleStream().toArray();

  @TempDir Path dir;

  private String file(String name, String header, int rows, IntFunction<String> row) {
    try {
      String body = IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n"));
      return Files.writeString(dir.resolve(name), header + "\n" + body + "\n").toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static LocalDateTime at(int year, int hour) {
    return LocalDateTime.of(year, 1, 1, 0, 0).plusHours(hour);
  }

  private static ZonedDateTime inBerlin(int hour) {
    return at(2019, 0).atZone(BERLIN).plusHours(hour);
  }

  private static HourlySeries read(ClockOptions options, String... files) {
    HourlySeries series =
        HourlySeries.read(Stream.of(files).map(SeriesSource::parse).toList(), options);
    // A series is checked when it is taken.
    Stream.concat(Stream.of("", "DE"), series.regions().stream())
        .forEach(region -> series.of(List.of(region)));
    return series;
  }

  private static HourlySeries read(String... files) {
    return read(ClockOptions.NONE, files);
  }

  private static double[] of(HourlySeries series, String region, String name) {
    return Objects.requireNonNull(series.of(List.of(region)).get(name), series.describe());
  }

  private static void refused(String file, String... words) {
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "yyyy-MM-dd HH:mm:ss",
        "yyyy-MM-dd'T'HH:mm'Z'",
        "dd.MM.yyyy HH:mm",
        "M/d/yyyy h:mm a",
        "d/M/yy H:mm",
        "yyyyMMdd:HHmm",
        "yyyy-MM-dd,HH:mm",
        "yyyy-MM-dd,H",
        "yyyyMMdd,H",
        "d MMM yyyy HH:mm",
        "dd-MMM-yy HH:mm",
        "ddMMMyyyy:HH:mm:ss",
        "EEE d MMMM yyyy h:mm a",
        "MMM d yyyy h a",
        "yyyy-MM-dd'T'HH",
        "yyyy-MM-dd HH':59:59'",
        "yyyy-MM-dd HH:mm '+0100'",
        "dd/MM/yyyy,h:mm a"
      })
  void readsTimestamps(String pattern) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
    String header = pattern.contains(",") ? "date,hour,Load (MW)" : "time,Load (MW)";
    String file = file("a.csv", header, YEAR, t -> at(2019, t).format(format) + "," + (t + 1));
    assertThat(of(read(file), "any", "load")).isEqualTo(COUNT);
  }

  @Test
  void readsHourNumbersFromZeroOrOneOrNone() {
    assertThat(of(read(file("a.csv", "hour,load", YEAR, t -> t + "," + (t + 1))), "", "load"))
        .isEqualTo(COUNT);
    assertThat(
            of(
                read(file("b.csv", "Hour;Demand", YEAR, t -> (t + 1) + ";" + (t + 1) + ",0")),
                "",
                "load"))
        .isEqualTo(COUNT);
    assertThat(of(read(file("c.csv", "load", YEAR, t -> "" + (t + 1))), "", "load"))
        .isEqualTo(COUNT);
    String parts =
        file(
            "d.csv",
            "year,month,day,hour,load",
            YEAR,
            t ->
                at(2019, t)
                        .format(DateTimeFormatter.ofPattern("yyyy,M,d,k,"))
                        .replaceAll(",\\d+,$", "," + (t % 24 + 1) + ",")
                    + (t + 1));
    assertThat(of(read(parts), "", "load")).isEqualTo(COUNT);
  }

  @Test
  void readsLongAndWideAlike() {
    String tall =
        file(
            "a.csv",
            "region,series,hour,value",
            2 * YEAR,
            i -> (i % 2 == 0 ? "N,Solar," : "S,load,") + i / 2 + "," + (i / 2 + 1));
    String wide =
        file(
            "b.csv",
            "hour,N_pv,S load,N tidal,S_wind_offshore",
            YEAR,
            t -> t + "," + (t + 1) + "," + (t + 1) + ",1,");
    for (String file : List.of(tall, wide)) {
      assertThat(of(read(file), "n", "pv")).isEqualTo(COUNT);
      assertThat(read(file).of(List.of("S")))
          .containsKey("load")
          .doesNotContainKeys("pv", "wind_offshore");
    }
    assertThat(read(wide).of(List.of("N"))).containsKey("tidal");
  }

  @Test
  void dropsTheLeapDay() {
    String stamped = file("a.csv", "time,load", YEAR + 24, t -> at(2020, t) + "," + (t + 1));
    String numbered = file("b.csv", "hour,load", YEAR + 24, t -> t + "," + (t + 1));
    for (String file : List.of(stamped, numbered)) {
      HourlySeries series = read(file);
      assertThat(of(series, "", "load")[59 * 24]).isEqualTo(60 * 24 + 1);
      assertThat(of(series, "", "load")[YEAR - 1]).isEqualTo(YEAR + 24);
      assertThat(series.notes()).contains("29 February is left out (load).");
    }
  }

  @Test
  void aYearFromAprilIsPutInCalendarOrder() {
    String file = file("a.csv", "time,load", YEAR, t -> at(2018, 90 * 24 + t) + "," + (t + 1));
    assertThat(of(read(file), "", "load")[90 * 24]).isEqualTo(1);
  }

  @Test
  void takesSummerTimeOut() {
    String offsets =
        file("a.csv", "time,load", YEAR, t -> inBerlin(t).toOffsetDateTime() + "," + (t + 1));
    String bare =
        file("b.csv", "time,load", YEAR, t -> inBerlin(t).toLocalDateTime() + "," + (t + 1));
    assertThat(of(read(offsets), "", "load")).isEqualTo(COUNT);
    assertThat(
            of(
                read(new ClockOptions(OptionalInt.empty(), Optional.of(BERLIN), Map.of()), bare),
                "",
                "load"))
        .isEqualTo(COUNT);
    assertThat(read(bare).warnings()).anyMatch(note -> note.contains("--time-zone"));
  }

  @Test
  void putsRenewablesNinjaOnTheLoadsClock() {
    String header =
        "# Renewables.ninja Solar PV (Point API) - 52.5, 13.4\n# Units: time in UTC, electricity in kW\n"
            + "# {\"params\": {\"capacity\": \"10000\", \"dataset\": \"merra2\"}}\ntime,local_time,electricity,temperature";
    String ninja =
        file(
            "export.csv",
            header,
            YEAR,
            t -> at(2019, t) + "," + at(2019, t + 1) + "," + (t + 1) + ",-3");
    String load = file("b.csv", "time,load", YEAR, t -> at(2019, t) + ",1");

    HourlySeries series =
        read(
            new ClockOptions(OptionalInt.empty(), Optional.of(ZoneOffset.ofHours(1)), Map.of()),
            ninja,
            load);

    assertThat(of(series, "", "pv")).startsWith(0.876, 0.0001, 0.0002);
    assertThat(read(ninja, load).notes()).anyMatch(note -> note.contains("taken to be UTC"));
  }

  @Test
  void choosesAmongSeveralYears() {
    String file =
        file(
            "ninja_wind_europe.csv",
            "time,DE,FR",
            2 * YEAR,
            t -> at(2018, t) + "," + (t + 1 - YEAR * (t / YEAR)) * (t / YEAR) + ",1");
    refused(file, "2018 to 2019", "--weather-year");
    assertThat(
            of(
                read(new ClockOptions(OptionalInt.of(2019), Optional.empty(), Map.of()), file),
                "DE",
                "wind_onshore"))
        .isEqualTo(COUNT);
  }

  @Test
  void readsPypsaWithItsSnapshots() {
    file("snapshots.csv", ",snapshot,objective", YEAR / 3, i -> i + "," + at(2013, 3 * i) + ",3.0");
    String plants =
        file(
            "generators-p_max_pu.csv",
            ",DE0 0 solar,DE0 0 onwind,DE0 0 offwind-ac",
            YEAR / 3,
            i -> i + ",0.1,0.2," + (i + 1));
    String loads = file("loads-p_set.csv", ",DE0 0", YEAR / 3, i -> i + ",5");

    HourlySeries series = read(plants, loads);

    assertThat(series.of(List.of("DE0 0")))
        .containsOnlyKeys("pv", "wind_onshore", "wind_offshore_ac", "load");
    assertThat(of(series, "DE0 0", "wind_offshore_ac")).startsWith(1, 1, 1, 2);
  }

  @Test
  void averagesQuarterHours() {
    String file =
        file("a.csv", "time,load", 4 * YEAR, i -> at(2019, 0).plusMinutes(15L * i) + "," + i % 4);
    assertThat(of(read(file), "", "load")).containsOnly(1.5);
  }

  @Test
  void fillsGapsAndSaysSo() {
    HourlySeries series =
        read(
            file(
                "a.csv",
                "hour,load",
                YEAR,
                t -> t + "," + (t == 5 ? "NaN" : t >= 100 && t < 130 ? "" : t + 1)));
    assertThat(of(series, "", "load")[5]).isCloseTo(6, within(1e-9));
    assertThat(of(series, "", "load")[125]).isEqualTo(126 - 48);
    assertThat(series.notes())
        .contains("Missing hours are filled: 31, at most 30 in a row (load).");
  }

  @Test
  void labelsAndShifts() {
    String file = file("a.csv", "hour,value", YEAR, t -> t + "," + (t + 1));
    refused(file, "nothing says what", "pv=FILE");
    ClockOptions later =
        new ClockOptions(OptionalInt.empty(), Optional.empty(), Map.of("N:wave", 1));
    HourlySeries series = read(later, "N:wave=" + file, "demand=" + file);
    assertThat(of(series, "N", "wave")).startsWith(YEAR, 1, 2);
    assertThat(of(series, "N", "load")).isEqualTo(COUNT);
  }

  @Test
  void doubtsALoadThatIsLowestAtNoon() {
    String file = file("a.csv", "hour,load,pv", YEAR, t -> t + (t % 24 == 12 ? ",1,1" : ",2,0"));
    assertThat(read(file).warnings()).singleElement().asString().contains("different clocks");
  }

  @Test
  void saysWhatIsWrongAndWhere() {
    refused(
        file("a.csv", "hour,load", YEAR, t -> t + "," + (t == 7 ? "seven" : "1")),
        "line 9",
        "column load",
        "not a number");
    refused(
        file("b.csv", "hour,load", 2 * YEAR, t -> t % YEAR + ",1"), "line 8762", "second value");
    refused(file("c.csv", "hour,load", 168, t -> t + ",1"), "only 168");
    refused(
        file("d.csv", "hour,load", YEAR, t -> t + "," + (t > 24 && t < 500 ? "" : "1")),
        "475 hours from 2 January");
    refused(
        file("e.csv", "hour,pv", YEAR, t -> t + "," + (t == 3 ? "-999" : "1")),
        "line 5",
        "below zero");
    refused(
        file("f.csv", "time,load", YEAR, t -> (t == 1 ? "2019-02-30 00:00" : at(2019, t)) + ",1"),
        "line 3",
        "not a date");
    refused(file("g.csv", "hour,load", YEAR, t -> t + ",0,5"), "line 2", "decimal commas");
    refused(file("h.csv", "time,load", 365, d -> at(2019, 24 * d) + ",1"), "every 24 hours");
    refused(file("i.csv", "hour,load", 0, t -> ""), "no rows of numbers");
    refused(dir.resolve("none.csv").toString(), "no such file");
  }

  @Test
  void scalingKeepsTheMeanUnderTheCap() {
    assertThat(Hours.scaledTo(0.6, new double[] {0, 1, 2, 9}, new double[] {1, 1, 1, 1}))
        .containsExactly(new double[] {0, 1.4 / 3, 2.8 / 3, 1}, within(1e-12));
  }
}
