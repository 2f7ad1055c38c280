package dev.wright.tools.derive;

import dev.wright.hourly.Slicing;
import dev.wright.hourly.days.SliceRecipe;
import dev.wright.hourly.days.SliceSet;
import dev.wright.hourly.pages.SliceTables;
import dev.wright.hourly.series.ClockOptions;
import dev.wright.hourly.series.HourlySeries;
import dev.wright.hourly.series.Hours;
import dev.wright.hourly.series.SeriesName;
import dev.wright.hourly.series.SeriesSource;
import dev.wright.input.CaseFiles;
import dev.wright.table.CsvWriter;
import dev.wright.table.InputException;
import dev.wright.table.Numbers;
import dev.wright.table.Row;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The last step: slices, load, availability and firm shares, from a year of hours. */
record WorldSlices(Evidence evidence) {
  private static final String CREDIT = "Hourly series in docs/data.md";

  /** The year as one slice, which holds each technology's mean until the days are made. */
  static Map<String, DerivedTable> wholeYear(List<Yields.Yield> yields) {
    var slices = new DerivedTable("slice", "day", "hours");
    slices.add("year", "year", Hours.A_YEAR, "");
    var load = new DerivedTable("region", "slice", "demand_share");
    load.add("*", "year", 1, "");
    return Map.of(
        "data/slices", slices, "regions/load", load, "regions/availability", means(yields));
  }

  static DerivedTable means(List<Yields.Yield> yields) {
    var availability = new DerivedTable("region", "technology", "slice", "availability");
    yields.forEach(y -> availability.add(y.region(), y.technology(), "*", y.mean(), y.source()));
    return availability;
  }

  /** Gives a case its days, and leaves the series of wave that they were made from in a file. */
  void remake(Path caseDir, Path waveHours, Path hydroHours) throws IOException {
    var published = SeriesSource.of(evidence.publishedFile("hourly/series"));
    writeWave(HourlySeries.read(List.of(published), ClockOptions.NONE), waveHours);
    CaseFiles files = CaseFiles.read(caseDir, "");
    Facts fleets = AimedFleets.read(evidence.typed("data/technologies").distinct("technology"));
    SliceSet made =
        Slicing.forFleets(
            files,
            HourlySeries.read(
                List.of(published, SeriesSource.of(waveHours), SeriesSource.of(hydroHours)),
                ClockOptions.NONE),
            false,
            region -> AimedFleets.of(fleets, region),
            new SliceRecipe(
                    (int) evidence.number("days"), (int) evidence.number("steps"), true, true)
                .withHardDays((int) evidence.number("hard_days")),
            done -> {});
    new SliceTables(made, files, CREDIT).writeTables(caseDir);
  }

  private void writeWave(HourlySeries series, Path file) throws IOException {
    WaveHours waves = WaveHours.assumed(evidence);
    try (var out = new CsvWriter(file, List.of("region", "hour", SeriesName.WAVE))) {
      for (String region : evidence.assumed("wave_coasts").distinct("region")) {
        Row sites = evidence.assumed("wave_sites").where("region", region).only();
        Map<String, double[]> own = series.of(List.of(region));
        double[] wind = own.getOrDefault(SeriesName.OFFSHORE, own.get(SeriesName.ONSHORE));
        if (wind == null) {
          throw new InputException(
              evidence.publishedFile("hourly/series") + " has no wind for " + region + ".");
        }
        double[] wave = waves.of(evidence, sites, wind);
        for (int hour = 0; hour < wave.length; hour++) {
          out.row(region, hour, Numbers.rounded(wave[hour], 4));
        }
      }
    }
  }
}
