package dev.wright.tools.derive;

import dev.wright.hourly.series.Hours;
import dev.wright.hourly.series.SeriesName;
import dev.wright.table.CsvWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Month;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The seasons of each region's hydro power: its countries' months, weighted by their output. */
public final class HydroSeasons {
  /** A level for each region and month, with a mean of about 1. */
  public static final Path FILE = Path.of("src/tools/data/hydro-seasons.csv");

  private HydroSeasons() {}

  static DerivedTable table(Evidence evidence) {
    var table = new DerivedTable(4, "region", "month", "level");
    for (String region : evidence.regions()) {
      for (Month month : Month.values()) {
        table.add(region, month.getValue(), level(evidence, region, month), "Ember");
      }
    }
    return table;
  }

  /** Spreads such a table over the hours of a year. */
  public static void writeHours(Path seasons, Path file) throws IOException {
    Facts levels = Facts.read(seasons);
    try (var out = new CsvWriter(file, List.of("region", "hour", SeriesName.HYDRO))) {
      for (String region : levels.distinct("region")) {
        int hour = 0;
        for (Month month : Month.values()) {
          double level =
              levels.where("region", region).where("month", month.getValue()).value("level");
          for (int end = hour + month.length(false) * Hours.A_DAY; hour < end; hour++) {
            out.row(region, hour, level);
          }
        }
      }
    }
  }

  /** Observed output shows what reservoirs already even out, so modelled inflow is not used. */
  private static double level(Evidence evidence, String region, Month month) {
    var countries = new Countries(evidence);
    Facts observed =
        evidence
            .published("countries/hours/monthly")
            .where("quantity", "hydro")
            .where("source", "ember");
    Facts output =
        evidence.published("update/history/generation_by_country").where("year", Yields.REFERENCE);
    String column = "m%02d".formatted(month.getValue());
    ToDoubleFunction<String> twh =
        iso3 ->
            observed.where("iso3", iso3).rows().size()
                * output.where("iso3", iso3).sum("hydro_twh");
    double all = countries.sum(region, twh);
    return all > 0
        ? countries.sum(
                region, iso3 -> twh.applyAsDouble(iso3) * observed.where("iso3", iso3).sum(column))
            / all
        : 1;
  }
}
