package dev.wright.tools.derive;

import dev.wright.country.TextTable;
import dev.wright.hourly.series.HourlySeries;
import dev.wright.hourly.series.Hours;
import dev.wright.hourly.series.SeriesName;
import dev.wright.table.Numbers;
import dev.wright.table.Row;
import java.nio.file.Path;
import java.time.Month;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each country's year of hours: its own where there are any, and else the best stand-in. */
public final class CountryHours {
  private static final int WEEK = 168;

  /** Where a load's months correlate less with the observed ones, they are rescaled. */
  private static final double MONTHS_MATCH = 0.7;

  /** No real grid's load falls further below its mean. */
  private static final double LEAST_LOAD = 0.45;

  /** For the sun, a degree of latitude counts as so many km more, since it changes the seasons. */
  private static final double KM_A_DEGREE = 400;

  private final Evidence world;
  private final Map<String, Map<String, double[]>> series = new HashMap<>();
  private final Map<String, TextTable> weeks;

  /** A series, with its grade and what it is. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Shape(double[] values, String grade, String basis) {}

  public CountryHours(Path sources) {
    this(new Evidence(sources, Path.of("")));
  }

  CountryHours(Evidence world) {
    this.world = world;
    for (String kind :
        List.of(SeriesName.LOAD, SeriesName.PV, SeriesName.ONSHORE, SeriesName.OFFSHORE)) {
      TextTable table = packed(kind);
      Map<String, double[]> byCountry = new TreeMap<>();
      for (String code : table.header().subList(1, table.header().size())) {
        byCountry.put(
            code, table.lines().stream().mapToDouble(line -> line.number(code)).toArray());
      }
      series.put(kind, byCountry);
    }
    TextTable land = packed("typical_weeks").where("site", "land");
    weeks =
        land.distinct("iso3").stream()
            .collect(Collectors.toMap(code -> code, code -> land.where("iso3", code)));
  }

  /** Whether its load, PV and onshore wind are all its own. */
  public boolean areOwn(String code) {
    return Stream.of(SeriesName.LOAD, SeriesName.PV, SeriesName.ONSHORE)
        .allMatch(kind -> of(kind).containsKey(code));
  }

  /** For the region of a case that has the country's code. */
  public HourlySeries series(String code) {
    Map<SeriesName, double[]> named = new LinkedHashMap<>();
    shapes(new CountryRecord(world, code))
        .forEach((kind, shape) -> named.put(new SeriesName(code, kind), shape.values));
    return new HourlySeries(named);
  }

  /** By the names of the series. Offshore wind and hydro are left out where nothing is known. */
  Map<String, Shape> shapes(CountryRecord country) {
    Map<String, Shape> shapes = new LinkedHashMap<>();
    shapes.put(SeriesName.LOAD, load(country));
    shapes.put(
        SeriesName.PV,
        own(country, SeriesName.PV).orElseGet(() -> nearest(country, SeriesName.PV, KM_A_DEGREE)));
    shapes.put(
        SeriesName.ONSHORE, own(country, SeriesName.ONSHORE).orElseGet(() -> otherWind(country)));
    own(country, SeriesName.OFFSHORE).ifPresent(shape -> shapes.put(SeriesName.OFFSHORE, shape));
    double[] wind =
        Objects.requireNonNull(
                shapes.getOrDefault(SeriesName.OFFSHORE, shapes.get(SeriesName.ONSHORE)))
            .values;
    String sea =
        DieselIsland.of(country).map(one -> one.sea().text("waves_like")).orElse(country.region());
    for (Row sites : world.assumed("wave_sites").where("region", sea).rows()) {
      double[] waves = WaveHours.assumed(world).of(world, sites, wind);
      shapes.put(SeriesName.WAVE, new Shape(waves, "assumed", "a far site's, ordered by its wind"));
    }
    hydro(country).ifPresent(shape -> shapes.put(SeriesName.HYDRO, shape));
    return shapes;
  }

  private Shape load(CountryRecord country) {
    Facts about = index(country, SeriesName.LOAD);
    Shape shape =
        own(country, SeriesName.LOAD)
            .orElseGet(() -> nearest(country, SeriesName.LOAD, KM_A_DEGREE));
    if (about.sum("shared_shape") == 1) {
      shape = new Shape(shape.values, "assumed", "a synthetic shape that other countries have too");
    }
    double[] values = shape.values.clone();
    double mean = Hours.mean(values);
    Arrays.setAll(values, hour -> Math.max(LEAST_LOAD * mean, values[hour]));
    Facts months = country.rows("countries/hours/monthly").where("quantity", "demand");
    if (months.rows().isEmpty() || about.sum("months_match_observed") >= MONTHS_MATCH) {
      return new Shape(values, shape.grade, shape.basis);
    }
    return new Shape(
        inMonths(values, months), shape.grade, shape.basis + ", in Ember's observed months");
  }

