package dev.wright.tools.derive;

import dev.wright.country.TextTable;
import dev.wright.country.TextTable.Line;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A country's statistics in the form of the regional tables, so that one derivation serves both.
 * Where a regional table has another source than the countries' own, its total is shared out.
 */
record CountryStatistics(Evidence world, CountryRecord country) {
  /** The name of the one region of such tables. A country's code could be a real region's too. */
  static final String HERE = "here";

  private static final int LAST = Evidence.START - 1;
  private static final int SPLIT = 2022;

  /** So much of a region's growth is the same in all its countries, by assumption. */
  private static final double EVEN_GROWTH = 0.6;

  /** A year, for a country that SSP2 lacks. */
  private static final double UNKNOWN_GROWTH = 0.02;

  /** Empty if the table is the same for every region. */
  Optional<TextTable> table(String name) {
    return Optional.ofNullable(
            switch (name) {
              case "countries/countries" -> country.rows(name).text();
              case "update/regional/generation" -> generation();
              case "update/regional/gem_capacity" -> tracked();
              case "regional/history_irena" ->
                  whole("irena/capacity_generation_by_country_2000_2024");
              case "regional/capacity_generation" -> split();
              case "update/regional/solar_wind_2025_estimate" -> estimates();
              case "update/regional/grid_batteries" -> batteries();
              case "update/regional/gem_age_bands" ->
                  whole("countries/fleet/age_bands_2026")
                      .plus(new TextTable(List.of("age_in_2026"), List.of()))
                      .map(line -> line.with("age_in_2026", line.text("age_years")));
              case "update/regional/gem_pipeline" -> pipeline();
              case "update/regional/nuclear_vintages" -> reactors();
              case "update/regional/weo2025_projections" -> projections();
              case "update/regional/ar6_drivers" -> ofRegion(name).text();
              default -> null;
            })
        .map(CountryStatistics::here);
  }

  static TextTable here(TextTable table) {
    return table
        .plus(new TextTable(List.of("region"), List.of()))
        .map(line -> line.with("region", HERE));
  }

  private Facts ofRegion(String name) {
    return world.published(name).where("region", country.region());
  }

  /** With the columns that a well-recorded country fills, even where this one has no rows. */
  private TextTable whole(String name) {
    return world.published(name).where("iso3", "DEU").columns().plus(country.rows(name).text());
  }

  private TextTable generation() {
    List<Line> lines = new ArrayList<>();
    for (int year = 2000; year <= Evidence.START; year++) {
      Line line = Line.of("year", year, "demand_twh", country.twh("demand", year));
      for (String fuel : CountryRecord.FUELS) {
        line = line.with(fuel + "_twh", country.twh(fuel, year));
      }
      lines.add(line);
    }
    return TextTable.of(lines);
  }

  /** The tracker misses small coal plant, which the statistics of output show. */
  private TextTable tracked() {
    TextTable own = whole("update/plants/gem_capacity_by_country");
    if (own.where("technology", "coal").max("capacity_gw") > 0) {
      return own;
    }
    return own.where(line -> !line.text("technology").equals("coal"))
        .plus(
            TextTable.of(
                IntStream.rangeClosed(2020, Evidence.START)
                    .mapToObj(
                        year ->
                            Line.of(
                                "technology",
                                "coal",
                                "year",
                                year,
                                "capacity_gw",
                                country.leastGw("coal", LAST)))
                    .toList()));
  }

  private TextTable split() {
    Facts region = ofRegion("regional/capacity_generation");
    ToDoubleBiFunction<String, Integer> total =
        (technology, year) ->
            region.where("technology", technology).where("year", year).sum("capacity_gw");
    ToDoubleFunction<CountryRecord> since =
        one -> one.trackedGw("oil_and_gas", LAST) - one.trackedGw("oil_and_gas", SPLIT);
    ToDoubleFunction<CountryRecord> closed =
        one -> one.trackedGw("oil_and_gas", SPLIT) - one.trackedGw("oil_and_gas", Evidence.START);
    List<Line> lines = new ArrayList<>();
    lines.add(
        capacity(
            "gas",
            SPLIT,
            country.part(
                total.applyAsDouble("gas", SPLIT),
                one ->
                    one.twh("gas", LAST) > 0 ? ember(one, "gas_gw") - since.applyAsDouble(one) : 0,
                one ->
                    Math.max(
                        0,
                        Math.max(
                            one.leastGw("gas", SPLIT),
                            one.leastGw("gas", Evidence.START) + closed.applyAsDouble(one))))));
    lines.add(
        capacity(
            "other_fossil",
            SPLIT,
            country.part(
                total.applyAsDouble("other_fossil", SPLIT),
                one ->
                    ember(one, "other_fossil_gw")
                        + (one.twh("gas", LAST) > 0 ? 0 : ember(one, "gas_gw")),
                one -> one.leastGw("oil", LAST))));
    for (int year = 2019; year <= SPLIT; year++) {
      int then = year;
      lines.add(
          capacity(
              "pumped_hydro",
              year,
              total.applyAsDouble("pumped_hydro", year)
                  * country.share(one -> one.pumpedGw("operating"))));
      lines.add(
          capacity(
              "hydro",
              year,
              country.part(
                  total.applyAsDouble("hydro", year),
                  one -> one.irenaGw("hydro_incl_pumped", then) - one.pumpedGw("operating"),
                  one -> one.leastGw("hydro", then))));
    }
    return TextTable.of(lines);
  }

