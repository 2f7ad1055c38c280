package dev.wright.tools.derive;

import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How fast large countries have built one kind of plant, up to a cut-off year. Building is the
 * share of a country's generation that it can supply, as a mean over a few years.
 *
 * @param record the top tenth of the countries' best such means
 * @param growth the top tenth of its yearly logarithmic growth, from one mean to the next
 * @param decline the same for its fall
 */
record BuildingHistory(double record, double growth, double decline) {
  private static final int FIRST_YEAR = 2001;
  private static final double TENTH = 0.1;

  /** A fall to nothing counts as one to this share, as its logarithm would be endless. */
  private static final double LEAST_LEFT = 0.01;

  /** {@code technology} is IRENA's name for wind or sun, or else GEM's. */
  static BuildingHistory of(
      Evidence evidence, String technology, double capacityFactor, int cutOff) {
    int last = Math.min(cutOff, Yields.REFERENCE);
    int years = (int) evidence.number("pace_years");
    Facts generation = evidence.published("update/history/generation_by_country");
    List<double[]> means = new ArrayList<>();
    for (Row country : generation.where("year", last).rows()) {
      String iso3 = country.text("iso3");
      if (!iso3.equals("WLD")
          && Facts.number(country, "total_twh") >= evidence.number("large_country_twh")) {
        IntToDoubleFunction added = addedGw(evidence, iso3, technology);
        Facts own = generation.where("iso3", iso3);
        double[] shares =
            IntStream.rangeClosed(FIRST_YEAR, last)
                .mapToDouble(
                    year ->
                        added.applyAsDouble(year)
                            * Evidence.TWH_PER_GW_YEAR
                            * capacityFactor
                            / own.where("year", year).value("total_twh"))
                .toArray();
        means.add(
            IntStream.rangeClosed(0, shares.length - years)
                .mapToDouble(from -> Arrays.stream(shares, from, from + years).sum() / years)
                .toArray());
      }
    }
    return of(means, years, evidence.number("seed_of_record"));
  }

  /** Each country has a mean for each year. One that has built nothing has no record. */
  static BuildingHistory of(List<double[]> means, int years, double seedOfRecord) {
    double record =
        quantile(
            means.stream()
                .map(own -> Arrays.stream(own).max().orElse(0))
                .filter(best -> best > 0)
                .toList(),
            1 - TENTH);
    double seed = seedOfRecord * record;
    List<Double> rises = new ArrayList<>();
    List<Double> falls = new ArrayList<>();
    for (double[] own : means) {
      for (int t = 0; t + years < own.length; t++) {
        if (own[t] >= seed) {
          rises.add(Math.log((own[t + years] + seed) / (own[t] + seed)) / years);
          falls.add(-Math.log(Math.max(LEAST_LEFT, own[t + years] / own[t])) / years);
        }
      }
    }
    return new BuildingHistory(record, quantile(rises, 1 - TENTH), quantile(falls, 1 - TENTH));
  }

  /** Linear between the sorted values. */
  static double quantile(List<Double> values, double share) {
    List<Double> sorted = values.stream().sorted().toList();
    double at = share * (sorted.size() - 1);
    int below = (int) at;
    return sorted.get(below)
        + (at - below) * (sorted.get(Math.min(below + 1, sorted.size() - 1)) - sorted.get(below));
  }

  private static IntToDoubleFunction addedGw(Evidence evidence, String iso3, String technology) {
    if (technology.equals("solar") || technology.startsWith("wind")) {
      Facts fleet =
          evidence
              .published("irena/capacity_generation_by_country_2000_2024")
              .where("iso3", iso3)
              .where("fuel", technology);
      return year ->
          Math.max(
              0,
              fleet.where("year", year).sum("capacity_gw")
                  - fleet.where("year", year - 1).sum("capacity_gw"));
    }
    Facts added =
        evidence
            .published("countries/fleet/additions_by_year")
            .where("iso3", iso3)
            .where("technology", technology);
    return year -> added.where("year", year).sum("added_gw");
  }
}
