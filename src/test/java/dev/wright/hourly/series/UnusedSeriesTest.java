package dev.wright.hourly.series;

import static dev.wright.cli.Invocation.wright;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wright.cli.Invocation;
import dev.wright.hourly.Slicing;
import dev.wright.hourly.days.SliceRecipe;
import dev.wright.hourly.days.SliceSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Naming columns, and never running a plant flat beside a series that was meant for it. */
class UnusedSeriesTest extends SeriesFixture {
  private String wide(String headings) {
    return file("a.csv", "time," + headings, YEAR, t -> cells(at(t), load(t), sun(t), wind(t)));
  }

  @Test
  void spareWordsMakeNoRegion() {
    shape(
            wide(
                "XX_load_actual_entsoe_transparency,XX_solar_generation_actual,XX_wind_onshore_measured"))
        .isRightWithWeather();
    shape(wide("Load,Solar measured,Wind (east coast)")).isRightWithWeather();
  }

  @Test
  void aSeriesOfAnotherPlaceIsNotPassedOver() {
    String file = wide("XX load,XX solar,YY wind");
    refused(
        List.of(file), "wind in A has no hourly series", "\"YY wind\"", "--column A:wind_onshore=");
    shape(file, "--column A:wind=YY wind").isRightWithWeather();
    shape(file, "--column ignore=YY wind").isRight().has("wind", t -> 1);
  }

  @Test
  void aRegionWithItsOwnLoadKeepsItsSeries() {
    shape(wide("A load,B solar,B load"))
        .isRight()
        .has("pv", t -> 1)
        .says("Not used from", "\"B solar\"");
  }

  @Test
  void aColumnOfUnknownMeaningIsNotPassedOver() {
    String file = wide("load,Sonne,Windkraft");
    refused(List.of(file), "pv in A has no hourly series", "\"Sonne\"", "\"Windkraft\"");
    shape(file, "--column pv=Sonne", "--column wind=windkraft").isRightWithWeather();
    shape(wide("load,Price (EUR/MWh),temperature")).isRight();
    refused(List.of(wide("load,pv,wind speed")), "wind in A", "\"wind speed\"");
  }

  @Test
  void aTechnologyThatIsNotKnownForSolarIsNotLeftFlat() {
    technologies = List.of("panels", "wind");
    refused(List.of(wide("load,solar,wind")), "panels in A", "\"solar\"");
    shape(wide("load,solar,wind"), "--column panels=solar").has("panels", SeriesFixture::sun);
  }

  @Test
  void aSeriesOfZerosIsNotPassedOver() {
    refused(
        List.of(file("a.csv", "hour,load,pv", YEAR, t -> cells(t, load(t), 0))),
        "pv in A",
        "never above zero");
  }

  @Test
  void oneRegionsRowsCanBeSetAside() {
    regions = List.of("A", "B");
    String file =
        file(
            "a.csv",
            "region,hour,load,wind",
            2 * YEAR,
            i -> cells(regions.get(i % 2), i / 2, load(i / 2), i % 2 == 0 ? wind(i / 2) : 0));
    refused(List.of(file), "wind in B", "\"wind\" for B (never above zero)");
    shape(file, "--column B:ignore=wind").isRight().has("wind", SeriesFixture::wind);
  }

  @Test
  void slicesWithNoCaseLosesNoSeries() {
    assertThatThrownBy(() -> sliceWithNoCase("XX load,XX solar,YY wind"))
        .hasMessageContainingAll("given and not used", "\"YY wind\"");
    assertThat(sliceWithNoCase("Load,Solar measured,Wind").notes())
        .anyMatch(note -> note.startsWith("Took pv from column \"Solar measured\""));
  }

  private SliceSet sliceWithNoCase(String headings) {
    HourlySeries series =
        HourlySeries.read(List.of(SeriesSource.parse(wide(headings))), ClockOptions.NONE);
    return Slicing.ofSeries(series, new SliceRecipe(2, 2, false, false), done -> {});
  }

