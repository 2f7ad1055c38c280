package dev.wright.tools.derive;

import dev.wright.table.Row;
import java.util.List;

/**
 * The IEA's net-zero gas price is that of a world which burns almost none. So the price rises in
 * steps to that of Stated Policies, as a region's gas power rises to its part of that scenario's.
 */
record GasSupply(Evidence evidence, History history, Row outlook) {
  private static final int STEPS = 3;
  private static final String DEARER = "STEPS";

  void limit(LimitRows limits) {
    double efficiency = Facts.number(evidence.technology("gas_combined_cycle"), "efficiency");
    double worldTwh =
        evidence.regions().stream()
            .mapToDouble(region -> history.twh(region, "gas", Evidence.START))
            .sum();
    var own = new FuelPrices(evidence, Facts.list(outlook, "prices"));
    var dearer = new FuelPrices(evidence, List.of(DEARER));
    for (String region : evidence.regions()) {
      double part = history.twh(region, "gas", Evidence.START) / worldTwh;
      for (int step = 1; step <= STEPS; step++) {
        var entry =
            limits.limit(
                region,
                "gas_fired",
                "max_generation_twh",
                "gas supply " + step,
                "IEA WEO 2025 (gas power and prices); Ember (regions); steps: assumption");
        for (int year : List.of(2035, 2050)) {
          double least = burnedTwh(Facts.list(outlook, "prices").get(0), year);
          entry
              .priced(
                  (dearer.blend(region, "gas", year) - own.blend(region, "gas", year))
                      / efficiency
                      / STEPS)
              .at(year, part * (least + (step - 0.5) / STEPS * (burnedTwh(DEARER, year) - least)));
        }
      }
    }
  }

  private double burnedTwh(String scenario, int year) {
    return evidence
        .published("update/scenarios/weo2025_world")
        .where("scenario", scenario)
        .where("year", year)
        .where("variable", "generation")
        .where(row -> row.text("product").startsWith("Natural gas"))
        .sum("value");
  }
}
