package dev.wright;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A case small enough to solve by hand: one region A, one slice, a steady 1 GW of load, no
 * discounting, and a plant whose fixed O&M is 100 a kW-year. Tests replace what they need.
 */
public final class TinyCase {
  public final Path dir;

  public TinyCase(Path dir) {
    this.dir = dir;
    settings("[2020]", 2020, "");
    with("data/slices.csv", "slice,day,hours", "year,d,8760");
    with("data/technologies.csv", "technology,lifetime_years,fixed_om_per_kw_year", "plant,10,100");
    with("regions/regions.csv", "region,name", "A,A");
    with("regions/demand.csv", "region,year,demand_twh", "A,2020,8.76");
    with("regions/load.csv", "region,slice,demand_share", "A,year,1");
    with("regions/availability.csv", "region,technology,slice,availability", "A,plant,*,1");
  }

  /** {@code more} is further JSON members with single quotes; the rate is 0 unless it is one. */
  public TinyCase settings(String years, int endYear, String more) {
    String rate = more.contains("discount_rate") ? "" : "'discount_rate': 0, ";
    String json =
        "{'name': 'tiny', 'currency': 'USD', 'years': "
            + years
            + ", 'end_year': "
            + endYear
            + ", "
            + rate
            + more
            + "}";
    return with("model/model.json", json.replace('\'', '"'));
  }

  /**
   * The technologies' header after {@code technology,}, then their rows. All are always available.
   */
  public TinyCase technologies(String header, String... rows) {
    StringBuilder availability = new StringBuilder("region,technology,slice,availability");
    for (String row : rows) {
      availability.append("\nA,").append(row, 0, row.indexOf(',')).append(",*,1");
    }
    with("regions/availability.csv", availability.toString());
    return with("data/technologies.csv", "technology," + header, String.join("\n", rows));
  }

  public TinyCase limits(String... rows) {
    return with(
        "regions/limits.csv", "region,technology,limit,year,value", String.join("\n", rows));
  }

  public TinyCase with(String file, String... lines) {
    try {
      Files.createDirectories(dir.resolve(file).getParent());
      Files.writeString(dir.resolve(file), String.join("\n", lines) + "\n");
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Result solve() {
    return Wright.open(dir).gap(0).solve();
  }

  /** One column, over the rows that have this text in some cell. */
  public static double[] column(Result result, String table, String cell, String column) {
    return result.table(table).stream()
        .filter(row -> row.toString().matches(".*[\\[ ]" + cell + "[,\\]].*"))
        .mapToDouble(row -> row.number(column))
        .toArray();
  }
}
