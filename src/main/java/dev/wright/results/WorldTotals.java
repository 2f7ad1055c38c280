package dev.wright.results;

import dev.wright.input.model.Region;
import dev.wright.solve.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** An audited plan's main totals, for the world and by region, without the work of its tables. */
public final class WorldTotals {
  private static final List<CostPart> YEARLY_RESOURCES =
      Arrays.stream(CostPart.values())
          .filter(
              part ->
                  part != CostPart.CARBON
                      && part != CostPart.SUBSIDY
                      && part != CostPart.INNOVATION)
          .toList();

  final PlanQuantities quantities;
  final Ledger ledger;
  final Transfers transfers;
  private final double costMillion;

  /** Throws {@link IllegalStateException} if the plan fails its audit. */
  public WorldTotals(Solution solution) {
    this(new PlanQuantities(solution), solution.end().costMillion());
  }

  WorldTotals(PlanQuantities quantities, double costMillion) {
    this.quantities = quantities;
    this.costMillion = costMillion;
    ledger = new Ledger(quantities);
    Audit.check(quantities, ledger, costMillion);
    transfers = Transfers.of(ledger);
  }

  /**
   * One region's part. Each series has a value for each reported period.
   *
   * @param yearlyCostMillion without carbon payments and subsidies, which are transfers
   * @param costMillion discounted, and without research programmes, which belong to no region
   */
  public record RegionTotals(
      String id,
      Map<String, List<Double>> generationTwh,
      Map<String, List<Double>> capacityGw,
      List<Double> emissionsMt,
      List<Double> yearlyCostMillion,
      double costMillion,
      double resourceCostMillion) {}

  /** Demand that a region does not meet in a period, whether or not that is reported. */
  public record Shortfall(String region, int year, double twh, double demandTwh) {}

  public List<RegionTotals> regions() {
    return IntStream.range(0, quantities.sites.size()).mapToObj(this::region).toList();
  }

  public List<Shortfall> shortfalls() {
    List<Shortfall> found = new ArrayList<>();
    for (int p = 0; p < quantities.calendar.periods(); p++) {
      int year = quantities.calendar.year(p);
      for (int r = 0; r < quantities.sites.size(); r++) {
        Region region = quantities.input.regions().get(r);
        double twh = quantities.unservedTwh(r, p);
        if (twh > Warnings.NOTHING_TWH) {
          found.add(new Shortfall(region.id(), year, twh, region.demandTwh().at(year)));
        }
      }
    }
    return found;
  }

  public double resourceCostMillion() {
    return transfers.resourceCostMillion(costMillion);
  }

  /** A value for each reported period. */
  private List<Double> series(IntToDoubleFunction inPeriod) {
    return IntStream.range(0, quantities.calendar.reported())
        .mapToDouble(inPeriod)
        .boxed()
        .toList();
  }

  private RegionTotals region(int r) {
    Map<String, List<Double>> twh = new LinkedHashMap<>();
    Map<String, List<Double>> gw = new LinkedHashMap<>();
    for (Site site : quantities.sites.get(r)) {
      twh.put(site.technology().id(), series(site::generationTwh));
      gw.put(site.technology().id(), series(site::capacityGw));
    }
    return new RegionTotals(
        quantities.input.regions().get(r).id(),
        twh,
        gw,
        series(p -> quantities.emissionsMt(r, p)),
        series(p -> YEARLY_RESOURCES.stream().mapToDouble(part -> ledger.yearly(r, part, p)).sum()),
        presentValue(r, List.of(CostPart.values())),
        presentValue(r, YEARLY_RESOURCES));
  }

  private double presentValue(int r, List<CostPart> parts) {
    return IntStream.range(0, quantities.calendar.periods())
        .mapToDouble(p -> parts.stream().mapToDouble(part -> ledger.presentValue(r, part, p)).sum())
        .sum();
  }
}
