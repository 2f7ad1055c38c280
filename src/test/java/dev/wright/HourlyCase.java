package dev.wright;

import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One region, 8,760 slices, two stores and three periods. Its first LP takes minutes. */
public final class HourlyCase {
  private HourlyCase() {}

  public static Path in(Path dir) {
    Random weather = new Random(1);
    return new TinyCase(dir)
        .settings("[2020, 2025, 2030]", 2034, "'discount_rate': 0.05")
        .with("data/slices.csv", "slice,day,hours", hourly(h -> "h" + h + ",d" + h / 24 + ",1"))
        .with("regions/load.csv", "region,slice,demand_share", "A,*," + 1.0 / 8760)
        .with(
            "data/technologies.csv",
            "technology,lifetime_years,fixed_om_per_kw_year,variable_om_per_mwh,efficiency,storage_hours",
            "wind,25,80,,,",
            "gas,30,70,90,,",
            "short,15,20,,0.9,4",
            "long,15,30,,0.7,12")
        .with(
            "regions/availability.csv",
            "region,technology,slice,availability",
            "A,gas,*,1",
            "A,short,*,1",
            "A,long,*,1",
            hourly(h -> "A,wind,h" + h + "," + weather.nextDouble()))
        .dir;
  }

  private static String hourly(IntFunction<String> row) {
    return IntStream.range(0, 8760).mapToObj(row).collect(Collectors.joining("\n"));
  }
}
