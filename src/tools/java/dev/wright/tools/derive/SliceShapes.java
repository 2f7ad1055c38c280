package dev.wright.tools.derive;

import static java.util.Objects.requireNonNull;

import dev.wright.table.Row;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The last step: slices, load and availability, from each technology's yearly mean and the name of
 * its {@code hourly_series}. The shapes are the three days of edition-2020.
 */
record SliceShapes(Evidence evidence, List<Yields.Yield> yields) {
  private static final String EDITION = "model/scenarios/edition-2020/";

  /** The technology of that edition whose shape stands for each series. */
  private static final Map<String, String> SHAPED_LIKE =
      Map.of(
          "pv",
          "pv_large",
          "csp",
          "csp",
          "wind_onshore",
          "wind_onshore",
          "wind_offshore",
          "wind_offshore",
          "wave",
          "wave_moderate");

  /** The tables, by their paths in the case. */
  Map<String, DerivedTable> tables() {
    return Map.of(
        "data/slices", copy("data/slices", "slice", "day", "hours"),
        "regions/load", copy("regions/load", "region", "slice", "demand_share"),
        "regions/availability", availability());
  }

  /**
   * The shape scaled to a mean over the hours. What a slice cannot take above 1 goes to the rest.
   */
  static double[] scaled(double[] shape, double[] hours, double mean) {
    double[] values = shape.clone();
    double allHours = Arrays.stream(hours).sum();
    for (int round = 0; round < 100; round++) {
      double now =
          IntStream.range(0, hours.length).mapToDouble(s -> values[s] * hours[s]).sum() / allHours;
      Arrays.setAll(values, s -> Math.min(1, values[s] * mean / now));
    }
    return values;
  }

  private DerivedTable availability() {
    var table = new DerivedTable(4, "region", "technology", "slice", "availability");
    List<Row> slices = evidence.typed(EDITION + "data/slices").rows();
    double[] hours = slices.stream().mapToDouble(slice -> Facts.number(slice, "hours")).toArray();
    for (Yields.Yield plant : yields) {
      String series = evidence.technology(plant.technology()).text("hourly_series");
      if (series.isEmpty()) {
        table.add(plant.region(), plant.technology(), "*", plant.mean(), plant.source());
        continue;
      }
      Facts old =
          evidence
              .typed(EDITION + "regions/availability")
              .where("region", plant.region())
              .where("technology", requireNonNull(SHAPED_LIKE.get(series)));
      double[] shape =
          slices.stream()
              .mapToDouble(slice -> old.where("slice", slice.text("slice")).value("availability"))
              .toArray();
      double[] values = scaled(shape, hours, plant.mean());
      for (int s = 0; s < values.length; s++) {
        table.add(
            plant.region(),
            plant.technology(),
            slices.get(s).text("slice"),
            values[s],
            plant.source() + "; shape: edition-2020");
      }
    }
    return table;
  }

  private DerivedTable copy(String file, String... columns) {
    var table = new DerivedTable(columns);
    for (Row row : evidence.typed(EDITION + file).rows()) {
      table.add(Stream.concat(Stream.of(columns), Stream.of("source")).map(row::text).toArray());
    }
    return table;
  }
}
