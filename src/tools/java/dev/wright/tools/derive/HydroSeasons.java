package dev.wright.tools.derive;

import dev.wright.hourly.series.Hours;
import dev.wright.hourly.series.SeriesName;
import dev.wright.table.CsvWriter;
import dev.wright.table.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Month;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The seasons of each region's hydro power: its countries' months, weighted by their output. */
record HydroSeasons(Evidence evidence) {
  /** Writes an hourly series with a mean of about 1. */
  void write(Path file) throws IOException {
    try (var out = new CsvWriter(file, List.of("region", "hour", SeriesName.HYDRO))) {
      for (String region : evidence.regions()) {
        int hour = 0;
        for (Month month : Month.values()) {
          double level = Numbers.rounded(level(region, month), 4);
          for (int end = hour + month.length(false) * Hours.A_DAY; hour < end; hour++) {
            out.row(region, hour, level);
          }
        }
      }
    }
  }

  /** Observed output shows what reservoirs already even out, so modelled inflow is not used. */
  private double level(String region, Month month) {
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
