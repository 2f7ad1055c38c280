package dev.wright.hourly.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The layouts that publishers use, with invented numbers. */
class PublishedLayoutsTest extends SeriesFixture {
  private static final String AMERICAN = "M/d/yyyy h:mm:ss a";

  private static ZonedDateTime in(String zone, int hour) {
    return at(0).atZone(ZoneId.of(zone)).plusHours(hour);
  }

  private static String range(String pattern, ZonedDateTime start, int minutes) {
    return text(pattern, start)
        + " - "
        + text(pattern, start.toLocalDateTime().plusMinutes(minutes));
  }

  @Test
  void entsoeWithAColumnForEachType() {
    technologies = List.of("pv", "wind", "offshore");
    String load =
        file(
            "Total Load - Day Ahead _ Actual.csv",
            quoted(
                "Time (CET/CEST)",
                "Day-ahead Total Load Forecast [MW] - BZN|XX",
                "Actual Total Load [MW] - BZN|XX"),
            4 * YEAR + 1,
            i ->
                i == 4 * YEAR
                    ? quoted("31.03.2019 02:00 - 31.03.2019 02:15", "", "")
                    : quoted(
                        range("dd.MM.yyyy HH:mm", in("CET", 0).plusMinutes(15L * i), 15),
                        7,
                        load(i / 4)));
    String generation =
        file(
            "Actual Generation per Production Type.csv",
            quoted(
                "Area",
                "MTU",
                "Biomass  - Actual Aggregated [MW]",
                "Hydro Pumped Storage  - Actual Consumption [MW]",
                "Solar  - Actual Aggregated [MW]",
                "Solar  - Actual Consumption [MW]",
                "Wind Offshore  - Actual Aggregated [MW]",
                "Wind Onshore  - Actual Aggregated [MW]"),
            YEAR,
            t ->
                quoted(
                    "BZN|XX",
                    range("dd.MM.yyyy HH:mm", in("CET", t), 60) + " (CET/CEST)",
                    5,
                    6,
                    sun(t),
                    1,
                    "n/e",
                    wind(t)));

    shape(load, generation)
        .isRightWithWeather()
        .has("offshore", SeriesFixture::wind)
        .says(
            "Took load for A (BZN|XX in the file) from column \"Actual Total Load [MW] - BZN|XX\"",
            "Not used from",
            "put on the clock of UTC+01:00");
    regions = List.of("XX");
    shape("XX:load=" + load, generation).isRightWithWeather();
    refused(List.of(generation), "no load for XX");
  }