  private Optional<Shape> hydro(CountryRecord country) {
    Facts months = country.rows("countries/hours/monthly").where("quantity", SeriesName.HYDRO);
    double[] flat = new double[Hours.A_YEAR];
    Arrays.fill(flat, 1);
    if (!months.where("source", "ember").rows().isEmpty()) {
      return Optional.of(
          new Shape(
              inMonths(flat, months.where("source", "ember")),
              "measured",
              "Ember's monthly output"));
    }
    // Modelled inflow says too little of what reservoirs even out, so half of its swing is kept.
    return Optional.of(months)
        .filter(rows -> !rows.rows().isEmpty())
        .map(
            rows ->
                new Shape(
                    Arrays.stream(inMonths(flat, rows)).map(level -> (1 + level) / 2).toArray(),
                    "assumed",
                    "half the swing of PLEXOS-World's modelled months"));
  }

  private Optional<Shape> own(CountryRecord country, String kind) {
    return Optional.ofNullable(of(kind).get(country.code()))
        .map(
            values -> {
              Row about = index(country, kind).only();
              boolean fewSites =
                  kind.equals(SeriesName.PV) && about.text("source").equals("plexos_world");
              return new Shape(
                  values,
                  "measured",
                  "its own hours of "
                      + about.text("year")
                      + (fewSites ? ", modelled at a few sites" : ""));
            });
  }

  private Shape otherWind(CountryRecord country) {
    Shape nearest = nearest(country, SeriesName.ONSHORE, 0);
    TextTable own = weeks.get(country.code());
    if (own == null || nearest.grade.equals("borrowed")) {
      return nearest;
    }
    // Each week comes up as often as its weight says, on the country's own clock.
    List<TextTable> all =
        own.distinct("week").stream().map(week -> own.where("week", week)).toList();
    double[] due = new double[all.size()];
    double[] values = new double[Hours.A_YEAR];
    int offset = (int) country.rows("countries/countries").sum("utc_offset");
    for (int first = 0; first < values.length; first += WEEK) {
      Arrays.setAll(due, week -> due[week] + all.get(week).max("weight"));
      int next =
          IntStream.range(0, due.length)
              .boxed()
              .max(Comparator.comparingDouble(week -> due[week]))
              .orElseThrow();
      due[next] -= all.stream().mapToDouble(week -> week.max("weight")).sum();
      for (int hour = 0; hour < WEEK && first + hour < values.length; hour++) {
        values[first + hour] =
            all.get(next).lines().get(Math.floorMod(hour - offset, WEEK)).number("wind");
      }
    }
    return new Shape(values, "assumed", "eight synthetic weeks of its best sites, with no seasons");
  }

  /** A far country's series is only some shape, and is graded so. */
  private Shape nearest(CountryRecord country, String kind, double kmADegree) {
    CountryRecord other =
        of(kind).keySet().stream()
            .map(code -> new CountryRecord(world, code))
            .filter(
                one ->
                    !one.rows("countries/countries").rows().isEmpty()
                        && index(one, kind).sum("shared_shape") == 0)
            .min(
                Comparator.comparingDouble(
                    one ->
                        km(country, one)
                            + kmADegree * Math.abs(degrees(country, "lat") - degrees(one, "lat"))))
            .orElseThrow();
    double km = km(country, other);
    return new Shape(
        Objects.requireNonNull(of(kind).get(other.code())),
        km <= world.number("near_km") ? "borrowed" : "assumed",
        String.format(
            Locale.ROOT, "the hours of %s, %,.0f km away", other.name(), Numbers.rounded(km, 2)));
  }

  /** Between the centres of two countries' populations. */
  static double km(CountryRecord one, CountryRecord other) {
    double from = Math.toRadians(degrees(one, "lat"));
    double to = Math.toRadians(degrees(other, "lat"));
    double apart = Math.toRadians(degrees(one, "lon") - degrees(other, "lon"));
    return 6371
        * Math.acos(
            Math.min(
                1,
                Math.sin(from) * Math.sin(to) + Math.cos(from) * Math.cos(to) * Math.cos(apart)));
  }

  /** One that has no centre is taken to be at the mean of its region's. */
  private static double degrees(CountryRecord country, String column) {
    return country.about().has(column)
        ? Facts.number(country.about(), column)
        : country
            .world()
            .published("countries/countries")
            .where("region", country.region())
            .where(row -> row.has(column))
            .mean(column);
  }

  private static double[] inMonths(double[] values, Facts months) {
    double[] scaled = new double[values.length];
    int first = 0;
    for (Month month : Month.values()) {
      int end = first + month.length(false) * Hours.A_DAY;
      double factor =
          months.mean("m%02d".formatted(month.getValue()))
              / Hours.mean(Arrays.copyOfRange(values, first, end));
      for (; first < end; first++) {
        scaled[first] = factor * values[first];
      }
    }
    return scaled;
  }

  private static Facts index(CountryRecord country, String kind) {
    return country.rows("countries/hours/index").where("series", kind);
  }

  private Map<String, double[]> of(String kind) {
    return Objects.requireNonNull(series.get(kind));
  }

  private TextTable packed(String name) {
    Path plain = world.publishedFile("countries/hours/" + name);
    return TextTable.read(plain.resolveSibling(plain.getFileName() + ".gz"));
  }
}
