package dev.wright.results;

import dev.wright.results.TechnologyAccount.Prospect;
import dev.wright.table.Row;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** How far some sites are from paying their way, by the plan's {@link MarketValue}. */
final class Prospects {
  private final PlanQuantities quantities;
  private final List<Site> sites;
  private final Map<List<String>, Row> values = new HashMap<>();

  Prospects(PlanQuantities quantities, List<Site> sites) {
    this.quantities = quantities;
    this.sites = sites;
    for (Row row : MarketValue.table(quantities).rows) {
      values.put(List.of(row.text("region"), row.text("technology"), row.text("year")), row);
    }
  }

  /** The site with the smallest gap, among those with room for more if there are any. */
  Prospect nearest(int period) {
    return sites.stream()
        .min(
            Comparator.comparing((Site site) -> value(site, period).has("rule"))
                .thenComparingDouble(site -> at(site, period).gapPerKw()))
        .map(site -> at(site, period))
        .orElse(new Prospect("", Double.NaN, Double.NaN, Double.NaN));
  }

  /** Whether any site would break even at its floor. */
  boolean withinReach(int period) {
    return sites.stream()
        .map(site -> at(site, period))
        .anyMatch(prospect -> prospect.floorPerKw() <= prospect.breakEvenPerKw());
  }

  private Prospect at(Site site, int period) {
    return new Prospect(
        site.region().id(),
        quantities.capexPerKw(site, period),
        quantities.floorPerKw(site, period),
        value(site, period).number("break_even_per_kw"));
  }

  /** A site's row of the table of values. */
  Row value(Site site, int period) {
    String year = String.valueOf(quantities.calendar.year(period));
    return Objects.requireNonNull(
        values.get(List.of(site.region().id(), site.technology().id(), year)));
  }
}
