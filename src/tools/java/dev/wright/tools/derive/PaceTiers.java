package dev.wright.tools.derive;

import dev.wright.table.Numbers;
import dev.wright.table.Row;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The rising price of haste. A tier is a share of demand that one year's building can supply, and
 * it widens from the region's present pace to that share. Far above the tiers is a hard limit.
 */
record PaceTiers(Evidence evidence, Fleets fleets, Yields yields, DemandPaths demand) {
  private static final List<String> LABELS = List.of("pace", "fast pace", "record pace");
  private static final String KIND = "max_build_gw_per_year";

  void limit(LimitRows limits) {
    for (Row row : evidence.assumed("pace").rows()) {
      List<Double> tiers = numbers(row, "tiers");
      if (row.has("statistic")) {
        double[] records =
            records(
                evidence.published("update/history/generation_by_country"),
                row.text("statistic") + "_twh",
                evidence.number("large_country_twh"),
                (int) evidence.number("pace_years"));
        tiers = tiers.stream().map(share -> quantile(records, share)).toList();
      }
      for (String region : evidence.regions()) {
        if (yields.of(region, row.text("like")) > 0) {
          limit(limits, region, row, tiers);
        }
      }
    }
  }

  /** Each large country's fastest mean growth of a source, as a share of all its generation. */
  static double[] records(Facts generation, String column, double leastTwh, int years) {
    return generation
        .where("year", Yields.REFERENCE)
        .where(row -> Facts.number(row, "total_twh") >= leastTwh)
        .distinct("iso3")
        .stream()
        .filter(country -> !country.equals("WLD"))
        .mapToDouble(country -> fastest(generation.where("iso3", country), column, years))
        .sorted()
        .toArray();
  }

  /** Linear between the sorted values. */
  static double quantile(double[] sorted, double share) {
    double at = share * (sorted.length - 1);
    int below = (int) at;
    return sorted[below]
        + (at - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
  }

  private static double fastest(Facts country, String column, int years) {
    double fastest = 0;
    for (Row row : country.where(one -> one.has(column)).rows()) {
      Facts before = country.where("year", Facts.year(row, "year") - years);
      if (!before.rows().isEmpty()) {
        fastest =
            Math.max(
                fastest,
                (Facts.number(row, column) - before.sum(column))
                    / years
                    / Facts.number(row, "total_twh"));
      }
    }
    return fastest;
  }

  private void limit(LimitRows limits, String region, Row row, List<Double> tiers) {
    String subject = row.text("subject");
    int first = Facts.year(row, "first_year");
    if (first > Evidence.FIRST_FREE) {
      limits
          .limit(
              region,
              subject,
              KIND,
              "lead time",
              "assumption: only what is under construction can be ready")
          .until(first - 1)
          .at(Evidence.FIRST_FREE, fleets.sum(region, subject, fleet -> fleet.later().gwPerYear()));
    }
    if (Facts.list(row, "none_in").contains(region)) {
      return;
    }
    double own =
        fleets.sum(region, subject, fleet -> Math.max(fleet.built2025Gw(), fleet.built2026Gw()));
    List<Double> premiums = numbers(row, "premiums");
    for (int k = 0; k < tiers.size(); k++) {
      var path =
          path(region, row, tiers.get(k), own * (1 + (k + 1) * evidence.number("own_pace_step")));
      path.forEach(
          limits
                  .limit(region, subject, KIND, LABELS.get(k), row.text("source"))
                  .priced(premiums.get(k) * Facts.number(row, "mature_cost_per_kw"))
              ::at);
      if (k == tiers.size() - 1) {
        var top = limits.limit(region, subject, KIND, "top pace", "assumption");
        path.forEach((year, gw) -> top.at(year, gw * evidence.number("top_pace")));
      }
    }
  }

  private Map<Integer, Double> path(String region, Row row, double share, double leastGw) {
    var factors = new TreeMap<Integer, Double>();
    factors.put(Facts.year(row, "first_year"), Facts.number(row, "start_share"));
    factors.put(Facts.year(row, "full_year"), 1.0);
    factors.put(2050, evidence.number("pace_growth_to_2050"));
    factors.put(2100, evidence.number("pace_growth_to_2100"));
    factors.replaceAll(
        (year, factor) -> {
          double twh = demand.twh(region, year - year % 5);
          return Numbers.rounded(
              Math.max(leastGw, yields.gwFor(factor * share * twh, region, row.text("like"))), 3);
        });
    return factors;
  }

  private static List<Double> numbers(Row row, String column) {
    return Facts.list(row, column).stream().map(Double::valueOf).toList();
  }
}
