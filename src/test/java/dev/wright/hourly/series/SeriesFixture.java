package dev.wright.hourly.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wright.TinyCase;
import dev.wright.hourly.plan.RegionShapes;
import dev.wright.hourly.plan.Shaper;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.table.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Files of invented series in which no two hours are alike, and a case for them to shape. */
abstract class SeriesFixture {
  static final int YEAR = Hours.A_YEAR;

  @TempDir Path dir;

  List<String> regions = List.of("A");
  List<String> technologies = List.of("pv", "wind");

  /** What the case was given, and what the user is told. */
  record Shaped(List<RegionShapes> regions, String notes, List<String> warnings) {
    Shaped hasLoad(IntToDoubleFunction expected) {
      return isLike(regions.get(0).load(), expected);
    }

    Shaped has(String technology, IntToDoubleFunction expected) {
      return isLike(
          regions.get(0).plants().stream()
              .filter(plant -> plant.technology().equals(technology))
              .findFirst()
              .orElseThrow()
              .availability(),
          expected);
    }

    Shaped says(String... words) {
      assertThat(notes).contains(words);
      return this;
    }

    /** The usual load, with nothing made up or doubted. */
    Shaped isRight() {
      assertThat(warnings).isEmpty();
      assertThat(notes).doesNotContain("Missing hours");
      return hasLoad(SeriesFixture::load);
    }

    Shaped isRightWithWeather() {
      return isRight().has("pv", SeriesFixture::sun).has("wind", SeriesFixture::wind);
    }

    private Shaped isLike(double[] found, IntToDoubleFunction expected) {
      double[] wanted = IntStream.range(0, YEAR).mapToDouble(expected).toArray();
      double[] scaled = Hours.times(Hours.mean(wanted) / Hours.mean(found), found);
      int worst =
          IntStream.range(0, YEAR)
              .filter(t -> Math.abs(scaled[t] - wanted[t]) > 1e-6)
              .findFirst()
              .orElse(0);
      assertThat(scaled[worst])
          .as("hour %d. %s", worst, notes)
          .isCloseTo(wanted[worst], within(1e-6));
      return this;
    }
  }

  static int load(int hour) {
    return 10_000 + hour + 100 * (hour % 24);
  }

  static int sun(int hour) {
    return hour % 24 > 8 && hour % 24 < 16 ? 5000 + hour / 2 + 50 * (hour % 24) : 0;
  }

  static int wind(int hour) {
    return 20_000 - hour;
  }

  static LocalDateTime at(int hour) {
    return LocalDateTime.of(2019, 1, 1, 0, 0).plusHours(hour);
  }

  static String text(String pattern, TemporalAccessor time) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US).format(time);
  }

  static String cells(Object... cells) {
    return Stream.of(cells).map(String::valueOf).collect(Collectors.joining(","));
  }

  static String quoted(Object... cells) {
    return Stream.of(cells).map(String::valueOf).collect(Collectors.joining("\",\"", "\"", "\""));
  }

  String file(String name, String header, int rows, IntFunction<String> row) {
    try {
      String body = IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n"));
      return Files.writeString(dir.resolve(name), header + "\n" + body + "\n").toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path writeCase() {
    return new TinyCase(dir.resolve("case"))
        .technologies(
            "lifetime_years,fixed_om_per_kw_year",
            technologies.stream().map(id -> id + ",10,1").toArray(String[]::new))
        .with("regions/regions.csv", "region", String.join("\n", regions))
        .with("regions/demand.csv", "region,year,demand_twh", "*,2020,8.76")
        .with("regions/load.csv", "region,slice,demand_share", "*,year,1")
        .with(
            "regions/availability.csv",
            "region,technology,slice,availability",
            technologies.stream().map(id -> "*," + id + ",*,0.1").collect(Collectors.joining("\n")))
        .dir;
  }

  /** Takes files, and options such as {@code --column load=MW}, each as one argument. */
  Shaped shape(String... arguments) {
    HourlySeries series =
        HourlySeries.read(
            Stream.of(arguments)
                .filter(text -> !text.startsWith("--"))
                .map(SeriesSource::parse)
                .toList(),
            new ClockOptions(
                option(arguments, "--weather-year").stream()
                    .mapToInt(Integer::parseInt)
                    .findFirst(),
                option(arguments, "--time-zone").stream().map(ZoneId::of).findFirst(),
                Map.of()),
            ColumnNames.parse(option(arguments, "--column"), option(arguments, "--region")));
    CaseFiles files = CaseFiles.read(writeCase(), "");
    Case input = files.check();
    Shaper shaper = new Shaper(files, input, series, List.of(arguments).contains("--levels"));
    List<RegionShapes> shapes = input.regions().stream().map(shaper::of).toList();
    return new Shaped(shapes, String.join("\n", shaper.account(shapes)), series.warnings());
  }

  void refused(List<String> arguments, String... words) {
    assertThatThrownBy(() -> shape(arguments.toArray(String[]::new)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  private static List<String> option(String[] arguments, String name) {
    return Stream.of(arguments)
        .filter(text -> text.startsWith(name + " "))
        .map(text -> text.substring(name.length() + 1))
        .toList();
  }
}