  private static Line capacity(String technology, int year, double gw) {
    return Line.of("technology", technology, "year", year, "capacity_gw", gw);
  }

  private static double ember(CountryRecord one, String column) {
    return one.rows("countries/fleet/capacity_ember").sum(column);
  }

  /** Beyond the leaders, a region's building of 2025 is shared by that of 2024. */
  private TextTable estimates() {
    List<Line> lines = new ArrayList<>();
    for (String technology : List.of("solar", "wind")) {
      List<String> fuels =
          technology.equals("solar")
              ? List.of(technology)
              : List.of("wind_onshore", "wind_offshore");
      ToDoubleBiFunction<CountryRecord, Integer> gw =
          (one, year) -> fuels.stream().mapToDouble(fuel -> one.irenaGw(fuel, year)).sum();
      ToDoubleFunction<CountryRecord> reported =
          one ->
              one.rows("update/history/solar_wind_leaders_2025")
                  .where("technology", technology)
                  .sum("capacity_gw");
      ToDoubleFunction<CountryRecord> least =
          one -> Math.max(reported.applyAsDouble(one), gw.applyAsDouble(one, LAST));
      double total =
          ofRegion("update/regional/solar_wind_2025_estimate")
              .where("technology", technology)
              .value("capacity_2025_gw");
      lines.add(
          Line.of(
              "technology",
              technology,
              "capacity_2025_gw",
              country.part(
                  total,
                  one ->
                      reported.applyAsDouble(one) > 0
                          ? 0
                          : 2 * gw.applyAsDouble(one, LAST) - gw.applyAsDouble(one, LAST - 1),
                  least)));
    }
    return TextTable.of(lines);
  }

  /** Few countries are reported. The rest of a region's batteries are shared by solar capacity. */
  private TextTable batteries() {
    List<Line> lines = new ArrayList<>();
    for (Row row : ofRegion("update/regional/grid_batteries").rows()) {
      int year = Facts.year(row, "year");
      ToDoubleFunction<CountryRecord> reported =
          one -> batteriesOf(one).where("year", year).sum("capacity_gw");
      lines.add(
          capacity(
              "battery",
              year,
              country.part(
                  Facts.number(row, "capacity_gw"),
                  one -> batteriesOf(one).rows().isEmpty() ? one.irenaGw("solar", LAST) : 0,
                  reported)));
    }
    return new TextTable(List.of("year", "capacity_gw"), lines);
  }

  static Facts batteriesOf(CountryRecord one) {
    return one.world()
        .published("update/batteries/grid_capacity_by_area")
        .where("area", one.code().equals("USA") ? "US" : one.name());
  }

  private TextTable pipeline() {
    return TextTable.of(
        world.published("update/regional/gem_pipeline").distinct("technology").stream()
            .map(
                technology ->
                    Line.of(
                        "technology",
                        technology,
                        "construction_gw",
                        country.pipelineGw(technology)))
            .toList());
  }

  private TextTable reactors() {
    Facts units = country.rows("countries/fleet/nuclear_units");
    List<Line> lines = new ArrayList<>();
    for (String status : units.distinct("status")) {
      for (String year : units.where("status", status).distinct("start_year")) {
        double mw = units.where("status", status).where("start_year", year).sum("gross_mw");
        lines.add(Line.of("status", status, "start_year", year, "capacity_gw", mw / 1000));
      }
    }
    return new TextTable(List.of("status", "start_year", "capacity_gw"), lines);
  }

  /** The rest of a region's growth is shared by the countries' growth in SSP2. */
  private TextTable projections() {
    Facts region = ofRegion("update/regional/weo2025_projections");
    double before = region.where("scenario", "history").value("generation_twh");
    double demand = country.neighbours().stream().mapToDouble(one -> one.twh("demand", LAST)).sum();
    return region
        .text()
        .map(
            line -> {
              double growth = line.number("generation_twh") / before;
              int year = (int) line.number("year");
              double even = 1 + (growth - 1) * EVEN_GROWTH;
              double share = country.share(one -> one.twh("demand", LAST) * growthOf(one, year));
              return line.with(
                  "generation_twh",
                  even * country.twh("demand", LAST) + (growth - even) * demand * share);
            });
  }

  private double growthOf(CountryRecord one, int year) {
    double index = one.rows("countries/growth_ssp2").where("year", year).sum("demand_index");
    return index > 0 ? Math.max(0, index - 1) : UNKNOWN_GROWTH * (year - LAST);
  }
}
