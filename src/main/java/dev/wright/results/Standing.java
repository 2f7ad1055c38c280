package dev.wright.results;

import dev.wright.formulation.Plan;
import dev.wright.input.model.Case;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How one technology or group fares in a plan: what it supplies, and how near it is to paying. */
public record Standing(List<TechnologyAccount.InPeriod> periods, List<Worth> worth) {
  /**
   * One more kW of a technology, built in a region and year.
   *
   * @param valuePerMwh over its life
   * @param floorPerKw its cost with every curve on its floor; NaN if one has none, or none learns
   * @param rule a hard maximum that has no room for more of it; else empty
   */
  public record Worth(
      String region,
      String technology,
      int year,
      double capacityGw,
      double valuePerMwh,
      double breakEvenPerKw,
      double capexPerKw,
      double floorPerKw,
      String rule) {

    /** At 1 it pays for itself. */
    public double overCost() {
      return capexPerKw > 0 ? breakEvenPerKw / capexPerKw : Double.NaN;
    }

    /** The same once all its learning is done, or at the projected cost if it has no floor. */
    public double overFloor() {
      return floorPerKw > 0 ? breakEvenPerKw / floorPerKw : overCost();
    }

    /** Whether a limit keeps all of it out, so that its value is of no use. */
    boolean barred() {
      return !rule.isEmpty() && capacityGw <= 0;
    }
  }

  public static Standing of(Results results, String subject) {
    PlanQuantities quantities = new PlanQuantities(results.solution());
    List<Site> sites = sites(quantities, subject).toList();
    Prospects prospects = new Prospects(quantities, sites);
    List<Worth> worth = new ArrayList<>();
    for (Site site : sites) {
      for (int p = 0; p < quantities.calendar.reported(); p++) {
        int year = quantities.calendar.year(p);
        Row row = prospects.value(site, p);
        worth.add(
            new Worth(
                site.region().id(),
                site.technology().id(),
                year,
                site.capacityGw(p),
                row.number("lifetime_value_per_mwh"),
                row.number("break_even_per_kw"),
                quantities.capexPerKw(site, p),
                hasFloor(quantities.stocksOf(site)) ? quantities.floorPerKw(site, p) : Double.NaN,
                row.text("rule")));
      }
    }
    return new Standing(new AidLedger(quantities, subject).account().periods(), worth);
  }

  /** Its share of generation in a period of any plan, which needs no prices. */
  public static double share(Case input, Plan plan, String subject, int year) {
    PlanQuantities quantities = new PlanQuantities(input, plan);
    int p = input.settings().years().indexOf(year);
    double all = quantities.allSites().stream().mapToDouble(site -> site.generationTwh(p)).sum();
    return all > 0 ? sites(quantities, subject).mapToDouble(s -> s.handledTwh(p)).sum() / all : 0;
  }

  /** What a kW earns in a year beyond its running costs, from its row of the table of values. */
  public static double margin(Row value) {
    return value.number("energy_per_kw_year")
        + value.number("firm_per_kw_year")
        + value.number("targets_per_kw_year")
        - value.number("running_per_kw_year");
  }

  /** The last reported period. */
  public TechnologyAccount.InPeriod last() {
    return periods.get(periods.size() - 1);
  }

  /** Where, in the last reported period, it comes nearest to paying at its floor. */
  public Optional<Worth> best() {
    return best(worth.stream().filter(each -> each.year() == last().year()));
  }

  /** The same in any reported period. */
  public Optional<Worth> bestEver() {
    return best(worth.stream());
  }

  /** The same among a region's tiers in a year. */
  public Optional<Worth> bestIn(String region, int year) {
    return best(worth.stream().filter(each -> each.year() == year && each.region().equals(region)));
  }

  private static Optional<Worth> best(Stream<Worth> among) {
    return among
        .filter(each -> Double.isFinite(each.overFloor()))
        .max(
            Comparator.comparing((Worth each) -> !each.barred())
                .thenComparingDouble(Worth::overFloor));
  }

  private static Stream<Site> sites(PlanQuantities quantities, String subject) {
    return quantities.allSites().stream().filter(site -> site.technology().isIn(subject));
  }

  private static boolean hasFloor(List<Experience> stocks) {
    return !stocks.isEmpty()
        && stocks.stream().allMatch(each -> each.stock.steps().smooth().floor() > 0);
  }
}
