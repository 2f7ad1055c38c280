package dev.wright.tools.derive;

import dev.wright.table.Row;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The countries of each region, and their statistics of the last year that all have reported. */
record Countries(Evidence evidence) {
  private static final List<String> FOSSIL = List.of("coal", "gas", "oil");

  /** A sum over a region's countries, by their ISO codes. */
  double sum(String region, ToDoubleFunction<String> figure) {
    return evidence
        .published("countries/countries")
        .where("region", region)
        .distinct("iso3")
        .stream()
        .mapToDouble(figure)
        .sum();
  }

  boolean isInEu(String iso3) {
    return evidence.published("countries/countries").where("iso3", iso3).value("eu_member") == 1;
  }

  /** A country's rows in a table of policy. */
  Facts policy(String table, String iso3) {
    return evidence.published("countries/policy/" + table).where("iso3", iso3);
  }

  /** Of its power stations, from its generation by fuel. */
  double emissionsMt(String iso3) {
    Row latest = null;
    for (Row row :
        evidence.published("update/history/generation_by_country").where("iso3", iso3).rows()) {
      latest = Facts.year(row, "year") <= Yields.REFERENCE ? row : latest;
    }
    Facts year = new Facts(iso3, latest == null ? List.of() : List.of(latest));
    return FOSSIL.stream()
        .mapToDouble(fuel -> year.sum(fuel + "_twh") * evidence.number(fuel + "_t_per_mwh"))
        .sum();
  }

  /** IRENA's capacity of these kinds. */
  double capacityGw(String iso3, List<String> fleets) {
    return evidence
        .published("irena/capacity_generation_by_country_2000_2024")
        .where("iso3", iso3)
        .where("year", Yields.REFERENCE)
        .where("fuel", fleets)
        .sum("capacity_gw");
  }

  double coalGw(String iso3) {
    return evidence
            .published("countries/fleet/coal_vintages_2025")
            .where("iso3", iso3)
            .where("status", "operating")
            .sum("capacity_mw")
        / 1000;
  }

  /**
   * The share of a region's coal plant in countries that have pledged, in this way, to close it by
   * a year.
   */
  double coalShareDue(String region, String pledge, int year) {
    double all = sum(region, this::coalGw);
    // A pledge whose year has passed unmet is taken to be kept in 2030.
    double due =
        sum(
            region,
            iso3 ->
                policy("coal_phase_out", iso3).where("pledge", pledge).rows().stream()
                        .mapToInt(row -> Facts.year(row, "year"))
                        .anyMatch(last -> (last < Evidence.FIRST_FREE ? 2030 : last) <= year)
                    ? coalGw(iso3)
                    : 0);
    return all > 0 ? due / all : 0;
  }

  /** The share of a region's reactors in countries that are phasing them out. */
  double reactorsClosing(String region) {
    double all = sum(region, iso3 -> capacityGw(iso3, List.of("nuclear")));
    double closing =
        sum(
            region,
            iso3 ->
                policy("nuclear", iso3)
                        .where("policy", List.of("phase_out", "phased_out"))
                        .rows()
                        .isEmpty()
                    ? 0
                    : capacityGw(iso3, List.of("nuclear")));
    return all > 0 ? closing / all : 0;
  }
}
