package dev.wright.cli;

import dev.wright.files.Refusal;
import dev.wright.hourly.series.ClockOptions;
import dev.wright.hourly.series.ColumnNames;
import dev.wright.hourly.series.HourlySeries;
import dev.wright.hourly.series.SeriesSource;
import dev.wright.table.InputException;
import dev.wright.table.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read hourly series, for the commands that do. */
final class HourlyOptions {
  static final String FILE_HELP =
      "A CSV file or workbook of hourly series; there may be several. For one that does not say what it holds:"
          + " SERIES=FILE or REGION:SERIES=FILE.";

  @Option(
      names = "--column",
      paramLabel = "WHAT=HEADING",
      description =
          "What a column holds: a series such as load or REGION:pv, or time, start, end, region, series, value or ignore.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--region",
      paramLabel = "REGION=NAME",
      description = "What the files call a region of the case, such as Germany=DE_LU.")
  private List<String> regions = new ArrayList<>();

  @Option(
      names = "--weather-year",
      paramLabel = "YEAR",
      description =
          "The year to take from series that cover several, or the period of a PyPSA export.")
  private @Nullable Integer weatherYear;

  @Option(
      names = "--time-zone",
      paramLabel = "ZONE",
      description = "Of timestamps that have no offset, such as Europe/Berlin or +10:00.")
  private @Nullable String zone;

  @Option(
      names = "--shift",
      paramLabel = "NAME=HOURS",
      description = "Move a region, a series or REGION:SERIES later by so many hours.")
  private Map<String, Integer> shifts = new LinkedHashMap<>();

  @Option(
      names = "--levels",
      description =
          "Use the series' own capacity factors. By default they are scaled to the case's yearly means.")
  boolean ownLevels;

  HourlySeries read(List<String> files) {
    try {
      return HourlySeries.read(
          files.stream().map(SeriesSource::parse).toList(),
          new ClockOptions(
              weatherYear == null ? OptionalInt.empty() : OptionalInt.of(weatherYear),
              Optional.ofNullable(zone).map(HourlyOptions::zone),
              shifts),
          ColumnNames.parse(columns, regions));
    } catch (DateTimeException e) {
      throw new InputException("A time in the hourly series is out of range: " + e.getMessage());
    }
  }

  private static ZoneId zone(String typed) {
    try {
      return ZoneId.of(typed);
    } catch (DateTimeException e) {
      throw new InputException(
          "--time-zone "
              + Names.quoted(typed)
              + " is no zone. Write it as Europe/Berlin, UTC or +10:00.");
    }
  }

  /** Refuses an output folder that is, or holds, a result that the command reads. */
  static void keep(Path result, @Nullable Path out) throws IOException {
    if (out != null && Files.exists(out) && result.toRealPath().startsWith(out.toRealPath())) {
      throw Refusal.of(
          out,
          "the output would replace " + result + ", which it is made from",
          "Choose another folder with --out.");
    }
  }
}
