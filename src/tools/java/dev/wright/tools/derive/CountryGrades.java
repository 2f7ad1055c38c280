package dev.wright.tools.derive;

import dev.wright.country.TextTable;
import dev.wright.country.TextTable.Line;
import dev.wright.hourly.series.SeriesName;
import dev.wright.table.Schema;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What each kind of a country's input rests on, and the order in which to replace them. */
final class CountryGrades {
  private static final String MEASURED = "measured";
  private static final String BORROWED = "borrowed";
  private static final String ASSUMED = "assumed";

  /** The statistics are taken to disagree where a fleet's yield is above this. */
  private static final double IMPOSSIBLE_PV = 0.3;

  private final CountryRecord country;
  private final List<Entry> entries = new ArrayList<>();

  /** {@code weight} is a rough, assumed measure of how much the input decides a plan. */
  private record Entry(String input, String grade, String basis, double weight) {
    double urgency() {
      return weight * (grade.equals(ASSUMED) ? 1 : grade.equals(BORROWED) ? 0.6 : 0);
    }
  }

  private CountryGrades(CountryRecord country) {
    this.country = country;
  }

  static TextTable of(NationalTables tables, Map<String, CountryHours.Shape> hours) {
    CountryGrades grades = new CountryGrades(tables.country);
    grades.addSystem();
    grades.addHours(hours);
    grades.addEconomics(tables.resources());
    List<Entry> ranked =
        grades.entries.stream()
            .sorted(Comparator.comparingDouble(entry -> -entry.urgency()))
            .toList();
    return TextTable.of(
        ranked.stream()
            .map(
                entry ->
                    Line.of(
                        "region",
                        tables.country.code(),
                        "input",
                        entry.input,
                        "grade",
                        entry.grade,
                        "basis",
                        entry.basis,
                        "priority",
                        entry.urgency() > 0 ? (Object) (ranked.indexOf(entry) + 1) : "",
                        Schema.SOURCE,
                        "The derivation; the order: assumption"))
            .toList());
  }

  private void addSystem() {
    String year = "Ember's figure of " + country.latestYear();
    add("today's demand", MEASURED, year, 0);
    add("growth of demand", BORROWED, region() + " in the WEO 2025, shared by SSP2", 8);
    double pv = country.resource("pv_cf_fleet_2024");
    add(
        "fleet",
        pv > IMPOSSIBLE_PV ? ASSUMED : MEASURED,
        pv > IMPOSSIBLE_PV
            ? "IRENA's solar capacity is far too small for Ember's solar output, so part of the fleet is missing"
            : "GEM, IRENA and Ember, with the totals of its region",
        10);
    boolean aged = !country.rows("countries/fleet/age_bands_2026").rows().isEmpty();
    add(
        "ages and plant under construction",
        aged ? MEASURED : ASSUMED,
        aged ? "GEM's trackers" : "all of it ten years old",
        2);
    boolean batteries = !CountryStatistics.batteriesOf(country).rows().isEmpty();
    add(
        "today's batteries",
        batteries ? MEASURED : BORROWED,
        batteries ? "Rystad's figure of 2024" : region() + ", shared by solar capacity",
        1);
    double traded = Math.abs(country.twh("net_imports", Evidence.START)) / country.demandTwh();
    add(
        "trade",
        traded > 0.05 ? ASSUMED : MEASURED,
        year + ", held for every later year",
        Math.min(9, 25 * traded));
  }

  private void addHours(Map<String, CountryHours.Shape> hours) {
    Map.of(
            SeriesName.LOAD,
            "hourly load",
            SeriesName.PV,
            "hourly PV",
            SeriesName.ONSHORE,
            "hourly wind")
        .entrySet()
        .stream()
        .sorted(Map.Entry.comparingByKey())
        .forEach(
            kind -> {
              CountryHours.Shape shape = Objects.requireNonNull(hours.get(kind.getKey()));
              add(
                  kind.getValue(),
                  shape.grade(),
                  shape.basis(),
                  kind.getKey().equals(SeriesName.ONSHORE) ? 7 : 6);
            });
    if (share("hydro") > 0) {
      CountryHours.Shape seasons = hours.get(SeriesName.HYDRO);
      add(
          "hydro's seasons",
          seasons == null ? ASSUMED : seasons.grade(),
          seasons == null ? "none" : seasons.basis(),
          10 * share("hydro"));
    }
  }

  private void addEconomics(CountryResources resources) {
    boolean island = DieselIsland.of(country).isPresent();
    add(
        "fuel prices",
        BORROWED,
        region()
            + (country.importsGas() ? " and Japan's imported gas" : "")
            + (island
                ? ", and Alaska's cost of delivering oil, scaled by size"
                : ", with no local subsidy, freight or contract"),
        4 + 10 * (share("coal") + share("gas") + share("oil")));
    add(
        "capital costs",
        BORROWED,
        region() + (island ? ", and an assumed extra for a small grid" : ""),
        7.5);
    if (island) {
      add("waves", ASSUMED, "a flux that is usual in its sea", 2);
    }
    boolean rates = !resources.ownRates().rows().isEmpty();
    add(
        "cost of capital",
        rates ? MEASURED : BORROWED,
        rates ? "IRENA's estimate of 2025" : region(),
        7);
    boolean sun = country.resource("pv_cf_solar_atlas") > 0;
    add(
        "PV's yield",
        sun ? MEASURED : BORROWED,
        sun ? "the Global Solar Atlas and its own fleet" : region(),
        5);
    boolean wind = country.resource("wind_cf_fleet_2024") > 0;
    add(
        "wind's yield",
        wind ? MEASURED : ASSUMED,
        wind
            ? "its own fleet, or NREL's best land if that is higher"
            : country.wind().rows().isEmpty()
                ? "no fleet and no survey"
                : "NREL's best land, with no fleet to check it",
        5);
    add(
        "land for PV and wind",
        ASSUMED,
        island
            ? "a share of its area"
            : resources.isSurveyed()
                ? "a share of what GCAM and NREL count"
                : "no survey, so a share of demand",
        resources.isSurveyed() ? 3 : 8.5);
    add(
        "other resources",
        BORROWED,
        "biomass, heat, CO2 storage and waves are shares of " + region(),
        2);
    boolean targets = !country.rows("countries/policy/power_targets").rows().isEmpty();
    add(
        "targets",
        targets ? MEASURED : ASSUMED,
        targets ? "Ember's tracker of November 2025" : "none is in Ember's tracker",
        3);
    add(
        "later carbon prices",
        BORROWED,
        region() + " in the WEO 2025; today's is the World Bank's",
        5);
    add("pace of building", BORROWED, "the history of all large countries", 6.5);
  }

  private String region() {
    return "the region of "
        + country
            .world()
            .typed("regions/regions")
            .where("region", country.region())
            .only()
            .text("name");
  }

  private double share(String fuel) {
    return country.twh(fuel, Evidence.START) / country.twh("total", Evidence.START);
  }

  private void add(String input, String grade, String basis, double weight) {
    entries.add(new Entry(input, grade, basis, weight));
  }
}
