package dev.wright.results;

import dev.wright.solve.Solution;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** An audited plan's main series, summed over the regions, without the work of its tables. */
public final class WorldTotals {
  private static final List<CostPart> YEARLY_RESOURCES =
      Arrays.stream(CostPart.values())
          .filter(
              part ->
                  part != CostPart.CARBON
                      && part != CostPart.SUBSIDY
                      && part != CostPart.INNOVATION)
          .toList();

  final Outturn outturn;
  final Ledger ledger;
  final Transfers transfers;
  private final double costMillion;

  /** Throws {@link IllegalStateException} if the plan fails its audit. */
  public WorldTotals(Solution solution) {
    this(new Outturn(solution), solution.end().costMillion());
  }

  WorldTotals(Outturn outturn, double costMillion) {
    this.outturn = outturn;
    this.costMillion = costMillion;
    ledger = new Ledger(outturn);
    Audit.check(outturn, ledger, costMillion);
    transfers = Transfers.of(ledger);
  }

  public List<Double> generationTwh(String technology) {
    return series(
        p ->
            outturn.sites.stream()
                .flatMap(List::stream)
                .filter(site -> site.technology().id().equals(technology))
                .mapToDouble(site -> site.generationTwh(p))
                .sum());
  }

  public List<Double> emissionsMt() {
    return series(p -> overRegions(r -> outturn.emissionsMt(r, p)));
  }

  /** Without carbon payments and subsidies, which are transfers. */
  public List<Double> yearlyResourceCostMillion() {
    return series(
        p ->
            overRegions(
                r ->
                    YEARLY_RESOURCES.stream()
                        .mapToDouble(part -> ledger.yearly(r, part, p))
                        .sum()));
  }

  public double resourceCostMillion() {
    return transfers.resourceCostMillion(costMillion);
  }

  /** A value for each reported period. */
  private List<Double> series(IntToDoubleFunction inPeriod) {
    return IntStream.range(0, outturn.calendar.reported()).mapToDouble(inPeriod).boxed().toList();
  }

  private double overRegions(IntToDoubleFunction inRegion) {
    return IntStream.range(0, outturn.sites.size()).mapToDouble(inRegion).sum();
  }
}