  @Test
  void aFileOrOptionThatNothingTakesIsRefused() {
    String file = wide("load,pv,wind");
    String other = file("b.csv", "hour,value", YEAR, t -> cells(t, wind(t)));
    refused(List.of(file, "wave=" + other), "wave=", "is given and not used");
    refused(List.of(file, "B:pv=" + other), "B:pv=", "is given and not used");
    refused(List.of(file, "--column load=laod"), "names no column", "Did you mean \"load\"?");
    refused(List.of(file, "--region A=XX"), "names no region of the files");
    refused(List.of(file, "--column load"), "is incomplete");
    refused(List.of("wave=" + file), "nothing says which of the columns", "--column wave=HEADING");
    refused(List.of(file, "pv=" + other, "pv=" + other), "Several series could be A pv");
  }

  @Test
  void aTechnologyTakesTheColumnOfItsOwnName() {
    technologies = List.of("wind_class1", "wind_class2");
    shape(wide("load,wind_class1,wind_class2"))
        .has("wind_class1", SeriesFixture::sun)
        .has("wind_class2", SeriesFixture::wind);
    regions = List.of("A", "B");
    shape(wide("load,A_wind_class1,wind_class2")).has("wind_class1", SeriesFixture::sun);
  }

  @Test
  void anyColumnCanBeNamed() {
    String forecast = wide("Load forecast,pv,Actual load");
    shape(forecast).hasLoad(SeriesFixture::wind);
    shape(forecast, "--column load=Load forecast").isRight();
    String tall =
        file(
            "b.csv",
            "Stand,Datum,Stunde,Gebiet,Art,Menge,Anteil",
            2 * YEAR,
            i ->
                cells(
                    "2024-01-01 12:00",
                    at(i / 2).toLocalDate(),
                    i / 2 % 24,
                    "Nord",
                    i % 2 == 0 ? "Last" : "Wind",
                    i % 2 == 0 ? load(i / 2) : wind(i / 2),
                    0.5));
    shape(
            tall,
            "--column time=Datum",
            "--column time=Stunde",
            "--column region=Gebiet",
            "--column series=Art",
            "--column value=Menge",
            "--column load=Last")
        .isRight()
        .has("wind", SeriesFixture::wind);
  }

  @Test
  void bothCommandsSayWhatTheyTookAndWarn() {
    String file =
        file(
            "a.csv",
            "Zeit,Last,Sonne",
            YEAR,
            t -> cells(at(t + 1), load(t) * (t == 7 ? 0 : 1), sun(t)));
    technologies = List.of("pv", "nuclear");
    Path folder = writeCase();
    Path result = dir.resolve("result");
    Invocation run = wright("run", "--case", folder, "--out", result, "--solver", "search");
    assertThat(run.exit()).as(run.err()).isZero();
    for (List<Object> command :
        List.<List<Object>>of(
            List.of("stress", result, "--hourly", file),
            List.of("slices", file, "--case", folder, "--plain"))) {
      List<Object> words = new ArrayList<>(command);
      words.addAll(
          List.of(
              "--out",
              dir.resolve(command.get(0).toString()),
              "--column",
              "end=Zeit",
              "--column",
              "load=Last"));
      Invocation refused = wright(words.toArray());
      assertThat(refused.exit()).isEqualTo(2);
      assertThat(refused.err()).contains("pv in A has no hourly series", "\"Sonne\"");

      words.addAll(List.of("--column", "pv=Sonne"));
      Invocation done = wright(words.toArray());
      assertThat(done.out())
          .as(done.err())
          .contains(
              "Took load for A from column \"Last\"",
              "Took pv for A from column \"Sonne\"",
              "\"Zeit\" as the end");
      assertThat(done.err()).contains("Warning: " + file + " line 9");
    }
  }
}
