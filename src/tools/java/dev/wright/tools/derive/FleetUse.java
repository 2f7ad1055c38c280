package dev.wright.tools.derive;

import dev.wright.table.Row;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How hard today's fleets run, from their record up to 2024. */
record FleetUse(Evidence evidence, History history, Fleets fleets, Yields yields) {
  private static final String MAX = "max_capacity_factor";
  private static final double LEAST_RECORD = 0.03;
  private static final double MOST_ABOVE = 0.15;
  private static final int EASED_BY = 2040;
  private static final int LAST_MUST_RUN = 2054;

  void limit(LimitRows limits) {
    limit(limits, fleet -> PartYear.fitted(history, evidence.regions(), fleet).share());
  }

  /** With the part of its first year that each fleet's new plant runs. */
  void limit(LimitRows limits, ToDoubleFunction<String> part) {
    PartYear solar = new PartYear(history, "solar", part.applyAsDouble("solar"));
    PartYear wind = new PartYear(history, "wind", part.applyAsDouble("wind"));
    for (String region : evidence.regions()) {
      limits
          .limit(region, "hydro", MAX, "water", "Ember (2020-2024)")
          .at(Evidence.START, yields.water(region));
      ease(
          limits,
          region,
          "coal",
          recent(region, "coal").average().orElseThrow(),
          "coal_black",
          "Ember and GEM (mean of 2022-2024); easing: assumption");
      ease(
          limits,
          region,
          "large_reactor",
          yields.nuclearFleet(region),
          "nuclear",
          "Ember and GEM (2023-2024); easing: assumption");
      partYear(limits, region, "pv", "pv_large", solar);
      partYear(limits, region, "wind", "wind_onshore", wind);
      evidence.assumed("must_run").rows().forEach(row -> mustRun(limits, region, row));
    }
  }

  private void ease(
      LimitRows limits, String region, String subject, double today, String like, String source) {
    if (today > 0 && today < yields.of(region, like)) {
      var entry = limits.limit(region, subject, MAX, "fleet use", source).until(EASED_BY - 1);
      entry.at(Evidence.START, today);
      entry.at(Evidence.FIRST_FREE - 1, today);
      entry.at(EASED_BY, yields.of(region, like));
    }
  }

  private void partYear(
      LimitRows limits, String region, String subject, String best, PartYear part) {
    int until = (int) evidence.number("part_year_until");
    double opening = fleets.sum(region, subject, one -> one.old().totalGw());
    double closing = opening + fleets.sum(region, subject, Fleets.Fleet::built2025Gw);
    double next = fleets.sum(region, subject, Fleets.Fleet::gwIn2026);
    double first = part.capacityFactor(region, Yields.REFERENCE, opening, closing);
    if (!(first > LEAST_RECORD && first < yields.of(region, best) + MOST_ABOVE)) {
      return; // The fleet is too small to have a record.
    }
    var entry =
        limits
            .limit(
                region,
                subject,
                MAX,
                "part year",
                "Ember and IRENA (capacity factor of 2024; part year fitted on 2015-2024)")
            .until(until);
    entry.at(Evidence.START, first);
    entry.at(Evidence.START + 1, part.capacityFactor(region, Yields.REFERENCE, closing, next));
    // Later plant runs all of its first year, and the step to that is spread out.
    entry.at(until + 1, yields.of(region, best));
  }

  /** A least capacity factor lets plant close instead; a least output is a need that stays. */
  private void mustRun(LimitRows limits, String region, Row row) {
    // A country may need much standby plant, which a least capacity factor would set running.
    String kind = row.text(region.equals(CountryStatistics.HERE) ? "national_limit" : "limit");
    String fleet = row.text("fleet");
    DoubleStream record =
        kind.equals("min_capacity_factor")
            ? recent(region, fleet)
            : recentYears().mapToDouble(year -> history.twh(region, fleet, year));
    double today = Facts.number(row, "share") * record.min().orElseThrow();
    if (kind.equals("min_capacity_factor")) {
      // New plant brings no heat load or contract with it, so a growing fleet has no more to make.
      double mostTwh =
          recentYears().mapToDouble(year -> history.twh(region, fleet, year)).max().orElseThrow();
      double fullTwh = Evidence.TWH_PER_GW_YEAR * history.gw(region, fleet, Evidence.START);
      today = fullTwh > 0 ? Math.min(today, Facts.number(row, "share") * mostTwh / fullTwh) : today;
    }
    double later = Math.min(today, Facts.number(row, "stays_at"));
    int faded = Facts.year(row, "fades_by");
    var entry =
        limits
            .limit(
                region,
                row.text("subject"),
                kind,
                "must run",
                kind.equals(row.text("limit"))
                    ? row.text("source")
                    : row.text("source").replace("capacity factor", "output"))
            .until(later > 0 ? LAST_MUST_RUN : faded - 1)
            .priced(Facts.number(row, "excess_price"));
    entry.at(Evidence.START, today);
    entry.at(faded, later);
  }

  private DoubleStream recent(String region, String fleet) {
    return recentYears().mapToDouble(year -> history.capacityFactor(region, fleet, year));
  }

  private static IntStream recentYears() {
    return IntStream.rangeClosed(Yields.REFERENCE - 2, Yields.REFERENCE);
  }
}
