package dev.wright.tools.derive;

import dev.wright.table.Row;
import java.util.List;

/** The building of 2025 and 2026, which is given, and the later years of what is under way. */
record CommittedBuilding(Evidence evidence, Fleets fleets, Yields yields) {
  private static final String SOURCE =
      "GEM, IRENA and Rystad (2025); GEM (under construction); timing: assumption";
  private static final int LAST_GIVEN = Evidence.FIRST_FREE - 1;

  void limit(LimitRows limits) {
    none(limits, "*", "emerging");
    for (Yields.Yield plant : yields.all()) {
      String technology = plant.technology();
      if (fleets.sum(plant.region(), technology, fleet -> fleet.built2025Gw() + fleet.built2026Gw())
              == 0
          && !technology.equals(standby(plant.region()))
          && !evidence.covers("emerging", technology)) {
        none(limits, plant.region(), technology);
      }
    }
    evidence.regions().forEach(region -> leadTimes(limits, region));
    for (Fleets.Fleet fleet : fleets.all()) {
      if (fleet.built2025Gw() + fleet.built2026Gw() > 0) {
        pin(limits, fleet);
      }
      if (fleet.later().gwPerYear() > 0) {
        limits
            .limit(
                fleet.region(),
                fleet.technology(),
                "min_build_gw_per_year",
                "under construction",
                "GEM; timing and price: assumption")
            .until(fleet.later().until())
            .priced(fleet.later().cancellationPerKw())
            .at(Evidence.FIRST_FREE, fleet.later().gwPerYear());
      }
    }
  }

  /** It may exceed what was built, so that the reserve margin can always be met. */
  private String standby(String region) {
    return yields.of(region, "gas_open_cycle") > 0 ? "gas_open_cycle" : "oil";
  }

  private void leadTimes(LimitRows limits, String region) {
    for (Row row : evidence.assumed("adjustment").where(one -> one.has("first_year")).rows()) {
      String subject = row.text("subject");
      if (yields.all().stream()
          .anyMatch(
              plant ->
                  plant.region().equals(region) && evidence.covers(subject, plant.technology()))) {
        limits
            .limit(
                region,
                subject,
                "max_build_gw_per_year",
                "lead time",
                "assumption: only what is under construction can be ready")
            .until(Facts.year(row, "first_year") - 1)
            .at(
                Evidence.FIRST_FREE,
                fleets.sum(region, subject, fleet -> fleet.later().gwPerYear()));
      }
    }
  }

  // Capacity, not yearly building, so that a longer first period still has 2025's plant.
  private static void pin(LimitRows limits, Fleets.Fleet fleet) {
    for (String kind : List.of("min_capacity_gw", "max_capacity_gw")) {
      var entry =
          limits
              .limit(fleet.region(), fleet.technology(), kind, "history", SOURCE)
              .until(LAST_GIVEN);
      entry.at(Evidence.START, fleet.old().totalGw() + fleet.built2025Gw());
      entry.at(LAST_GIVEN, fleet.gwIn2026());
    }
  }

  private static void none(LimitRows limits, String region, String subject) {
    limits
        .limit(region, subject, "max_build_gw_per_year", "history", SOURCE)
        .until(LAST_GIVEN)
        .at(Evidence.START, 0);
  }
}