  @Test
  void entsoeWithARowForEachType() {
    regions = List.of("XX", "Yland");
    List<String> areas = List.of("Xland (XX)", "Yland (YY)");
    List<String> types = List.of("Fossil Gas", "Solar", "Wind Onshore", "Hydro Pumped Storage");
    String load =
        file(
            "GUI_TOTAL_LOAD_DAYAHEAD.csv",
            quoted(
                "MTU (CET/CEST)",
                "Area",
                "Actual Total Load (MW)",
                "Day-ahead Total Load Forecast (MW)"),
            2 * YEAR,
            i -> {
              ZonedDateTime start = in("CET", i / 2);
              // The platform names the zone only around a change of the clocks.
              String pattern =
                  start.getDayOfYear() == 300 && start.getHour() == 2
                      ? "dd/MM/yyyy HH:mm:ss (z)"
                      : "dd/MM/yyyy HH:mm:ss";
              return quoted(
                  text(pattern, start) + " - " + text(pattern, start.plusHours(1)),
                  areas.get(i % 2),
                  load(i / 2) + i % 2 * 999 + ".00",
                  "7.50");
            });
    String generation =
        file(
            "AGGREGATED_GENERATION_PER_TYPE.csv",
            quoted("MTU (CET/CEST)", "Area", "Production Type", "Generation (MW)"),
            4 * YEAR,
            i ->
                quoted(
                    range("dd/MM/yyyy HH:mm:ss", in("CET", i / 4), 60),
                    areas.get(0),
                    types.get(i % 4),
                    i % 4 == 1 ? sun(i / 4) : i % 4 == 2 ? wind(i / 4) : 3));
    shape(load, generation).isRightWithWeather();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "utc_timestamp,cet_cest_timestamp,XX_load_actual_entsoe_transparency,XX_load_forecast_entsoe_transparency,XX_price_day_ahead,XX_solar_capacity,XX_solar_generation_actual,XX_solar_profile,XX_wind_generation_actual,XX_wind_onshore_generation_actual,XX_north_load_actual_entsoe_transparency,XX_north_wind_offshore_generation_actual",
        """
        region,,XX,XX,XX,XX,XX,XX,XX,XX,XX_north,XX_north
        variable,,load,load,price,solar,solar,solar,wind,wind_onshore,load,wind_offshore
        attribute,,actual_entsoe_transparency,forecast_entsoe_transparency,day_ahead,capacity,generation_actual,profile,generation_actual,generation_actual,actual_entsoe_transparency,generation_actual
        unit,,MW,MW,MW,MW,MW,,MW,MW,MW,MW
        utc_timestamp,cet_cest_timestamp,,,,,,,,,,"""
      })
  void openPowerSystemData(String header) {
    String file =
        file(
            "time_series_60min.csv",
            header,
            YEAR + 200,
            i -> {
              int t = i - 200;
              ZonedDateTime time = in("UTC", t);
              String times =
                  time.toInstant()
                      + text(
                          ",yyyy-MM-dd'T'HH:mm:ssZ,", time.withZoneSameInstant(ZoneId.of("CET")));
              return times
                  + (i == 0
                      ? ",,,,,,,,,"
                      : cells(
                          load(t), 7, -3.5, 900, sun(t), 0.1, 8, wind(t), t < 4000 ? "" : 5, 6));
            });
    refused(List.of(file), "no load for A", "XX load", "--region");
    refused(List.of(file, "--region A=XX"), "2018 to 2019", "--weather-year");
    shape(file, "--region A=XX", "--weather-year 2019").isRightWithWeather();
    shape(file, "--column load=3", "--weather-year 2019").isRightWithWeather();
    regions = List.of("XX");
    shape(file, "--weather-year 2019").isRightWithWeather();
    shape("XX:=" + file, "--weather-year 2019").isRightWithWeather();
  }

  @Test
  void aemoMonthByMonthWithTimesThatEndTheirSteps() {
    List<String> files = new ArrayList<>();
    for (int month = 1; month <= 12; month++) {
      LocalDate first = LocalDate.of(2019, month, 1);
      int from = 24 * (first.getDayOfYear() - 1);
      int steps = month < 12 ? 2 : 12;
      files.add(
          file(
              "PRICE_AND_DEMAND_" + month + "_NSW1.csv",
              "REGION,SETTLEMENTDATE,TOTALDEMAND,RRP,PERIODTYPE",
              24 * steps * first.lengthOfMonth(),
              i ->
                  cells(
                      "NSW1",
                      text("yyyy/MM/dd HH:mm:ss", at(from).plusMinutes((i + 1) * 60L / steps)),
                      load(from + i / steps),
                      -40.25,
                      "TRADE")));
    }
    shape(files.toArray(String[]::new))
        .isRight()
        .says("and 11 more files", "end of each step, in UTC+10:00");
  }

  @Test
  void aemoTracesWithARowForEachDay() {
    String header =
        "Year,Month,Day"
            + String.join(
                "",
                IntStream.rangeClosed(1, 48)
                    .mapToObj(n -> String.format(Locale.ROOT, ",%02d", n))
                    .toList());
    String file =
        file(
            "trace.csv",
            header,
            365,
            day ->
                text("yyyy,M,d,", at(24 * day))
                    + cells(
                        IntStream.range(0, 48).mapToObj(n -> load(24 * day + n / 2)).toArray()));
    shape("load=" + file).isRight();
    refused(List.of(file), "nothing says what", "pv=FILE");
  }

  @Test
  void eiaBalanceInTwoHalves() {
    regions = List.of("ERCO");
    String header =
        quoted(
            "Balancing Authority",
            "Data Date",
            "Hour Number",
            "Local Time at End of Hour",
            "UTC Time at End of Hour",
            "Demand Forecast (MW)",
            "Demand (MW)",
            "Net Generation (MW)",
            "Total Interchange (MW)",
            "Demand (MW) (Adjusted)",
            "Net Generation (MW) from Coal",
            "Net Generation (MW) from Solar",
            "Net Generation (MW) from Wind",
            "Region");
    List<String> halves = new ArrayList<>();
    for (int from : List.of(0, YEAR / 2)) {
      halves.add(
          file(
              "EIA930_BALANCE_" + from + ".csv",
              header,
              YEAR,
              i -> {
                int t = from + i / 2;
                ZonedDateTime end = in("America/Chicago", t + 1);
                String load = String.format(Locale.US, "%,d", i % 2 == 0 ? load(t) : -999_999);
                return quoted(
                    i % 2 == 0 ? "ERCO" : "AEC",
                    text("MM/dd/yyyy", end.minusHours(1)),
                    t % 24 + 1,
                    text(AMERICAN, end),
                    text(AMERICAN, end.withZoneSameInstant(ZoneOffset.UTC)),
                    7,
                    load,
                    8,
                    -9,
                    10,
                    11,
                    sun(t),
                    wind(t),
                    "TEX");
              }));
    }
    String zone = "--time-zone America/Chicago";
    shape(halves.get(0), halves.get(1), zone)
        .isRightWithWeather()
        .says("\"UTC Time at End of Hour\"");
    shape(halves.get(0), halves.get(1), zone, "--column time=Local Time at End of Hour")
        .isRightWithWeather()
        .says("\"Local Time at End of Hour\"");
  }

  @Test
  void eiaGridMonitor() {
    String file =
        file(
            "930-data-export.csv",
            "Region Code,Timestamp (Hour Ending),Demand (MWh),Demand Forecast (MWh),Net Generation (MWh),Total Interchange (MWh)",
            YEAR,
            t ->
                cells(
                    "CAL",
                    text("M/d/yyyy h a z", in("America/Los_Angeles", t + 1))
                        .replace("AM", "a.m.")
                        .replace("PM", "p.m."),
                    load(t),
                    7,
                    8,
                    -9));
    shape(file).isRight().says("UTC-08:00");
  }

  @Test
  void pjmMeteredLoad() {
    String file =
        file(
            "hrl_load_metered.csv",
            "datetime_beginning_utc,datetime_beginning_ept,nerc_region,mkt_region,zone,load_area,mw,is_verified",
            2 * YEAR,
            i -> {
              ZonedDateTime start = in("America/New_York", i / 2);
              return cells(
                  text(AMERICAN, start.withZoneSameInstant(ZoneOffset.UTC)),
                  text(AMERICAN, start),
                  "RFC",
                  "WEST",
                  "AEP",
                  i % 2 == 0 ? "AEPAPT" : "AEPIMP",
                  i % 2 == 0 ? load(i / 2) : 1.234,
                  "True");
            });
    shape(file, "--region A=AEPAPT", "--time-zone America/New_York").isRight();
    shape(
            file,
            "--region A=AEPAPT",
            "--column time=datetime_beginning_ept",
            "--time-zone America/New_York")
        .isRight();
    refused(List.of("A:load=" + file), "Several series could be A load", "--region A=NAME");
  }

  @Test
  void hoursThatEndInLocalTimeUnderAHeadingThatDoesNotSaySo() {
    String file =
        file(
            "PJME_hourly.csv",
            "Datetime,PJME_MW",
            YEAR,
            t -> cells(in("America/New_York", t).toLocalDateTime().plusHours(1), load(t)));
    shape("load=" + file, "--time-zone America/New_York").isRight().says("as the end of each step");
    assertThat(shape("load=" + file).warnings())
        .anyMatch(warning -> warning.contains("--column end="))
        .anyMatch(warning -> warning.contains("--time-zone"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void ercot(boolean oneColumn) {
    String file =
        file(
            "Native_Load_2019.csv",
            (oneColumn ? "Hour Ending" : "OperDay,HourEnding") + ",COAST,EAST,ERCOT",
            YEAR,
            t -> {
              ZonedDateTime start = in("America/Chicago", t);
              String again =
                  oneColumn && !start.equals(start.withEarlierOffsetAtOverlap()) ? " DST" : "";
              return String.format(
                  Locale.US,
                  "%s%s%02d:00%s,5.5,6.5,\"%,.2f\"",
                  text("MM/dd/yyyy", start),
                  oneColumn ? " " : ",",
                  start.getHour() + 1,
                  again,
                  1.0 * load(t));
            });
    shape(file, "--column load=ERCOT", "--time-zone America/Chicago").isRight();
    refused(
        List.of("A:load=" + file),
        "Several series could be A load",
        "\"COAST\"",
        "--column A:load=HEADING");
    regions = List.of("ERCOT", "COAST");
    shape(file, "--time-zone America/Chicago").isRight();
  }

  @Test
  void renewablesNinjaForAPoint() {
    String load = file("a.csv", "time,load", YEAR, t -> cells(at(t), load(t)));
    String pv =
        file(
            "export.csv",
            """
            # Renewables.ninja Solar PV (Point API) - 10.000, 20.000
            # Units: time in UTC, electricity in kW
            # {"units": {"time": "UTC", "electricity": "kW"}, "params": {"lat": "10", "capacity": "20000"}}
            time,electricity,irradiance_direct,temperature""",
            YEAR,
            t -> cells(at(t), sun(t), 0.125, -3.5));
    Shaped shaped =
        shape(load, pv, "--levels")
            .isRight()
            .has("pv", SeriesFixture::sun)
            .says("divided by its 20000 kW");
    assertThat(shaped.regions().get(0).plants().get(0).availability()[12])
        .isCloseTo(sun(12) / 20_000.0, within(1e-9));
  }

  @Test
  void renewablesNinjaForACountry() {
    String load = file("a.csv", "time,load", YEAR, t -> cells(at(t), load(t)));
    String title =
        "\"Renewables.ninja (Hourly Data, 1980-2019) - Version: 1.1\"\n\"Units: time in UTC, other columns are capacity factors [0-1]\"\n";
    String pv =
        file(
            "ninja_pv_country_XX.csv",
            title + "time,national",
            YEAR,
            t -> cells(at(t), sun(t) / 1e5));
    String wind =
        file(
            "ninja_wind_country_XX.csv",
            title + "time,national,offshore,onshore",
            YEAR,
            t -> cells(at(t), 0.5, 0.25, wind(t) / 1e5));
    shape(load, pv, wind).isRightWithWeather();
  }

  @Test
  void pypsaEurWithResourceClasses() {
    file(
        "snapshots.csv",
        ",snapshot,objective,stores,generators",
        YEAR,
        t -> cells(t, at(t), 1.0, 1.0, 1.0));
    String loads = file("loads-p_set.csv", ",DE0 0,DE0 1", YEAR, t -> cells(t, load(t), 5));
    String plants =
        file(
            "generators-p_max_pu.csv",
            ",DE0 0 0 onwind,DE0 0 0 solar-hsat,DE0 0 0 solar,DE0 0 ror,DE0 1 0 onwind,DE0 1 0 solar",
            YEAR,
            t -> cells(t, wind(t) / 1e5, 0.5, sun(t) / 1e5, 0.4, 0.3, 0.2));
    shape(loads, plants, "--column A:load=DE0 0").isRightWithWeather();
    shape(loads, plants, "--region A=DE0 0").isRightWithWeather();
    regions = List.of("DE0 0", "DE0 1");
    shape(loads, plants).isRightWithWeather();
  }

  @Test
  void pypsaWithSeveralPeriods() {
    int steps = YEAR / 6;
    file(
        "snapshots.csv",
        ",period,timestep,objective",
        2 * steps,
        i -> cells(i, i < steps ? 2030 : 2040, at(i % steps * 6), 6.0));
    String loads =
        file(
            "loads-p_set.csv",
            ",demand",
            2 * steps,
            i -> cells(i, i < steps ? 5 : load(i - steps)));
    shape(loads, "--weather-year 2040").hasLoad(t -> load(t / 6)).says("The period 2040 is used");
    refused(List.of(loads), "the periods 2030, 2040", "--weather-year");
    refused(List.of(loads, "--weather-year 2019"), "the periods 2030, 2040");
  }

  @Test
  void pypsaWithSnapshotsOfUnequalLength() {
    int[] starts = IntStream.range(0, YEAR).filter(t -> t % 24 == 0 || t % 24 > 9).toArray();
    file("snapshots.csv", ",snapshot", starts.length, i -> cells(i, at(starts[i])));
    String loads = file("loads-p_set.csv", ",DE0 0", starts.length, i -> cells(i, load(starts[i])));
    shape(loads).hasLoad(t -> load(t % 24 > 9 ? t : t - t % 24));
  }
}
