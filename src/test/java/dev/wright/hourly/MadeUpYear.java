package dev.wright.hourly;

import dev.wright.hourly.series.Hours;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** A seeded year of load, sun and wind, with days, seasons and spells of weather. */
@SuppressWarnings("ArrayRecordComponent")
public record MadeUpYear(double[] load, double[] pv, double[] wind) {
  public static MadeUpYear of(long seed) {
    Random random = new Random(seed);
    MadeUpYear year =
        new MadeUpYear(
            new double[Hours.A_YEAR], new double[Hours.A_YEAR], new double[Hours.A_YEAR]);
    double weather = 0;
    double cloud = 1;
    for (int t = 0; t < Hours.A_YEAR; t++) {
      double winter = Math.cos(2 * Math.PI * t / Hours.A_YEAR);
      double noon = -Math.cos(2 * Math.PI * (t % 24) / 24);
      weather = 0.98 * weather + 0.2 * random.nextGaussian();
      cloud = t % 24 == 0 ? 0.4 + 0.6 * random.nextDouble() : cloud;
      year.load[t] = 1 + 0.1 * winter + 0.15 * noon + 0.01 * random.nextGaussian();
      year.pv[t] = Math.max(0, noon - 0.2 * winter) * 0.7 * cloud;
      year.wind[t] = 1 / (1 + Math.exp(1 - weather - 0.3 * winter));
    }
    return year;
  }

  /** Writes a long file, with a year of its own for each region. */
  public static Path write(Path file, String... regions) throws IOException {
    StringBuilder text = new StringBuilder("region,hour,load,pv,wind_onshore\n");
    for (int r = 0; r < regions.length; r++) {
      MadeUpYear year = of(r);
      for (int t = 0; t < Hours.A_YEAR; t++) {
        text.append(
            regions[r]
                + ","
                + t
                + ","
                + year.load[t]
                + ","
                + year.pv[t]
                + ","
                + year.wind[t]
                + "\n");
      }
    }
    return Files.writeString(file, text);
  }
}
